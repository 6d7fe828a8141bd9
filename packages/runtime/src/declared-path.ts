import type { Mistake } from './mistakes.ts'
import type { Extras, NoParams, Path, PathMembers, Query, QueryFor, QueryValue, SearchParams } from './path-types.ts'
import type { CatchAllValue, Flatten, NormalizePattern, Params } from './pattern-types.ts'

/** Always `never`. It only gives TypeScript a place to infer `Given` from a call's extras. */
type Witness<Given> = Given extends never ? Given : never

type OptionalExtras<RouteQuery, Given> =
  Extras<QueryFor<RouteQuery, Given extends { query?: infer Query } ? Query : never>> | Witness<Given>

/** The arguments of a path: each may be left out if nothing in it is required. */
type PathArguments<RouteParams, RouteQuery, Given> = {} extends RouteQuery
  ? {} extends RouteParams
    ? [params?: RouteParams | void, extras?: OptionalExtras<RouteQuery, Given>]
    : [params: RouteParams, extras?: OptionalExtras<RouteQuery, Given>]
  : [
      params: RouteParams | ({} extends RouteParams ? undefined : never),
      extras: { query: RouteQuery; hash?: string | undefined } | Witness<Given>,
    ]

/** A URL that may go on with a query or a fragment. */
export type WithExtras<Url> = string extends Url ? string : Url | `${Url & string}${'?' | '#'}${string}`

type Widened<RouteParams, Value> = {
  [Name in keyof RouteParams]:
    RouteParams[Name] | Value | (CatchAllValue extends RouteParams[Name] ? readonly Value[] : never)
}

/** A pattern's params, which take `Value` too if that is `number`. */
export type ParamsWith<Pattern extends string, Value> = Pattern extends '/'
  ? NoParams
  : [Value] extends [string | number]
    ? Widened<Params<Pattern>, Value>
    : Params<Pattern>

type WithSubpattern<RouteParams, Added> = keyof Added extends never
  ? RouteParams
  : Flatten<Omit<RouteParams, symbol> & Added>

/**
 * A route with more to its type than its pattern says: `PathParams` or `PathQuery` from its file, the shape of its
 * `Url`, or another `Value` than a string for its params.
 */
export interface DeclaredPath<
  Pattern extends string,
  RouteParams,
  RouteQuery = Query,
  Url = string,
  Value = string,
> extends PathMembers<Pattern> {
  // A union of paths can be called only while all have the same type parameters.
  <Given = never>(
    ...args: PathArguments<RouteParams, RouteQuery, Given>
  ): string extends Url ? string : [Given] extends [undefined] ? Url : WithExtras<Url>
  /** A longer path, with this one's params and those of `subpattern`. It is another route, with any query. */
  path<Subpattern extends string>(
    subpattern: Subpattern,
  ): DeclaredPath<
    NormalizePattern<`${Pattern}/${Subpattern}`>,
    WithSubpattern<RouteParams, Widened<Params<Subpattern>, Value>>,
    Query,
    string,
    Value
  >
  // No call reaches this overload. It is here so that the route can be passed as a `Path`.
  path<Subpattern extends string>(subpattern: Subpattern): Path<`${Pattern}/${Subpattern}`>
}

/** A declared type without the objects in it, which would throw when the URL is built. */
type Writable<Type, Value, Message> = Type extends Value
  ? Type
  : Type extends readonly (infer Item)[]
    ? [Exclude<Extract<Item, object>, Value>] extends [never]
      ? Type
      : Mistake<Message>
    : Type extends object | boolean
      ? Mistake<Message>
      : Type

type ParamValue<Type> = Writable<Type, string | number | bigint | Date, 'A param must be text, a number or a date'>

type StrayKeys<FromPattern, Declared> = string extends keyof Declared
  ? never
  : Exclude<keyof Declared, keyof FromPattern>

/** A pattern's params with the value types of the route's `PathParams`. The pattern decides which are optional. */
export type DeclaredParams<FromPattern, Declared> = [StrayKeys<FromPattern, Declared>] extends [never]
  ? {
      [Name in keyof FromPattern]: Name extends keyof Declared
        ? ParamValue<NonNullable<Declared[Name]>> | Extract<FromPattern[Name], undefined | Function>
        : FromPattern[Name]
    }
  : { 'PathParams has a key that is not in the pattern': StrayKeys<FromPattern, Declared> }

type WritableQuery<Declared> = {
  [Key in keyof Declared]: Writable<Declared[Key], QueryValue, 'A URL cannot hold an object. Declare text in PathQuery'>
}

/** A route's `PathQuery`. A key that holds an object cannot be given. */
export type DeclaredQuery<Declared> = Declared extends SearchParams | WritableQuery<Declared>
  ? Declared
  : WritableQuery<Declared>
