import type { Value } from '../../source/evaluate/index.ts'
import type { Segment } from '../../support/grammar.ts'

/** What a router is made with. */
export interface RouterParts {
  routes?: Value
  /** What it renders, in which lists of routes may stand. */
  content?: Value
  base?: Value | undefined
  history?: 'hash' | 'memory' | undefined
  /** Whether its links are plain anchors, which must have the base themselves. */
  leavesBase?: boolean
  /** Whether a path that ends in a slash needs that slash. */
  isStrict?: boolean
  /** A function that adds routes while the app runs, through the adder that it is given. */
  discover?: Value
}

/** What a function or an element of a router's package is for. An element's one argument is its props. */
export type Role =
  | { type: 'router'; read(argument: (index: number) => Value): RouterParts }
  /** Matches the routes that it is given below the route that renders it. */
  | { type: 'list' }
  /** Gives back the routes that it is given. */
  | { type: 'helper' }
  | { type: 'route' }
  /** Holds routes in a way that is not read. */
  | { type: 'unread'; reason: string }

/** One route object or element, as far as a dialect needs to know it. */
export interface RouteShape {
  hasPath: boolean
  hasChildren: boolean
  /** Whether it may have one of these keys. */
  has(...keys: string[]): boolean
  /** Whether this key may be truthy. */
  is(key: string): boolean
}

/** All that is special to one router whose routes are declared in code. */
export interface RouterDialect {
  /** The imports that `roles` come from. */
  packages: RegExp
  roles: Readonly<Record<string, Role>>
  /** Text that each file with a router has, where the names of `roles` do not tell. */
  mention?: RegExp
  /** The imports that hold routes made from files. */
  fileRoutes?: RegExp
  /** Methods that add routes while the app runs: `(routes)` or `(parent, routes)`. */
  adders?: readonly string[]
  /** Whether any code that has the router may add routes to it, a package's too. */
  takesMoreRoutes?: boolean
  /** The names of the folders that may be taken for its route files. By default, `routes`. */
  folders?: readonly string[]
  /** The keys of a route. */
  keys: {
    /** Those that can name its component, the likeliest first. */
    page: readonly string[]
    children?: string
    /** By which an adder names a parent. */
    id?: string
    /** By which links name it. */
    name?: string
    alias?: string
    /** Holds the path in a redirect, which has no `path`. */
    redirected?: string
    /** Overrules the router's `isStrict` for this route. */
    strict?: string
  }
  /** Whether a child's path that starts with a slash leaves out its parent's. */
  hasAbsoluteChildren: boolean
  /** Whether a last catch-all is part of its children's paths too. */
  keepsCatchAll?: boolean
  /** Whether a route works wherever it is rendered, with no list around it. */
  hasLooseRoutes?: boolean
  /** The names under which a component is given the path of the route that renders it. */
  parentPath?: RegExp
  /** Whether it also takes each URL that only starts with its path. With this, any route's component may declare more. */
  matchesPrefix?(route: Pick<RouteShape, 'is'>): boolean
  /** @throws An `UnsupportedName` if no pattern can express it. */
  readPath(path: string | undefined, route: Pick<RouteShape, 'is'>): readonly Segment[]
  /** Whether it answers its own URL, rather than only holding other routes. */
  isPage(route: RouteShape): boolean
  /** Whether the routes that its component declares are relative to it. They are, unless this says otherwise. */
  nests?(route: Pick<RouteShape, 'is'>): boolean
}

export const LIST: Role = { type: 'list' }
export const HELPER: Role = { type: 'helper' }
export const ROUTE: Role = { type: 'route' }
export const router = (read: (argument: (index: number) => Value) => RouterParts): Role => ({ type: 'router', read })
