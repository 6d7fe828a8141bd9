import type { Diagnostic } from '../support/diagnostics.ts'
import type { Segment } from '../support/grammar.ts'
import { clashesAmong } from './clashes.ts'
import { fullNameOf, type NameChoices } from './words.ts'

/** A route that is being named. It comes with its pinned or usual name, and no alias. */
export interface Naming {
  pattern: string
  segments: readonly Segment[]
  choices: NameChoices
  pinned: string | undefined
  name: string
  alias: string | undefined
}

const nameOf = (route: Naming): string => route.name
const isFixed = (route: Naming): boolean => route.pinned !== undefined || route.pattern === '/'

/** FNV-1a. */
function shortSuffix(pattern: string): string {
  let hash = 0x811c9dc5
  for (let index = 0; index < pattern.length; index++) hash = Math.imul(hash ^ pattern.charCodeAt(index), 0x01000193)
  return (hash >>> 0).toString(36).slice(-4)
}

/** Ever longer names, each made from the route's own pattern. The last differs for any two patterns. */
const FALLBACKS: ((route: Naming) => string)[] = [
  ({ segments }) => fullNameOf(segments),
  ({ segments, pattern }) => `${fullNameOf(segments)}_${shortSuffix(pattern)}`,
  ({ segments, pattern }) => `${fullNameOf(segments)}_${Buffer.from(pattern).toString('hex')}`,
]

/** How many of the fallbacks each route has taken. */
type Steps = Map<Naming, number>

/** Moves clashing routes to longer names until none can move. Returns the clashes that are left. */
function settleClashes(routes: readonly Naming[], steps: Steps): Naming[][] {
  const stepOf = (route: Naming): number => steps.get(route) ?? 0
  let clashes = clashesAmong(routes, nameOf)
  for (;;) {
    const moving = clashes.flatMap((clash) => {
      const movable = clash.filter((route) => !isFixed(route) && stepOf(route) < FALLBACKS.length)
      return movable.filter((route) => movable.every((other) => stepOf(route) <= stepOf(other)))
    })
    if (moving.length === 0) return clashes
    for (const route of moving) {
      route.name = FALLBACKS[stepOf(route)]!(route)
      steps.set(route, stepOf(route) + 1)
    }
    // Only the names that were in a clash, or have just been taken, can be in the next.
    const doubtful = new Set(clashes.flat().map(nameOf))
    clashes = clashesAmong(
      routes.filter((route) => doubtful.has(route.name)),
      nameOf,
    )
  }
}

function assignAliases(routes: readonly Naming[]): void {
  const claims = new Map<string, Naming>()
  const sharingWords = new Set(clashesAmong(routes, (route) => route.choices.words).flat())
  routes.forEach((route) => {
    const { alias } = route.choices
    if (alias && route.pinned === undefined && !sharingWords.has(route) && !claims.has(alias)) claims.set(alias, route)
  })
  routes.forEach((route) => claims.delete(route.name))
  claims.forEach((route, alias) => (route.alias = alias))
}

function suffixWarnings(routes: readonly Naming[], steps: Steps): Diagnostic[] {
  const tied = new Map<string, string[]>()
  for (const { name, pattern, segments } of routes.filter((route) => steps.get(route)! > 1)) {
    const wanted = fullNameOf(segments)
    tied.set(wanted, [...(tied.get(wanted) ?? []), `${pattern} is ${name}`])
  }
  return [...tied].map(([wanted, outcomes]) => ({
    severity: 'warning',
    isAboutExports: true,
    message: `More than one route wants the name "${wanted}", so ${outcomes.join(' and ')}. Choose better ones with the \`names\` option.`,
  }))
}

/** Gives each route an export name of its own. `routes` is ordered by pattern. */
export function assignNames(routes: readonly Naming[]): Diagnostic[] {
  const steps: Steps = new Map()
  const errors = settleClashes(routes, steps).map((clash): Diagnostic => ({
    severity: 'error',
    isAboutExports: true,
    message: `${clash.map(({ pattern }) => pattern).join(' and ')} are both named "${clash[0]!.name}". Change one in the \`names\` or \`routes\` option.`,
  }))
  assignAliases(routes)
  return [...errors, ...suffixWarnings(routes, steps)]
}
