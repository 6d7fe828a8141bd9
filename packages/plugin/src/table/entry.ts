import { NameError, UnsupportedName, type RouteFile } from '../frameworks/convention.ts'
import { describeRepeatedParam } from '../frameworks/segments.ts'
import { NO_EXPORTS } from '../source/route-exports.ts'
import type { Diagnostic } from '../support/diagnostics.ts'
import { formatSegment, isDotSegment, shapeOf, type Segment, type Token } from '../support/grammar.ts'
import { LIMITS } from '../support/limits.ts'
import { memoize } from '../support/memoize.ts'
import type { Entry } from './types.ts'
import { nameChoicesOf } from './words.ts'

/** What came of one file or declared route: an entry, something to report, both or neither. */
export interface Reading {
  entry?: Entry | undefined
  diagnostics: readonly Diagnostic[]
  /** Whether the file was not there when its exports were to be read. */
  isMissing?: boolean
}

const NONE: readonly never[] = []

interface Origin {
  file: string | undefined
  /** For a route in code: its line, and the module that renders it. */
  declared?: { line: number; page: string | undefined } | undefined
  source: string
  /** Whether a doubtful name is an error. */
  strict: boolean
}

/** @throws An `UnsupportedName` if no pattern can hold the segment. */
const spell = memoize((segment: Segment): { text: string; shape: string; params: Token[] } => {
  for (const { sigil, text } of segment) {
    if (sigil && !/^[^/}]+$/.test(text))
      throw new UnsupportedName(`"${text}" cannot name a param. Use a name without / and }.`)
    if (!text || text.includes('/') || !text.isWellFormed() || (!sigil && segment.length === 1 && isDotSegment(text))) {
      throw new UnsupportedName(
        `No pattern can hold the text ${JSON.stringify(text)} as a segment. Rename it, or link to it by hand.`,
      )
    }
  }
  return {
    text: `/${formatSegment(segment)}`,
    shape: `/${shapeOf(segment)}`,
    params: segment.filter((token) => token.sigil),
  }
}, new WeakMap())

function toEntry({ file, declared, source }: Origin, routeFile: RouteFile): Entry {
  const { segments, rank = 0, slot, trailingSlash, routerName, aliases } = routeFile
  let pattern = segments.length > 0 ? '' : '/'
  let shape = ''
  let params: readonly Token[] = NONE
  for (let index = 0; index < segments.length; index++) {
    const spelled = spell(segments[index]!)
    pattern += spelled.text
    shape += spelled.shape
    if (spelled.params.length > 0) params = params === NONE ? spelled.params : params.concat(spelled.params)
  }
  if (pattern.length > LIMITS.patternLength) {
    throw new NameError(`Its pattern is longer than the limit of ${LIMITS.patternLength} characters. Shorten it.`)
  }
  // The same text, but one string is hashed and stored once.
  if (params === NONE) shape = pattern
  const names = nameChoicesOf(segments)
  return {
    pattern,
    segments,
    params,
    shape,
    names,
    file,
    line: declared?.line,
    page: declared ? declared.page : file,
    source,
    rank,
    slot,
    trailingSlash,
    routerName,
    aliases,
    exports: NO_EXPORTS,
  }
}

/** The file or option that an entry comes from, as messages name it. */
export const originOf = ({ file, source }: Pick<Origin, 'file' | 'source'>): string => file ?? source

function report(origin: Origin, message: string, isFatal: boolean): Diagnostic[] {
  const files = origin.file === undefined ? [] : [origin.file]
  const line = origin.declared ? `:${origin.declared.line}` : ''
  return [{ severity: isFatal ? 'error' : 'warning', message: `${originOf(origin)}${line}: ${message}`, files }]
}

/** Makes the entry for what `read` returns, and turns each fault in it into a diagnostic. */
export function readEntry(origin: Origin, read: () => RouteFile | undefined): Reading {
  try {
    const routeFile = read()
    if (!routeFile) return { diagnostics: NONE }
    const entry = toEntry(origin, routeFile)
    const repeated = entry.params.length > 1 && describeRepeatedParam(entry.params)
    if (!repeated) return { entry, diagnostics: NONE }
    return {
      entry,
      diagnostics: report(origin, repeated, origin.strict).map((each) => ({ ...each, isAboutExports: !origin.strict })),
    }
  } catch (error) {
    if (!(error instanceof NameError)) throw error
    const isFatal = origin.strict || !(error instanceof UnsupportedName)
    return { diagnostics: report(origin, isFatal ? error.message : `It is left out. ${error.message}`, isFatal) }
  }
}
