import type { NormalizePattern, Params } from './pattern-types.ts'

declare const noParams: unique symbol

/** The params of a route that has none. Unlike `{}`, it makes an extra param a type error. */
export interface NoParams {
  readonly [noParams]?: never
}

/** What a query can hold under a key, alone or in an array. */
export type QueryValue = string | number | bigint | boolean | Date | null | undefined

/** As much of `URLSearchParams` as tells it apart, so that these types need neither the DOM's nor Node's. */
export interface SearchParams {
  getAll(name: string): string[]
  sort(): void
}

/** A query string. `null` and `undefined` are left out, a date is ISO 8601, and an array repeats its key. */
export type Query = { readonly [key: string]: QueryValue | readonly QueryValue[] } | SearchParams

/**
 * A query whose type is an interface, if its values suit one. TypeScript never takes an interface for an index
 * signature, so each call infers this type.
 */
export type InterfaceQuery<Given> = Given extends { [Key in keyof Given]: QueryValue | readonly QueryValue[] }
  ? Given extends QueryValue | readonly unknown[] | Function
    ? never
    : Given
  : never

/** What a link may give as a route's query. */
export type QueryFor<RouteQuery, Given> = RouteQuery | (SearchParams extends RouteQuery ? InterfaceQuery<Given> : never)

/** The extras of a route that takes any query. */
export type AnyExtras<Given> = Extras<Query | InterfaceQuery<Given>>

/** What follows the path in a URL. */
export interface Extras<RouteQuery = Query> {
  query?: RouteQuery | undefined
  /** The fragment, with or without its `#`. */
  hash?: string | undefined
}

/** What a framework's router asks of URLs. The plugin sets these from the framework's config. */
export interface UrlStyle {
  /** Lets the home page under a base follow `trailingSlash`, and so be `/app`. Otherwise it is always `/app/`. */
  bareBase?: boolean | undefined
  /** A first param that the router's own link adds, so that a URL can be built without it. */
  localeParam?: string | undefined
  /** For a router that reads query values as JSON: puts a text such as `41E7` in quotes, so that it stays text. */
  jsonQuery?: boolean | undefined
}

/** How an app writes all of its URLs. */
export interface UrlOptions extends UrlStyle {
  /**
   * What stands before every path, as it does in a URL: `/app`, an origin, or `#` for a hash router. It is never part
   * of `.pattern`.
   */
  base?: string | undefined
  /** Ends every path with a slash. */
  trailingSlash?: boolean | undefined
  /** The patterns that go against `trailingSlash`, such as `/feed.xml`. */
  slashExceptions?: readonly string[] | undefined
  /** By pattern, the literal texts that the router matches only in one spelling: `{ '/q&a': [['q&a', 'q%26a']] }`. */
  spellings?: Readonly<Record<string, readonly (readonly [text: string, inUrl: string])[]>> | undefined
}

/**
 * `never` for a pattern typed as plain `string`, about which nothing could be checked. It asks whether the pattern
 * covers numeric keys, since `string extends Pattern` would also refuse code that is generic in the pattern.
 */
export type MustBeLiteral<Pattern extends string> =
  Record<Pattern, true> extends Record<number, false> ? unknown : never

// `void` lets a call leave the argument out. Conditional rest arguments would too, but then code that is generic in the
// pattern could not call a path.
type ParamsArgument<RouteParams> =
  (RouteParams & ([keyof RouteParams] extends [never] ? NoParams : unknown)) | ({} extends RouteParams ? void : never)

/** What a path has beside its call. */
export interface PathMembers<Pattern extends string> {
  /** The pattern, for a router. */
  readonly pattern: Pattern
  /** The prefix of every URL that this path builds; empty if there is none. */
  readonly base: string
}

/** The `path` method of a path. */
export type Extend<Pattern extends string> = <Subpattern extends string>(
  subpattern: Subpattern,
) => NoInfer<Path<`${Pattern}/${Subpattern}`>>

/** A function from params to a URL, as `path()` returns it. */
export interface Path<Pattern extends string> extends PathMembers<NormalizePattern<Pattern>> {
  /** @throws If a value is missing or would move the URL off its route. */
  <Given = never>(params: ParamsArgument<Params<Pattern>>, extras?: AnyExtras<Given>): string
  /** A longer path, with this one's params and those of `subpattern`. */
  readonly path: Extend<Pattern>
}

/** Anything that builds URLs from a pattern: a path of `path()`, `createRoutes()` or `virtual:paths`. */
export interface AnyPath {
  (params: never, extras: never): string
  readonly pattern: string
  readonly base?: string
}
