import type { Settings } from '../../options/settings.ts'
import type { Route } from '../../table/types.ts'
import { HOLE, pathOf, segmentsOf, withoutBase } from '../link-path.ts'
import type { Link } from '../link.ts'
import { RouteIndex, type LinkSegment } from '../route-index.ts'
import { ServedUrls } from '../served.ts'
import { nearestPattern } from './nearest-route.ts'

/** Decides whether a link is dead. In doubt it is not: a false alarm is worse than a miss. */
export class LinkJudge {
  readonly #routes: readonly Route[]
  readonly #patterns: Set<string>
  readonly #bases: string[]
  readonly #index: RouteIndex
  readonly #served: ServedUrls
  readonly #verdicts = new Map<string, string | undefined>()

  constructor(settings: Settings, routes: readonly Route[]) {
    this.#routes = routes
    this.#patterns = new Set(routes.map(({ pattern }) => pattern))
    // A link may also leave the base out, for its router to add.
    this.#bases = [...new Set([settings.base, settings.hostBase, ''])]
    this.#index = new RouteIndex(
      routes,
      settings.sources.some(({ framework }) => framework?.links.ignoresCase),
    )
    this.#served = new ServedUrls(settings)
  }

  /** What is wrong with a link, to follow the link itself in a message; `undefined` if nothing is. */
  faultOf(link: Link): string | undefined {
    const url = link.texts.join(HOLE)
    if (this.#patterns.has(url)) return undefined
    const key =
      link.holes.length === 0
        ? url
        : [url, ...link.holes.map(({ code, isEncoded }) => (isEncoded ? '' : code))].join(HOLE)
    if (!this.#verdicts.has(key)) this.#verdicts.set(key, this.#judge(link, url))
    return this.#verdicts.get(key)
  }

  #judge(link: Link, url: string): string | undefined {
    const path = pathOf(link)
    const paths = this.#bases.flatMap((base) => withoutBase(path, base) ?? [])
    // A hole that is glued to the end, as in `/about${search}`, may add nothing to the path.
    const readings = paths
      .flatMap((each) => (each.endsWith(HOLE) && !each.endsWith(`/${HOLE}`) ? [each, each.slice(0, -1)] : each))
      .map((each) => segmentsOf(each, link))
    if (readings.some((segments) => this.#index.candidates(segments).length > 0)) return undefined
    if (
      [url, ...paths].some((each) => this.#served.isElsewhere(each)) ||
      readings.some((segments) => this.#isFile(segments))
    )
      return undefined
    if (this.#bases.some((base) => base && path.startsWith(base + HOLE))) return undefined
    const nearest = nearestPattern(readings[0]!, this.#routes)
    return `matches no route and no public file${nearest === undefined ? '.' : `; did you mean ${nearest}?`}`
  }

  #isFile(segments: readonly LinkSegment[]): boolean {
    return this.#served.hasFile(`/${segments.map(({ texts }) => texts.join(HOLE)).join('/')}`)
  }
}
