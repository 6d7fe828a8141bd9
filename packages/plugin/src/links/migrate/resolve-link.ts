import { pathFor } from '../../emit/urls.ts'
import type { Settings } from '../../options/settings.ts'
import { createMatcher, MAX_PATH_LENGTH, pathMaker } from '../../support/grammar.ts'
import type { Route } from '../../table/types.ts'
import { reachOf } from '../holes.ts'
import { HOLE, pathOf, segmentsOf, withoutBase } from '../link-path.ts'
import type { Interpolation } from '../spelling.ts'
import type { Literal } from './literal.ts'
import { RouteIndex } from '../route-index.ts'

/** Splits a text at the stand-ins for holes, and captures the number of each. No encoding changes a stand-in. */
export const STAND_IN: RegExp = /hOlE(\d+)ElOh/

/** A call that builds the same URL as a link. Its texts hold stand-ins where the link has holes. */
export interface Call {
  route: Route
  params: Record<string, string>
  query: Record<string, string | string[]>
  hash: string
  /** A query and hash that the call could not write as they are, and that stay text behind it. */
  tail: string
}

/** Why a link stays as it is. */
export class Left extends Error {}

const hrefOf = (url: string): string => new URL(url, 'http://localhost').href
const holeCount = (text: string): number => (text.split(STAND_IN).length - 1) / 2

function splitTail(tail: string): Pick<Call, 'query' | 'hash'> {
  const { searchParams, hash } = new URL(tail, 'http://localhost')
  const entries = [...new Set(searchParams.keys())].map((key) => [key, searchParams.getAll(key)] as const)
  const query = Object.fromEntries(entries.map(([key, values]) => [key, values.length === 1 ? values[0]! : values]))
  return { query, hash: hash.includes('%') ? '' : hash.slice(1) }
}

/** Finds the call for each link, and proves it by building the URL with the real runtime. */
export class LinkResolver {
  readonly #settings: Settings
  readonly #routes: Map<string, Route>
  readonly #notFound: readonly Route[]
  readonly #index: RouteIndex
  readonly #match: (url: string) => { pattern: string; params: Record<string, string> } | null

  constructor(settings: Settings, routes: readonly Route[], notFound: readonly Route[]) {
    this.#notFound = notFound
    this.#settings = settings
    this.#routes = new Map(routes.map((route) => [route.pattern, route]))
    this.#index = new RouteIndex(routes, false)
    this.#match = createMatcher(Object.fromEntries(routes.map(({ name, pattern }) => [name, pathMaker({})(pattern)])))
  }

  /** @throws `Left` if no call is sure to mean the same. */
  resolve(link: Literal): Call {
    if (
      link.texts.some(
        (text) => STAND_IN.test(text) || /\p{Cs}/u.test(text) || text.length > MAX_PATH_LENGTH / link.texts.length - 16,
      )
    ) {
      throw new Left('it is too long, or has text that a call cannot hold')
    }
    const url = link.texts.reduce((joined, text, index) => `${joined}hOlE${index - 1}ElOh${text}`)
    const path = url.replace(/[?#].*/s, '')
    const { route, params } = this.#findRoute(link, path)
    const build = pathFor(route, this.#settings)
    const builds = (expected: string, extras?: object): boolean => {
      try {
        return hrefOf(build(params, extras)) === hrefOf(expected)
      } catch {
        return false
      }
    }
    if (!builds(path)) {
      const differsInSlash = builds(path.endsWith('/') ? path.slice(0, -1) : `${path}/`)
      throw new Left(
        differsInSlash
          ? 'its trailing slash differs from the `trailingSlash` option'
          : `${route.pattern} would spell its URL differently`,
      )
    }
    const tail = url.slice(path.length)
    const extras = splitTail(tail)
    const tailHoles = link.holes.slice(holeCount(path))
    const hashHoles = link.holes.slice(link.holes.length - holeCount(extras.hash))
    // A hole moves into `query` only if it is a whole value, as in `?q=${q}`. A call in it may have encoded it already,
    // and `query` would encode it again.
    const isValue = (hole: Interpolation): boolean =>
      hole.isEncoded || (reachOf(hole) !== 'several segments' && !hole.code.includes('('))
    const isWhole = (value: string): boolean => !STAND_IN.test(value) || value.replace(STAND_IN, '') === ''
    const isPlain =
      Object.entries(extras.query).every(
        ([key, values]) => !STAND_IN.test(key) && key !== '__proto__' && [values].flat().every(isWhole),
      ) &&
      tailHoles.every(isValue) &&
      // `hash` escapes fewer characters than `encodeURIComponent`, so the URL would change.
      hashHoles.every((hole) => !hole.isEncoded)
    return isPlain && builds(url, extras)
      ? { route, params, ...extras, tail: '' }
      : { route, params, query: {}, hash: '', tail }
  }

  #findRoute(link: Literal, path: string): Pick<Call, 'route' | 'params'> {
    const { base, hostBase } = this.#settings
    const [routePath, holedPath] = [path, pathOf(link)].map((each) => withoutBase(each, base))
    if (routePath === undefined || holedPath === undefined)
      throw new Left(`it does not start with the base ${base}, which the call would add`)
    if (!base && hostBase && withoutBase(path, hostBase) !== undefined)
      throw new Left(`it starts with the app's base; set \`base: true\` first`)
    const holes = link.holes.slice(0, holeCount(path))
    const reaches = holes.map(reachOf)
    // As in `/post/${id}${search}` or `/post/hello${filters}`.
    const isGlued =
      holedPath.includes(HOLE + HOLE) ||
      (reaches.at(-1) === 'unknown' && /[^/@._-]$/.test(holedPath.slice(0, -1)) && holedPath.endsWith(HOLE))
    if (isGlued || reaches.includes('several segments')) throw new Left('a hole may span segments')
    const found = this.#match(routePath)
    const rivals = this.#rivalsOf(link, routePath, holedPath)
    if (rivals.length > 0 && (!found || reaches.includes('unknown'))) {
      const candidates = [...(found ? [found.pattern] : []), ...rivals]
      throw new Left(
        candidates.length > 1
          ? `it is ambiguous: it could be ${candidates.slice(0, 4).join(' or ')}`
          : 'a hole stands where the route has fixed text',
      )
    }
    if (!found)
      throw new Left(
        reaches.at(-1) === 'unknown' && this.#index.candidates(segmentsOf(holedPath, link)).length > 0
          ? 'a hole may span segments'
          : 'it matches no route',
      )
    const route = this.#routes.get(found.pattern)!
    const catchAlls = route.params.filter(({ sigil }) => sigil === '*')
    if (this.#isDoubtful(route, found.params)) throw new Left(`only ${route.pattern} takes it, so it may be dead`)
    if (catchAlls.some(({ text }) => STAND_IN.test(found.params[text] ?? '')))
      throw new Left('a hole may span segments')
    return { route, params: found.params }
  }

  /** Whether a link ends on a 404 page, or spells out a word where nothing but a bare param takes it. */
  #isDoubtful(route: Route, params: Call['params']): boolean {
    const { locales } = this.#settings
    const isWord = (value: string | undefined): boolean =>
      value !== undefined && !STAND_IN.test(value) && !locales.includes(value)
    const [first] = route.segments[0] ?? []
    if (this.#notFound.includes(route) || (locales.length > 0 && first?.sigil && isWord(params[first.text])))
      return true
    return route.segments.flat().every(({ sigil }) => sigil) && Object.values(params).some(isWord)
  }

  /** The routes that the link reaches only for certain values of its holes. */
  #rivalsOf(link: Literal, routePath: string, holedPath: string): string[] {
    const always = this.#index.candidates(segmentsOf(routePath, link))
    const segments = segmentsOf(holedPath, link).map(({ texts }) => ({ texts, spans: false }))
    return this.#index.candidates(segments).filter((pattern) => !always.includes(pattern))
  }
}
