import type { AnyPath, Extras } from './path-types.ts'
import type { Flatten } from './pattern-types.ts'

/**
 * A row of a table, which is an app's routes by pattern. A look-up in one flat object type checks several times faster
 * than a union of all routes, and reading `params` from the row is faster than inferring it from `path`.
 */
export interface Row {
  name: unknown
  path: unknown
  params: unknown
  query: unknown
  /** Its params alone as a pattern, such as `/:id`, in a generated table. A route with types of its own has none. */
  takes?: string
  /** What those params take, under `numbers`. */
  value?: string | number
  /** The shape of its URLs, under `literalUrls`. */
  url?: string
}

/** Any table. The loose type lets the checker read a column without listing the row's keys or the other rows. */
export type Rows = Record<any, any>

/** One column of a table's row. */
export type Column<Route, Key extends keyof Row> = Route[Key & keyof Route]

/** The intersection of one column over a union of rows. */
export type Common<Routes, Key extends 'params' | 'query'> = (
  Routes extends unknown ? (each: Column<Routes, Key>) => void : never
) extends (all: infer All) => void
  ? All
  : never

export type IsSingle<Union, All = Union> = Union extends unknown ? ([All] extends [Union] ? true : false) : never

/** `Takes` if it is one text, which it is for a known route without types of its own. */
export type Sole<Takes> = IsSingle<Takes> extends true ? Takes : unknown

type ArgumentsOf<Path> = Path extends (...args: infer Arguments) => string ? Arguments : never
type QueryIn<RouteExtras> = RouteExtras extends Extras<infer Query> ? Exclude<Query, undefined> : never
type PatternOf<Path> = Path extends AnyPath ? Path['pattern'] : never

/** The row of a path. */
export interface RowOf<Path, Name = never> {
  name: Name
  path: Path
  params: Exclude<ArgumentsOf<Path>[0], void>
  query: QueryIn<NonNullable<ArgumentsOf<Path>[1]>>
}

/** The table of an object of paths, such as `typeof paths`. Members that are not paths are passed over. */
export type TableOf<Paths> = { [Name in keyof Paths as PatternOf<Paths[Name]>]: RowOf<Paths[Name], Name> }

/** One column of a table, by the patterns that have it. */
export type ColumnOf<Table, Name> = {
  [Pattern in keyof Table as Name extends keyof Table[Pattern] ? Pattern : never]: Table[Pattern][Name &
    keyof Table[Pattern]]
}

type WithOptional<RouteParams, Name extends string> = Flatten<
  Omit<RouteParams, Name> & { [Key in Name]?: RouteParams[Key & keyof RouteParams] | undefined }
>

/** A table in which the param `Locale` is optional wherever a pattern starts with it. */
export type WithOptionalLocale<Table extends Rows, Locale extends string> = {
  [Pattern in keyof Table]: Pattern extends `/:${Locale}` | `/:${Locale}/${string}`
    ? Omit<Table[Pattern], 'params'> & { params: WithOptional<Table[Pattern]['params'], Locale> }
    : Table[Pattern]
}

/** One entry of `virtual:paths/routes`. */
export type LazyRoute<Table, Patterns extends keyof Table> = {
  [Pattern in Patterns]: {
    name: Column<Table[Pattern], 'name'>
    pattern: Pattern
    path: Column<Table[Pattern], 'path'>
    /** Imports the route's file. Its exports are not typed: that would pull every route file into each check. */
    load: () => Promise<{ default: any; [name: string]: any }>
  }
}[Patterns]

/** What a `loader` or an `action` resolves to. */
export type DataOf<Handler> = Handler extends (...args: never) => infer Result ? Awaited<Result> : never
