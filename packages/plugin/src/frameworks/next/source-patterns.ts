import { escapeRegExp } from '../../support/escape-regexp.ts'
import type { Segment, Token } from '../../support/grammar.ts'
import { catchAll, decoded, joinLiterals, literal, param } from '../segments.ts'

const REGEX = String.raw`\((?:\\.|[^()\\]|\((?:\\.|[^()\\]|\([^()]*\))*\))*\)`
// An escaped character; a param with a name, a regex or both, and its modifier; any other text.
const TOKEN = new RegExp(String.raw`\\(.)|(:\w+(?:${REGEX})?|${REGEX})([?*+]?)|(\/|[^\\:(/]+|.)`, 'gs')
const MAX_SPELLINGS = 256

const takesSlash = (regex: string): boolean => /(?<!\\)\.\)?[*+{]|\//.test(regex.replace(/\[[^\]]*\]/g, 'x'))

/** The tokens that a param may stand for. One that lists its words takes no others. */
function readParam(written: string, modifier: string, name: string): Token[] {
  const regex = /\((.*)\)/s.exec(written)?.[1] ?? ''
  if (modifier === '*' || modifier === '+' || takesSlash(regex))
    return [catchAll(name, modifier === '*' || modifier === '?' || (takesSlash(regex) && regex.includes('*')))]
  if (!/^[\w-]+(?:\|[\w-]+)*$/.test(regex)) return [param(name, modifier === '?')]
  return [...regex.split('|'), ...(modifier ? [''] : [])].map((word) => literal(word))
}

/** A `{group}` may be there or not, if its modifier says so. */
function withoutGroups(source: string): string[] {
  const group = /(?<!\\)\{(?![\d,]+\})([^{}]*)\}([?*+]?)/.exec(source)
  if (!group) return [source]
  const inner = /[?*]/.test(group[2]!) ? [group[1]!, ''] : [group[1]!]
  const ends = withoutGroups(source.slice(group.index + group[0].length)).slice(0, MAX_SPELLINGS)
  return inner.flatMap((text) => ends.map((end) => source.slice(0, group.index) + text + end))
}

function readSpellings(source: string): Segment[][] {
  let spellings: Token[][][] = [[[]]]
  for (const { 1: escaped, 2: written, 3: modifier = '', 4: text, index } of source.matchAll(TOKEN)) {
    const name = `value${index}`
    let tokens = written ? readParam(written, modifier, name) : [literal(escaped ?? decoded(text!))]
    if (tokens.length * spellings.length > MAX_SPELLINGS) tokens = [param(name, modifier === '?')]
    spellings = spellings.flatMap((segments) =>
      text === '/' ? [[...segments, []]] : tokens.map((token) => segments.with(-1, [...segments.at(-1)!, token])),
    )
  }
  return spellings.map((segments) => segments.map(joinLiterals).filter(({ length }) => length > 0))
}

/** The patterns of the URLs that the `source` of a redirect or a rewrite takes. */
export const readSourcePattern = (source: string): Segment[][] => withoutGroups(source).flatMap(readSpellings)

// An escaped character; a `{group}` or a param, with its modifier; any other character.
const PARAM = String.raw`:\w+(?:${REGEX})?|${REGEX}`
const EXACT_TOKEN = new RegExp(
  String.raw`\\(.)|(?:\{([^{}:(]*)(${PARAM})?([^{}]*)\}|([./]?)(${PARAM}))([?*+]?)|(.)`,
  'gs',
)

/** Exactly the paths that a `source` takes, as path-to-regexp reads it. `undefined` if its regex is faulty. */
export function compileSource(source: string): RegExp | undefined {
  const body = [...source.matchAll(EXACT_TOKEN)].map(([, escaped, ...parts]) => {
    const [before = parts[3] ?? '', written = parts[4], after = '', , , modifier = '', text] = parts
    if ((escaped ?? text) !== undefined) return escapeRegExp((escaped ?? text)!)
    const value = written ? `(?:${/\((.*)\)/s.exec(written)?.[1] ?? '[^/]+?'})` : ''
    return `(?:${escapeRegExp(before)}${value}${escapeRegExp(after)})${modifier}`
  })
  try {
    return new RegExp(`^${body.join('').replace(/\\?\/$/, '')}/?$`, 'i')
  } catch {
    return undefined
  }
}
