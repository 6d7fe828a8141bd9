export { createRoutes } from './create-routes.ts'
export type { MakeRouteParams, NamedRoutes, RouteBuilder, RouteTree } from './create-routes.ts'
export { patternFor, type Dialect } from './dialects/pattern-for.ts'
export { createHref, type Href } from './href.ts'
export { createMatcher, type Match, type Matcher } from './match/matcher.ts'
export { pageUrl, type PageProps } from './parse/page-url.ts'
export type { ParseIssue, ParseResult } from './parse/types.ts'
export { path } from './path.ts'
export { pathWith } from './path-with.ts'
export type { AnyPath, Extras, NoParams, Path, Query, UrlOptions } from './path-types.ts'
export type { CatchAllValue, NormalizePattern, Params } from './pattern-types.ts'
export type { RowOf, TableOf } from './route-types.ts'

// What compiled links are written in.
export { encodeExtras, encodeParam } from './encode.ts'

// What `virtual:paths/parse` is written in.
export { withAnyBase, withDataRequests } from './parse/host-urls.ts'
export { fromJsonQuery } from './json-query.ts'
export { createParser } from './parse/parser.ts'
export type { Parser } from './parse/types.ts'

// What generated declarations are written in.
export type { DeclaredParams, DeclaredPath, DeclaredQuery, WithExtras } from './declared-path.ts'
export type { AnyExtras, Extend } from './path-types.ts'
export type { GeneratedHref, LiteralHref } from './href.ts'
export type { ColumnOf, DataOf, LazyRoute, WithOptionalLocale } from './route-types.ts'
