import { formatSegment } from './format.ts'
import type { Href } from './href.ts'
import type { Path } from './path-types.ts'
import { builderOf, createPath, type UntypedPath } from './path.ts'
import type { Flatten, NormalizePattern, TakeBareName } from './pattern-types.ts'
import type { RowOf } from './route-types.ts'

type ParamSegment<Name extends string> = TakeBareName<Name> extends [Name, ''] ? `:${Name}` : `:{${Name}}`

/** A place in the tree of routes. Each method returns a new one. */
export interface RouteBuilder<Pattern extends string> {
  readonly pattern: Pattern
  /** Appends a subpattern, such as `users` or `files/*rest`. */
  path<Subpattern extends string>(subpattern: Subpattern): RouteBuilder<NormalizePattern<`${Pattern}/${Subpattern}`>>
  /** Appends a param. */
  param<Name extends string>(name: Name): RouteBuilder<NormalizePattern<`${Pattern}/${ParamSegment<Name>}`>>
  /** Declares the routes under this place. The key `''` names the place itself. */
  group<Tree extends RouteTree>(declare: (parent: RouteBuilder<Pattern>) => Tree): Tree
}

/** Routes by name. The names of nested routes are joined by dots. */
export interface RouteTree {
  readonly [name: string]: { readonly pattern: string } | RouteTree
}

type JoinNames<Parent extends string, Name extends string> = '' extends Parent | Name
  ? `${Parent}${Name}`
  : `${Parent}.${Name}`

type Leaves<Tree, Name extends string = ''> = Tree extends { readonly pattern: infer Pattern extends string }
  ? { name: Name; pattern: Pattern }
  : string extends keyof Tree
    ? never
    : { [Key in keyof Tree & (string | number)]: Leaves<Tree[Key], JoinNames<Name, `${Key}`>> }[keyof Tree &
        (string | number)]

type PathsByName<Leaf> = Flatten<{
  [Each in Extract<Leaf, { name: string; pattern: string }> as Each['name']]: Path<Each['pattern']>
}>

/** The params of a named route: `MakeRouteParams<typeof routes, 'dashboard.offer'>`. */
export type MakeRouteParams<Routes, Name extends keyof Routes> = Flatten<Omit<RowOf<Routes[Name]>['params'], symbol>>

/** What `createRoutes` returns. */
export interface NamedRoutes<Routes> {
  /** A path for each dotted name. */
  routes: Routes
  /** Builds the URL of a named route. */
  route: Href<{ [Name in keyof Routes]: RowOf<Routes[Name]> }>
  /** The pattern of a named route. */
  path: <Name extends keyof Routes>(name: Name) => Routes[Name] extends { pattern: infer Pattern } ? Pattern : never
}

class Builder {
  readonly built: UntypedPath
  readonly pattern: string

  constructor(built: UntypedPath) {
    this.built = built
    this.pattern = built.pattern
  }

  path(subpattern: string): Builder {
    return new Builder(this.built.path(subpattern))
  }

  param(name: string): Builder {
    if (!/^[^/}]+$/.test(name)) throw Error(`Bad param name "${name}" under ${this.pattern}: use text without / or }.`)
    return this.path(formatSegment([{ sigil: ':', text: name, optional: false }]))
  }

  group(declare: (parent: Builder) => unknown): unknown {
    return declare(this)
  }
}

function flatten(tree: unknown, name: string, paths: Map<string, UntypedPath>): void {
  if (tree instanceof Builder) {
    if (paths.has(name)) throw Error(`Two routes are named "${name}". Rename one of them.`)
    paths.set(name, tree.built)
  } else if (typeof tree === 'object' && tree) {
    for (const [key, child] of Object.entries(tree)) flatten(child, name && key ? `${name}.${key}` : name + key, paths)
  } else {
    throw Error(`The route "${name}" is a ${typeof tree}. Declare it with path(), param() or group().`)
  }
}

/**
 * Declares routes in code, under dotted names.
 *
 * @example
 * const { route } = createRoutes((root) => ({
 *   user: root.path('user').param('id').group((user) => ({ '': user, posts: user.path('posts') })),
 * }))
 * route('user.posts', { id: '1' }) // '/user/1/posts'
 *
 * @throws If two routes get the same name.
 */
export function createRoutes<Tree extends RouteTree>(
  declare: (root: RouteBuilder<'/'>) => Tree,
): NamedRoutes<PathsByName<Leaves<Tree>>> {
  const paths = new Map<string, UntypedPath>()
  flatten(declare(new Builder(createPath('/', '', builderOf)) as never), '', paths)
  const named = (name: string): UntypedPath => {
    const found = paths.get(name)
    if (!found) throw Error(`No route is named "${name}". Use one of: ${[...paths.keys()].join(', ')}.`)
    return found
  }
  return {
    routes: Object.fromEntries(paths),
    route: (name: string, ...args: Parameters<UntypedPath>) => named(name)(...args),
    path: (name: string) => named(name).pattern,
  } as never
}
