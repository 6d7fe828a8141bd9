import type { Segment } from '../pattern.ts'

/** Writes segments in a router's own syntax, and calls `refuse` with the form that it cannot express. */
export type WritePattern = (segments: readonly Segment[], refuse: (form: string) => never) => string
