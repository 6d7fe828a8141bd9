import type { LinkRules } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import type { Reading } from '../find/reading.ts'
import { HOLE, pathOf, segmentsOf, withoutBase } from '../link-path.ts'
import type { LinkSegment } from '../route-index.ts'
import type { ServedUrls } from '../served.ts'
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
  /** How many segments of a dead link lead toward a route. If all do, it stops short of one. */
  depth: number
}

/** Decides whether a link is dead. In doubt it is not: a false alarm is worse than a miss. */
export class LinkJudge {
  readonly destinations: Destinations
  readonly #rules: readonly LinkRules[]
  readonly #bases: string[]
  readonly #prefixes: readonly string[]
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
    this.#prefixes = prefixes
    this.#served = served
  }

  verdictOf(reading: Reading): Verdict {
    let verdict = this.#verdicts.get(reading.key)
    if (!verdict) this.#verdicts.set(reading.key, (verdict = this.#judge(reading)))
    return verdict
  }

  #judge(reading: Reading): Verdict {
    const { destinations } = this
    const { url } = reading
    const written = pathOf(reading)
    const own = this.#rules.map(({ readPattern }) => readPattern?.(written)).find(Boolean)
    const paths = this.#bases.flatMap((base) => withoutBase(own?.path ?? written, base) ?? [])
    // A hole that is glued to the end, as in `/about${search}`, may add nothing to the path.
    const spellings = [...new Set(paths.flatMap((path) => [path, path.replace(/(?<=[^/\0])\0+$|(?<=\/\0)\0+$/, '')]))]
    const plain = spellings.map((path) => segmentsOf(path, reading))
    const bare = plain.flatMap((segments) => destinations.withoutLocale(segments))
    const prefixed = this.#prefixes.flatMap((prefix) =>
      bare.map((segments) => [...segmentsOf(prefix.replace(/:\w+/g, '1'), reading), ...segments]),
    )
    const base = { segments: bare[0]!, isAnchored: bare.some((each) => destinations.isAnchored(each)), depth: -1 }
    const asPattern = destinations.routeOf(url)
    if (asPattern) return { ...base, state: 'alive', route: asPattern, isSpelledOut: url !== '/' }
    let isUnknown = this.#bases.some((each) => each && written.startsWith(each + HOLE))
    let doubt: Verdict | undefined
    let dead: Verdict = { ...base, state: 'dead' }
    for (const segments of [...bare, ...prefixed]) {
      const { patterns, depth } = destinations.index.follow(segments)
      const routes = patterns.map((pattern) => destinations.routeOf(pattern)!)
      for (const route of routes.filter(
        (each) => !own || each.kind || url.includes(HOLE) || own.names(each, destinations.routes),
      )) {
        isUnknown ||= route.kind === 'unknown'
        if (route.kind === 'unknown') continue
        const fit = destinations.fitOf(segments, route)
        const isSpelledOut = destinations.isSpelledOut(segments, route)
        if (fit === 'sure') return { ...base, state: 'alive', route, isSpelledOut }
        if (fit === 'doubtful' && !doubt?.isSpelledOut) doubt = { ...base, state: 'doubt', route, isSpelledOut }
      }
      // What fits a route, but not well enough, fails at its first word.
      const reached =
        routes.length > 0
          ? Math.max(
              0,
              segments.findIndex(({ texts }) => texts.length === 1),
            )
          : depth
      if (dead.depth < 0 || segments.length - reached < dead.segments.length - dead.depth)
        dead = { ...dead, segments, depth: reached }
    }
    const decoded = new Set(plain.map((each) => `/${each.map(({ texts }) => texts.join(HOLE)).join('/')}`))
    const isServed =
      [url, ...paths].some((each) => this.#served.isElsewhere(each)) ||
      [...decoded].some((each) => this.#served.hasFile(each))
    return isServed || isUnknown ? { ...base, state: isServed ? 'served' : 'unknown' } : (doubt ?? dead)
  }
}
