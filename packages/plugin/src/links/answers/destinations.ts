import type { Served } from '../../frameworks/framework.ts'
import { formatPattern, splitSegment, type Segment } from '../../support/grammar.ts'
import type { Route } from '../../table/types.ts'
import { HOLE } from '../link-path.ts'
import { RouteIndex, type LinkSegment } from '../route-index.ts'

/** A route, or a pattern that something else answers. */
export interface Destination extends Pick<Route, 'pattern' | 'segments' | 'params' | 'files' | 'line'> {
  kind?: Served['kind']
  regex?: RegExp | undefined
  /** Whether its pattern starts with a locale that cannot be left out. That is not among its `segments`. */
  needsLocale?: boolean
}

export function servedDestination({ kind, segments: own, regex }: Served): Destination {
  const isOpen = kind === 'unknown' && own.at(-1)?.at(-1)?.sigil !== '*'
  const segments: readonly Segment[] = isOpen ? [...own, [{ sigil: '*', text: 'rest', optional: true }]] : own
  return {
    kind,
    regex,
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
/** A language, perhaps with a script and a region: `zh-Hant-TW`, `es-419`. */
const LOCALE = /^[a-z]{2}(?:[-_](?:[a-zA-Z]{2,4}|\d{3})){0,2}$/
const ANY: LinkSegment = { texts: ['', ''], spans: false }

export const isLocaleParam = (segment: Segment | undefined): boolean =>
  segment?.length === 1 && segment[0]!.sigil !== '' && LOCALE_PARAM.test(segment[0]!.text)

/** A key that treats holes and numbers alike: `${id}` and `42` both give `*`. */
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
  readonly #unread: RouteIndex
  readonly #rules: readonly Destination[]

  constructor(routes: readonly Destination[], locales: readonly string[], ignoresCase: boolean) {
    const all = routes.map((route) => {
      const [first, ...segments] = route.segments
      return isLocaleParam(first) ? { ...route, segments, needsLocale: !first![0]!.optional } : route
    })
    const bare = all.filter(({ kind }) => kind !== 'unknown')
    this.routes = bare
    this.index = new RouteIndex(bare, ignoresCase)
    this.#unread = new RouteIndex(
      all.filter(({ kind }) => kind === 'unknown'),
      ignoresCase,
    )
    this.#rules = bare.filter(({ regex }) => regex)
    this.#byPattern = new Map(all.toReversed().map((route) => [route.pattern, route]))
    this.#locales = locales.map((locale) => locale.toLowerCase())
    this.#hasLocaleParam = routes.some(({ segments }) => isLocaleParam(segments[0]))
    this.#firstSegments = firstSegmentsOf(bare)
  }

  /** The redirect or rewrite whose regex takes one of some paths. */
  ruleFor(paths: readonly string[]): Destination | undefined {
    return this.#rules.find(({ regex }) => paths.some((path) => !path.includes(HOLE) && regex!.test(path)))
  }

  /**
   * Whether a route that could not be read may take a link. Not if the link leads into a section that was read: with
   * `/shop/cart` known, unread routes at `/` do not excuse `/shop/crat`. A section's routes are mostly declared
   * together.
   * @param depth How many of its segments lead toward a route that was read.
   */
  mayBeUnread(segments: readonly LinkSegment[], depth: number): boolean {
    return this.#unread.candidates(segments).some((pattern) => {
      const open = this.routeOf(pattern)!.segments.length - 1
      const next = segments[open]
      const leadsOn =
        depth > open &&
        next !== undefined &&
        isWord(next) &&
        this.routes.some((route) => route.segments.length > open + 1 && spells(next, route.segments[open]!))
      return !leadsOn
    })
  }

  routeOf(pattern: string): Destination | undefined {
    return this.#byPattern.get(pattern)
  }

  /** A link's segments, and those after its locale if it may start with one. */
  withoutLocale(segments: readonly LinkSegment[]): (readonly LinkSegment[])[] {
    const { texts } = segments[0] ?? {}
    if (!texts || !(this.#hasLocaleParam || this.#locales.length > 0)) return [segments]
    const text = texts.join('')
    if (text === '' || (this.#locales.length === 0 && LOCALE.test(text))) return [segments.slice(1), segments]
    // A prefix may have several segments, as `/eu/at` has.
    const written = `${segments.map((each) => each.texts.join(HOLE)).join('/')}/`.toLowerCase()
    const prefixes = this.#locales.filter((locale) => written.startsWith(`${locale}/`))
    return [...prefixes.map((locale) => segments.slice(locale.split('/').length)), segments]
  }

  /** Whether a link starts as some route does, with fixed text. */
  isAnchored([first]: readonly LinkSegment[]): boolean {
    return first !== undefined && this.#firstSegments.some((tokens) => spells(first, tokens))
  }

  /** Whether a link spells out any of a route's fixed text. One that does not would fit nearly any app. */
  isSpelledOut(segments: readonly LinkSegment[], route: Destination): boolean {
    return segments.some((segment) => route.segments.some((tokens) => spells(segment, tokens)))
  }

  /**
   * A link fits for sure if the route has its last word as fixed text. A word that only a param takes may be a typo:
   * `/user/setings` fits `/user/:id`, but is doubtful if there is also a `/user/settings`.
   */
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

  /**
   * A key that groups the links to one missing place. It is the link cut after the segment that fails, so `/blgo/a` and
   * `/blgo/b` both give `/blgo`.
   */
  missingPlaceOf(segments: readonly LinkSegment[], depth: number): string {
    const names = segments.slice(0, depth + 1).map(keyOfSegment)
    const isPastEnd =
      depth > 0 && depth < segments.length && this.index.follow([...segments.slice(0, depth), ANY]).depth === depth
    return `/${(isPastEnd ? names.with(depth, '*') : names).join('/')}`
  }
}
