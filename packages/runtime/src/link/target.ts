import { createHref, type UntypedHref } from '../href.ts'
import type { Extras, UrlOptions } from '../path-types.ts'
import type { Column, TableOf } from '../route-types.ts'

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

/** A link's target before its routes are known to the type checker. */
export interface UntypedTarget extends Extras {
  href: string
  params?: Readonly<Record<string, unknown>> | undefined
  external?: boolean | undefined
}

/** A router's own link component, and the prop in which it takes the URL. */
export type RouterLinkOptions<Component> =
  { component: Component; hrefProp: 'to' | 'href' } | { component?: undefined; hrefProp?: undefined }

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

/** Makes the function that picks what a link renders: a component or `a`, and the prop that holds its URL. */
export function createLinkResolver<Component>(
  options: UrlOptions & RouterLinkOptions<Component>,
): (target: UntypedTarget) => [type: Component | 'a', props: Record<string, string>] {
  const build = createHref(options) as never as UntypedHref
  const { component, hrefProp = 'to' } = options
  return ({ href, params, query, hash, external }) => {
    if (external) return ['a', { href }]
    const url = build(href, params, { query, hash })
    return component ? [component, { [hrefProp]: url }] : ['a', { href: url }]
  }
}
