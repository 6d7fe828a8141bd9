import type { Segment } from '../../support/grammar.ts'
import { memoize } from '../../support/memoize.ts'
import { UnsupportedName } from '../convention.ts'
import { catchAll, joinLiterals, literal, param } from '../segments.ts'

/** The table keeps what it has worked out for a segment, so the same text gives the same object. */
const readSegment = memoize((text: string): Segment => {
  const optional = text.endsWith('?')
  const required = optional ? text.slice(0, -1) : text
  const [, name, suffix = ''] = /^:([\w-]+)(.*)$/s.exec(required) ?? []
  if (name === undefined) return [literal(required, optional)]
  if (optional && suffix) {
    throw new UnsupportedName(
      `No pattern can make "${required}" optional as a whole. Add both URLs with the \`routes\` option.`,
    )
  }
  return joinLiterals([param(name, optional), literal(suffix)])
}, new Map())

/** Reads a route's full `path` as React Router matches it. Only a last `*` is a splat, and it may be empty. */
export function readReactRouterPath(path: string): Segment[] {
  const hasSplat = path.endsWith('*')
  const segments = (hasSplat ? path.slice(0, -1) : path)
    .split('/')
    .filter(Boolean)
    .map((text) => readSegment(text))
  return hasSplat ? [...segments, [catchAll('splat', true)]] : segments
}

/** Index routes come first, then other routes with a path of their own, then pathless layouts. */
export const RANK = { index: 0, route: 1, pathless: 2 } as const
