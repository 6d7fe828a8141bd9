import path from 'node:path'
import type { Served } from '../frameworks/framework.ts'
import { frameworksIn } from '../options/detect.ts'
import { mergeOptions, readManifest } from '../options/manifest.ts'
import { resolveSettings, type Host, type Settings } from '../options/settings.ts'
import type { Options } from '../options/types.ts'
import { AppReader } from '../source/app-reader.ts'
import { prepareParser } from '../source/parse-script.ts'
import { SourceFiles } from '../source/source-files.ts'
import { compareText } from '../support/compare-text.ts'
import { errorFrom, isError, type Diagnostic } from '../support/diagnostics.ts'
import { UserError } from '../support/errors.ts'
import { outermost } from '../support/file-paths.ts'
import { parsePattern } from '../support/grammar.ts'
import { count } from '../support/wording.ts'
import { buildTable } from '../table/build-table.ts'
import { readEntry, type Reading } from '../table/entry.ts'
import { withoutOverridden } from '../table/overrides.ts'
import type { Entry, Route, RouteTable } from '../table/types.ts'
import { DeclaredTypes } from './declared-types.ts'
import { FolderSource } from './folder-source.ts'
import { ListSource } from './list-source.ts'
import type { RouteSource } from './source.ts'

function readDeclaredRoute([name, pattern]: readonly [string, string]): Reading {
  const origin = { file: undefined, source: `The option \`routes.${name}\``, strict: true }
  const { entry, diagnostics } = readEntry(origin, () => ({ segments: parsePattern(pattern) }))
  return { entry: entry && { ...entry, pinnedName: name }, diagnostics }
}

/** Owns an app's current route table, and applies file events to it. The dev server, builds and the command share it. */
export class Project {
  /** The app's files as far as they have been read, with its aliases for imports. `update` keeps them current. */
  readonly files: SourceFiles
  readonly #options: Options
  readonly #host: Host
  readonly #types: DeclaredTypes
  #settings!: Settings
  /** What the settings were read through and, while the latest try fails, what that one looked at. */
  #readers: AppReader[] = []
  #sources: readonly RouteSource[] = []
  #declared: readonly Reading[] = []
  #watched: string[] | undefined
  /** What could not be read. A source may have missed anything, so its next refresh is a whole one. */
  readonly #failures = new Map<RouteSource | 'settings', Diagnostic>()
  #table: RouteTable = { routes: [], diagnostics: [] }
  #lastGood: RouteTable | undefined

  private constructor(options: Options, host: Host) {
    const roots = frameworksIn(readManifest(host.root).dependencies).flatMap((each) => each.findRoot?.(host.root) ?? [])
    this.files = new SourceFiles(roots[0] ?? host.root)
    this.#types = new DeclaredTypes(this.files)
    this.#options = options
    this.#host = host
  }

  /** @throws A `UserError` if there is nothing to read. Faults in what is read become diagnostics. */
  static async open(options: Options, host: Host): Promise<Project> {
    await prepareParser()
    const project = new Project(options, host)
    await project.#readSettings()
    project.#refresh()
    return project
  }

  /** A new object after each update that has changed a config, or a router in code. */
  get settings(): Settings {
    return this.#settings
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
    return this.#warningsAmong(this.#table.diagnostics)
  }

  /** The same, for an app that uses no generated function. */
  get warningsOnRoutes(): string[] {
    return this.#warningsAmong(this.#table.diagnostics.filter(({ isAboutExports }) => !isAboutExports))
  }

  /** What answers URLs besides the routes. */
  get served(): Served[] {
    const aliases = this.#table.routes.flatMap(({ entries }) => entries.flatMap((entry) => entry.aliases ?? []))
    return [...this.settings.served, ...aliases.map((segments) => ({ kind: 'alias' as const, segments }))]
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
    const places = this.#sources.map(({ label }) => label).join(' and ') || 'the `routes` option'
    return `${count(this.#table.routes.length, 'route')} from ${places}`
  }

  /** The files whose code has a say in the settings or in the listed routes, relative to the root. */
  get declaringFiles(): string[] {
    return this.#readers[0]!.parsedFiles
  }

  /** Files and folders that the table depends on. */
  get watched(): string[] {
    return (this.#watched ??= outermost([
      ...this.#sources.flatMap((source) => source.watched()),
      ...this.#readers.flatMap((reader) => reader.watched),
      ...this.#types.watched,
    ]))
  }

  /**
   * Reads again what stands at these absolute paths, or everything. Calls must not overlap.
   * @returns Whether there is a new table.
   */
  async update(changed?: readonly string[]): Promise<boolean> {
    this.files.forget(changed)
    try {
      if (changed && !this.#failures.has('settings') && !this.#readers[0]!.isOutdatedBy(changed))
        return this.#refresh(changed)
      await this.#readSettings(this.#failures.size > 0 ? undefined : changed)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      this.#failures.set('settings', { severity: 'error', message: error.message })
    }
    return this.#refresh()
  }

  #warningsAmong(diagnostics: readonly Diagnostic[]): string[] {
    const own = diagnostics.filter((each) => !isError(each)).map(({ message }) => message)
    return [...new Set([...this.settings.warnings, ...own])]
  }

  async #readSettings(changed?: readonly string[]): Promise<void> {
    const { file, dependencies, options } = readManifest(this.files.root)
    const reader = new AppReader(this.files, dependencies, this.#host)
    if (file) reader.readText(file)
    this.#readers = [...this.#readers.slice(0, 1), reader]
    const settings = await resolveSettings(mergeOptions(options, this.#options), this.#host, reader)
    this.#readers = [reader]
    this.#settings = settings
    this.#failures.clear()
    this.#declared = settings.declaredRoutes.map(readDeclaredRoute)
    const before = this.#sources.find((source) => source instanceof ListSource)
    const list = settings.listed && new ListSource(settings, settings.listed)
    if (before && changed) list?.inherit(before, changed)
    this.#sources = [
      ...settings.sources.map((source) => new FolderSource(settings, source, this.files)),
      ...(list ? [list] : []),
    ]
  }

  #refresh(changed?: readonly string[]): boolean {
    let hasChanged = this.#types.notice(changed) || changed === undefined
    for (const source of this.#sources) {
      const hadFailed = this.#failures.delete(source)
      try {
        hasChanged = source.refresh(hadFailed ? undefined : changed) || hadFailed || hasChanged
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        this.#failures.set(source, { severity: 'error', message: error.message })
        hasChanged = true
      }
    }
    this.#watched = undefined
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
    const { routes, diagnostics } = buildTable(
      withoutOverridden(entries),
      this.settings.pinnedNames,
      this.#table.routes,
    )
    this.#table = {
      routes: this.#types.addTo(routes),
      diagnostics: [...faults.sort((a, b) => compareText(a.message, b.message)), ...diagnostics],
    }
    if (!this.error) this.#lastGood = this.#table
  }
}
