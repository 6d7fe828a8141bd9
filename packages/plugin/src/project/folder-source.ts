import path from 'node:path'
import type { RouteFile } from '../frameworks/convention.ts'
import { noRoutesFolder } from '../options/detect.ts'
import { generatedFiles, type Settings } from '../options/settings.ts'
import type { SourceSettings } from '../options/sources.ts'
import { AppReader } from '../source/app-reader.ts'
import { listFiles } from '../source/list-files.ts'
import { PathSet } from '../source/path-set.ts'
import type { SourceFiles } from '../source/source-files.ts'
import { pathInside, relativePath } from '../support/file-paths.ts'
import { isFolder } from '../support/file-system.ts'
import { readEntry, type Reading } from '../table/entry.ts'
import { isSameReading, withExports, type RouteSource } from './source.ts'

/** A routes folder, read through its convention. */
export class FolderSource implements RouteSource {
  readonly label: string
  readonly #settings: Settings
  readonly #source: SourceSettings
  readonly #files: SourceFiles
  /** The folder, relative to the root. */
  readonly #name: string
  /** Generated files are never routes. */
  readonly #generated: Set<string | undefined>
  /** By path below the folder. Files that are no routes are not kept. */
  readonly #readings = new Map<string, Reading>()
  /** What was looked at to read each page's code. */
  readonly #pageReaders = new Map<string, AppReader>()
  #watched: string[]

  constructor(settings: Settings, source: SourceSettings, files: SourceFiles) {
    this.#settings = settings
    this.#source = source
    this.#files = files
    this.#name = relativePath(settings.root, source.dir) || '.'
    this.label = `${this.#name} (${source.convention.name})`
    this.#generated = new Set(generatedFiles(settings).map((file) => pathInside(source.dir, file)))
    this.#watched = [source.dir]
  }

  watched(): string[] {
    return this.#watched
  }

  refresh(changed?: readonly string[]): boolean {
    const { dir, ignore } = this.#source
    const paths = changed && [
      ...changed.flatMap((file) => pathInside(dir, file) ?? (pathInside(file, dir) === undefined ? [] : '')),
      ...[...this.#pageReaders].flatMap(([file, reader]) => (reader.isOutdatedBy(changed) ? file : [])),
    ]
    if (paths?.length === 0) return false
    if (!isFolder(dir)) throw noRoutesFolder(this.#settings.root, [this.#name])
    const scope = paths && new PathSet(paths)
    const found = listFiles(dir, { label: this.#name, ignore, keep: scope && ((file) => scope.leadsTo(file)) })
    const gone = new Set([...this.#readings.keys()].filter((file) => !scope || scope.covers(file)))
    for (const file of this.#pageReaders.keys()) if (!scope || scope.covers(file)) this.#pageReaders.delete(file)
    const files = found.filter((file) => !this.#generated.has(file))
    const readings = files.map((file) => withExports(this.#settings, this.#read(file)))
    let hasChanged = false
    files.forEach((file, index) => {
      const reading = readings[index]!
      if (reading.isMissing || (!reading.entry && reading.diagnostics.length === 0)) return
      gone.delete(file)
      if (isSameReading(this.#readings.get(file), reading)) return
      this.#readings.set(file, reading)
      hasChanged = true
    })
    for (const file of gone) this.#readings.delete(file)
    const imported = files.flatMap((file) => this.#pageReaders.get(file)?.watched ?? [])
    this.#watched = [...new Set([...this.#watched, ...imported.filter((file) => !file.startsWith(dir + path.sep))])]
    return hasChanged || gone.size > 0
  }

  readings(): Iterable<Reading> {
    const layouts = this.#source.convention.findLayouts?.(
      [...this.#readings.keys()],
      (file) => this.#readings.get(file)?.entry?.rank,
    )
    return layouts
      ? [...this.#readings].flatMap(([file, reading]) => (layouts.has(file) ? [] : reading))
      : this.#readings.values()
  }

  #read(file: string): Reading {
    const { convention, extensions, prefix, readPage } = this.#source
    const origin = {
      file: this.#name === '.' ? file : `${this.#name}/${file}`,
      source: this.#name,
      strict: convention.strict ?? false,
    }
    let { yields } = this.#source
    const reading = readEntry(origin, () => {
      // macOS may keep a name decomposed, but people type URLs composed.
      const own = convention.read(file.normalize(), extensions)
      const named = own && prefix.length > 0 ? { ...own, segments: [...prefix, ...own.segments] } : own
      const route = named && readPage ? this.#readPage(file, named) : named
      // The `routes` option may have the URL that a page moves itself to.
      yields ||= route?.segments !== named?.segments
      return route
    })
    if (yields && reading.entry) reading.entry.yields = true
    const remarks = this.#pageReaders.get(file)?.remarks.map((message) => ({ severity: 'warning' as const, message }))
    return remarks?.length ? { ...reading, diagnostics: [...reading.diagnostics, ...remarks] } : reading
  }

  #readPage(file: string, named: RouteFile): RouteFile | undefined {
    const { dependencies, host, isTrailingSlashChosen } = this.#settings
    const reader = new AppReader(this.#files, dependencies, host)
    this.#pageReaders.set(file, reader)
    const { dir, readPage } = this.#source
    const route = readPage!(named, reader.evaluator.module(path.join(dir, file)), reader, dir)
    return route && isTrailingSlashChosen ? { ...route, trailingSlash: named.trailingSlash } : route
  }
}
