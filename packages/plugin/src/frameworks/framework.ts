import type { AppReader } from '../source/app-reader.ts'
import type { ConfigOptions } from '../source/config/config-file.ts'
import type { Module } from '../source/evaluate/index.ts'
import type { Segment, UrlStyle } from '../support/grammar.ts'
import type { Convention, RouteFile } from './convention.ts'
import type { LinkRules } from './link-rules.ts'

/** All that is known of one framework. */
export interface Framework {
  name: string
  /** Packages that mean its file routing is in use, wherever the folder is. */
  packages: readonly string[]
  /** The first release of its first package whose routes are read, where older ones name their files otherwise. */
  oldestMajor?: number
  /** Packages that also work without file routing, and so count only when the usual folder or a router is there. */
  libraries?: readonly string[]
  /** Frameworks whose packages this one brings along. */
  supersedes?: readonly string[]
  /** The view library that it brings along, so that the app need not depend on it. */
  brings?: 'react' | 'vue' | 'svelte'
  /** Whether it is built without Vite, so that an app has no `virtual:paths` unless its integration gives it. */
  hasOwnBundler?: boolean
  /** The attributes and keys in which its router types links already. `migrate` leaves those. */
  typedSlots?: readonly string[]
  /** What its server's requests for a page's data add to the page's full URL. Up to two groups say what stays. */
  dataRequest?: RegExp
  /** Whether the app makes the router in its own code even where the routes come from files. */
  hasOwnRouter?: boolean
  /** Several run side by side. */
  fileRouting: readonly FileRouting[]
  links: LinkRules
  /** A config of its own that has Vite's settings under `vite`, and so may have the plugin. */
  viteConfigIn?: ConfigOptions & { stem: string }
  /** The app's root, if the framework gives Vite another. */
  findRoot?(viteRoot: string): string | undefined
  /** Finds the framework's own integration in its config, for the command. */
  readIntegration?(app: AppReader): Promise<Integration | undefined>
  /**
   * Reads its config. It is called again whenever something that it has read through `app` changes.
   * @throws A `UserError` if the routes cannot be known at all.
   */
  readConfig?(app: AppReader, chosen: Chosen): Promise<FrameworkConfig>
  /**
   * Reads routes that are declared in code; `undefined` if the app has no router of this kind.
   * @param files Those of the `router` option. Without it, they are to be found.
   */
  readRouter?(app: AppReader, files: readonly Module[] | undefined): Promise<RouterConfig | undefined>
}

/** One way in which a framework makes routes of files. */
export interface FileRouting {
  convention: Convention
  /** Its usual folders. The first that exists is the one. */
  folders: readonly string[]
  readPage?: ReadPage
}

/**
 * Corrects what a file's name says by what its code says; `undefined` if it is no route after all. It is called again
 * when the file changes, or anything else that it has read through `app`. Most files should not need parsing.
 * @param dir Its routes folder. Absolute.
 * @throws A `NameError`, as a convention does.
 */
export type ReadPage = (named: RouteFile, page: Module, app: AppReader, dir: string) => RouteFile | undefined

/** What the options have decided. With a `dir`, the config's `routes` are not used, and need not be read. */
export interface Chosen {
  hasDir: boolean
  convention: string | undefined
}

/** A routes folder that a config names. What it leaves out is as in the `FileRouting` of that convention's name. */
export interface ConfiguredFolder {
  /** Absolute, or relative to the root. It is passed over if it is not there. */
  dir: string
  convention: Convention
  prefix?: readonly Segment[] | undefined
  /** With their dots. */
  extensions?: readonly string[] | undefined
  /** Globs, relative to the folder. */
  ignore?: readonly string[] | undefined
  readPage?: ReadPage | undefined
  /** Whether its routes give way to those of earlier folders, as a layer's do. */
  yields?: boolean | undefined
}

/** A route that a config or a router lists. */
export interface ListedRoute {
  /** @throws A `NameError`, as a convention does. */
  read: () => RouteFile
  /** Absolute: the route's own file or, with `line`, the file that declares it. */
  file: string
  line?: number | undefined
  /** With `line`: the module that renders it, if that is known. Absolute. */
  page?: string | undefined
}

/** They give way to the routes of folders and of the `routes` option. */
export interface RouteList {
  /** The file that messages name as their source. Absolute. */
  file: string
  routes: readonly ListedRoute[]
}

/** URLs that something other than a route answers. Below an `unknown` one, the routes cannot be known. */
export interface Served {
  kind: 'redirect' | 'rewrite' | 'alias' | 'server' | 'unknown'
  segments: readonly Segment[]
  /** Where `segments` only come near: exactly the paths that it takes. */
  regex?: RegExp
}

/** Which URLs lead to a route besides, or instead of, those that its pattern gives. */
export interface UrlRules {
  /**
   * Set where a page is in a locale only if its file is. For a locale, the one whose page is served where it has none.
   * The empty text stands for no prefix.
   */
  localeFallbacks?: Readonly<Record<string, string>> | undefined
  /** URLs that lead nowhere, though they fit a route once a locale is left out. */
  refused?: readonly (readonly Segment[])[] | undefined
  /** Whether a page is built as a file, and so is also at `/about.html` or `/about/index.html`. */
  hasHtmlFiles?: boolean | undefined
}

/** What an app's config says. Paths are absolute, or relative to the root. Options override all of it. */
export interface FrameworkConfig {
  /** In place of the usual ones. Empty if `routes` is all there is. */
  folders?: readonly ConfiguredFolder[] | undefined
  routes?: RouteList | undefined
  /** Where the generated files go. Default: beside the first folder, or else beside `routes.file`. */
  outputFolder?: string | undefined
  /** Where the framework puts Vite's root, if not in its own. `dir`, `dts` and `module` may start there too. */
  viteRoot?: string | undefined
  /** The path under which the app is served, in place of Vite's `base`. For a hash router it ends in `#`. */
  base?: string | undefined
  /** Says why the base is not known. It is an error where the `base` option asks for it. */
  unreadBase?: string | undefined
  /** Whether the framework's own links and navigation add the base, so that URLs should come without it. */
  routerAddsBase?: boolean | undefined
  /** Where several routers each have a base: those. The routes start with theirs, and a router's links do not. */
  routerBases?: readonly string[] | undefined
  trailingSlash?: boolean | undefined
  urlStyle?: UrlStyle | undefined
  /** How the router writes a route's fixed text in a URL, if it matches only a spelling other than ours. */
  encodeLiteral?: ((text: string) => string) | undefined
  /** The prefixes that a link may have or leave out, such as `fr`. */
  locales?: readonly string[] | undefined
  urlRules?: UrlRules | undefined
  served?: readonly Served[] | undefined
  /** Names that the router has besides those of the routes. */
  routerNames?: readonly string[] | undefined
  /** In place of Vite's `publicDir`. */
  publicFolders?: readonly string[] | undefined
  /** For imports, as in `{ $lib: 'src/lib' }`. */
  aliases?: Readonly<Record<string, string>> | undefined
  /** The default of that option. */
  literalUrls?: boolean | undefined
  /** Whether its own route types know a URL only with its optional params. Then `literalUrls` gives that shape alone. */
  typesFullUrls?: boolean | undefined
}

/** What a router in code says. */
export interface RouterConfig extends FrameworkConfig {
  routes: RouteList
  /** Whether it is built from route files, through `virtual:paths`, a glob or a plugin. Then the folder decides. */
  servesFiles: boolean
  /** Warnings about what cannot be known. They are dropped if the folder decides. */
  remarks?: readonly string[] | undefined
}

/** A framework's own link, which the ready-made `Link` renders. */
export interface LinkComponent {
  from: string
  /** The name of its export, which may be `default`. */
  name: string
  hrefProp: 'to' | 'href'
}

/** What a host lets the app import. */
export interface HostModules {
  /** Whether the app is built with the plugin, and so can import `virtual:paths`. */
  servesVirtualModules?: boolean
  /** The `virtual:paths…` modules that it can load, if not all. */
  virtualModules?: readonly string[] | undefined
  linkComponent?: LinkComponent | undefined
}

/** A framework's integration, as it stands in the config. */
export interface Integration {
  /** Not yet validated. */
  options: unknown
  host: HostModules
}
