import type { Segment, Token } from '../pattern.ts'

/** Writes segments in a router's own syntax, and calls `refuse` with the form that it cannot express. */
export type WritePattern = (segments: readonly Segment[], refuse: (form: string) => never) => string

/** A param that is a whole segment, with the `?`, `+` or `*` that says how many segments it takes. */
export function quantified({ sigil, text, optional }: Token): string {
  return `:${text}${sigil === '*' ? (optional ? '*' : '+') : optional ? '?' : ''}`
}
