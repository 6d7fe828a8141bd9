import type { ParamsWith } from '../declared-path.ts'
import type { Mistake, NoRoute, WrongRoute } from '../mistakes.ts'
import type { AnyPath, Extras, Query, QueryFor } from '../path-types.ts'
import type { Common, RowOf, Rows, Sole, TableOf } from '../route-types.ts'
import type { UntypedTarget } from './resolve.ts'

// These types are shaped by what the checker does with a thousand routes. They never say `keyof Table`, which it would
// work out anew at each use. It also goes through every prop of an anchor for each distinct target, so routes that take
// the same arguments share one.

/** What a link's `href` can be: a pattern, a URL or a path. */
export type LinkHref = string | AnyPath

interface TargetProps<Href, RouteParams, RouteQuery> extends Extras<RouteQuery> {
  href: Href
  params?: RouteParams | undefined
  external?: boolean | undefined
}

type RequiredProps<RouteParams, RouteQuery> = ({} extends RouteParams ? unknown : { params: RouteParams }) &
  ({} extends RouteQuery ? unknown : { query: RouteQuery })

/**
 * `Result`, while a call infers from `Places` alone. Those are all optional, since TypeScript infers nothing from an
 * object that both lacks a required prop and has another one, such as `children`.
 */
type Inferring<Places, Result> = [Result] extends [infer Same extends object] ? Same : Places

type Target<Href, RouteParams, RouteQuery, Given> = TargetProps<Href, RouteParams, QueryFor<RouteQuery, Given>> &
  RequiredProps<RouteParams, RouteQuery>

interface ExternalTarget<Url> {
  href: Url
  /** Takes `href` as it is, unchecked, and renders a plain anchor. */
  external: true
  params?: undefined
  query?: undefined
  hash?: undefined
}

/**
 * A URL outside the app. The second member accepts nothing more, but makes TypeScript print `Message` for a wrong
 * route. Without it, the error would say that `external` is missing, and hide the typo.
 */
type ExternalOr<Url, Message> = ExternalTarget<Url> | (Mistake<Message> & ExternalTarget<Url>)

/** A row's params, as the very same type for all rows that take the same. */
type SharedParams<Route extends Rows> = Route['takes'] extends `/${string}`
  ? ParamsWith<Route['takes'], Route['value']>
  : Route['params']

type RowTarget<Href, Route extends Rows, Given> = [SharedParams<Route>] extends [infer RouteParams]
  ? Target<Href, RouteParams, Route['query'], Given>
  : never

type Groups<Table extends Rows, Pattern extends string> = {
  [Each in Pattern as Table[Each]['takes'] extends string ? `takes ${Table[Each]['takes']}` : Each]: Each
}

type GroupTargets<Table extends Rows, Patterns, Grouped extends Rows, Given> = {
  [Group in keyof Grouped]: RowTarget<Extract<Grouped[Group], Patterns>, Table[Grouped[Group]], Given>
}[keyof Grouped]

/** One target for all the patterns that take the same arguments. */
type KnownTarget<Table extends Rows, Patterns, Pattern, Given> = [Pattern] extends [infer Each extends string]
  ? | GroupTargets<Table, Patterns, Groups<Table, Each>, Given>
    | ([Patterns] extends [Each] ? ExternalOr<string, 'No such route, or its params or query are missing'> : never)
  : never

type RowsOf<Path> = Path extends unknown ? RowOf<Path> : never

type PathTarget<Path, Given> = Target<Path, Common<RowsOf<Path>, 'params'>, Common<RowsOf<Path>, 'query'>, Given>

/** It distributes, so that a wrapper that is generic in a string never finds a path in its props. */
type OtherTarget<Href, Patterns, All = Href> = Href extends string
  ? ExternalOr<All, WhyNot<Exclude<All, Patterns>>> | TargetProps<Patterns, unknown, All | {}>
  : PathTarget<Extract<All, AnyPath>, never> | (LinkHref extends All ? ExternalTarget<LinkHref> : never)

type AnyTarget<Table extends Rows, Patterns, Href> = [Href] extends [Patterns]
  ? KnownTarget<Table, Patterns, Href, never>
  : OtherTarget<Href, Patterns>

/** A target for each pattern by itself, which is what `Extract` can pick. */
type EachTarget<Table extends Rows, Patterns, Href> = Href extends Patterns
  ? RowTarget<Href, Table[Href & string], never>
  : never

/** Where a link leads: one of a table's patterns or a path, with its params, or any URL marked `external`. */
export type TableTarget<Table, Patterns extends keyof Table, Href> = Checked<
  Href,
  AnyTarget<Extract<Table, Rows>, Patterns, Href> | EachTarget<Extract<Table, Rows>, Patterns, Href>
>

type WhyNot<Href> = Href extends `${'http:' | 'https:' | 'mailto:' | 'tel:' | '//'}${string}`
  ? `${Href} is outside the app, so the link needs the prop external`
  : NoRoute<Href>

type CheckedTarget<Table extends Rows, Patterns, Href, External, Given> = [Href] extends [Patterns]
  ? KnownTarget<Table, Patterns, Href, Given>
  : [Href] extends [AnyPath]
    ? PathTarget<Href, Given>
    : true extends External
      ? // The second form takes a wrapper's props, which are a union whose `href` is inferred as its widest.
        ExternalTarget<string | Href> | TargetProps<Patterns | AnyPath, unknown, unknown>
      : TargetProps<
          WrongRoute<WhyNot<Exclude<Href, Patterns>>, string extends Href ? never : Patterns>,
          unknown,
          unknown
        >

/** The target of all routes that take the same. Their `href` is known to be right. */
type SharedTarget<Takes, Value, Given> = Target<string, ParamsWith<Takes & string, Value>, Query, Given>

// A generic wrapper's props were checked where it was called, so `Link` takes them as they are. Each of these is its
// `Result` once `Href` is known. Until then TypeScript compares them branch by branch, and so takes one for the other.
type Checked<Href, Result> = [Href, boolean] extends [unknown, true] ? never : Result
type Forwarded<Href, Result> = [Href, true] extends [unknown, true] ? Result : object

/**
 * `TableTarget` for `Link` itself. Since that infers `external`, a wrong route is an error at `href`. `Seen` is
 * inferred like `Href`, so it is `never` only if the caller gives the type argument, which turns inference off.
 */
type InferredTarget<Table extends Rows, Patterns, Href, External, Given, Seen> = Forwarded<
  Href & string,
  [Seen] extends [never]
    ? Inferring<{ href?: Seen }, AnyTarget<Table, Patterns, Href>>
    : Sole<Table[Href & string]['takes']> extends string
      ? SharedTarget<Table[Href & string]['takes'], Table[Href & string]['value'], Given>
      : Inferring<
          { href?: Href; external?: External; query?: Given },
          CheckedTarget<Table, Patterns, Href, External, Given>
        >
>

/**
 * The type of `Link`. A wrapper such as `<P extends string>(props: LinkProps<P>) => …` must pass for one, though it
 * takes no paths. So this is the type of a method, whose parameter TypeScript compares in either direction, and the
 * `Href & string` above gives the wrapper a `P` that it accepts.
 */
export type LinkFunction<Table extends Rows, Patterns, Props, Element> = {
  link<Pattern extends LinkHref, External = false, Given = never, Seen = never>(
    props: InferredTarget<Table, Patterns, Pattern, External, Given, Seen> & OtherProps<Props>,
  ): Element
}['link']

/** Where a link for an object of paths leads, without the props of an anchor: the type of a nav item. */
export type LinkTarget<Paths> = TableTarget<TableOf<Paths>, keyof TableOf<Paths>, keyof TableOf<Paths>>

/** The props of a router's link that are left for the caller to set. */
export type OtherProps<Props> = Omit<Props, 'to' | keyof UntypedTarget>

/** A link's target beside the `Props` of what it renders. */
export type PropsWithTarget<Table, Patterns extends keyof Table, Pattern, Props> = Checked<
  Pattern,
  AnyTarget<Extract<Table, Rows>, Patterns, Pattern>
> &
  OtherProps<Props>

/** The same for an object of paths. */
export type PropsWithPath<Paths, Pattern, Props> = PropsWithTarget<TableOf<Paths>, keyof TableOf<Paths>, Pattern, Props>
