import type { Segment } from './pattern.ts'

const LITERAL = 0
const PARTIAL = 1
const PARAM = 2
const PARTIAL_CATCH_ALL = 3
const CATCH_ALL = 4

/** How many URLs a segment takes, as a number below 5. Of two segments, the lighter one is more specific. */
export function weightOf(segment: Segment): number {
  let literalLength = 0
  for (const { sigil, text } of segment) if (!sigil) literalLength += text.length
  if (segment.every((token) => !token.sigil)) return LITERAL
  const isCatchAll = segment.some((token) => token.sigil === '*')
  if (segment.length === 1) return isCatchAll ? CATCH_ALL : PARAM
  return (isCatchAll ? PARTIAL_CATCH_ALL : PARTIAL) + 1 / (2 + literalLength)
}

/** Whether a URL may leave the whole segment out. */
export function isOptional(segment: Segment): boolean {
  return segment.every((token) => token.optional)
}

function compareWeights(a: readonly Segment[], b: readonly Segment[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = weightOf(a[index]!) - weightOf(b[index]!)
    if (difference) return difference
  }
  // After a catch-all, each further segment narrows the route.
  const hasCatchAll = a.slice(0, b.length).some((segment) => weightOf(segment) >= PARTIAL_CATCH_ALL)
  return hasCatchAll ? b.length - a.length : a.length - b.length
}

/** Orders routes so that the most specific comes first: by the segments that a URL must have, then by all of them. */
export function compareSpecificity(a: readonly Segment[], b: readonly Segment[]): number {
  const required = (segments: readonly Segment[]): Segment[] =>
    segments.filter((segment) => !isOptional(segment) || weightOf(segment) >= PARTIAL_CATCH_ALL)
  const countOptional = (segments: readonly Segment[]): number =>
    segments.flat().filter((token) => token.optional).length
  return compareWeights(required(a), required(b)) || countOptional(a) - countOptional(b) || compareWeights(a, b)
}
