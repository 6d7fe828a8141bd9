import type { AnyUrl } from '../match/url.ts'
import type { Flatten } from '../pattern-types.ts'
import type { Column } from '../route-types.ts'

interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export interface StandardResult {
  readonly value?: unknown
  readonly issues?: readonly StandardIssue[] | undefined
}

/** As much of https://standardschema.dev as `parse` uses. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>
    readonly types?: { readonly output: unknown } | undefined
    readonly jsonSchema?: { readonly input: (options: any) => object } | undefined
  }
}

export interface Schemas {
  readonly params?: StandardSchema | undefined
  readonly query?: StandardSchema | undefined
}

/** Values as text. A repeated key has a list. */
export type TextValues = { [key: string]: string | string[] | undefined }

/** Something wrong with a URL. */
export interface ParseIssue {
  /** What was expected. It never quotes the value, unless a schema wrote it. */
  message: string
  /** Such as `['query', 'page']`. It is empty for the URL as a whole. */
  path: PropertyKey[]
}

/** The values of a URL, or what is wrong with it. Test `issues` to tell which. */
export type ParseResult<RouteParams, RouteQuery> =
  | { params: RouteParams; query: RouteQuery; issues?: undefined }
  | { params?: undefined; query?: undefined; issues: [ParseIssue, ...ParseIssue[]] }

type Part = keyof Schemas

/** A route with types of its own has a column that says what the plugin made of them. */
type Reads<Route> = Route extends { reads: infer Parts } ? Parts : {}

type ParamsIn<RouteParams, Typed> = Flatten<{
  -readonly [Name in keyof RouteParams as Name & string]: Typed extends { params: { [_ in Name]: true } }
    ? Exclude<RouteParams[Name], undefined>
    : string
}>

type QueryIn<Route> = Reads<Route> extends { query: true } ? Column<Route, 'query'> : TextValues

type OutputOr<Schema, Otherwise> = Schema extends StandardSchema
  ? NonNullable<Schema['~standard']['types']>['output']
  : Otherwise

type ValuesOf<Given, Each extends Part, Own> = Each extends keyof Given ? OutputOr<Given[Each], Own> : Own

type ResultOf<Route, Given> = Route extends unknown
  ? ParseResult<
      ValuesOf<Given, 'params', ParamsIn<Column<Route, 'params'>, Reads<Route>>>,
      ValuesOf<Given, 'query', QueryIn<Route>>
    >
  : never

/** Why a call needs a schema that it does not have; `never` if it needs none. */
type Complaint<Route, Given, Each extends Part = Part> = Each extends unknown
  ? Route extends { reads: { [_ in Each]: infer Reason extends string } }
    ? Given extends { [_ in Each]: StandardSchema }
      ? never
      : `Pass { ${Each}: schema } to parse, which cannot read ${Reason}`
    : never
  : never

type UrlUnless<Message> = [Message] extends [never] ? AnyUrl : { error: Message }

type Unread = { reads: { params: string } | { query: string } }
type Readable<Table> = { [Key in keyof Table]: Table[Key] extends Unread ? never : Key }[keyof Table]

/** Reads the params and the query of a URL, with the types of its route. No URL makes it throw. */
export interface Parser<Table> {
  // Code that is generic in the pattern can only call this one.
  <Pattern extends Readable<Table>>(
    route: Pattern | { readonly pattern: Pattern },
    url: AnyUrl,
  ): ResultOf<Table[Pattern], {}>
  /** @param schemas Standard Schemas that refine or replace the route's types. Await the result if one is async. */
  <Pattern extends keyof Table, Given extends Schemas = {}>(
    route: Pattern | { readonly pattern: Pattern },
    url: NoInfer<UrlUnless<Complaint<Table[Pattern], Given>>>,
    schemas?: Given,
  ): ResultOf<Table[Pattern], Given>
}
