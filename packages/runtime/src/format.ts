import type { Segment, Token } from './pattern.ts'

const BARE_NAME = /^\w+(?:-\w+)*$/
const CONTINUES_NAME = /^-?\w/

function formatToken({ sigil, text, optional }: Token, next?: Token): string {
  const mark = optional ? '?' : ''
  if (!sigil) return text.replace(/[:*?{}\\]/g, '\\$&') + mark
  const nameWouldNotEnd = !optional && next?.sigil === '' && CONTINUES_NAME.test(next.text)
  return BARE_NAME.test(text) && !nameWouldNotEnd ? sigil + text + mark : `${sigil}{${text}}${mark}`
}

/** Writes a segment in the pattern grammar, with braces and escapes only where they are needed. */
export function formatSegment(segment: Segment): string {
  let text = ''
  for (let index = 0; index < segment.length; index++) text += formatToken(segment[index]!, segment[index + 1])
  return text
}

/** The inverse of `parsePattern`. */
export function formatPattern(segments: readonly Segment[]): string {
  return '/' + segments.map(formatSegment).join('/')
}

/** A key that two segments share when they match the same URLs: it leaves out the names of params. */
export function shapeOf(segment: Segment): string {
  let shape = ''
  for (const token of segment) shape += token.sigil ? token.sigil + (token.optional ? '?' : '') : formatToken(token)
  return shape
}
