import type { Served } from '../../frameworks/framework.ts'
import { formatPattern, splitSegment, type Segment } from '../../support/grammar.ts'
import type { Route } from '../../table/types.ts'
import { RouteIndex, type LinkSegment } from '../route-index.ts'

/** A route, or a pattern that something else answers. */
export interface Destination extends Pick<Route, 'pattern' | 'segments' | 'params' | 'files' | 'line'> {
  kind?: Served['kind']
}

export function servedDestination({ kind, segments: own }: Served): Destination {
  const isOpen = kind === 'unknown' && own.at(-1)?.at(-1)?.sigil !== '*'
  const segments: readonly Segment[] = isOpen ? [...own, [{ sigil: '*', text: 'rest', optional: true }]] : own
  return {
    kind,
    segments,
    pattern: formatPattern(segments),
    params: segments.flat().filter(({ sigil }) => sigil),
    files: [],
    line: undefined,
  }
}

/** Whether a destination answers with data rather than with a page, as far as its name tells. */
export const isHandler = ({ kind, line, pattern, files }: Destination): boolean =>
  kind
    ? kind === 'server'
    : line === undefined && (/^\/api\b/.test(pattern) || files.every((file) => /\.[jt]s$/.test(file)))

/** How well a link fits a route. */
export type Fit = 'sure' | 'doubtful' | 'far-fetched'

const LOCALE_PARAM = /^(?:locale|lang|language|lng)$/i
const LOCALE = /^[a-z]{2}(?:[-_][a-zA-Z]{2,4})?$/
const ANY: LinkSegment = { texts: ['', ''], spans: false }

const isLocaleParam = (segment: Segment | undefined): boolean =>
  segment?.length === 1 && segment[0]!.sigil === ':' && LOCALE_PARAM.test(segment[0]!.text)

/** The same for segments that differ only in a hole or a number. */
export const keyOfSegment = ({ texts }: LinkSegment): string => texts.join('*').replace(/^\d+$/, '*')

/** Text that the author chose, as opposed to a hole, a number or a param's name. */
const isWord = ({ texts }: LinkSegment): boolean => texts.length === 1 && /^[^\d:$[{*]/.test(texts[0]!)

/** Whether a segment of a link spells out what is fixed in a segment of a route. */
function spells({ texts }: LinkSegment, tokens: Segment): boolean {
  const text = texts.join('1').toLowerCase()
  if (tokens.length === 1) return !tokens[0]!.sigil && tokens[0]!.text.toLowerCase() === text
  const folded = tokens.map((token) => ({ ...token, text: token.text.toLowerCase() }))
  return splitSegment(folded, text) !== undefined
}

function firstSegmentsOf(routes: readonly Destination[]): Segment[] {
  const fixed = routes.flatMap(({ segments: [first] }) => (first ? [[formatPattern([first]), first] as const] : []))
  return [...new Map(fixed).values()]
}

/** The routes that a link may lead to, each without its locale, since a link may have one or not. */
export class Destinations {
  readonly routes: readonly Destination[]
  readonly index: RouteIndex
  readonly #byPattern: ReadonlyMap<string, Destination>
  readonly #locales: readonly string[]
  readonly #hasLocaleParam: boolean
  readonly #firstSegments: Segment[]
  readonly #firstHandled: Segment[]

  constructor(routes: readonly Destination[], locales: readonly string[], ignoresCase: boolean) {
    const bare = routes.map((route) =>
      isLocaleParam(route.segments[0]) ? { ...route, segments: route.segments.slice(1) } : route,
    )
    this.routes = bare
    this.index = new RouteIndex(bare, ignoresCase)
    this.#byPattern = new Map(bare.toReversed().map((route) => [route.pattern, route]))
    this.#locales = locales
    this.#hasLocaleParam = routes.some(({ segments }) => isLocaleParam(segments[0]))
    this.#firstSegments = firstSegmentsOf(bare)
    // A router in code runs in the browser, and answers no request.
    this.#firstHandled = firstSegmentsOf(bare.filter(({ line }) => line === undefined))
  }

  routeOf(pattern: string): Destination | undefined {
    return this.#byPattern.get(pattern)
  }

  /** A link's segments, and those after its locale if it may start with one. */
  withoutLocale(segments: readonly LinkSegment[]): (readonly LinkSegment[])[] {
    const { texts } = segments[0] ?? {}
    if (!texts || !(this.#hasLocaleParam || this.#locales.length > 0)) return [segments]
    const text = texts.join('')
    const isLocale = this.#locales.length > 0 ? this.#locales.includes(text) : LOCALE.test(text)
    return isLocale || text === '' ? [segments.slice(1), segments] : [segments]
  }

  /** Whether a link starts as some route does, with fixed text. */
  isAnchored([first]: readonly LinkSegment[]): boolean {
    return first !== undefined && this.#firstSegments.some((tokens) => spells(first, tokens))
  }

  /** The same, among the routes that a server may answer. */
  mayBeHandled([first]: readonly LinkSegment[]): boolean {
    return first !== undefined && this.#firstHandled.some((tokens) => spells(first, tokens))
  }

  /** Whether a link spells out any of a route's fixed text. One that does not would fit nearly any app. */
  isSpelledOut(segments: readonly LinkSegment[], route: Destination): boolean {
    return segments.some((segment) => route.segments.some((tokens) => spells(segment, tokens)))
  }

  /** A link is in doubt if its last word is nowhere in the route, and so may as well be a slip as a value. */
  fitOf(segments: readonly LinkSegment[], route: Destination): Fit {
    const last = segments.findLastIndex(isWord)
    if (last < 0 || segments.slice(last).some((each) => route.segments.some((tokens) => spells(each, tokens))))
      return 'sure'
    if (this.#isFarFetched(segments, route)) return 'far-fetched'
    if (!this.isSpelledOut(segments, route)) return 'doubtful'
    const hasCatchAll = route.params.some(({ sigil }) => sigil === '*')
    if (route.kind && route.kind !== 'server') return 'sure'
    const rivals = (): number =>
      this.index.candidates(segments.with(last, ANY)).length - this.index.candidates(segments).length
    return hasCatchAll || rivals() > 0 ? 'doubtful' : 'sure'
  }

  /**
   * Whether a route takes a link only if a hole holds the route's own fixed text, where other routes take any value.
   * `/${shop}/x` fits `/manual/*rest` if the shop is called "manual", but is meant for some `/:shop/…`.
   */
  #isFarFetched(segments: readonly LinkSegment[], route: Destination): boolean {
    const firstHole = segments.findIndex(({ texts }) => texts.length > 1)
    if (firstHole < 0) return false
    const { patterns, depth } = this.index.follow(
      segments.map(({ texts }) => ({ texts: [texts.join('\uFFFF')], spans: false })),
    )
    if (patterns.includes(route.pattern)) return false
    const isMeantForOthers = depth > firstHole && segments.slice(firstHole).some(isWord)
    return isMeantForOthers || (this.isAnchored(segments) && !this.isSpelledOut(segments, route))
  }

  /** The same for all links to one place that is not there: a link up to and with the segment where it fails. */
  missingPlaceOf(segments: readonly LinkSegment[], depth: number): string {
    const names = segments.slice(0, depth + 1).map(keyOfSegment)
    const isPastEnd =
      depth > 0 && depth < segments.length && this.index.follow([...segments.slice(0, depth), ANY]).depth === depth
    return `/${(isPastEnd ? names.with(depth, '*') : names).join('/')}`
  }
}
