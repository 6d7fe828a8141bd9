import type { ResolvedConfig, Rollup } from 'vite'
import type { Project } from '../project/project.ts'
import { UserError } from '../support/errors.ts'
import { toForwardSlashes } from '../support/file-paths.ts'
import { memoize } from '../support/memoize.ts'
import { LinkPass, type Bundler } from './link-pass.ts'
import { isVirtualId, runtimeFile } from './module-ids.ts'

/** Rollup and Vite 5 have no environments. */
type Context = Bundler & { environment?: object }

/** One run of a bundler. Each environment resolves imports in its own way, and so has its own pass over the links. */
export class Build {
  readonly project: Project
  readonly #passes = new Map<object | undefined, LinkPass>()
  #servesPaths: Promise<boolean> | undefined

  constructor(project: Project) {
    this.project = project
  }

  passOf({ environment }: Context): LinkPass {
    return memoize(() => new LinkPass(this.project), this.#passes)(environment)
  }

  hasRead(id: string): boolean {
    return [...this.#passes.values()].some((pass) => pass.hasRead(id))
  }

  /** Checks a module's links, and compiles them. */
  async transform(context: Context, code: string, id: string, needsMap: boolean): Promise<Rollup.TransformResult> {
    const pass = this.passOf(context)
    const isOurs = (await pass.read(code, id, context)) && (await this.#isServingPaths(context))
    return isOurs ? pass.compile(id, needsMap) : null
  }

  /**
   * @param error What the bundler has failed with, which is often the first stale import.
   * @throws A `UserError` that lists every stale link.
   */
  async end(context: Context, error: Error | undefined): Promise<void> {
    const faults = (await this.#servesPaths) && (await this.#passes.get(context.environment)?.allFaults())
    if (!faults) return
    if (!error) throw new UserError(faults)
    if ((error as Rollup.RollupError).code !== 'MISSING_EXPORT') return
    // Rollup would wrap a second error in a long preamble.
    Object.assign(error, { message: faults, stack: `${error.name}: ${faults}\n` })
    for (const key of ['frame', 'loc', 'id', 'url']) Reflect.deleteProperty(error, key)
  }

  /** Vite keeps a web worker's bundle until one of its files changes, so it is told that those with links have. */
  async discardWorkers(context: object, { plugins }: ResolvedConfig): Promise<void> {
    const hook = plugins.find(({ name }) => name === 'vite:worker')?.watchChange
    const watchChange = typeof hook === 'object' ? hook.handler : hook
    for (const pass of this.#passes.values())
      for (const file of pass.files)
        await watchChange?.call(context as never, toForwardSlashes(file), { event: 'update' })
  }

  /** A library may leave `virtual:paths` to the app that installs it, whose routes are not known here. */
  #isServingPaths(context: Context): Promise<boolean> {
    return (this.#servesPaths ??= context
      .resolve('virtual:paths', runtimeFile(), { skipSelf: false })
      .then((resolved) => isVirtualId(resolved?.id)))
  }
}
