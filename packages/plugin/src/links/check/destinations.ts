import type { Served } from '../../frameworks/framework.ts'
import { formatPattern, splitSegment, type Segment } from '../../support/grammar.ts'
import type { Route } from '../../table/types.ts'
import { RouteIndex, type LinkSegment } from '../route-index.ts'

/** A route, or a pattern that something else answers. */
export interface Destination extends Pick<Route, 'pattern' | 'segments' | 'params' | 'files'> {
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
  }
}

/** How well a link fits a route. */
export type Fit = 'sure' | 'doubtful' | 'far-fetched'

const LOCALE_PARAM = /^(?:locale|lang|language|lng)$/i
const LOCALE = /^[a-z]{2}(?:[-_][a-zA-Z]{2,4})?$/
const ANY: LinkSegment = { texts: ['', ''], spans: false }

const isLocaleParam = (segment: Segment | undefined): boolean =>
  segment?.length === 1 && segment[0]!.sigil === ':' && LOCALE_PARAM.test(segment[0]!.text)

/** Text that the author chose, as opposed to a hole, a number or a param's name. */
const isWord = ({ texts }: LinkSegment): boolean => texts.length === 1 && /^[^\d:$[{*]/.test(texts[0]!)

/** Whether a segment of a link spells out what is fixed in a segment of a route. */
function spells({ texts }: LinkSegment, tokens: Segment): boolean {
  const folded = tokens.map((token) => ({ ...token, text: token.text.toLowerCase() }))
  return tokens.some(({ sigil }) => !sigil) && splitSegment(folded, texts.join('1').toLowerCase()) !== undefined
}

/** The routes that a link may lead to, each without its locale, since a link may have one or not. */
export class Destinations {
  readonly routes: readonly Destination[]
  readonly index: RouteIndex
  readonly #byPattern: ReadonlyMap<string, Destination>
  readonly #locales: readonly string[]
  readonly #hasLocaleParam: boolean
  readonly #firstSegments: Segment[]

  constructor(routes: readonly Destination[], locales: readonly string[], ignoresCase: boolean) {
    const bare = routes.map((route) =>
      isLocaleParam(route.segments[0]) ? { ...route, segments: route.segments.slice(1) } : route,
    )
    this.routes = bare
    this.index = new RouteIndex(bare, ignoresCase)
    this.#byPattern = new Map(bare.toReversed().map((route) => [route.pattern, route]))
    this.#locales = locales
    this.#hasLocaleParam = routes.some(({ segments }) => isLocaleParam(segments[0]))
    this.#firstSegments = [
      ...new Map(
        bare.flatMap(({ segments: [first] }) => (first ? [[JSON.stringify(first), first] as const] : [])),
      ).values(),
    ]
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

  /** Whether a link spells out any of a route's fixed text. One that does not would fit nearly any app. */
  isSpelledOut(segments: readonly LinkSegment[], route: Destination): boolean {
    return segments.some((segment) => route.segments.some((tokens) => spells(segment, tokens)))
  }

  /** A link is in doubt if its last word is nowhere in the route, and so may as well be a slip as a value. */
  fitOf(segments: readonly LinkSegment[], route: Destination): Fit {
    const last = segments.findLastIndex(isWord)
    if (last < 0 || segments.slice(last).some((each) => route.segments.some((tokens) => spells(each, tokens))))
      return 'sure'
    const hasCatchAll = route.params.some(({ sigil }) => sigil === '*')
    if (!this.isSpelledOut(segments, route)) {
      // `/${shop}/x` fits `/manual/*rest` only if the shop is called "manual", where other routes take any shop.
      const needsValue = hasCatchAll && route.segments[0]![0]!.sigil === '' && segments[0]!.texts.length > 1
      return needsValue && this.index.follow([{ texts: ['\uFFFF'], spans: false }]).depth > 0
        ? 'far-fetched'
        : 'doubtful'
    }
    if (route.kind && route.kind !== 'server') return 'sure'
    const rivals = (): number =>
      this.index.candidates(segments.with(last, ANY)).length - this.index.candidates(segments).length
    return hasCatchAll || rivals() > 0 ? 'doubtful' : 'sure'
  }
}
