import type { LinkRules, OwnPattern } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import type { Reading } from '../find/urls.ts'
import { HOLE, pathOf, segmentsOf, withoutBase } from '../link-path.ts'
import type { LinkSegment } from '../route-index.ts'
import type { ServedUrls } from './served.ts'
import { Destinations, type Destination } from './destinations.ts'

export interface Verdict {
  /** `served` is answered by something other than a route, and `unknown` lies where the routes cannot be known. */
  state: 'alive' | 'doubt' | 'dead' | 'served' | 'unknown'
  /** Without base and locale. */
  segments: readonly LinkSegment[]
  /** The route that takes it. */
  route?: Destination
  /** Whether it spells out some of that route's fixed text. */
  isSpelledOut?: boolean
  /** Whether its first segment is that of some route. */
  isAnchored: boolean
  /** Whether it is that of some route which a server may answer. */
  mayBeHandled: boolean
  /** How many segments of a dead link lead toward a route. If all do, it stops short of one. */
  depth: number
  /** The same for all dead or doubtful links to one place. */
  stem?: string
}

const GLUED_HOLES = new RegExp(`(?<=[^/${HOLE}]|/${HOLE})${HOLE}+$`)
/** Where an app that has no such routes reaches its backend. */
const BACKEND = /^\/(?:api|graphql|trpc)(?:$|\/)/
const TO_NOWHERE = /\/(?:page-|error-)?(?:404|not-?found)(?:-page)?$/

/** Decides whether a link is dead. In doubt it is not: a false alarm is worse than a miss. */
export class LinkJudge {
  readonly destinations: Destinations
  readonly #rules: readonly LinkRules[]
  readonly #bases: string[]
  readonly #prefixes: readonly LinkSegment[][]
  readonly #served: ServedUrls
  readonly #verdicts = new Map<string, Verdict>()

  /** @param prefixes What the app's middleware may put before a link. */
  constructor(settings: Settings, routes: readonly Destination[], served: ServedUrls, prefixes: readonly string[]) {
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
  }

  verdictOf(reading: Reading): Verdict {
    let verdict = this.#verdicts.get(reading.key)
    if (!verdict) this.#verdicts.set(reading.key, (verdict = this.#judge(reading)))
    return verdict
  }

  /** The paths that a link may mean, with and without the base. */
  #pathsOf(written: string): string[] {
    const paths = this.#bases.flatMap((base) => withoutBase(written, base) ?? [])
    // A hole that is glued to the end, as in `/about${search}`, may add nothing to the path.
    return [...new Set(paths.flatMap((path) => [path, path.replace(GLUED_HOLES, '')]))]
  }

  #judge(reading: Reading): Verdict {
    const { url } = reading
    const written = pathOf(reading)
    const own = this.#rules.map(({ readPattern }) => readPattern?.(written)).find(Boolean)
    const paths = this.#pathsOf(own?.path ?? written)
    const plain = paths.map((path) => segmentsOf(path, reading))
    const bare = plain.flatMap((segments) => this.destinations.withoutLocale(segments))
    const prefixed = this.#prefixes.flatMap((prefix) => bare.map((segments) => [...prefix, ...segments]))
    const isAnchored = bare.some((each) => this.destinations.isAnchored(each))
    const mayBeHandled = isAnchored && bare.some((each) => this.destinations.mayBeHandled(each))
    const base = { segments: bare[0]!, isAnchored, mayBeHandled, depth: -1 }
    const asPattern = this.destinations.routeOf(url)
    if (asPattern) return { ...base, state: 'alive', route: asPattern, isSpelledOut: url !== '/' }
    const verdict = this.#bestOf([...bare, ...prefixed], base, url.includes(HOLE) ? undefined : own)
    if (verdict.state === 'alive') return verdict
    const isServed =
      [url, ...paths].some((each) => this.#served.isElsewhere(each)) ||
      plain.some((segments) => this.#served.hasFile(`/${segments.map(({ texts }) => texts.join(HOLE)).join('/')}`))
    // A link to `/404` gets where it wants to by leading nowhere.
    if (isServed || TO_NOWHERE.test(written)) return { ...base, state: 'served' }
    if (verdict.state === 'dead' && !base.isAnchored && BACKEND.test(paths[0]!)) return { ...verdict, state: 'doubt' }
    return this.#bases.some((each) => each && written.startsWith(each + HOLE)) ? { ...base, state: 'unknown' } : verdict
  }

  #bestOf(
    readings: readonly Verdict['segments'][],
    base: Omit<Verdict, 'state'>,
    own: OwnPattern | undefined,
  ): Verdict {
    const { destinations } = this
    let open: Verdict | undefined
    let dead: Verdict = { ...base, state: 'dead' }
    for (const segments of readings) {
      const { patterns, depth } = destinations.index.follow(segments)
      for (const route of patterns.map((pattern) => destinations.routeOf(pattern)!)) {
        if (route.kind === 'unknown') open = { ...base, state: 'unknown' }
        if (route.kind === 'unknown' || (own && !route.kind && !own.names(route, destinations.routes))) continue
        const fit = destinations.fitOf(segments, route)
        const isSpelledOut = destinations.isSpelledOut(segments, route)
        if (fit === 'sure') return { ...base, state: 'alive', route, isSpelledOut }
        if (fit === 'doubtful' && open?.state !== 'unknown' && !open?.isSpelledOut)
          open = { ...base, state: 'doubt', route, isSpelledOut }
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
    if (open?.state === 'unknown') return open
    const verdict = open ?? dead
    return { ...verdict, stem: destinations.stemOf(verdict.segments, open ? verdict.segments.length : verdict.depth) }
  }
}
