import path from 'node:path'
import type { ListedRoute } from '../frameworks/framework.ts'
import type { Settings } from '../options/settings.ts'
import { listFiles } from '../source/list-files.ts'
import type { RouteExports } from '../source/route-exports.ts'
import { overlaps, pathInside, relativePath } from '../support/file-paths.ts'
import { memoize } from '../support/memoize.ts'
import { readEntry, type Reading } from '../table/entry.ts'
import type { Entry } from '../table/types.ts'
import { isSameReading, withExports, type RouteSource } from './source.ts'

const pageOf = ({ file, line, page }: ListedRoute): string | undefined => (line === undefined ? file : page)

/** The routes that a config or a router lists. A new list comes with new settings, so only their pages are followed here. */
export class ListSource implements RouteSource {
  readonly label: string
  readonly #settings: Settings
  readonly #routes: readonly ListedRoute[]
  readonly #nameOf: (file: string) => string
  readonly #watched: string[]
  #readings: Reading[] = []
  /** What the pages exported before this list was read, for its first refresh. */
  #known = new Map<string | undefined, RouteExports>()

  constructor(settings: Settings, { file, routes, framework, ignore }: NonNullable<Settings['listed']>) {
    const dir = path.dirname(file)
    this.#settings = settings
    this.#nameOf = memoize((absolute: string) => relativePath(settings.root, absolute), new Map())
    this.label = `${this.#nameOf(file)} (${framework})`
    const kept = ignore.length > 0 && new Set(listFiles(dir, { label: this.#nameOf(dir), ignore }))
    const isIgnored = (relative: string | undefined): boolean => !!kept && relative !== undefined && !kept.has(relative)
    this.#routes = kept ? routes.filter((route) => !isIgnored(pathInside(dir, pageOf(route) ?? route.file))) : routes
    this.#watched = [...new Set(this.#routes.flatMap((route) => pageOf(route) ?? []))]
  }

  watched(): string[] {
    return this.#watched
  }

  /** Takes over what the last list knew of the pages that have not changed, so that saving a router reads none. */
  inherit(before: ListSource, changed: readonly string[]): void {
    if (before.#settings.dataTypes !== this.#settings.dataTypes) return
    before.#readings.forEach(({ entry, diagnostics, isMissing }, index) => {
      const page = pageOf(before.#routes[index]!)
      if (entry && page && !isMissing && diagnostics.length === 0 && !changed.some((file) => overlaps(file, page)))
        this.#known.set(page, entry.exports)
    })
  }

  refresh(changed?: readonly string[]): boolean {
    const before = this.#readings
    this.#readings = this.#routes.map((route, index) => {
      const page = pageOf(route)
      if (changed && !changed.some((file) => page && overlaps(file, page))) return before[index]!
      const reading = this.#read(route)
      return isSameReading(before[index], reading) ? before[index]! : reading
    })
    this.#known.clear()
    return this.#readings.some((reading, index) => reading !== before[index])
  }

  readings(): Iterable<Reading> {
    // A page that serves `/user` and `/user/:id` declares the params of the latter.
    const fits = ({ params, exports }: Entry): boolean =>
      exports.paramKeys.every((key) => params.some(({ text }) => text === key))
    const typed = this.#readings.flatMap(({ entry }) => (entry?.exports.paramKeys.length ? entry : []))
    const fitted = new Set(typed.filter(fits).map(({ page }) => page))
    return this.#readings.map((reading) => {
      const { entry } = reading
      if (!entry || !fitted.has(entry.page) || fits(entry)) return reading
      const names = entry.exports.names.filter((name) => name !== 'PathParams')
      return { ...reading, entry: { ...entry, exports: { names, paramKeys: [] } } }
    })
  }

  #read(route: ListedRoute): Reading {
    const { read, file, line, page } = route
    const declared = line === undefined ? undefined : { line, page: page && this.#nameOf(page) }
    const reading = readEntry({ file: this.#nameOf(file), declared, source: this.label, strict: false }, read)
    if (reading.entry) reading.entry.yields = true
    const exports = this.#known.get(pageOf(route))
    if (reading.entry && exports) reading.entry.exports = exports
    return exports ? reading : withExports(this.#settings, reading)
  }
}
