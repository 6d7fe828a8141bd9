import type { Diagnostic } from '../diagnostics.ts'
import type { NameChoices } from './words.ts'

/** A route that is being named. `assignNames` fills in `name` and `alias`. */
export interface Naming {
  pattern: string
  choices: NameChoices
  pinned: string | undefined
  name: string
  alias: string | undefined
}

/** The groups of two or more routes that have one name. */
function clashesAmong(routes: readonly Naming[]): Naming[][] {
  const firstByName = new Map<string, Naming>()
  const clashes = new Map<string, Naming[]>()
  for (const route of routes) {
    const first = firstByName.get(route.name)
    if (!first) firstByName.set(route.name, route)
    else if (clashes.has(route.name)) clashes.get(route.name)!.push(route)
    else clashes.set(route.name, [first, route])
  }
  return [...clashes.values()]
}

const isFixed = (route: Naming): boolean => route.pinned !== undefined || route.pattern === '/'

/** FNV-1a. */
function shortSuffix(pattern: string): string {
  let hash = 0x811c9dc5
  for (let index = 0; index < pattern.length; index++) hash = Math.imul(hash ^ pattern.charCodeAt(index), 0x01000193)
  return (hash >>> 0).toString(36).slice(-4)
}

/** Ever longer names, each made from the route's own pattern. The last differs for any two patterns. */
const FALLBACKS: ((route: Naming) => string)[] = [
  ({ choices }) => choices.full,
  ({ choices, pattern }) => `${choices.full}_${shortSuffix(pattern)}`,
  ({ choices, pattern }) => `${choices.full}_${Buffer.from(pattern).toString('hex')}`,
]

/** Moves clashing routes to longer names until none can move. Returns the clashes that are left. */
function settleClashes(routes: readonly Naming[]): Naming[][] {
  const steps = new Map<Naming, number>()
  const stepOf = (route: Naming): number => steps.get(route) ?? 0
  for (;;) {
    const clashes = clashesAmong(routes)
    const moving = clashes.flatMap((clash) => {
      const movable = clash.filter((route) => !isFixed(route) && stepOf(route) < FALLBACKS.length)
      return movable.filter((route) => movable.every((other) => stepOf(route) <= stepOf(other)))
    })
    if (moving.length === 0) return clashes
    for (const route of moving) {
      route.name = FALLBACKS[stepOf(route)]!(route)
      steps.set(route, stepOf(route) + 1)
    }
  }
}

function assignAliases(routes: readonly Naming[]): void {
  const wordCounts = new Map<string, number>()
  for (const { choices } of routes) wordCounts.set(choices.words, (wordCounts.get(choices.words) ?? 0) + 1)
  const taken = new Set(routes.map(({ name }) => name))
  for (const route of routes) {
    const { alias, words } = route.choices
    if (!alias || route.pinned !== undefined || wordCounts.get(words) !== 1 || taken.has(alias)) continue
    route.alias = alias
    taken.add(alias)
  }
}

function suffixWarnings(routes: readonly Naming[]): Diagnostic[] {
  const tied = new Map<string, string[]>()
  for (const { name, pattern, pinned, choices } of routes) {
    if (pinned !== undefined || name === choices.usual || name === choices.full) continue
    tied.set(choices.full, [...(tied.get(choices.full) ?? []), `${pattern} is ${name}`])
  }
  return [...tied].map(([wanted, outcomes]) => ({
    severity: 'warning',
    message: `More than one route wants the name "${wanted}", so ${outcomes.join(' and ')}. Choose better ones with the \`names\` option.`,
  }))
}

/** Gives each route an export name of its own. `routes` is ordered by pattern. */
export function assignNames(routes: readonly Naming[]): Diagnostic[] {
  for (const route of routes) route.name = route.pinned ?? route.choices.usual
  const errors = settleClashes(routes).map((clash): Diagnostic => ({
    severity: 'error',
    message: `${clash.map(({ pattern }) => pattern).join(' and ')} are both named "${clash[0]!.name}". Change one in the \`names\` or \`routes\` option.`,
  }))
  assignAliases(routes)
  return [...errors, ...suffixWarnings(routes)]
}
