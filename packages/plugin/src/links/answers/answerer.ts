import type { LinkRules, OwnPattern } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import { HOLE, pathOf, segmentsOf, withoutBase } from '../link-path.ts'
import type { LinkSegment } from '../route-index.ts'
import type { LinkUrl } from '../link.ts'
import type { ServedUrls } from './served.ts'
import type { Answer } from './answer.ts'
import type { AppReader } from '../../source/app-reader.ts'
import { describeBlindness, NO_SUCH_URL } from './blindness.ts'
import { Destinations, type Destination } from './destinations.ts'

const GLUED_HOLES = new RegExp(`(?<=[^/${HOLE}]|/${HOLE})${HOLE}+$`)
const TO_NOWHERE = /\/(?:page-|error-)?(?:404|not-?found)(?:-page)?$/

/** Tells what answers a URL. */
export class Answerer {
  readonly destinations: Destinations
  /** Whether nothing but the app answers at its origin, so that a request which it does not take gets a 404. */
  readonly servesWholeOrigin: boolean
  /** If hardly any link could be found dead: a sentence that says why, and what to do about it. */
  readonly isBlind: string | undefined
  readonly #rules: readonly LinkRules[]
  readonly #bases: string[]
  readonly #prefixes: readonly LinkSegment[][]
  readonly #served: ServedUrls
  readonly #answer = new Map<string, Answer>()

  /** @param prefixes What the app's middleware may put before a link. */
  constructor(
    settings: Settings,
    routes: readonly Destination[],
    served: ServedUrls,
    prefixes: readonly string[],
    app: AppReader,
  ) {
    this.#rules = settings.frameworks.map(({ links }) => links)
    this.destinations = new Destinations(
      routes,
      settings.locales,
      this.#rules.some(({ ignoresCase }) => ignoresCase),
    )
    // A link may also leave the base out, for its router to add.
    const bases = [settings.base, settings.hostBase, ''].map((base) => base.replace(/^https?:\/\/[^/]*|\/?#$/g, ''))
    this.#bases = [...new Set(bases)].sort((a, b) => b.length - a.length)
    this.#prefixes = prefixes.map((prefix) => segmentsOf(prefix.replace(/:\w+/g, '1'), { texts: [], holes: [] }))
    this.#served = served
    this.servesWholeOrigin =
      !settings.host.proxied?.length && this.#rules.some(({ servesWholeOrigin }) => servesWholeOrigin?.(app))
    this.isBlind = describeBlindness(this.answer(NO_SUCH_URL))
  }

  answer(reading: LinkUrl): Answer {
    let answer = this.#answer.get(reading.key)
    if (!answer) this.#answer.set(reading.key, (answer = this.#judge(reading)))
    return answer
  }

  /** The paths that a link may mean, with and without the base. */
  #pathsOf(written: string): string[] {
    const paths = this.#bases.flatMap((base) => withoutBase(written, base) ?? [])
    // A hole that is glued to the end, as in `/about${search}`, may add nothing to the path.
    return [...new Set(paths.flatMap((path) => [path, path.replace(GLUED_HOLES, '')]))]
  }

  #judge(reading: LinkUrl): Answer {
    const { url } = reading
    const written = pathOf(reading)
    const own = this.#rules.map(({ readPattern }) => readPattern?.(written)).find(Boolean)
    const paths = this.#pathsOf(own?.path ?? written)
    const plain = paths.map((path) => segmentsOf(path, reading))
    const bare = plain.flatMap((segments) => this.destinations.withoutLocale(segments))
    const prefixed = this.#prefixes.flatMap((prefix) => bare.map((segments) => [...prefix, ...segments]))
    const isAnchored = bare.some((each) => this.destinations.isAnchored(each))
    const mayBeHandled = isAnchored && bare.some((each) => this.destinations.mayBeHandled(each))
    const isOutsideBase =
      reading.start !== 'base' &&
      this.#bases.length > 1 &&
      paths.every((each) => each === written || each === written.replace(GLUED_HOLES, ''))
    const base = { isOutsideBase, segments: bare[0]!, isAnchored, mayBeHandled, depth: -1 }
    const asPattern = this.destinations.routeOf(url)
    if (asPattern) return { ...base, by: 'route', route: asPattern, isSpelledOut: url !== '/' }
    const answer = this.#bestOf([...bare, ...prefixed], base, url.includes(HOLE) ? undefined : own)
    if (answer.by === 'route') return answer
    const isServed =
      [url, ...paths].some((each) => this.#served.isElsewhere(each)) ||
      plain.some((segments) => this.#served.hasFile(`/${segments.map(({ texts }) => texts.join(HOLE)).join('/')}`))
    // A link to `/404` gets where it wants to by leading nowhere.
    if (isServed || TO_NOWHERE.test(written)) return { ...base, by: 'other' }
    return this.#bases.some((each) => each && written.startsWith(each + HOLE)) ? { ...base, by: 'unread' } : answer
  }

  #bestOf(urls: readonly Answer['segments'][], base: Omit<Answer, 'by'>, own: OwnPattern | undefined): Answer {
    const { destinations } = this
    let open: Answer | undefined
    let dead: Answer = { ...base, by: 'nothing' }
    for (const segments of urls) {
      const { patterns, depth } = destinations.index.follow(segments)
      for (const route of patterns.map((pattern) => destinations.routeOf(pattern)!)) {
        if (route.kind === 'unknown') open = { ...base, by: 'unread' }
        if (route.kind === 'unknown' || (own && !route.kind && !own.names(route, destinations.routes))) continue
        const fit = destinations.fitOf(segments, route)
        const isSpelledOut = destinations.isSpelledOut(segments, route)
        if (fit === 'sure') return { ...base, by: 'route', route, isSpelledOut }
        if (fit === 'doubtful' && open?.by !== 'unread' && !open?.isSpelledOut)
          open = { ...base, by: 'param', route, isSpelledOut }
      }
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
