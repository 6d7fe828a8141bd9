import type { WithExtras } from './declared-path.ts'
import type { Mistake, NoRoute, RequiredNames, WrongRoute } from './mistakes.ts'
import type { Extras, QueryFor, UrlOptions } from './path-types.ts'
import { pathMaker } from './path-with.ts'
import type { UntypedPath } from './path.ts'
import type { Common, IsSingle, Rows, Sole, TableOf } from './route-types.ts'

/** One column for a key of a table; for a union of keys, what suits them all. */
type At<Table extends Rows, Key extends string, Name extends 'params' | 'query'> =
  IsSingle<Key> extends true ? Table[Key][Name] : Common<Table[Key], Name>

/** The keys that a call needs no arguments for. */
type Plain<Table extends Rows, Key> = Key extends string
  ? {} extends Table[Key]['params']
    ? {} extends Table[Key]['query']
      ? Key
      : never
    : never
  : never

type MissingQuery<Query> = `The query is missing: ${RequiredNames<Query>}`

/**
 * The type that a wrong `Key` is checked against: an error message, or the `Allowed` keys, so that code which is
 * generic in those still passes. Editors complete `Offered` while the text is none of them.
 *
 * The tuple stops each call from inferring through every key. `NoInfer` would too, but editors do not complete from it.
 */
type Refused<Table extends Rows, Key extends string, Allowed, Offered = never> = [
  WrongRoute<
    Key extends Allowed
      ? never
      : Key extends keyof Table
        ? {} extends Table[Key]['params']
          ? MissingQuery<Table[Key]['query']>
          : `Params are missing: ${RequiredNames<Table[Key]['params']>}`
        : NoRoute<Key>,
    Allowed | (Key extends Offered ? never : Offered)
  >,
][Key extends unknown ? 0 : never]

/** The params of a call that has no extras. Most routes have no types of their own, which is quick to see. */
type ParamsAlone<Table extends Rows, Key extends string> =
  Sole<Table[Key]['takes']> extends string
    ? Table[Key]['params']
    : {} extends At<Table, Key, 'query'>
      ? At<Table, Key, 'params'>
      : Mistake<MissingQuery<At<Table, Key, 'query'>>>

type ExtrasWith<Query, Given> = {} extends Query
  ? Extras<QueryFor<Query, Given>> | undefined
  : Extras<Query> & { query: Query }
type ParamsOrNothing<RouteParams> = RouteParams | ({} extends RouteParams ? undefined : never)

/** `Key`, or all keys if it is plain `string`, as it is when `Parameters<typeof href>` reads the last signature. */
type Known<Key, Keys> = (string extends Key ? Keys : Key) & string

// `${Key}` stops the conditional types from distributing over a union of keys.
interface Signatures<Table extends Rows, Keys, PlainKeys, IsLiteral> {
  <Key extends string>(
    route: `${Key}` extends PlainKeys ? Key : Refused<Table, Key, PlainKeys, Keys>,
  ): IsLiteral extends true ? Table[Key]['url'] : string
  // As the default of a type parameter, the params are left alone until the key is known.
  <Key extends string, RouteParams = ParamsAlone<Table, Key>>(
    route: `${Key}` extends Keys ? Key : Refused<Table, Key, Keys>,
    params: NoInfer<RouteParams>,
  ): IsLiteral extends true ? Table[Key]['url'] : string
  <Key extends string, Given = never>(
    route: `${Key}` extends Keys ? Key : string extends Key ? Keys : Refused<Table, Key, Keys>,
    params: NoInfer<ParamsOrNothing<At<Table, Known<Key, Keys>, 'params'>>>,
    extras: ExtrasWith<At<Table, Known<Key, Keys>, 'query'>, Given>,
  ): IsLiteral extends true ? WithExtras<Table[Key]['url']> : string
}

/**
 * Builds the URL for a key of a table. It has one signature for each number of arguments, which checks several times
 * faster than a tuple of arguments for each route, and gives one error for a wrong call.
 */
export interface Href<Table, Keys extends keyof Table = keyof Table> extends Signatures<
  Extract<Table, Rows>,
  Keys,
  Plain<Extract<Table, Rows>, Keys>,
  false
> {}

/** `Href` for a table whose rows have the shape of their URLs, which is what it returns. */
export interface LiteralHref<Table extends Rows, Keys> extends Signatures<Table, Keys, Plain<Table, Keys>, true> {}

/** `Href`, as the declarations of version 0.1 name it. */
export type GeneratedHref<Table, Keys extends keyof Table, _Plain, _Declared> = Href<Table, Keys>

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
