import type { Extras } from '../path-types.ts'
import type { Column, TableOf } from '../route-types.ts'
import type { UntypedTarget } from './resolve.ts'

// These types are shaped by what the checker does with a thousand routes. They never say `keyof Table`, which it would
// work out anew at each use, and they keep the union of all routes out of sight until a link's own pattern is known.

interface TargetProps<Pattern, RouteParams, RouteQuery> extends Extras<RouteQuery> {
  href: Pattern
  params?: RouteParams | undefined
  external?: boolean | undefined
}

type RequiredProps<RouteParams, RouteQuery> = ({} extends RouteParams ? unknown : { params: {} }) &
  ({} extends RouteQuery ? unknown : { query: {} })

type RouteTarget<Pattern, Route> = TargetProps<Pattern, Column<Route, 'params'>, Column<Route, 'query'>> &
  RequiredProps<Column<Route, 'params'>, Column<Route, 'query'>>

interface ExternalTarget<Url> {
  href: Url
  /** Takes `href` as it is, unchecked, and renders a plain anchor. */
  external: true
  params?: undefined
  query?: undefined
  hash?: undefined
}

type KnownTarget<Table, Patterns extends keyof Table, Pattern> = [Pattern] extends [infer Each]
  ? Each extends Patterns
    ? RouteTarget<Each, Table[Each]>
    : never
  : never

/** Where a link leads: one of a table's patterns with its params, or any URL marked `external`. */
export type TableTarget<Table, Patterns extends keyof Table, Pattern> = [Pattern] extends [Patterns]
  ? KnownTarget<Table, Patterns, Pattern> | ([Patterns] extends [Pattern] ? ExternalTarget<string> : never)
  : // The second form fits no wrong literal. It takes a value of the whole union, whose `href` is inferred as `string`.
    ExternalTarget<Pattern> | TargetProps<Patterns, unknown, Pattern | {}>

/** Where a link for an object of paths leads, without the props of an anchor: the type of a nav item. */
export type LinkTarget<Paths> = TableTarget<TableOf<Paths>, keyof TableOf<Paths>, keyof TableOf<Paths>>

/** The props of a router's link that are left for the caller to set. */
type OtherProps<Props> = Omit<Props, 'to' | keyof UntypedTarget>

/** A link's target beside the `Props` of what it renders. */
export type PropsWithTarget<Table, Patterns extends keyof Table, Pattern, Props> = TableTarget<
  Table,
  Patterns,
  Pattern
> &
  OtherProps<Props>

/** The same for an object of paths. */
export type PropsWithPath<Paths, Pattern, Props> = PropsWithTarget<TableOf<Paths>, keyof TableOf<Paths>, Pattern, Props>
