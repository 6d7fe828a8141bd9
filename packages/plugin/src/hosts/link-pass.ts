import path from 'node:path'
import type { Rollup } from 'vite'
import type { Finding } from '../links/finding.ts'
import { compileLinks } from '../links/typed/compile.ts'
import { failsBuild, faultsAmong } from '../links/typed/judge.ts'
import { TypedLinks, type CompiledFile } from '../links/typed/typed-links.ts'
import type { Project } from '../project/project.ts'
import { SourceFiles } from '../source/source-files.ts'
import { isVirtualId, runtimeFile } from './module-ids.ts'
import { describeStaleLinks, staleLinksInSource } from './stale-links.ts'

export type Bundler = Pick<Rollup.PluginContext, 'resolve'>

let magicString: Promise<typeof import('magic-string')> | undefined

/** The file that a module was made from. A query marks a part of it, such as one script of a page. */
const fileOf = (id: string): string => path.normalize(id.replace(/^\0/, '').replace(/\?.*/s, ''))

/** The app's file, or the module of ours, that a bundler takes an import for. */
async function resolveWith(bundler: Bundler, specifier: string, importer: string): Promise<string | undefined> {
  // The bundler itself reports an import that fails.
  const resolved = await bundler.resolve(specifier, importer, { skipSelf: false }).catch(() => null)
  if (!resolved || resolved.external) return undefined
  const { id } = resolved
  if (isVirtualId(id)) return id.slice(1)
  return path.isAbsolute(id) && !/\?|node_modules/.test(id) ? path.normalize(id) : undefined
}

/** The pass over typed links, for the modules of one environment of a build, or for a dev server. */
export class LinkPass {
  readonly #project: Project
  readonly #links: TypedLinks
  /** The modules that import something of ours, by id. */
  readonly #modules = new Map<string, CompiledFile>()

  constructor(project: Project) {
    this.#project = project
    this.#links = new TypedLinks(project.settings, new SourceFiles(project.settings.root))
  }

  /** The files of the modules that import something of ours. */
  get files(): string[] {
    return [...this.#modules.values()].map(({ file }) => file)
  }

  hasRead(id: string): boolean {
    return this.#modules.has(id)
  }

  /** Takes note of a module's links. @returns Whether it imports anything of ours. */
  async read(code: string, id: string, bundler: Bundler): Promise<boolean> {
    // An installed package can reach the routes only by name.
    const isOutOfReach = id.includes('node_modules') && !code.includes('virtual:paths')
    const compiled = isOutOfReach
      ? undefined
      : await this.#links.inModule(fileOf(id), code, (...request) => resolveWith(bundler, ...request))
    if (compiled) this.#modules.set(id, compiled)
    else this.#modules.delete(id)
    return compiled !== undefined
  }

  /** Compiles the links of a module that has been read. Those with a fault stay as they are. */
  async compile(id: string, needsMap: boolean): Promise<Rollup.TransformResult> {
    const { code, links } = this.#modules.get(id)!
    const targets = { routes: this.#project.usableRoutes(), settings: this.#project.settings }
    if (!targets.settings.inline || !links.some(({ call }) => call)) return null
    const faults = faultsAmong(links, targets).filter(failsBuild)
    const sound = links.filter((link) => !faults.some((fault) => fault.link === link))
    const result = new (await (magicString ??= import('magic-string'))).MagicString(code)
    compileLinks(result, sound, targets, runtimeFile())
    return { code: result.toString(), map: needsMap ? result.generateMap({ hires: 'boundary' }).toString() : null }
  }

  /**
   * Drops what is known of a file, until it is read again.
   * @returns Whether `faults` may have changed.
   */
  forget(file: string): boolean {
    const mayAlterOthers = this.#links.forget(file)
    let hadFaults = false
    for (const [id, compiled] of this.#modules) {
      if (compiled.file === file) {
        hadFaults ||= this.hasFaults(id)
        this.#modules.delete(id)
      } else if (mayAlterOthers) this.#modules.set(id, this.#links.inCompiled(compiled.file, compiled.code))
    }
    return hadFaults || mayAlterOthers
  }

  hasFaults(id: string): boolean {
    const { lastGood, settings } = this.#project
    const links = this.#modules.get(id)?.links ?? []
    return !!lastGood && faultsAmong(links, { routes: lastGood.routes, settings }).length > 0
  }

  /** The stale links in all that has been read, by today's routes. */
  async faults(): Promise<string | undefined> {
    return describeStaleLinks(await this.#findings()) || undefined
  }

  /** The same and, if there are any, those in the rest of the app, which a later environment would have found. */
  async allFaults(): Promise<string | undefined> {
    const own = await this.#findings()
    if (own.length === 0) return undefined
    const named = new Set(own.map(({ file }) => file))
    const others = (await staleLinksInSource(this.#project)).filter(({ file }) => !named.has(file))
    return describeStaleLinks([...own, ...others])
  }

  async #findings(): Promise<Finding[]> {
    const routes = this.#project.lastGood?.routes
    const modules = routes ? [...this.#modules.values()] : []
    return (await Promise.all(modules.map((each) => this.#links.findingsIn(each, routes!)))).flat()
  }
}
