import fs from 'node:fs'
import path from 'node:path'
import { overlaps, pathInside } from '../support/file-paths.ts'
import { isFile, isFolder } from '../support/file-system.ts'
import { ConfigFile, type ConfigOptions } from './config/config-file.ts'
import type { BeforeRun } from './config/run-config.ts'
import { Evaluator, type Knowledge, type Module } from './evaluate/index.ts'
import { listFiles } from './list-files.ts'
import { readSource } from './read-source.ts'
import type { SourceFiles } from './source-files.ts'

const SCRIPT_ENDINGS = ['.js', '.mjs', '.ts', '.cjs', '.mts', '.cts', '.tsx', '.jsx']

/** What configs are read for. */
export interface Run {
  /** Default: `production`. */
  mode?: string | undefined
  /** Default: `build`. */
  command?: 'build' | 'serve' | undefined
  /** The Vite config, if it may not have its usual name; `false` if there is none. Absolute. */
  configFile?: string | false | undefined
  /** The configs that the host has run already, by their names without an extension. */
  loadedConfigs?: Readonly<Record<string, unknown>> | undefined
  /** Called before any file of the app is run. It forbids the run by throwing. */
  beforeRun?: BeforeRun | undefined
}

/** Something on the disk that an answer depends on, and how to look at it again. */
interface Probe {
  path: string
  seen: string | undefined
  look: () => string | undefined
}

function textOf(file: string): string | undefined {
  try {
    return readSource(file).text
  } catch {
    return undefined
  }
}

/**
 * How a framework reads an app. It notes what was looked at, so that the reading is made again when that changes.
 * Paths are absolute, or relative to the root.
 */
export class AppReader {
  readonly root: string
  readonly files: SourceFiles
  /** The packages that the app depends on. */
  readonly dependencies: ReadonlySet<string>
  readonly run: Run
  readonly #probes: Probe[] = []
  readonly #evaluators: Evaluator[] = []
  readonly #configs: ConfigFile[] = []
  readonly #remarks = new Set<string>()
  #evaluator: Evaluator | undefined
  #viteConfig: [ConfigFile | undefined] | undefined

  constructor(files: SourceFiles, dependencies: ReadonlySet<string>, run: Run) {
    this.root = files.root
    this.files = files
    this.dependencies = dependencies
    this.run = run
  }

  get mode(): string {
    return this.run.mode ?? 'production'
  }

  /** For the app's own code. It knows no environment, so that every mode gives the same routes. */
  get evaluator(): Evaluator {
    return (this.#evaluator ??= this.createEvaluator())
  }

  createEvaluator(knowledge?: Knowledge): Evaluator {
    this.#evaluators.push(new Evaluator(this.files, knowledge))
    return this.#evaluators.at(-1)!
  }

  /** The first of these that is a file, as an absolute path. */
  findFile(...candidates: readonly string[]): string | undefined {
    return this.#findFirst(candidates, isFile)
  }

  findFolder(...candidates: readonly string[]): string | undefined {
    return this.#findFirst(candidates, isFolder)
  }

  /** The script of this name, with whichever extension it has. */
  findScript(stem: string): string | undefined {
    return this.findFile(...SCRIPT_ENDINGS.map((ending) => stem + ending))
  }

  /** `undefined` if it cannot be read. */
  readText(file: string): string | undefined {
    return this.#probe(file, textOf)
  }

  /** The files below a folder, relative to it and in order, without those that a glob of `ignore` has. */
  listFiles(folder: string, ignore: readonly string[] = []): string[] {
    const label = pathInside(this.root, path.resolve(this.root, folder)) ?? folder
    const list = (dir: string): string =>
      listFiles(dir, { label, ignore })
        .filter((file) => !file.endsWith('.tmp'))
        .sort()
        .join('\0')
    return this.#probe(folder, list).split('\0').filter(Boolean)
  }

  /** The names of the folders in a folder, in order. None if it is not there. */
  listFolders(folder: string): string[] {
    const list = (dir: string): string | undefined =>
      isFolder(dir)
        ? fs
            .readdirSync(dir)
            .filter((name) => isFolder(path.join(dir, name)))
            .sort()
            .join('\0')
        : undefined
    return this.#probe(folder, list)?.split('\0').filter(Boolean) ?? []
  }

  /** The app's own code files, tests aside, whose text has a pattern. */
  async filesMentioning(pattern: RegExp): Promise<Module[]> {
    const search = await this.files.search(pattern)
    const tops = search.files.map((file) => pathInside(this.root, file)!.split('/')[0]!)
    for (const top of new Set([...tops, 'src'])) this.#probe(top, () => search.files.join())
    return search.files.map((file) => this.evaluator.module(file))
  }

  /**
   * Whether any of the app's files, tests too, has a pattern. Only a change of the answer outdates the reading.
   * @param near A file whose top folder is watched for that, as `src` is.
   */
  async mentions(pattern: RegExp, near: string): Promise<boolean> {
    const search = await this.files.search(pattern, true)
    const isFound = search.files.length > 0
    // What a probe sees as `undefined` is not watched, yet any event below it counts.
    this.#probe('.', () => (search.files.length > 0 === isFound ? undefined : ''))
    const tops = [near, ...search.files].flatMap((file) => pathInside(this.root, file)?.split('/')[0] ?? [])
    for (const top of new Set([...tops, 'src'])) this.findFolder(top)
    return isFound
  }

  /** The config of this name, such as `svelte.config`, if the app has one. */
  config(stem: string, options?: ConfigOptions): ConfigFile | undefined {
    const file = this.findScript(stem)
    return file === undefined ? undefined : this.configAt(file, options)
  }

  configAt(file: string, options: ConfigOptions = {}): ConfigFile {
    this.#configs.push(new ConfigFile(this, path.resolve(this.root, file), options))
    return this.#configs.at(-1)!
  }

  get viteConfig(): ConfigFile | undefined {
    const file = this.run.configFile ?? this.findScript('vite.config')
    return (this.#viteConfig ??= [file ? this.configAt(file) : undefined])[0]
  }

  /** Tells the user once of something that was not read. The message names the place, the cause and the fix. */
  remark(message: string): void {
    this.#remarks.add(message)
  }

  get remarks(): string[] {
    return [...new Set([...this.#configs.flatMap((config) => config.remark ?? []), ...this.#remarks])]
  }

  /** The keys of configs that were asked for, and could not be read. */
  get unreadKeys(): string[] {
    return this.#configs.flatMap((config) => [...config.unread])
  }

  /** What has been looked at and is there. */
  get watched(): string[] {
    const paths = [
      ...this.#probes.filter(({ seen }) => seen !== undefined).map((probe) => probe.path),
      ...this.#modules.map(({ file }) => file),
    ]
    return [...new Set(paths)]
  }

  /** The files whose code has been read. */
  get parsedFiles(): string[] {
    return this.#modules.filter(({ isParsed }) => isParsed).map(({ name }) => name)
  }

  /** Whether the same reading might now give another answer, given the absolute paths of some file events. */
  isOutdatedBy(changed: readonly string[]): boolean {
    const isNamed = (file: string): boolean => changed.some((each) => overlaps(each, file))
    return (
      this.#modules.some(({ file, source }) => isNamed(file) && source.text !== (textOf(file) ?? '')) ||
      this.#probes.some((probe) => isNamed(probe.path) && probe.look() !== probe.seen) ||
      this.#evaluators.some((evaluator) => evaluator.hasNewImports)
    )
  }

  get #modules(): Module[] {
    return this.#evaluators.flatMap((evaluator) => evaluator.modulesRead)
  }

  #probe<Seen extends string | undefined>(file: string, look: (absolute: string) => Seen): Seen {
    const absolute = path.resolve(this.root, file)
    const seen = look(absolute)
    this.#probes.push({ path: absolute, seen, look: () => look(absolute) })
    return seen
  }

  #findFirst(candidates: readonly string[], isThere: (file: string) => boolean): string | undefined {
    const found = candidates.find((each) => this.#probe(each, (file) => (isThere(file) ? '' : undefined)) !== undefined)
    return found === undefined ? undefined : path.resolve(this.root, found)
  }
}
