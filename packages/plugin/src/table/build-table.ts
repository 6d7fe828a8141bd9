import type { Diagnostic } from '../diagnostics.ts'
import { compareText } from '../file-paths.ts'
import { LIMITS } from '../limits.ts'
import { showNumber } from '../wording.ts'
import { didYouMean } from '../nearest.ts'
import { assignNames, type Naming } from './names.ts'
import type { Entry, Route, RouteTable } from './types.ts'

const originOf = ({ file, source }: Entry): string => file ?? source

function compareEntries(a: Entry, b: Entry): number {
  return compareText(a.pattern, b.pattern) || a.rank - b.rank || compareText(originOf(a), originOf(b))
}

function findConflicts(entries: readonly Entry[]): Diagnostic[] {
  const conflicts: Diagnostic[] = []
  const byShape = new Map<string, Entry[]>()
  for (const entry of entries) {
    const sameShape = byShape.get(entry.shape)
    const rival = sameShape?.find(
      (other) => other.source !== entry.source || (entry.slot !== undefined && other.slot === entry.slot),
    )
    if (rival) {
      const urls =
        rival.pattern === entry.pattern ? entry.pattern : `the same URLs (${rival.pattern} and ${entry.pattern})`
      const message = `${originOf(rival)} and ${originOf(entry)} both serve ${urls}. Rename or remove one of them.`
      conflicts.push({ severity: 'error', message, files: [rival.file ?? [], entry.file ?? []].flat() })
    } else if (sameShape) sameShape.push(entry)
    else byShape.set(entry.shape, [entry])
  }
  return conflicts
}

function findStrayParamKeys({ exports, segments, pattern, file }: Entry): Diagnostic[] {
  return exports.paramKeys
    .filter((key) => !segments.flat().some(({ sigil, text }) => sigil && text === key))
    .map((key) => ({
      severity: 'warning',
      message: `${file}: PathParams has the key "${key}", which is not a param of ${pattern}. Rename or remove it; until then, links to this route are type errors.`,
      files: [file!],
    }))
}

function findUnusedPins(pinnedNames: ReadonlyMap<string, string>, namings: readonly Naming[]): Diagnostic[] {
  if (pinnedNames.size === 0) return []
  const patterns = new Set(namings.map(({ pattern }) => pattern))
  return [...pinnedNames.keys()]
    .filter((pattern) => !patterns.has(pattern))
    .map((pattern) => ({
      severity: 'warning',
      message: `The option \`names\` has ${pattern}, which is no route.${didYouMean(pattern, patterns)}`,
    }))
}

/** Each route by its first entry, so that one whose entries and names are unchanged stays the same object. */
const built = new WeakMap<Entry, { route: Route; entries: readonly Entry[] }>()

function toRoute({ name, alias, pattern }: Naming, entries: readonly Entry[]): Route {
  const known = built.get(entries[0]!)
  const hasSameEntries =
    known?.entries.length === entries.length && known.entries.every((entry, index) => entry === entries[index])
  if (hasSameEntries && known.route.name === name && known.route.alias === alias) return known.route
  const files = entries
    .map(({ file }) => file)
    .filter((file, index, all): file is string => file !== undefined && all.indexOf(file) === index)
  const exportedBy: Route['exportedBy'] = {}
  for (const { file, exports } of entries) {
    for (const exportName of exports.names) exportedBy[exportName] ??= file
  }
  const route = { name, alias, pattern, segments: entries[0]!.segments, files, exportedBy }
  built.set(entries[0]!, { route, entries })
  return route
}

/** Joins the entries of each URL into a route, and names it. The result does not depend on their order. */
export function buildTable(unsorted: readonly Entry[], pinnedNames: ReadonlyMap<string, string>): RouteTable {
  const entries = unsorted.toSorted(compareEntries)
  const groups: Entry[][] = []
  for (const entry of entries) {
    const group = groups.at(-1)
    if (group?.[0]!.pattern === entry.pattern) group.push(entry)
    else groups.push([entry])
  }
  if (groups.length > LIMITS.routes) {
    const message = `Found ${showNumber(groups.length)} routes, and the limit is ${showNumber(LIMITS.routes)}. Point \`dir\` at the routes alone, or add to \`ignore\`.`
    return { routes: [], diagnostics: [{ severity: 'error', message }] }
  }
  const namings = groups.map((group): Naming => {
    const { pattern, names, pinnedName } = group[0]!
    return { pattern, choices: names, pinned: pinnedName ?? pinnedNames.get(pattern), name: '', alias: undefined }
  })
  const conflicts = findConflicts(entries)
  const nameFaults = assignNames(namings)
  return {
    routes: namings.map((naming, index) => toRoute(naming, groups[index]!)),
    // Routes that conflict also want one name, which would only bury the cause.
    diagnostics: [
      ...(conflicts.length > 0 ? conflicts : nameFaults),
      ...entries.filter(({ exports }) => exports.paramKeys.length > 0).flatMap(findStrayParamKeys),
      ...findUnusedPins(pinnedNames, namings),
    ],
  }
}

/** One line for each export name that leads to another route than it did before. */
export function describeMovedNames(before: RouteTable, after: RouteTable): string[] {
  const kept = new Set(after.routes)
  const known = new Set(before.routes)
  const namesOf = ({ name, alias }: Route): string[] => (alias ? [name, alias] : [name])
  const gone = before.routes.filter((route) => !kept.has(route))
  const patterns = new Map(gone.flatMap((route) => namesOf(route).map((name) => [name, route.pattern] as const)))
  return after.routes
    .filter((route) => !known.has(route))
    .flatMap((route) =>
      namesOf(route)
        .filter((name) => (patterns.get(name) ?? route.pattern) !== route.pattern)
        .map((name) => `paths.${name} is now ${route.pattern}; it was ${patterns.get(name)}.`),
    )
}
