import type { Diagnostic } from '../support/diagnostics.ts'
import { clashesAmong } from './clashes.ts'
import { originOf } from './entry.ts'
import type { Entry } from './types.ts'

const areRivals = (a: Entry, b: Entry): boolean => a.source !== b.source || (a.slot !== undefined && a.slot === b.slot)

function describeConflict(a: Entry, b: Entry): Diagnostic {
  const urls = a.pattern === b.pattern ? a.pattern : `the same URLs (${a.pattern} and ${b.pattern})`
  const message = `${originOf(a)} and ${originOf(b)} both serve ${urls}. Rename or remove one of them.`
  return { severity: 'error', message, files: [a.file ?? [], b.file ?? []].flat() }
}

/** An error for each entry that serves the URLs of an earlier one, unless their convention joins the two. */
export function findConflicts(entries: readonly Entry[]): Diagnostic[] {
  const conflicts: Diagnostic[] = []
  for (const sameShape of clashesAmong(entries, (entry) => entry.shape)) {
    const accepted: Entry[] = []
    for (const entry of sameShape) {
      const rival = accepted.find((other) => areRivals(other, entry))
      if (rival) conflicts.push(describeConflict(rival, entry))
      else accepted.push(entry)
    }
  }
  return conflicts
}
