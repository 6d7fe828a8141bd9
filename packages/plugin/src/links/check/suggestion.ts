import { escapeRegExp } from '../../support/escape-regexp.ts'
import type { Destination } from '../answers/destinations.ts'
import type { Finding } from '../finding.ts'
import type { Decision } from './decisions.ts'

/** Text that needs no escape in a string, an attribute or a URL. */
const PLAIN_WORD = /^[\p{L}\p{N}._~-]+$/u

/** The edit that makes a dead link fit the nearest route, if one misspelt segment is all that differs. */
export function suggestionFor({ answer, blamed }: Decision, nearest: Destination | undefined): Finding['suggestion'] {
  if (!answer || nearest?.segments.length !== answer.segments.length) return undefined
  const differences = nearest.segments.flatMap((tokens, index) => {
    const { texts } = answer.segments[index]!
    const isSame = tokens.some(({ sigil }) => sigil) || (texts.length === 1 && texts[0] === tokens[0]!.text)
    return isSame ? [] : [{ written: texts.join('\0'), meant: tokens[0]!.text }]
  })
  const [only] = differences
  if (!only || differences.length > 1 || !PLAIN_WORD.test(only.meant)) return undefined
  const { source, node } = blamed
  const word = new RegExp(`(?<=^|[/'"\`(])${escapeRegExp(only.written)}(?=$|[/?#'"\`)]|\\$\\{)`, 'g')
  const places = [...source.text.slice(node.start, node.end).matchAll(word)]
  if (places.length !== 1) return undefined
  const start = node.start + places[0]!.index
  return { start, end: start + only.written.length, text: only.meant }
}
