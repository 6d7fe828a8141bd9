import { describePlace, optionsOf, type Hole, type Place, type Value } from '../../source/evaluate/index.ts'
import { formatPattern, type Segment } from '../../support/grammar.ts'
import { textOf } from './places.ts'
import type { UnknownRoutes } from './route-tree.ts'

const BY_OPTIONS = 'name those that the app links to in the `routes` option and set `links: { complete: true }`.'

/** The holes that a value is made from, as `a` and `b` in `f(a.x) + b`. */
export function holesIn(value: Value, depth = 0): Hole[] {
  if (depth > 8) return []
  return optionsOf(value).flatMap((option): Hole[] => {
    if (option.kind === 'text')
      return option.parts.flatMap((part) => (part.kind === 'hole' ? holesIn(part, depth + 1) : []))
    if (option.kind === 'list') return option.items.slice(0, 3).flatMap((item) => holesIn(item.value, depth + 1))
    if (option.kind !== 'hole') return []
    const { origin } = option
    const from = origin && 'of' in origin && 'kind' in origin.of ? [origin.of] : []
    const args = origin?.type === 'call' ? origin.args.slice(0, 1).map((each) => each.value) : []
    return [option, ...[...from, ...args].flatMap((each) => holesIn(each, depth + 1))]
  })
}

/** Whether a value is made from an import that fits a pattern. */
export const comesFrom = (value: Value, packages: RegExp): boolean =>
  holesIn(value).some(({ origin }) => origin?.type === 'import' && packages.test(origin.from))

function describePrefixes(prefixes: readonly (readonly Segment[])[]): string {
  const patterns = [...new Set(prefixes.map(formatPattern))]
  return patterns.includes('/') ? '/' : patterns.slice(0, 3).join(', ') + (patterns.length > 3 ? ' and others' : '')
}

function quote(at: Place): string {
  const text = textOf(at).replace(/\s+/g, ' ')
  return `\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``
}

/** What is not known of a value. Many paths may have one unknown start. */
const gapIn = (value: Value): Place =>
  ((value.kind === 'text' && value.parts.find(({ kind }) => kind === 'hole')) || value).at

/** One warning for each line that hides routes. */
export function describeUnknown(unknown: readonly UnknownRoutes[]): string[] {
  const byLine = new Map<string, UnknownRoutes[]>()
  for (const each of unknown) {
    const place = describePlace(gapIn(each.value))
    byLine.set(place, [...(byLine.get(place) ?? []), each])
  }
  return [...byLine].map(([place, all]) => {
    const { value, reason } = all[0]!
    const cause = reason ?? `Only running the app would tell ${quote(gapIn(value))}.`
    const prefixes = describePrefixes(all.map(({ prefix }) => prefix))
    return `${place}: Some routes are not read, so links below ${prefixes} are not checked in full: one that fits no route is only a doubt. ${cause} Write them with constant paths, or ${BY_OPTIONS}`
  })
}

export const describeUnmounted = (at: Place): string =>
  `${describePlace(at)}: No route is seen to render these routes, so their prefix is not known and they get no paths. Render their component from a route's element, or ${BY_OPTIONS}`
