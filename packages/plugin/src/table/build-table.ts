import { compareText } from '../support/compare-text.ts'
import type { Diagnostic } from '../support/diagnostics.ts'
import { LIMITS } from '../support/limits.ts'
import { didYouMean } from '../support/nearest.ts'
import { showNumber } from '../support/wording.ts'
import { findConflicts } from './conflicts.ts'
import { originOf } from './entry.ts'
import { assignNames, type Naming } from './names.ts'
import type { Entry, Route, RouteTable } from './types.ts'

/** A route that is being made. */
interface Draft extends Naming {
  entries: Entry[]
}

function compareEntries(a: Entry, b: Entry): number {
  return (
    compareText(a.pattern, b.pattern) ||
    a.rank - b.rank ||
    compareText(originOf(a), originOf(b)) ||
    (a.line ?? 0) - (b.line ?? 0)
  )
}

/** @param entries In order. */
function draftRoutes(entries: readonly Entry[], pinnedNames: ReadonlyMap<string, string>): Draft[] {
  const drafts: Draft[] = []
  let last: Draft | undefined
  entries.forEach((entry) => {
    const { pattern, segments, names: choices } = entry
    if (last?.pattern === pattern) return void last.entries.push(entry)
    const pinned = entry.pinnedName ?? pinnedNames.get(pattern)
    drafts.push(
      (last = {
        pattern,
        segments,
        choices,
        pinned,
        name: pinned ?? choices.usual,
        alias: undefined,
        entries: [entry],
      }),
    )
  })
  return drafts
}

function findStrayParamKeys({ exports, params, pattern, page: file }: Entry): Diagnostic[] {
  return exports.paramKeys
    .filter((key) => !params.some(({ text }) => text === key))
    .map((key) => ({
      severity: 'warning',
      isAboutExports: true,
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
      isAboutExports: true,
      message: `The option \`names\` has ${pattern}, which is no route.${didYouMean(pattern, patterns)}`,
    }))
}

function isUnchanged(route: Route, { name, alias, entries }: Draft): boolean {
  const hasSameEntries =
    route.entries.length === entries.length && entries.every((each, index) => each === route.entries[index])
  return hasSameEntries && route.name === name && route.alias === alias
}

const NOTHING_EXPORTED: Route['exportedBy'] = {}

function toRoute({ name, alias, pattern, entries }: Draft): Route {
  const { segments, params, file, line, page, trailingSlash, exports } = entries[0]!
  const route = {
    name,
    alias,
    pattern,
    segments,
    params,
    entries,
    files: file ? [file] : [],
    line,
    page,
    trailingSlash,
    exportedBy: NOTHING_EXPORTED,
  }
  if (entries.length === 1 && exports.names.length === 0) return route
  const exported = entries.flatMap((entry) =>
    entry.exports.names.map((exportName) => [exportName, entry.page] as const),
  )
  const files = [...new Set(entries.flatMap((entry) => entry.file ?? []))]
  return { ...route, files, exportedBy: Object.fromEntries(exported.reverse()) }
}

/**
 * Joins the entries of each URL into a route, and names it. The result does not depend on their order.
 * @param before The routes of the last table. One that has not changed stays the same object.
 */
export function buildTable(
  unsorted: readonly Entry[],
  pinnedNames: ReadonlyMap<string, string>,
  before: readonly Route[] = [],
): RouteTable {
  const entries = unsorted.toSorted(compareEntries)
  const drafts = draftRoutes(entries, pinnedNames)
  if (drafts.length > LIMITS.routes) {
    const message = `Found ${showNumber(drafts.length)} routes, and the limit is ${showNumber(LIMITS.routes)}. Point \`dir\` at the routes alone, or add to \`ignore\`.`
    return { routes: [], diagnostics: [{ severity: 'error', message }] }
  }
  const conflicts = findConflicts(entries)
  const nameFaults = assignNames(drafts)
  const known = new Map(before.map((route) => [route.pattern, route]))
  return {
    routes: drafts.map((draft) => {
      const route = known.get(draft.pattern)
      return route && isUnchanged(route, draft) ? route : toRoute(draft)
    }),
    // Routes that conflict also want one name, which would only bury the cause.
    diagnostics: [
      ...(conflicts.length > 0 ? conflicts : nameFaults),
      ...entries.filter((entry) => entry.exports.paramKeys.length > 0).flatMap(findStrayParamKeys),
      ...findUnusedPins(pinnedNames, drafts),
    ],
  }
}
