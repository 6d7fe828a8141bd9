import type { WritePattern } from './dialect.ts'

/** React Router matches decoded paths, has no escapes, and calls its one catch-all `*`. */
export const reactRouter: WritePattern = (segments, refuse) => {
  const written = segments.map((segment, index) => {
    const [first, suffix, ...more] = segment
    const { sigil, text, optional } = first!
    const isLast = index === segments.length - 1
    const mark = optional ? '?' : ''
    if (segment.some((token) => token.sigil === '*')) {
      return isLast && !suffix ? '*' : refuse('a catch-all that is not the whole last segment')
    }
    if (suffix?.sigil || more.length > 0) refuse('a param that does not start its segment')
    const literal = (sigil ? suffix?.text : text) ?? ''
    if (/\?|^:/.test(literal) || (isLast && literal.endsWith('*'))) refuse(`the literal text "${literal}"`)
    if (!sigil) return text + mark
    if (!/^[\w-]+$/.test(text)) refuse(`the param name "${text}"`)
    if (suffix && optional) refuse('an optional param inside a segment')
    if (/^[\w-]/.test(literal)) refuse(`a param followed by "${literal}"`)
    return `:${text}${mark}${literal}`
  })
  return '/' + written.join('/')
}
