import path from 'node:path'
import type { Settings } from '../options/settings.ts'
import { readRouteExports } from '../source/route-exports.ts'
import { isMissing, reasonOf } from '../support/errors.ts'
import type { Reading } from '../table/entry.ts'

/** A folder or a list of routes, which keeps what it has read and follows file events. */
export interface RouteSource {
  /** As messages name it, with its convention or framework. */
  readonly label: string
  /** Files and folders whose changes matter. */
  watched(): string[]
  /**
   * Reads again what stands at these absolute paths, or everything. The disk decides what became of a path, so the kind
   * and the order of events do not matter.
   * @returns Whether a route may have changed.
   * @throws A `UserError` if the source cannot be read at all.
   */
  refresh(changed?: readonly string[]): boolean
  readings(): Iterable<Reading>
}

/** Gives a reading's entry the exports of its file, from the disk. */
export function withExports({ root, dataTypes }: Settings, reading: Reading): Reading {
  const { entry } = reading
  if (entry?.page === undefined) return reading
  const file = entry.page
  try {
    entry.exports = readRouteExports(path.isAbsolute(file) ? file : `${root}/${file}`, dataTypes)
  } catch (error) {
    if (isMissing(error)) return { ...reading, isMissing: true }
    const message = `${file}: Its PathParams and PathQuery are not read (${reasonOf(error)}). Make it readable, or smaller.`
    return { ...reading, diagnostics: [...reading.diagnostics, { severity: 'warning', message, files: [file] }] }
  }
  return reading
}

function summaryOf({ entry, diagnostics }: Reading): string {
  return JSON.stringify([entry && { ...entry, segments: 0, params: 0, names: 0 }, diagnostics])
}

/** Whether two readings of one file would give the same table. */
export function isSameReading(a: Reading | undefined, b: Reading): boolean {
  return a !== undefined && summaryOf(a) === summaryOf(b)
}
