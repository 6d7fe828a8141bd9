import { encodeText } from '../encode.ts'
import { quantified, type WritePattern } from './dialect.ts'

/** Vue Router matches encoded paths, and ends a param's name with a group. */
export const vueRouter: WritePattern = (segments, refuse) => {
  const written = segments.map((segment) => {
    const tokens = segment.map(({ sigil, text, optional }, index) => {
      if (!sigil) {
        if (optional) refuse('an optional literal segment')
        if (index > 0 && /^[*+:]/.test(text)) refuse(`a param followed by "${text[0]}"`)
        return encodeText(text).replaceAll(':', '\\:')
      }
      if (!/^\w+$/.test(text)) refuse(`the param name "${text}"`)
      if (segment.length === 1) return quantified(segment[0]!)
      if (sigil === '*') return `:${text}(${optional ? '.*' : '.+'})`
      return `:${text}()${optional ? '?' : ''}`
    })
    return tokens.join('')
  })
  return '/' + written.join('/')
}
