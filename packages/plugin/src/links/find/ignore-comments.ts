import type { SourceFile } from '../../source/source-file.ts'
import { memoize } from '../../support/memoize.ts'

const IGNORE = 'typed-paths-ignore'
const IGNORE_AT_LINE_END = /(?:\/\/|\/\*|<!--)\s*typed-paths-ignore\b/
const IGNORE_ON_OWN_LINE = /^\s*\{?\s*(?:\/\/|\/\*|<!--)\s*typed-paths-ignore\b/

const hasComment = memoize(({ text }: SourceFile) => text.includes(IGNORE), new WeakMap())

/** Whether a comment on a link's line, or alone on the line above it or its element, asks to ignore it. */
export function isIgnored(source: SourceFile, start: number, ownerStart: number = start): boolean {
  if (!hasComment(source)) return false
  if (source.text.includes(`${IGNORE}-file`)) return true
  const { lines } = source
  const [own = 0, owner = 0] = [start, ownerStart].map((offset) => lines.positionOf(offset).line)
  return (
    IGNORE_AT_LINE_END.test(lines.at(own)!) ||
    [own, owner].some((line) => IGNORE_ON_OWN_LINE.test(lines.at(line - 1) ?? ''))
  )
}
