import { isOptional, splitSegment, type Segment } from '../../support/grammar.ts'
import { editDistance } from '../../support/nearest.ts'
import type { Route } from '../../table/types.ts'
import type { LinkSegment } from '../route-index.ts'

/** A param takes any text, but a literal that is nearly right is the better guess. */
const PARAM_COST = 0.3
const MISSING_COST = 1
const LONGEST_COMPARED = 64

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

/** The pattern that a dead link most likely meant. */
export function nearestPattern(link: readonly LinkSegment[], routes: readonly Route[]): string | undefined {
  let nearest: string | undefined
  let least = Infinity
  for (const { pattern, segments } of routes) {
    // The root is one edit from every short link, and seldom what was meant.
    const cost = distance(link.slice(0, LONGEST_COMPARED), segments) + (segments.length === 0 ? MISSING_COST / 2 : 0)
    if (cost < least) [nearest, least] = [pattern, cost]
  }
  return nearest
}
