import { noRoutesFolder } from '../options/detect.ts'
import { generatedFiles, type Settings } from '../options/settings.ts'
import type { SourceSettings } from '../options/sources.ts'
import { listFiles } from '../source/list-files.ts'
import { PathSet } from '../source/path-set.ts'
import { pathInside } from '../support/file-paths.ts'
import { isFolder } from '../support/file-system.ts'
import { readEntry, type Reading } from '../table/entry.ts'
import { isSameReading, labelOf, withExports, type RouteSource } from './source.ts'

/** A routes folder, read through its convention. */
export class FolderSource implements RouteSource {
  readonly #settings: Settings
  readonly #source: SourceSettings
  readonly #label: string
  /** Generated files are never routes. */
  readonly #generated: Set<string | undefined>
  /** By path below the folder. Files that are no routes are not kept. */
  readonly #readings = new Map<string, Reading>()

  constructor(settings: Settings, source: SourceSettings) {
    this.#settings = settings
    this.#source = source
    this.#label = labelOf(settings.root, source)
    this.#generated = new Set(generatedFiles(settings).map((file) => pathInside(source.dir, file)))
  }

  watched(): string[] {
    return [this.#source.dir]
  }

  refresh(changed?: readonly string[]): boolean {
    const { dir, ignore } = this.#source
    const paths = changed?.flatMap((file) => pathInside(dir, file) ?? (pathInside(file, dir) === undefined ? [] : ''))
    if (paths?.length === 0) return false
    if (!isFolder(dir)) throw noRoutesFolder(this.#settings.root, [this.#label])
    const scope = paths && new PathSet(paths)
    const found = listFiles(dir, { label: this.#label, ignore, keep: scope && ((file) => scope.leadsTo(file)) })
    const gone = new Set([...this.#readings.keys()].filter((file) => !scope || scope.covers(file)))
    const files = found.filter((file) => !this.#generated.has(file))
    // All names, then all contents, since the same code runs slower between system calls.
    const readings = files.map((file) => this.#readName(file)).map((reading) => withExports(this.#settings, reading))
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
    return hasChanged || gone.size > 0
  }

  readings(): Iterable<Reading> {
    const layouts = this.#source.convention.findLayouts?.([...this.#readings.keys()])
    return layouts
      ? [...this.#readings].flatMap(([file, reading]) => (layouts.has(file) ? [] : reading))
      : this.#readings.values()
  }

  #readName(file: string): Reading {
    const { convention, extensions, prefix } = this.#source
    const origin = {
      file: this.#label === '.' ? file : `${this.#label}/${file}`,
      source: this.#label,
      strict: convention.strict ?? false,
    }
    return readEntry(origin, () => {
      // macOS may keep a name decomposed, but people type URLs composed.
      const routeFile = convention.read(file.normalize(), extensions)
      return routeFile && prefix.length > 0 ? { ...routeFile, segments: [...prefix, ...routeFile.segments] } : routeFile
    })
  }
}
