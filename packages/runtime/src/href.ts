import type { Extras, PathArguments, UrlOptions } from './path-types.ts'
import { createPath, normalizeBase, type UntypedPath } from './path.ts'
import type { Column, TableOf } from './route-types.ts'

/** The intersection of one column over a union of rows. */
type Common<Routes, Key extends 'params' | 'query'> = (
  Routes extends unknown ? (each: Column<Routes, Key>) => void : never
) extends (all: infer All) => void
  ? All
  : never

type IsSingle<Union, All = Union> = Union extends unknown ? ([All] extends [Union] ? true : false) : never

/**
 * The arguments for a key of a table. For a union of keys, those that suit them all. The detour through `infer` keeps
 * the checker from going through the arguments of every route for each call.
 */
export type ArgumentsAt<Table, Key extends keyof Table> = Table[Key] extends infer Route
  ? IsSingle<Key> extends true
    ? PathArguments<Column<Route, 'params'>, Column<Route, 'query'>>
    : PathArguments<Common<Route, 'params'>, Common<Route, 'query'>>
  : never

/** Builds a URL from one of a table's patterns. */
export type Href<Table, Patterns extends keyof Table = keyof Table> = <Pattern extends string>(
  pattern: [Pattern] extends [Patterns] ? Pattern : Patterns,
  ...args: [Pattern] extends [Patterns] ? ArgumentsAt<Table, Pattern> : [params?: unknown, extras?: unknown]
) => string

/** `href` before its routes are known to the type checker. */
export type UntypedHref = (pattern: string, params?: Readonly<Record<string, unknown>>, extras?: Extras) => string

/**
 * Makes `href(pattern, params, extras)` for an object of paths. Only its type is needed, so no route table is shipped.
 *
 * @example
 * const href = createHref<typeof paths>()
 * href('/user/:id', { id: '1' }) // '/user/1'
 */
export function createHref<Paths>({ base, trailingSlash }: UrlOptions = {}): Href<TableOf<Paths>> {
  const paths = new Map<string, UntypedPath>()
  const href: UntypedHref = (pattern, params, extras) => {
    let path = paths.get(pattern)
    if (!path) paths.set(pattern, (path = createPath(pattern, normalizeBase(base), trailingSlash ? '/' : '')))
    return path(params, extras)
  }
  return href as never
}
