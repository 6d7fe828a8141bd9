import path from 'node:path'
import type { ListedRoute } from '../frameworks/framework.ts'
import type { Settings } from '../options/settings.ts'
import { listFiles } from '../source/list-files.ts'
import { overlaps, pathInside, relativePath } from '../support/file-paths.ts'
import { memoize } from '../support/memoize.ts'
import { readEntry, type Reading } from '../table/entry.ts'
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

  refresh(changed?: readonly string[]): boolean {
    const before = this.#readings
    this.#readings = this.#routes.map((route, index) => {
      const page = pageOf(route)
      if (changed && !changed.some((file) => page && overlaps(file, page))) return before[index]!
      const reading = this.#read(route)
      return isSameReading(before[index], reading) ? before[index]! : reading
    })
    return this.#readings.some((reading, index) => reading !== before[index])
  }

  readings(): Iterable<Reading> {
    return this.#readings
  }

  #read({ read, file, line, page }: ListedRoute): Reading {
    const declared = line === undefined ? undefined : { line, page: page && this.#nameOf(page) }
    const reading = readEntry({ file: this.#nameOf(file), declared, source: this.label, strict: false }, read)
    if (reading.entry) reading.entry.yields = true
    return withExports(this.#settings, reading)
  }
}
