import { isOptional, splitSegment, type Segment } from '../../support/grammar.ts'
import { memoize } from '../../support/memoize.ts'
import { editDistance } from '../../support/nearest.ts'
import type { Route } from '../../table/types.ts'
import type { LinkSegment } from '../route-index.ts'

/** A param takes any text, but a literal that is nearly right is the better guess. */
const PARAM_COST = 0.3
const MISSING_COST = 1
const LONGEST_COMPARED = 64
/** How much of a word may differ from the one that was meant. */
const NEAR = 1 / 3

function segmentCost(segment: Segment, { texts }: LinkSegment): number {
  const text = texts.join('')
  if (segment.some((token) => token.sigil))
    return texts.length > 1 || splitSegment(segment, text) ? PARAM_COST : MISSING_COST
  const literal = segment[0]!.text
  return (1.5 * editDistance(text.slice(0, LONGEST_COMPARED), literal)) / Math.max(text.length, literal.length)
}

/** The edit distance between a link and a route, by segment. */
function distance(link: readonly LinkSegment[], route: readonly Segment[]): number {
  let last = Array.from({ length: link.length + 1 }, (_, count) => count * MISSING_COST)
  for (const segment of route) {
    const skip = isOptional(segment) ? 0 : MISSING_COST
    const extra = segment.some((token) => token.sigil === '*') ? PARAM_COST : MISSING_COST
    const current = [last[0]! + skip]
    for (const [index, linkSegment] of link.entries()) {
      current.push(
        Math.min(last[index]! + segmentCost(segment, linkSegment), last[index + 1]! + skip, current[index]! + extra),
      )
    }
    last = current
  }
  return last.at(-1)!
}

const isNear = (written: string, meant: string): boolean =>
  editDistance(written.slice(0, LONGEST_COMPARED).toLowerCase(), meant.toLowerCase()) <=
  NEAR * Math.max(written.length, meant.length)

/** The route that a dead link most likely meant, if one is near and has a word like one of the link's. */
export function nearestRoute<Near extends Pick<Route, 'segments'>>(
  link: readonly LinkSegment[],
  routes: readonly Near[],
): Near | undefined {
  const words = link.slice(0, LONGEST_COMPARED).map(({ texts }) => texts.join(''))
  const isAlike = memoize((text: string) => words.some((word) => isNear(word, text)), new Map())
  let nearest: Near | undefined
  let least = Infinity
  for (const route of routes) {
    const { segments } = route
    const fixed = segments
      .map((tokens) => tokens.map(({ sigil, text }) => (sigil ? '' : text)).join(''))
      .filter(Boolean)
    const unlike = fixed.filter((text) => !isAlike(text)).length
    if (unlike === fixed.length || Math.abs(segments.length - link.length) > 1) continue
    const spare = link.filter(
      ({ texts }) => texts.length === 1 && !fixed.some((text) => isNear(texts[0]!, text)),
    ).length
    // A link may lack one of the route's words, but not swap it: `/user/edit` is not near `/team/edit`.
    if (unlike > Number(segments.length > link.length && spare === 0)) continue
    const cost = distance(link.slice(0, LONGEST_COMPARED), segments)
    if (cost < least) [nearest, least] = [route, cost]
  }
  return nearest
}

/** Ends a message about a wrong name, with `; did you mean "cart"?` or with a full stop. */
export function nearestName(name: string, names: Iterable<string>): string {
  const [nearest] = [...names]
    .filter((each) => isNear(name, each))
    .sort((a, b) => editDistance(name, a) - editDistance(name, b))
  return nearest === undefined ? '.' : `; did you mean "${nearest}"?`
}
