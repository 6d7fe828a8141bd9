import fs from 'node:fs'
import path from 'node:path'
import type { ResolvedConfig, Rollup } from 'vite'
import { formatFinding, type Finding } from '../links/finding.ts'
import { compileLinks } from '../links/typed/compile.ts'
import { judge } from '../links/typed/judge.ts'
import { TypedLinks, type CompiledFile } from '../links/typed/typed-links.ts'
import type { Project } from '../project/project.ts'
import { SourceFiles } from '../source/source-files.ts'
import { errorFrom } from '../support/diagnostics.ts'
import type { UserError } from '../support/errors.ts'
import { runtimeFile } from './module-ids.ts'

let magicString: Promise<typeof import('magic-string')> | undefined

/** The file that a module was made from. A query marks a part of it, such as one script of a page. */
const fileOf = (id: string): string => path.normalize(id.replace(/^\0/, '').replace(/\?.*/s, ''))

/** A file that is served in several parts has each of its faults once. */
function errorFor(findings: readonly Finding[]): UserError | undefined {
  return errorFrom([...new Set(findings.map(formatFinding))].map((message) => ({ severity: 'error', message })))
}

function aliasesOf({ resolve, root }: ResolvedConfig): Record<string, string> {
  const named = resolve.alias.filter(({ find }) => typeof find === 'string')
  // To Vite, `/src` is inside the root.
  const inRoot = (target: string): string => (fs.existsSync(target) ? target : path.join(root, target))
  return Object.fromEntries(named.reverse().map(({ find, replacement }) => [find as string, inRoot(replacement)]))
}

/** Vite's aliases may also be regular expressions, or lead to a virtual module. */
function renamed({ resolve }: ResolvedConfig, specifier: string): string | undefined {
  const alias = resolve.alias.find(({ find }) =>
    typeof find === 'string' ? `${specifier}/`.startsWith(`${find}/`) : specifier.search(find) >= 0,
  )
  return alias && specifier.replace(alias.find, alias.replacement)
}

/** The pass over typed links, for the modules of one build or one dev server. */
export class LinkPass {
  readonly #project: Project
  readonly #links: TypedLinks
  /** In a dev server, the modules with links that it has served, by id. */
  readonly #served = new Map<string, CompiledFile>()
  /** In a build, the ids of the modules with links. */
  readonly #checked = new Set<string>()

  constructor(project: Project, config: ResolvedConfig | undefined) {
    const files = new SourceFiles(project.settings.root)
    if (config) files.imports.addAliases(aliasesOf(config))
    this.#project = project
    this.#links = new TypedLinks(project.settings, files, config && ((specifier) => renamed(config, specifier)))
  }

  mayBeIn(code: string, id: string): boolean {
    // An installed package can reach the routes only by name.
    return id.includes('node_modules') ? code.includes('virtual:paths') : this.#links.mayBeIn(fileOf(id), code)
  }

  /**
   * Checks a module of a build, and compiles its links.
   * @throws A `UserError` that lists its stale links.
   */
  async build(code: string, id: string, needsMap: boolean): Promise<Rollup.TransformResult> {
    const { settings } = this.#project
    const routes = this.#project.usableRoutes()
    const compiled = this.#links.inCompiled(fileOf(id), code)
    const error = errorFor(this.#links.faultsOf(compiled, routes))
    if (error) throw error
    this.#checked.add(id)
    if (!settings.inline || !compiled.uses.some(({ call }) => call)) return null
    const result = new (await (magicString ??= import('magic-string'))).MagicString(code)
    compileLinks(result, compiled.uses, routes, settings, runtimeFile())
    return { code: result.toString(), map: needsMap ? result.generateMap({ hires: 'boundary' }).toString() : null }
  }

  hasChecked(id: string): boolean {
    return this.#checked.has(id)
  }

  /**
   * Takes note of a module that a dev server serves.
   * @returns Whether `faults` may have changed.
   */
  serve(code: string, id: string): boolean {
    const hadFaults = this.#hasFaults(id)
    const compiled = this.mayBeIn(code, id) ? this.#links.inCompiled(fileOf(id), code) : undefined
    if (compiled?.uses.length) this.#served.set(id, compiled)
    else this.#served.delete(id)
    return hadFaults || this.#hasFaults(id)
  }

  /**
   * Drops what is known of a file, until it is served again.
   * @returns Whether `faults` may have changed.
   */
  forget(file: string): boolean {
    const mayAlterOthers = this.#links.forget(file)
    let hadFaults = false
    for (const [id, compiled] of this.#served) {
      if (compiled.file === file) {
        hadFaults ||= this.#hasFaults(id)
        this.#served.delete(id)
      } else if (mayAlterOthers) this.#served.set(id, this.#links.inCompiled(compiled.file, compiled.code))
    }
    return hadFaults || mayAlterOthers
  }

  /** The stale links in all that has been served, by today's routes. */
  get faults(): string | undefined {
    const routes = this.#project.lastGood?.routes
    const findings = routes ? [...this.#served.values()].flatMap((each) => this.#links.faultsOf(each, routes)) : []
    return errorFor(findings)?.message
  }

  #hasFaults(id: string): boolean {
    const routes = this.#project.lastGood?.routes
    return !!routes && !!this.#served.get(id)?.uses.some((use) => judge(use, routes))
  }
}
