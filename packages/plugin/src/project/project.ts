import path from 'node:path'
import { resolveSettings, type Host, type Settings } from '../options/settings.ts'
import type { Options } from '../options/types.ts'
import { compareText } from '../support/compare-text.ts'
import { errorFrom, isError, type Diagnostic } from '../support/diagnostics.ts'
import { UserError } from '../support/errors.ts'
import { parsePattern } from '../support/grammar.ts'
import { count } from '../support/wording.ts'
import { buildTable } from '../table/build-table.ts'
import { readEntry, type Reading } from '../table/entry.ts'
import type { Entry, Route, RouteTable } from '../table/types.ts'
import { ConfigSource } from './config-source.ts'
import { FolderSource } from './folder-source.ts'
import { labelOf, type RouteSource } from './source.ts'

function readDeclaredRoute([name, pattern]: readonly [string, string]): Reading {
  const origin = { file: undefined, source: `The option \`routes.${name}\``, strict: true }
  const { entry, diagnostics } = readEntry(origin, () => ({ segments: parsePattern(pattern) }))
  return { entry: entry && { ...entry, pinnedName: name }, diagnostics }
}

/** Owns an app's current route table, and applies file events to it. The dev server, builds and the command share it. */
export class Project {
  readonly settings: Settings
  readonly #sources: readonly RouteSource[]
  readonly #declared: readonly Reading[]
  /** Sources that could not be read. They may have missed anything, so their next refresh is a whole one. */
  readonly #failures = new Map<RouteSource, Diagnostic>()
  #table: RouteTable = { routes: [], diagnostics: [] }
  #lastGood: RouteTable | undefined

  private constructor(settings: Settings) {
    this.settings = settings
    this.#sources = settings.sources.map((source) =>
      source.routeConfig ? new ConfigSource(settings, source, source.routeConfig) : new FolderSource(settings, source),
    )
    this.#declared = settings.declaredRoutes.map(readDeclaredRoute)
  }

  /** @throws A `UserError` if there is nothing to read. Faults in what is read become diagnostics. */
  static async open(options: Options, host: Host): Promise<Project> {
    const project = new Project(await resolveSettings(options, host))
    await project.update()
    return project
  }

  /** The table as the files are now, errors and all. */
  get table(): RouteTable {
    return this.#table
  }

  /** The latest table without errors. */
  get lastGood(): RouteTable | undefined {
    return this.#lastGood
  }

  /** What is wrong with the current table, if it cannot be used. */
  get error(): UserError | undefined {
    return errorFrom(this.#table.diagnostics)
  }

  /** Remarks on the options and on the current table. */
  get warnings(): string[] {
    return [
      ...this.settings.warnings,
      ...this.#table.diagnostics.filter((each) => !isError(each)).map(({ message }) => message),
    ]
  }

  /** @throws A `UserError` if the current table has errors. */
  usableRoutes(): readonly Route[] {
    const { error } = this
    if (error) throw error
    return this.#table.routes
  }

  /** The absolute paths of the files that the current errors are about. */
  get filesInErrors(): string[] {
    return this.#table.diagnostics
      .filter(isError)
      .flatMap(({ files = [] }) => files.map((file) => path.resolve(this.settings.root, file)))
  }

  /** The conventions and folders that were chosen, and how many routes they gave. */
  get summary(): string {
    const { root, sources } = this.settings
    const places = sources.map((source) => `${labelOf(root, source)} (${source.convention.name})`)
    return `${count(this.#table.routes.length, 'route')} from ${places.join(' and ')}`
  }

  /** Files and folders that the table depends on. */
  get watched(): string[] {
    return this.#sources.flatMap((source) => source.watched())
  }

  /**
   * Reads again what stands at these absolute paths, or everything. Calls must not overlap.
   * @returns Whether there is a new table.
   */
  async update(changed?: readonly string[]): Promise<boolean> {
    let hasChanged = changed === undefined
    for (const source of this.#sources) {
      const hadFailed = this.#failures.delete(source)
      try {
        hasChanged = (await source.refresh(hadFailed ? undefined : changed)) || hadFailed || hasChanged
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        this.#failures.set(source, { severity: 'error', message: error.message })
        hasChanged = true
      }
    }
    if (hasChanged) this.#rebuild()
    return hasChanged
  }

  #rebuild(): void {
    const entries: Entry[] = []
    const faults = [...this.#failures.values()]
    const readable = this.#sources.filter((source) => !this.#failures.has(source))
    for (const readings of [this.#declared, ...readable.map((source) => source.readings())]) {
      for (const { entry, diagnostics } of readings) {
        if (entry) entries.push(entry)
        if (diagnostics.length > 0) faults.push(...diagnostics)
      }
    }
    const { routes, diagnostics } = buildTable(entries, this.settings.pinnedNames, this.#table.routes)
    this.#table = { routes, diagnostics: [...faults.sort((a, b) => compareText(a.message, b.message)), ...diagnostics] }
    if (!this.error) this.#lastGood = this.#table
  }
}
