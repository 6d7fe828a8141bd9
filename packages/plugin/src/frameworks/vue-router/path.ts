import type { Segment, Token } from '../../support/grammar.ts'
import { memoize } from '../../support/memoize.ts'
import { readParamPath } from '../param-paths.ts'
import { verbatim } from '../segments.ts'

/** Vue Router neither encodes a `path` nor decodes a URL, so `/über` and `/%C3%BCber` each match only themselves. */
const asWritten = (token: Token): Token => (token.sigil ? token : verbatim(token.text))

/** Reads a `path` as Vue Router matches it. */
export const readVueRouterPath: (path: string) => readonly Segment[] = memoize(
  (path) => readParamPath(path).map((segment) => segment.map(asWritten)),
  new Map(),
)
