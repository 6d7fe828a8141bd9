import { basePath, normalizeBase } from '../base.ts'
import { encodeText } from '../encode.ts'
import type { AnyPath, UrlOptions } from '../path-types.ts'
import { parsePattern, type Segment } from '../pattern.ts'
import type { Column, TableOf } from '../route-types.ts'
import { search, searchGreedily, type Found } from './search.ts'
import { createNode, insert, type Node } from './trie.ts'
import { pathOf, routeUrl, segmentsOf, type AnyUrl } from './url.ts'

type MatchedParams<RouteParams> = { -readonly [Name in keyof RouteParams as Name & string]: string }

/** The route of a URL. Checking `name` or `pattern` narrows `params`. */
export type Match<Table> = {
  [Pattern in keyof Table]: {
    name: Column<Table[Pattern], 'name'>
    pattern: Pattern
    params: MatchedParams<Column<Table[Pattern], 'params'>>
  }
}[keyof Table]

/**
 * Finds the route of a path, a full URL, or an object such as `location`; `null` if there is none.
 * @throws A `RangeError` if the path is longer than 16,384 characters.
 */
export type Matcher<Table> = (url: AnyUrl) => Match<Table> | null

function isPath(value: unknown): value is AnyPath {
  return typeof value === 'function' && 'pattern' in value && typeof value.pattern === 'string'
}

function baseSegments(base: string | undefined): Segment[] {
  const texts = segmentsOf(basePath(base))
  if (!texts) throw Error(`The base "${base}" is not a valid URL path. Write it like "/my%20app".`)
  return texts.map((text) => [{ sigil: '', text, optional: false }])
}

interface Index {
  root: Node
  /** The routes without params, by their exact URL. Nothing can be more specific. */
  exact: Map<string, Found>
  /** The base, if the routes live in the fragment. */
  hashBase: string
}

function buildIndex(paths: object, base: string | undefined): Index {
  const root = createNode()
  const urls: string[] = []
  let hashBase = ''
  for (const [name, path] of Object.entries(paths)) {
    if (!isPath(path)) continue
    const prefix = base ?? path.base
    if (prefix?.includes('#')) hashBase = normalizeBase(prefix)
    const segments = [...baseSegments(prefix), ...parsePattern(path.pattern)]
    insert(root, name, path.pattern, segments)
    if (segments.flat().every(({ sigil }) => !sigil))
      urls.push(`/${segments.map(([token]) => encodeText(token!.text)).join('/')}`)
  }
  return { root, exact: new Map(urls.map((url) => [url, find(root, url)!])), hashBase }
}

function find(root: Node, url: string): Found | undefined {
  const path = pathOf(url)
  const segments = path === undefined ? undefined : segmentsOf(path)
  return segments && (searchGreedily(root, segments) ?? search(root, segments))
}

function paramsOf({ leaf, values }: Found): Record<string, string> {
  let params: Record<string, string> = {}
  for (let place = 0; place < values.length; place++) {
    const name = leaf.params[place]!
    const value = values[place]
    if (value === undefined) continue
    // Assigning to this one name would set the prototype instead.
    if (name === '__proto__') params = { ...params, [name]: value }
    else params[name] = value
  }
  return params
}

/**
 * Makes the inverse of an object of paths: a function from a URL to its route and decoded params. A literal segment
 * beats a partial one, that a param, and that a catch-all.
 *
 * @param options `base` replaces the base that the paths were made with.
 * @example
 * const match = createMatcher({ user: path('/user/:id') })
 * match('/user/1?tab=a') // { name: 'user', pattern: '/user/:id', params: { id: '1' } }
 */
export function createMatcher<Paths extends object>(
  paths: Paths,
  options?: Pick<UrlOptions, 'base'>,
): Matcher<TableOf<Paths>> {
  let index: Index | undefined
  return (url) => {
    const { root, exact, hashBase } = (index ??= buildIndex(paths, options?.base))
    const text = routeUrl(url, hashBase)
    const found = exact.get(text) ?? find(root, text)
    return found ? ({ name: found.leaf.name, pattern: found.leaf.pattern, params: paramsOf(found) } as never) : null
  }
}
