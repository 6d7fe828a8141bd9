import { linkParamsOf, type UrlSettings } from '../../emit/urls.ts'
import { normalizePattern } from '../../support/grammar.ts'
import { memoize } from '../../support/memoize.ts'
import type { Route } from '../../table/types.ts'
import { nearestRoute, type Named } from './suggest.ts'
import type { TypedLink } from './typed-link.ts'

/** The routes that links are judged by, and the settings that say which params a link must give. */
export interface Targets {
  routes: readonly Route[]
  settings: UrlSettings
}

/** What is wrong with a typed link. */
export interface Fault {
  link: TypedLink
  rule: 'typed-no-route' | 'typed-missing-param' | 'typed-moved-name' | 'typed-unknown-param'
  message: string
  /** The name or the pattern that it may have meant. */
  meant?: string | undefined
}

/** A link with a param too many still leads to its page, so only `check` reports it. */
export const failsBuild = ({ rule }: Pick<Fault, 'rule'>): boolean => rule !== 'typed-unknown-param'

const keysOf = memoize(
  (routes: readonly Route[]): Record<TypedLink['by'], ReadonlyMap<string, Route>> => ({
    name: new Map(
      routes.flatMap((route) => [route.name, route.alias ?? []].flat().map((name) => [name, route] as const)),
    ),
    pattern: new Map(routes.map((route) => [route.pattern, route])),
  }),
  new WeakMap(),
)

/** The route that a link names, if there is one. */
export function routeOf({ by, key }: Pick<TypedLink, 'by' | 'key'>, routes: readonly Route[]): Route | undefined {
  return keysOf(routes)[by].get(by === 'pattern' && key.startsWith('/') ? normalizePattern(key) : key)
}

const listed = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(' and ')
const params = (names: readonly string[]): string => `param${names.length > 1 ? 's' : ''} ${listed(names)}`

/** The params that a link lacks for a route, and those that the route has no use for. */
function mismatchOf(
  { given }: TypedLink,
  route: Route,
  { settings }: Targets,
): Record<'missing' | 'unknown', string[]> {
  const own = linkParamsOf(route, settings)
  const names = given?.params.map(({ name }) => name) ?? []
  const required = given?.isComplete ? own.filter(({ optional }) => !optional).map(({ text }) => text) : []
  return {
    missing: required.filter((name) => !names.includes(name)),
    unknown: names.filter((name) => !own.some(({ text }) => text === name)),
  }
}

/** @param calls The links of the same file, of which one may show the params that go with an imported name. */
function noRoute(link: TypedLink, calls: readonly TypedLink[], targets: Targets): Fault {
  const { by, key } = link
  const fault = (message: string, meant?: string): Fault => ({ link, rule: 'typed-no-route', message, meant })
  if (by === 'pattern' && !key.startsWith('/'))
    return fault(`"${key}" is no route. Write a route's pattern, or mark a Link to another site \`external\`.`)
  const given = link.given ?? calls.find((each) => each.key === key && each.given)?.given
  const nearest: Named | undefined = nearestRoute({ by, key, given }, keysOf(targets.routes)[by], targets.settings)
  const shown = nearest && (by === 'name' ? `"${nearest.key}" (${nearest.route.pattern})` : `"${nearest.key}"`)
  const problem = by === 'name' ? `No route is named "${key}".` : `"${key}" is no route.`
  return fault(shown ? `${problem} Did you mean ${shown}?` : problem, nearest?.key)
}

/**
 * `paths.user` is short for `/user/:id` only until `/user` is added. Then `paths.user({ id })` leads to the list, and
 * only its params show the mistake.
 * @returns The route that had the name.
 */
function formerOwner(link: TypedLink, route: Route, targets: Targets): Route | undefined {
  const isInVain = route.params.length === 0 && link.given?.isComplete === false && link.call?.arity === 1
  if (link.by !== 'name' || !(isInVain || mismatchOf(link, route, targets).unknown.length > 0)) return undefined
  return targets.routes.find((other) => {
    if (other === route || other.entries[0]?.names.alias !== link.key) return false
    const { missing, unknown } = mismatchOf(link, other, targets)
    return missing.length + unknown.length === 0
  })
}

/** What is wrong with a link, if anything. */
export function judge(link: TypedLink, targets: Targets, others: readonly TypedLink[] = []): Fault | undefined {
  const route = routeOf(link, targets.routes)
  if (!route) return link.isIndirect ? undefined : noRoute(link, others, targets)
  if (!link.given) return undefined
  const former = formerOwner(link, route, targets)
  if (former) {
    const message = `"${link.key}" names ${route.pattern}, which does not take these params. Write "${former.name}" for ${former.pattern}.`
    return { link, rule: 'typed-moved-name', message, meant: former.name }
  }
  const { missing, unknown } = mismatchOf(link, route, targets)
  if (missing.length > 0) {
    const rest = unknown.length > 0 ? `, and has no ${listed(unknown)}` : ''
    return { link, rule: 'typed-missing-param', message: `${route.pattern} needs the ${params(missing)}${rest}.` }
  }
  if (unknown.length === 0) return undefined
  const message = `${route.pattern} has no ${params(unknown)}. Leave it out, or give it in the \`query\`.`
  return { link, rule: 'typed-unknown-param', message }
}

/** The faults among the links of one file. */
export const faultsAmong = (links: readonly TypedLink[], targets: Targets): Fault[] =>
  links.flatMap((link) => judge(link, targets, links) ?? [])
