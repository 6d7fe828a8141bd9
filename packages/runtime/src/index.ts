export { createRoutes } from './create-routes.ts'
export type { MakeRouteParams, NamedRoutes, RouteBuilder, RouteTree } from './create-routes.ts'
export { patternFor, type Dialect } from './dialects/pattern-for.ts'
export { createHref, type Href } from './href.ts'
export { createMatcher, type Match, type Matcher } from './match/matcher.ts'
export { path, pathWith } from './path.ts'
export type { AnyPath, Extras, NoParams, Path, Query, UrlOptions } from './path-types.ts'
export type { CatchAllValue, NormalizePattern, Params } from './pattern-types.ts'

// What compiled links are written in.
export { encodeExtras, encodeParam } from './encode.ts'

// What generated declarations are written in.
export type { DeclaredParams, DeclaredPath, Extend } from './path-types.ts'
export type { GeneratedHref } from './href.ts'
export type { DataOf, LazyRoute } from './route-types.ts'
