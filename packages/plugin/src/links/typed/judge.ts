import { normalizePattern } from '../../support/grammar.ts'
import { memoize } from '../../support/memoize.ts'
import { editDistance, nearestOf } from '../../support/nearest.ts'
import type { Route } from '../../table/types.ts'
import type { TypedLink } from './typed-link.ts'

const keysOf = memoize(
  (routes: readonly Route[]): Record<TypedLink['by'], ReadonlyMap<string, Route>> => ({
    name: new Map(
      routes.flatMap((route) => [route.name, route.alias ?? []].flat().map((name) => [name, route] as const)),
    ),
    pattern: new Map(routes.map((route) => [route.pattern, route])),
  }),
  new WeakMap(),
)

export function routeOf({ by, key }: TypedLink, routes: readonly Route[]): Route | undefined {
  return keysOf(routes)[by].get(by === 'pattern' && key.startsWith('/') ? normalizePattern(key) : key)
}

const listed = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(' and ')

function noSuchRoute({ by, key }: TypedLink, routes: readonly Route[]): string {
  if (by === 'pattern' && !key.startsWith('/'))
    return `"${key}" is no route. Write a route's pattern, or mark a Link to another site \`external\`.`
  const known = keysOf(routes)[by]
  // The root is seldom what was meant, unless its name is mistyped.
  const isLikely = (each: string): boolean =>
    known.get(each)!.pattern !== '/' || known.size === 1 || (by === 'name' && editDistance(key, each) <= 2)
  const nearest = nearestOf(key, [...known.keys()].filter(isLikely))
  if (by === 'pattern') return `"${key}" is no route.${nearest ? ` Did you mean "${nearest}"?` : ''}`
  return `No route is named "${key}".${nearest ? ` Did you mean "${nearest}" (${known.get(nearest)!.pattern})?` : ''}`
}

/** What is wrong with a use, if anything. */
export function judge(use: TypedLink, routes: readonly Route[]): string | undefined {
  const route = routeOf(use, routes)
  if (!route) return use.isIndirect ? undefined : noSuchRoute(use, routes)
  const { given } = use
  const missing = route.params.filter(({ text, optional }) => !optional && given?.includes(text) === false)
  if (missing.length === 0) return undefined
  const unknown = given!.filter((name) => !route.params.some(({ text }) => text === name))
  const needs = `${route.pattern} needs the param${missing.length > 1 ? 's' : ''} ${listed(missing.map(({ text }) => text))}`
  return `${needs}${unknown.length > 0 ? `, and has no ${listed(unknown)}` : ''}.`
}
