import fs from 'node:fs'
import { readReactRouterPath } from '../frameworks/react-router/path.ts'
import { loadRouteConfig, type ConfiguredRoute } from '../frameworks/react-router/route-config.ts'
import { generatedFiles, type Settings } from '../options/settings.ts'
import type { SourceSettings } from '../options/sources.ts'
import { listFiles } from '../source/list-files.ts'
import { overlaps, pathInside, relativePath } from '../support/file-paths.ts'
import { readEntry, type Reading } from '../table/entry.ts'
import { isSameReading, labelOf, withExports, type RouteSource } from './source.ts'
import { isTemporaryFile } from './write-file.ts'

/** The routes that React Router's `routes.ts` yields. */
export class ConfigSource implements RouteSource {
  readonly #settings: Settings
  readonly #source: SourceSettings
  readonly #config: string
  #dependencies: string[] = []
  /** The files of the app when the config last ran. `flatRoutes()` makes its result depend on which there are. */
  #files = new Set<string>()
  #routes: ConfiguredRoute[] = []
  #readings: Reading[] = []

  constructor(settings: Settings, source: SourceSettings, config: string) {
    this.#settings = settings
    this.#source = source
    this.#config = config
  }

  watched(): string[] {
    return [this.#source.dir, ...this.#dependencies]
  }

  async refresh(changed?: readonly string[]): Promise<boolean> {
    const before = this.#readings
    if (!changed || changed.some((file) => this.#mayChangeConfig(file))) {
      await this.#runConfig()
      this.#readings = this.#routes.map((route) => this.#read(route))
    } else {
      this.#readings = this.#routes.map((route, index) =>
        changed.includes(route.file) ? this.#read(route) : before[index]!,
      )
    }
    return (
      before.length !== this.#readings.length ||
      this.#readings.some((reading, index) => reading !== before[index] && !isSameReading(before[index], reading))
    )
  }

  readings(): Iterable<Reading> {
    return this.#readings
  }

  #mayChangeConfig(file: string): boolean {
    if ([this.#config, ...this.#dependencies].some((own) => overlaps(own, file))) return true
    const relative = pathInside(this.#source.dir, file)
    if (relative === undefined || generatedFiles(this.#settings).includes(file) || isTemporaryFile(file)) return false
    const isEdit = this.#files.has(relative) && fs.existsSync(file)
    return !isEdit
  }

  async #runConfig(): Promise<void> {
    const { dir, ignore } = this.#source
    const { root } = this.#settings
    this.#files = new Set(listFiles(dir, { label: relativePath(root, dir), ignore }))
    const { routes, dependencies } = await loadRouteConfig(root, this.#config)
    this.#dependencies = dependencies
    const isIgnored = (relative: string | undefined): boolean =>
      ignore.length > 0 && relative !== undefined && !this.#files.has(relative)
    this.#routes = routes.filter(({ file }) => !isIgnored(pathInside(dir, file)))
  }

  #read({ path, file, rank }: ConfiguredRoute): Reading {
    const { root } = this.#settings
    const origin = { file: relativePath(root, file), source: labelOf(root, this.#source), strict: false }
    const reading = readEntry(origin, () => ({ segments: readReactRouterPath(path), rank }))
    return withExports(this.#settings, reading)
  }
}
