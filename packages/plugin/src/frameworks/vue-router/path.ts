import type { Segment, Token } from '../../support/grammar.ts'
import { memoize } from '../../support/memoize.ts'
import { catchAll, joinLiterals, literal, param, verbatim } from '../segments.ts'

// A param with its regex and its modifier, an escaped character, or any other.
const TOKEN = /:(\w+)(?:\(((?:\\\)|[^)])*)\))?([?*+])?|\\(.)|(.)/gs

/** Whether a custom regex can take a slash, as `.*` and `a/b` can. */
function takesSlash(regex: string): boolean {
  return /\.[*+]|\/|\\[SWD][*+]|\[\^/.test(regex.replace(/\[\^[^\]]*\/[^\]]*\]|\[(?!\^)[^\]/]*\]|\\[^SWD/]/g, 'x'))
}

function takesNothing(regex: string): boolean {
  try {
    return regex !== '' && new RegExp(`^(?:${regex})$`).test('')
  } catch {
    return false
  }
}

/** Vue Router neither encodes a `path` nor decodes a URL, so `/über` and `/%C3%BCber` each match only themselves. */
const asWritten = (token: Token): Token => (token.sigil ? token : verbatim(token.text))

/** Reads a `path` as Vue Router matches it. A custom regex only decides whether a param may be empty or hold slashes. */
export const readVueRouterPath: (path: string) => readonly Segment[] = memoize((path) => {
  const segments: Token[][] = [[]]
  for (const [, name, regex = '', modifier, escaped, character] of path.matchAll(TOKEN)) {
    if (character === '/') segments.push([])
    else if (name === undefined) segments.at(-1)!.push(literal(escaped ?? character!))
    else {
      const isMany = modifier === '*' || modifier === '+' || takesSlash(regex)
      const isOptional =
        modifier === '*' || modifier === '?' || (isMany && takesNothing(regex) && isRootOrJoined(segments))
      segments.at(-1)!.push((isMany ? catchAll : param)(name, isOptional))
    }
  }
  return segments.filter((segment) => segment.length > 0).map((segment) => joinLiterals(segment).map(asWritten))
}, new Map())

/** `/a/:rest(.*)` needs the slash after `a`, which a URL without the param would not have. */
function isRootOrJoined(segments: readonly Token[][]): boolean {
  return segments.at(-1)!.length > 0 || segments.every((segment) => segment.length === 0)
}
