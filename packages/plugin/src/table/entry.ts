import { NameError, UnsupportedName, type RouteFile } from '../conventions/convention.ts'
import { describeRepeatedParam } from '../conventions/segments.ts'
import type { Diagnostic } from '../diagnostics.ts'
import { formatSegment, isDotSegment, shapeOf, type Segment } from '../grammar.ts'
import { LIMITS } from '../limits.ts'
import { memoize } from '../memoize.ts'
import { NO_EXPORTS } from '../scan/route-exports.ts'
import type { Entry } from './types.ts'
import { nameChoicesOf } from './words.ts'

/** What came of one file or declared route: an entry, something to report, both or neither. */
export interface Reading {
  entry?: Entry | undefined
  diagnostics: readonly Diagnostic[]
  /** Whether the file was not there when its exports were to be read. */
  isMissing?: boolean
}

const NONE: readonly Diagnostic[] = []

interface Origin {
  file: string | undefined
  source: string
  /** Whether a doubtful name is an error. */
  strict: boolean
}

/** @throws An `UnsupportedName` if no pattern can hold the segment. */
const spell = memoize((segment: Segment): { text: string; shape: string } => {
  for (const { sigil, text } of segment) {
    if (sigil && !/^[^/}]+$/.test(text))
      throw new UnsupportedName(`"${text}" cannot name a param. Use a name without / and }.`)
    if (!text || text.includes('/') || !text.isWellFormed() || (!sigil && segment.length === 1 && isDotSegment(text))) {
      throw new UnsupportedName(
        `No pattern can hold the text ${JSON.stringify(text)} as a segment. Rename it, or link to it by hand.`,
      )
    }
  }
  return { text: `/${formatSegment(segment)}`, shape: `/${shapeOf(segment)}` }
}, new WeakMap())

/** Makes the entry for what `read` returns, and turns each fault in it into a diagnostic. */
export function readEntry({ file, source, strict }: Origin, read: () => RouteFile | undefined): Reading {
  const report = (message: string, isFatal: boolean): Diagnostic[] => [
    {
      severity: isFatal ? 'error' : 'warning',
      message: `${file ?? source}: ${message}`,
      files: file === undefined ? [] : [file],
    },
  ]
  try {
    const routeFile = read()
    if (!routeFile) return { diagnostics: NONE }
    const { segments, rank = 0, slot } = routeFile
    let pattern = segments.length > 0 ? '' : '/'
    let shape = ''
    for (const segment of segments) {
      const spelled = spell(segment)
      pattern += spelled.text
      shape += spelled.shape
    }
    if (pattern.length > LIMITS.patternLength) {
      throw new NameError(`Its pattern is longer than the limit of ${LIMITS.patternLength} characters. Shorten it.`)
    }
    const entry = {
      pattern,
      segments,
      shape,
      names: nameChoicesOf(segments),
      file,
      source,
      rank,
      slot,
      exports: NO_EXPORTS,
    }
    const repeated = describeRepeatedParam(segments)
    return { entry, diagnostics: repeated ? report(repeated, strict) : NONE }
  } catch (error) {
    if (!(error instanceof NameError)) throw error
    const isFatal = strict || !(error instanceof UnsupportedName)
    return { diagnostics: report(isFatal ? error.message : `It is left out. ${error.message}`, isFatal) }
  }
}
