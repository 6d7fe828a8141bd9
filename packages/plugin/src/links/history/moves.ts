import type { Settings } from '../../options/settings.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { formatPattern, type Segment } from '../../support/grammar.ts'
import { groupBy } from '../../support/group-by.ts'
import { lazy, memoize } from '../../support/memoize.ts'
import type { Route } from '../../table/types.ts'
import { isHandler, isLocaleParam } from '../answers/destinations.ts'
import { HOLE, segmentsOf } from '../link-path.ts'
import { RouteIndex } from '../route-index.ts'
import { PathShape, shapeOf, type PathEdit } from './path-shape.ts'
import type { Succession } from './successors.ts'

/** A route whose pattern has changed, or a section such as `/blog` that no route starts with any more. */
export interface Move {
  from: PathShape
  /** `undefined` if it has gone, or if what it became cannot be told. */
  to: PathShape | undefined
  isSection: boolean
  /** Whether it answers with data, so that a request may mean it. */
  isHandler: boolean
  /** Whether its URLs are the same, and only a param has another name. */
  keepsUrls: boolean
}

/** A path that names something which has moved. */
export interface Hit {
  move: Move
  /** `undefined` if they are not known. */
  edits: PathEdit[] | undefined
  /** The offset in the path of its last fixed text that has changed. */
  offset: number
}

const bare = ({ segments }: Route): readonly Segment[] => (isLocaleParam(segments[0]) ? segments.slice(1) : segments)
const startsOf = (segments: readonly Segment[]): (readonly Segment[])[] =>
  segments.map((_, index) => segments.slice(0, index + 1))

export const describeMove = ({ from, to }: Move): string =>
  to
    ? `${formatPattern(from.segments)} is now ${formatPattern(to.segments)}.`
    : `${formatPattern(from.segments)} is gone.`

function sectionsOf({ lost, successors, current }: Succession): Move[] {
  const living = new Set(current.flatMap((route) => startsOf(bare(route)).map(shapeOf)))
  const starts = lost.flatMap((route) =>
    startsOf(bare(route)).flatMap((start) => (living.has(shapeOf(start)) ? [] : { route, start })),
  )
  return [...groupBy(starts, ({ start }) => shapeOf(start)).values()].map((group) => {
    const { start } = group[0]!
    // Where each route of the section now starts, if it still ends as it did.
    const targets = group.flatMap(({ route }) => {
      const successor = successors.get(route)
      const rest = bare(route).slice(start.length)
      const own = successor && bare(successor)
      return own && own.length >= rest.length && shapeOf(own.slice(own.length - rest.length)) === shapeOf(rest)
        ? [own.slice(0, own.length - rest.length)]
        : []
    })
    const isAgreed = new Set(targets.map(shapeOf)).size === 1 && targets[0]!.length > 0
    return {
      from: new PathShape(start),
      to: isAgreed ? new PathShape(targets[0]!) : undefined,
      isSection: true,
      isHandler: group.some(({ route }) => isHandler(route)),
      keepsUrls: false,
    }
  })
}

/** Tells whether a path names a route as it was, and how it is written now. */
export class Moves {
  /** Routes before sections, and the more fixed text the earlier. */
  readonly all: readonly Move[]
  readonly #lead: string
  readonly #lost: RouteIndex
  readonly #current: () => PathShape[]
  readonly #regexes = new Map<PathShape, RegExp>()

  /** Among the current routes that take a path, the greatest number of fixed segments. -1 if none takes it. */
  readonly #mostFixedFor = memoize((path: string) =>
    this.#current().reduce(
      (most, shape) => (shape.fixed > most && this.#regexOf(shape, false).test(path) ? shape.fixed : most),
      -1,
    ),
  )

  constructor(succession: Succession, { base, hostBase, locales }: Settings) {
    const { successors, lost, current } = succession
    const routes = [...successors].flatMap(([old, now]): Move[] => {
      const keepsUrls = !lost.includes(old)
      // With only its locale changed, a link is written as before.
      if (now && formatPattern(bare(now)) === formatPattern(bare(old))) return []
      return [
        {
          from: new PathShape(bare(old)),
          to: now && new PathShape(bare(now)),
          isSection: false,
          isHandler: isHandler(old),
          keepsUrls,
        },
      ]
    })
    this.all = [routes, sectionsOf(succession)].flatMap((moves) => moves.sort((a, b) => b.from.fixed - a.from.fixed))
    const bases = [base, hostBase]
      .map((each) => each.replace(/^https?:\/\/[^/]*|\/?#$/g, ''))
      .filter(Boolean)
      .map(escapeRegExp)
    const hasLocale = locales.length > 0 || [...successors.keys()].some(({ segments }) => isLocaleParam(segments[0]))
    const locale = [
      HOLE,
      ':\\w+[?*]?',
      '\\[+[\\w.]+\\]+',
      ...(locales.length > 0 ? locales.map(escapeRegExp) : ['[a-z]{2}(?:-\\w+)?']),
    ]
    this.#lead = `(?:${bases.join('|')})??${hasLocale ? `(?:/(?:${locale.join('|')}))??` : ''}`
    this.#lost = new RouteIndex(
      lost.map((route) => ({ pattern: route.pattern, segments: bare(route) })),
      false,
    )
    this.#current = lazy(() => current.map((route) => new PathShape(bare(route))))
  }

  /** The words to search files for: `blog`, if `/blog/:id` became `/posts/:id`. */
  get words(): string[] {
    const wordsOf = (shape: PathShape | undefined): string[] =>
      shape?.segments.flat().flatMap(({ sigil, text }) => (sigil ? [] : text)) ?? []
    return [
      ...new Set(
        this.all.flatMap(({ from, to }) => {
          const changed = wordsOf(from).filter((word) => !wordsOf(to).includes(word))
          return changed.length > 0 && to ? changed : wordsOf(from).slice(-1)
        }),
      ),
    ].flatMap((word) => [word, encodeURI(word)])
  }

  /** @param isStart Whether the path is used as the start of URLs, as in `startsWith`. */
  find(path: string, isStart: boolean): Hit | undefined {
    for (const move of isStart ? this.all.toSorted((a, b) => Number(b.isSection) - Number(a.isSection)) : this.all) {
      const match = this.#regexOf(move.from, move.isSection).exec(path)
      if (
        !match ||
        (move.isSection && !this.#leadsToLost(path.slice(match.indices![1]![0]))) ||
        this.#hasRival(path, move)
      )
        continue
      const hit = hitOf(move, move.from, move.to, match)
      if (!move.keepsUrls || hit.edits?.length) return hit
    }
    return undefined
  }

  /** The same for a path that may be only the end of a URL, as in `${projectUrl}/settings`. */
  findEnd(path: string): Hit | undefined {
    if (this.isEndOfCurrent(path, 0)) return undefined
    for (const move of this.all.filter(({ keepsUrls }) => !keepsUrls)) {
      const { from, to } = move
      for (let cut = 1; cut < from.segments.length; cut++) {
        if (to && shapeOf(from.segments.slice(0, cut)) !== shapeOf(to.segments.slice(0, cut))) break
        const end = new PathShape(from.segments.slice(cut))
        const match = from.segments[cut]![0]!.sigil ? null : end.regex('', move.isSection).exec(path)
        if (match) return hitOf(move, end, to && new PathShape(to.segments.slice(cut)), match)
      }
    }
    return undefined
  }

  /**
   * Whether a path fits inside a current route, as `/settings` does in `/team/:id/settings`.
   * @param least How many of the route's segments must come before it.
   */
  isEndOfCurrent(path: string, least: number): boolean {
    const link = segmentsOf(path, { texts: [], holes: [] })
    const fits = (tokens: Segment | undefined, index: number): boolean =>
      !!tokens && (tokens.some(({ sigil }) => sigil) ? index > 0 : link[index]!.texts.join('') === tokens[0]!.text)
    return this.#current().some(({ segments }) =>
      segments.some((_, cut) => cut >= least && link.every((__, index) => fits(segments[cut + index], index))),
    )
  }

  /** Whether a current route still starts with the old pattern, as `/blog/:id` does after only `/blog` has moved. */
  isStartOfCurrent({ from }: Move): boolean {
    return this.#current().some(
      ({ segments }) => shapeOf(segments.slice(0, from.segments.length)) === shapeOf(from.segments),
    )
  }

  #regexOf(shape: PathShape, isStart: boolean): RegExp {
    if (!this.#regexes.has(shape)) this.#regexes.set(shape, shape.regex(this.#lead, isStart))
    return this.#regexes.get(shape)!
  }

  /**
   * Whether a current route fits a path at least as closely as the old one did, so that the link is still right.
   * `/users/:id` takes `/users/login` too, but has less fixed text, and so is no rival to a lost `/users/login`.
   */
  #hasRival(path: string, { from, keepsUrls }: Move): boolean {
    return this.#mostFixedFor(path) >= from.fixed + Number(keepsUrls)
  }

  #leadsToLost(path: string): boolean {
    const holes = path
      .split(HOLE)
      .slice(1)
      .map(() => ({ code: 'rest', isEncoded: false }))
    const segments = segmentsOf(path.replace(/\/\([^/]+\)(?=\/)/g, ''), { texts: [], holes })
    return this.#lost.follow(segments).depth === segments.length
  }
}

function hitOf(move: Move, from: PathShape, to: PathShape | undefined, match: RegExpExecArray): Hit {
  const edits = to && from.editsTo(to, match)
  const lastText = match.indices!.findLast((span, group) => group % 2 === 1 && /[^/]/.test(match[group] ?? '') && span)
  return { move, edits, offset: edits?.find(({ old }) => old)?.offset ?? (lastText ? lastText[1] - 2 : 0) }
}
