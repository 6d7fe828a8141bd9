import type { SourceFile } from '../../source/source-file.ts'
import type { Span } from '../../source/syntax.ts'

/** Text to put in the place of a span. */
export interface Edit extends Span {
  text: string
}

/** A text that named a route at the ref, and no longer does. */
export interface Mention extends Span {
  source: SourceFile
  /** As it is written. */
  shown: string
  rule: 'moved-route' | 'renamed-route' | 'renamed-param'
  /** What the route became, as a sentence. */
  message: string
  /** What mends it, in the same file. */
  edits: readonly Edit[]
  /** Why it must be mended by hand. It follows "since". */
  obstacle?: string | undefined
  /** Whether it may as well be about something else. */
  isDoubt?: boolean | undefined
}

export const UNKNOWN_SUCCESSOR = 'nothing shows what the route became'
