import type { ConventionFunction } from '../frameworks/custom.ts'
import type { ConventionName } from '../frameworks/index.ts'

/** A routes folder with settings of its own. */
export interface RoutesFolder {
  /** Relative to the app's root. */
  dir: string
  /** A pattern that goes before each of its routes, such as `/admin` or `/:lang?`. */
  prefix?: string | undefined
  convention?: ConventionName | ConventionFunction | undefined
}

/** What `check`, `migrate` and `deadLinks` take for a link. A list that names no default adds to the built-in one. */
export interface LinkOptions {
  /** Attributes and object properties that hold a link, besides `href`, `to` and `action`. */
  attributes?: readonly string[] | undefined
  /** Functions that take a link, such as `openPage` or `nav.go`. */
  functions?: readonly string[] | undefined
  /** URLs that something else serves. A string covers that path and all below it, and `*` stands for any text. */
  ignore?: readonly (string | RegExp)[] | undefined
  /** Globs of source files to pass over, relative to the root. */
  exclude?: readonly string[] | undefined
  /** More folders to read, relative to the root, such as a monorepo's shared package. */
  include?: readonly string[] | undefined
  /** Also reads tests and stories. */
  tests?: boolean | undefined
  /** The patterns of the catch-alls that are only 404 pages. Default: told from their code. */
  notFound?: readonly string[] | undefined
  /** What middleware puts before a link's path, such as `/shop.test`. Default: folders that are named like hosts. */
  prefixes?: readonly string[] | undefined
  /** Says that the known routes are all there are, so that a link which fits none is dead, and not a doubt. */
  complete?: boolean | undefined
  /** The folder whose files are the pages below a path, where it is not found: `{ '/docs': 'content/docs' }`. */
  content?: Readonly<Record<string, string>> | undefined
  /** Makes it a finding of `check --since` when a page's URL is lost with no redirect. Otherwise that is a note. */
  keepUrls?: boolean | undefined
}

/** The options of `typedPaths()`. The command reads them from the same place. */
export interface Options {
  /** The routes folder or folders, relative to the app's root. Default: detected, else `src/routes`. */
  dir?: string | RoutesFolder | readonly (string | RoutesFolder)[] | undefined
  /** How file names become URLs. Default: detected, else `files`. */
  convention?: ConventionName | ConventionFunction | undefined
  /** The extensions of route files, in place of the convention's. */
  extensions?: readonly string[] | undefined
  /** Globs of files that are no routes, relative to the routes folder. */
  ignore?: string | readonly string[] | undefined
  /** The file or files that declare routes in code, where they are not detected. */
  router?: string | readonly string[] | undefined
  /** URLs that have no file: `{ name: pattern }`. */
  routes?: Readonly<Record<string, string>> | undefined
  /** Pins the export name of a route: `{ pattern: name }`. */
  names?: Readonly<Record<string, string>> | undefined
  /** Where to write the declaration, or `false` for nowhere. Default: `paths.d.ts` beside the routes folder. */
  dts?: string | boolean | undefined
  /** Also writes a real `.ts` module, for Jest, Next or a server. `true` is `paths.ts` beside the routes folder. */
  module?: string | boolean | undefined
  /**
   * What stands before every URL: a path, an origin, or `#` for a hash router. `true` is the base of the framework, or
   * else of Vite. It is never part of `.pattern`.
   */
  base?: string | boolean | undefined
  /** Ends every path with a slash, but for one that the framework serves only as a file, such as `/feed.xml`. */
  trailingSlash?: boolean | undefined
  /** Lets every param take a number too. */
  numbers?: boolean | undefined
  /** Types a built URL by its shape, such as `/user/${string}`, for routers that type their own links. */
  literalUrls?: boolean | undefined
  /** `false` keeps calls as they are in a production build, where they are otherwise compiled to strings. */
  inline?: boolean | undefined
  /** Adds `LoaderData`, `ActionData` and `ActionInput`, by pattern. */
  dataTypes?: boolean | undefined
  /** Checks plain links while Vite or Rollup runs. `'error'` fails a build. */
  deadLinks?: false | 'warn' | 'error' | undefined
  /** What counts as a link, and which links and files to pass over. */
  links?: LinkOptions | undefined
}
