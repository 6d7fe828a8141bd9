import type { AppReader } from '../source/app-reader.ts'
import type { Module } from '../source/evaluate/index.ts'
import type { Token } from '../support/grammar.ts'
import type { Redirect, Snippet } from './redirect.ts'
import type { StaticParams } from './static-params.ts'

/** A function that makes a URL of one of the app's paths. */
export interface PathFunction {
  name: string
  /** The module that it comes from. Without one, its name is enough. */
  from?: string
  /** Whether it also takes a path without its first slash. */
  addsSlash?: boolean
}

/** A key whose value leads from the site's root even without a first slash, in files that import some package. */
export interface RootedKey {
  key: string
  from: string
}

/** A link that is written in the framework's own syntax for patterns. */
export interface OwnPattern {
  /** A URL that it could stand for. */
  path: string
  /** Whether a route that takes this URL is also the one that the pattern names. */
  names(route: Named, routes: readonly Named[]): boolean
}

interface Named {
  files: readonly string[]
  params: readonly Token[]
}

/** How a framework's links are written, and what it serves besides its routes. */
export interface LinkRules {
  /** Whether its router matches `/About` to `/about`. */
  ignoresCase?: boolean
  /**
   * Whether it answers every request to the app's origin. A router in the browser does not, and nor does a framework
   * that only builds a single-page app, since some other server then delivers that.
   */
  servesWholeOrigin?: (app: AppReader) => boolean
  /** Fits the name of a file in a routes folder that it serves below that folder's URL, and captures the stem. */
  servedBesidePages?: RegExp
  /** What a page says of the values that its params take. */
  readStaticParams?: (page: Module) => StaticParams | undefined
  /** Prefixes that it serves itself. */
  ownPrefixes?: readonly string[]
  /** Whether its router resolves a relative link from the route, where a browser starts from the URL's folder. */
  isRouteRelative?: boolean
  /** Whether a link can be `{ name }`. */
  hasNamedRoutes?: boolean
  /** The import that holds the app's base. */
  base?: { from: string; name: string }
  /** The global that holds a component's props. */
  props?: string
  /** Fits the end of code that gives the app's own origin, or a URL that has it. */
  ownOrigin?: RegExp
  /** Whether an object's key holds a link, given the keys beside it. */
  isLinkKey?: (key: string, keys: readonly string[]) => boolean
  rootedKey?: RootedKey
  /** The key whose links have `:name` for a value that is filled in. */
  patternKey?: string
  pathFunctions?: readonly PathFunction[]
  /** `undefined` for a path that has none of its syntax. */
  readPattern?: (path: string) => OwnPattern | undefined
  /** A redirect in its own form. */
  writeRedirect?: (redirect: Redirect) => Snippet
  /** The files, without extension, whose code may rewrite any URL. */
  middleware?: readonly string[]
}
