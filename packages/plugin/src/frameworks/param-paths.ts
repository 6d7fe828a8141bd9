import type { Segment, Token } from '../support/grammar.ts'
import { UnsupportedName } from './convention.ts'
import { catchAll, joinLiterals, literal, param } from './segments.ts'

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

/** Reads a path such as `/user/:id(\\d+)?`. A custom regex only decides whether a param may be empty or hold slashes. */
export function readParamPath(path: string): Segment[] {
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
  return segments.filter((segment) => segment.length > 0).map(joinLiterals)
}

/** `/a/:rest(.*)` needs the slash after `a`, which a URL without the param would not have. */
function isRootOrJoined(segments: readonly Token[][]): boolean {
  return segments.at(-1)!.length > 0 || segments.every((segment) => segment.length === 0)
}

/**
 * The same as path-to-regexp 1 reads it, where a bare `*` takes any text.
 * @param wildcard The name that the router gives that text.
 * @throws An `UnsupportedName` for a regex that belongs to no param.
 */
export function readOldParamPath(path: string, wildcard: string): Segment[] {
  const named = path.replace(TOKEN, (token, ...[, , , , character]: unknown[]) => {
    if (character === '(') throw new UnsupportedName(`No pattern can express the regex in "${path}".`)
    return character === '*' ? `:${wildcard}(.*)` : token
  })
  return readParamPath(named)
}
