import type { Extras, UrlOptions } from './path-types.ts'
import { pathMaker, type UntypedPath } from './path.ts'
import type { Column, TableOf } from './route-types.ts'

/** The intersection of one column over a union of rows. */
type Common<Routes, Key extends 'params' | 'query'> = (
  Routes extends unknown ? (each: Column<Routes, Key>) => void : never
) extends (all: infer All) => void
  ? All
  : never

type IsSingle<Union, All = Union> = Union extends unknown ? ([All] extends [Union] ? true : false) : never

/**
 * One column for a key of a table; for a union of keys, what suits them all. The detour through `infer` keeps the
 * checker from going through every route for each call.
 */
type At<Table, Key extends keyof Table, Name extends 'params' | 'query'> = Table[Key] extends infer Routes
  ? IsSingle<Key> extends true
    ? Column<Routes, Name>
    : Common<Routes, Name>
  : never

/**
 * The same for params, as the default of a type parameter, which the checker leaves alone until the key is known. The
 * loose constraint lets it read the column without listing the row's keys, and is met without a look at any row.
 */
type ParamsAt<Rows extends Record<any, any>, Key extends keyof Rows> =
  IsSingle<Key> extends true ? Rows[Key]['params'] : Common<Rows[Key], 'params'>

/** The keys whose params, or whose query, a call may leave out. */
type Without<Table, Key extends keyof Table, Name extends 'params' | 'query'> = Key extends unknown
  ? {} extends Column<Table[Key], Name>
    ? Key
    : never
  : never

type ExtrasWith<Query> = {} extends Query ? Extras<Query> | undefined : Extras<Query> & { query: Query }
type ParamsOrNothing<RouteParams> = RouteParams | ({} extends RouteParams ? undefined : never)

/**
 * Builds the URL for a key of a table. It has one signature for each number of arguments, which checks several times
 * faster than a tuple of arguments for each route.
 */
export interface Href<
  Table,
  Keys extends keyof Table = keyof Table,
  WithoutQuery extends keyof Table = Without<Table, Keys, 'query'>,
  WithoutAny = Without<Table, WithoutQuery, 'params'>,
> {
  (route: WithoutAny): string
  <Key extends WithoutQuery, RouteParams = ParamsAt<Extract<Table, Record<any, any>>, Key>>(
    route: Key,
    params: NoInfer<RouteParams>,
  ): string
  // No defaults here: `Parameters<typeof href>` reads this signature, and would find them `unknown`.
  <Key extends Keys>(
    route: Key,
    params: ParamsOrNothing<At<Table, Key, 'params'>>,
    extras: ExtrasWith<At<Table, Key, 'query'>>,
  ): string
}

/**
 * `Href` for a generated table, which spares the checker a pass over every route: `Plain` lists those that need no
 * arguments, and `Declared` those whose files have types of their own.
 */
export type GeneratedHref<Table, Keys extends keyof Table, Plain, Declared extends keyof Table> = Href<
  Table,
  Keys,
  [Declared] extends [never] ? Keys : Exclude<Keys, Declared> | Without<Table, Declared, 'query'>,
  Plain | Without<Table, Without<Table, Declared, 'query'>, 'params'>
>

/** `pathMaker` that makes each pattern's path once. */
export function pathCache(options: UrlOptions): (pattern: string) => UntypedPath {
  const makePath = pathMaker(options)
  const paths = new Map<string, UntypedPath>()
  return (pattern) => paths.get(pattern) ?? paths.set(pattern, makePath(pattern)).get(pattern)!
}

/**
 * Makes `href(pattern, params, extras)` for an object of paths. Only its type is needed, so no route table is shipped.
 *
 * @example
 * const href = createHref<typeof paths>()
 * href('/user/:id', { id: '1' }) // '/user/1'
 */
export function createHref<Paths>(options: UrlOptions = {}): Href<TableOf<Paths>> {
  const pathOf = pathCache(options)
  return ((pattern: string, ...args: Parameters<UntypedPath>) => pathOf(pattern)(...args)) as never
}
