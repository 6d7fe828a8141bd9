import { encodeText } from '../encode.ts'
import { isOptional } from '../specificity.ts'
import { quantified, type WritePattern } from './dialect.ts'

const writeLiteral = (text: string): string => encodeText(text).replace(/[()+:*]/g, '\\$&')

/** The web's `URLPattern` matches encoded paths, and takes the slash before a bare param as part of it. */
export const urlPattern: WritePattern = (segments, refuse) => {
  const written = segments.map((segment) => {
    const tokens = segment.map(({ sigil, text, optional }) => {
      if (!sigil) return optional ? `{/${writeLiteral(text)}}?` : writeLiteral(text)
      if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text)) refuse(`the param name "${text}"`)
      if (segment.length === 1) return quantified(segment[0]!)
      return `{:${text}${sigil === '*' ? '(.+)' : ''}}${optional ? '?' : ''}`
    })
    const first = segment[0]!
    if (segment.length > 1 && isOptional(segment)) refuse('a segment of several optional params')
    return (!first.sigil && first.optional ? '' : '/') + tokens.join('')
  })
  // With every segment left out, the path is still one slash.
  return written.join('') + (segments.every(isOptional) ? (segments.length > 0 ? '{/}?' : '/') : '')
}
