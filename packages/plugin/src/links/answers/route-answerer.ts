import type { LinkRules, OwnPattern } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import { HOLE, pathOf, segmentsOf, withoutBase } from '../link-path.ts'
import type { LinkUrl } from '../link.ts'
import { RouteIndex, type LinkSegment } from '../route-index.ts'
import type { Answer, Answerer } from './answer.ts'
import { Destinations, type Destination } from './destinations.ts'
import type { HookUrl } from './own-server.ts'
import type { ServedUrls } from './served.ts'

const GLUED_HOLES = new RegExp(`(?<=[^/${HOLE}]|/${HOLE})${HOLE}+$`)
const TO_NOWHERE = /\/(?:page-|error-)?(?:404|not-?found)(?:-page)?$/
const HTML_FILE = /(?:\/index)?\.html$/

/** What else is known of an app's URLs. */
export interface Surroundings {
  served: ServedUrls
  hooks: readonly HookUrl[]
  /** What its middleware or its routers may put before a link. */
  prefixes: readonly string[]
  /** Whether something may put the locale before a link that has none. */
  addsLocale: boolean
  servesWholeOrigin: boolean
}

const textOf = (segments: readonly LinkSegment[]): string =>
  `/${segments.map(({ texts }) => texts.join(HOLE)).join('/')}`

/** Tells what answers a URL, by the app's routes and by what it serves besides. */
export class RouteAnswerer implements Answerer {
  readonly destinations: Destinations
  readonly servesWholeOrigin: boolean
  readonly #rules: readonly LinkRules[]
  readonly #urlRules: Settings['urlRules']
  readonly #bases: string[]
  readonly #prefixes: readonly LinkSegment[][]
  readonly #surroundings: Surroundings
  readonly #refused: RouteIndex
  readonly #answers = new Map<string, Answer>()

  constructor(settings: Settings, routes: readonly Destination[], surroundings: Surroundings) {
    this.#rules = settings.frameworks.map(({ links }) => links)
    this.#urlRules = settings.urlRules
    const ignoresCase = this.#rules.some((rules) => rules.ignoresCase)
    this.destinations = new Destinations(
      routes,
      settings.urlRules?.localeFallbacks ? [] : settings.locales,
      ignoresCase,
    )
    // A link may also leave the base out, for its router to add.
    const bases = [settings.base, settings.hostBase, ''].map((base) => base.replace(/^https?:\/\/[^/]*|\/?#$/g, ''))
    this.#bases = [...new Set(bases)].sort((a, b) => b.length - a.length)
    this.#prefixes = surroundings.prefixes.map((prefix) =>
      segmentsOf(prefix.replace(/:\w+/g, '1'), { texts: [], holes: [] }),
    )
    this.#surroundings = surroundings
    this.servesWholeOrigin = surroundings.servesWholeOrigin
    const refused = settings.urlRules?.refused ?? []
    this.#refused = new RouteIndex(
      refused.map((segments) => ({ pattern: 'refused', segments })),
      ignoresCase,
    )
  }

  answer(link: LinkUrl, isFinal = false): Answer {
    const key = link.start === 'base' ? `base ${link.key}` : link.key
    let answer = this.#answers.get(key)
    if (!answer) this.#answers.set(key, (answer = this.#judge(link)))
    if (!isFinal || answer.by !== 'route' || !this.#isRefused(link)) return answer
    const { route: _, ...rest } = answer
    return {
      ...rest,
      by: 'nothing',
      depth: 0,
      missing: pathOf(link),
      detail: 'is not the URL of that page in this locale',
    }
  }

  /** The paths that a link may mean, with and without the base. */
  #pathsOf(written: string): string[] {
    const paths = this.#bases.flatMap((base) => withoutBase(written, base) ?? [])
    // A hole that is glued to the end, as in `/about${search}`, may add nothing to the path.
    return [...new Set(paths.flatMap((path) => [path, path.replace(GLUED_HOLES, '')]))]
  }

  /** Other paths whose page is also served here: `/about` for `/about.html`, or `/en/a` for `/de/a` as its fallback. */
  #standIns(path: string): string[] {
    const { localeFallbacks = {}, hasHtmlFiles } = this.#urlRules ?? {}
    const [, locale = '', rest] = /^\/([^/]*)(.*)/s.exec(path) ?? []
    const fallback = Object.hasOwn(localeFallbacks, locale) ? [`/${localeFallbacks[locale]}${rest}`] : []
    return hasHtmlFiles && HTML_FILE.test(path) ? [path.replace(HTML_FILE, ''), ...fallback] : fallback
  }

  #judge(link: LinkUrl): Answer {
    const { url } = link
    const { destinations } = this
    const { served, hooks, addsLocale } = this.#surroundings
    const written = pathOf(link)
    const own = this.#rules.map(({ readPattern }) => readPattern?.(written)).find(Boolean)
    const paths = this.#pathsOf(own?.path ?? written)
    const plain = paths.map((path) => segmentsOf(path, link))
    const standIns = paths.flatMap((path) => this.#standIns(path)).map((path) => segmentsOf(path, link))
    const bare = [...plain, ...standIns].flatMap((segments) => destinations.withoutLocale(segments))
    const prefixed = this.#prefixes.flatMap((prefix) => bare.map((segments) => [...prefix, ...segments]))
    const isOutsideBase =
      link.start !== 'base' &&
      this.#bases.length > 1 &&
      paths.every((each) => each === written || each === written.replace(GLUED_HOLES, ''))
    const isAnchored = bare.some((each) => destinations.isAnchored(each))
    const base = { isOutsideBase, segments: bare[0]!, isAnchored, depth: -1 }
    const asPattern = destinations.routeOf(url)
    if (asPattern && !asPattern.kind && (addsLocale || !asPattern.needsLocale))
      return { ...base, by: 'route', route: asPattern, isSpelledOut: url !== '/' }
    const answer = this.#bestOf([...bare, ...prefixed], base, url.includes(HOLE) ? undefined : own)
    const rule = (): Destination | undefined => destinations.ruleFor([...plain, ...bare].map(textOf))
    const isServed = (): boolean =>
      [url, ...paths].some((each) => served.isElsewhere(each)) ||
      plain.some((segments) => served.hasFile(textOf(segments), segments))
    if (answer.by === 'route') {
      const { needsLocale, params } = answer.route!
      const lacksLocale = !addsLocale && !!needsLocale && bare.length === plain.length && bare[0]!.length > 0
      const isAlsoServed = (lacksLocale || (params.length > 0 && !url.includes(HOLE))) && (!!rule() || isServed())
      return { ...answer, lacksLocale: lacksLocale && !isAlsoServed, isAlsoServed }
    }
    const route = rule()
    if (route) return { ...base, by: 'route', route, isSpelledOut: true }
    // A link to `/404` needs no route: it is meant to show the 404 page.
    if (isServed() || TO_NOWHERE.test(written)) return { ...base, by: 'other' }
    const { hook } = hooks.find(({ regex }) => paths.some((path) => regex.test(path))) ?? {}
    if (hook) return { ...base, by: 'hook', detail: `matches no route, but ${hook} tests for it` }
    return this.#bases.some((each) => each && written.startsWith(each + HOLE)) ? { ...base, by: 'unread' } : answer
  }

  #isRefused(link: LinkUrl): boolean {
    if (!this.#urlRules?.refused?.length) return false
    const segments = segmentsOf(this.#pathsOf(pathOf(link))[0]!, link)
    return segments.every(({ texts }) => texts.length === 1) && this.#refused.candidates(segments).length > 0
  }

  #bestOf(urls: readonly Answer['segments'][], base: Omit<Answer, 'by'>, own: OwnPattern | undefined): Answer {
    const { destinations } = this
    let open: Answer | undefined
    let dead: Answer = { ...base, by: 'nothing' }
    for (const segments of urls) {
      const { patterns, depth } = destinations.index.follow(segments)
      const isFixed = segments.every(({ texts }) => texts.length === 1)
      // A redirect's segments only approximate its regex, so `ruleFor` tests a URL without holes against the regex.
      const routes = patterns
        .map((pattern) => destinations.routeOf(pattern)!)
        .filter(({ regex }) => !(regex && isFixed))
      for (const route of routes) {
        if (own && !route.kind && !own.names(route, destinations.routes)) continue
        const fit = destinations.fitOf(segments, route)
        const isSpelledOut = destinations.isSpelledOut(segments, route)
        if (fit === 'sure') return { ...base, segments, by: 'route', route, isSpelledOut }
        if (fit === 'doubtful' && open?.by !== 'unread' && !open?.isSpelledOut)
          open = { ...base, segments, by: 'param', route, isSpelledOut }
      }
      if (destinations.mayBeUnread(segments, depth)) open = { ...base, by: 'unread' }
      // What fits a route, but not well enough, fails at its last word.
      const reached =
        patterns.length > 0
          ? Math.max(
              0,
              segments.findLastIndex(({ texts }) => texts.length === 1),
            )
          : depth
      if (dead.depth < 0 || segments.length - reached < dead.segments.length - dead.depth)
        dead = { ...dead, segments, depth: reached }
    }
    if (open?.by === 'unread') return open
    const answer = open ?? dead
    return {
      ...answer,
      missing: destinations.missingPlaceOf(answer.segments, open ? answer.segments.length : answer.depth),
    }
  }
}
