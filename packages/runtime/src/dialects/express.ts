import { encodeText } from '../encode.ts'
import type { Token } from '../pattern.ts'
import type { WritePattern } from './dialect.ts'

function writeToken({ sigil, text }: Token, next?: Token): string {
  if (!sigil) return encodeText(text).replace(/[()+!:*]/g, '\\$&')
  const isBare = /^[A-Za-z_]\w*$/.test(text) && (!next || !/^[\w$]/.test(next.text))
  return sigil + (isBare ? text : `"${text.replace(/["\\]/g, '\\$&')}"`)
}

/** Express 5 matches encoded paths, puts what is optional in braces, and quotes unusual names. */
export const express: WritePattern = (segments, refuse) => {
  const written = segments.map((segment) => {
    if (segment.length === 1 && segment[0]!.optional) return `{/${writeToken(segment[0]!)}}`
    const tokens = segment.map((token, index) => {
      const next = segment[index + 1]
      if (token.sigil && next?.sigil) refuse('two params with no text between them')
      return token.optional ? `{${writeToken(token)}}` : writeToken(token, next)
    })
    return '/' + tokens.join('')
  })
  return written.join('') || '/'
}
