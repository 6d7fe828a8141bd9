import type { AnyPath, Extras } from './path-types.ts'

// A table is an app's routes by pattern: `{ '/user/:id': { name: 'user'; path: typeof user } }`. A look-up in one flat
// object type checks several times faster than a union of all routes.

type PatternOf<Path> = Path extends { readonly pattern: infer Pattern extends string } ? Pattern : never

/** The look-up table of an object of paths, such as `typeof paths`. Members that are not paths are passed over. */
export type TableOf<Paths> = {
  [Name in keyof Paths as Paths[Name] extends AnyPath ? PatternOf<Paths[Name]> : never]: {
    name: Name
    path: Paths[Name]
  }
}

/** The name in one row of a table. */
export type NameOfRoute<Route> = Route extends { name: infer Name } ? Name : never

/** The arguments of the path in one row of a table. */
export type ArgumentsOfRoute<Route> = Route extends { path: (...args: infer Arguments) => string } ? Arguments : never

/** The params of the path in one row of a table. */
export type ParamsOfRoute<Route> = Exclude<ArgumentsOfRoute<Route>[0], void>

/** The query of the path in one row of a table. */
export type QueryOfRoute<Route> =
  NonNullable<ArgumentsOfRoute<Route>[1]> extends Extras<infer Query> ? Exclude<Query, undefined> : never

/** One entry of `virtual:paths/routes`. */
export type LazyRoute<Table, Pattern extends keyof Table> = {
  [Key in Pattern]: {
    name: NameOfRoute<Table[Key]>
    pattern: Key
    path: Table[Key] extends { path: infer Path } ? Path : never
    /** Imports the route's file. Its exports are not typed: that would pull every route file into each check. */
    load: () => Promise<{ default: any; [name: string]: any }>
  }
}[Pattern]

/** What a `loader` or an `action` resolves to. */
export type DataOf<Handler> = Handler extends (...args: never) => infer Result ? Awaited<Result> : never
