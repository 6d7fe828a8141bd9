import type { Segment, Token } from '../support/grammar.ts'
import { NameError } from './convention.ts'

export const SCRIPT_EXTENSIONS: readonly string[] = ['.tsx', '.ts', '.jsx', '.js']

export const literal = (text: string, optional = false): Token => ({ sigil: '', text, optional })
export const param = (name: string, optional = false): Token => ({ sigil: ':', text: name, optional })
export const catchAll = (name: string, optional = false): Token => ({ sigil: '*', text: name, optional })

/** An extension with its dot, which a config may leave out. */
export const withDot = (extension: string): string => extension.replace(/^\.?/, '.')

/** For a router that compares a name with the URL as it is sent, to which `a%20b` is the URL of "a b". */
export function decoded(name: string): string {
  try {
    return decodeURI(name)
  } catch {
    return name
  }
}

/** Fixed text for a router that compares it with the URL letter by letter: `q%26a` means "q&a", and is written as it is. */
export function verbatim(written: string): Token {
  if (/^[\w.~-]*$/.test(written)) return literal(written)
  let text = written
  try {
    // No segment of a pattern can hold a slash, so `%2F` stays.
    text = decodeURIComponent(written.replace(/%(?=2F)/gi, '%25'))
  } catch {
    // A lone `%` is text.
  }
  // As they are, these two would end the path.
  return { ...literal(text), spelled: written.replace(/[?#]/g, encodeURIComponent) }
}

/** A file's path without the longest of `extensions` that it has, or `undefined` if it has none of them. */
export function stemOf(file: string, extensions: readonly string[]): string | undefined {
  for (let dot = file.indexOf('.'); dot >= 0; dot = file.indexOf('.', dot + 1)) {
    if (extensions.includes(file.slice(dot))) return file.slice(0, dot)
  }
  return undefined
}

/** Drops a last name of `index`. */
export function withoutIndex(names: string[]): string[] {
  return names.at(-1) === 'index' ? names.slice(0, -1) : names
}

/** Whether a name is a `(group)`, which is no part of the URL. */
export function isGroup(name: string): boolean {
  return /^\([^)]+\)$/.test(name)
}

/** Whether the file or a folder above it starts with a dot. */
export function isHidden(file: string): boolean {
  return file.startsWith('.') || file.includes('/.')
}

/** Whether the file or a folder above it starts with `_`, or with a dot and is not `.well-known`. */
export function isPrivate(file: string): boolean {
  return /(?:^|\/)(?:_|\.(?!well-known\/))/.test(file)
}

/** Joins neighbouring literal text, and drops what is empty. */
export function joinLiterals(tokens: readonly Token[]): Token[] {
  const joined: Token[] = []
  for (const token of tokens) {
    const last = joined.at(-1)
    if (!token.sigil && last && !last.sigil) joined[joined.length - 1] = literal(last.text + token.text)
    else if (token.sigil || token.text) joined.push(token)
  }
  return joined
}

/**
 * Reads a name whose params stand in brackets.
 * @param brackets Captures, in its only group, each bracketed part with its brackets.
 * @throws If a bracket has no partner.
 */
export function readBrackets(name: string, brackets: RegExp, readPart: (part: string) => Token): Token[] {
  if (!name.includes('[') && !name.includes(']')) return name ? [literal(name)] : []
  const tokens = name.split(brackets).map((part, index) => {
    if (index % 2 === 1) return readPart(part)
    if (/[[\]]/.test(part)) throw new NameError(`"${name}" has an unbalanced bracket. Write a param as [name].`)
    return literal(part)
  })
  return joinLiterals(tokens)
}

/** `[name]` or `[[name]]`, for `readBrackets`. */
export const BRACKETS: RegExp = /(\[\[[^[\]]*\]\]|\[[^[\]]*\])/

/** The parts of `[name]`, `[[name]]`, `[...name]` and `[[...name]]`. */
export function unwrap(part: string): { name: string; isDouble: boolean; isRest: boolean } {
  const isDouble = part.startsWith('[[')
  const content = isDouble ? part.slice(2, -2) : part.slice(1, -1)
  const isRest = content.startsWith('...')
  const name = isRest ? content.slice(3) : content
  if (!name) throw new NameError(`"${part}" has no name. Write it like [id] or [...rest].`)
  return { name, isDouble, isRest }
}

/** Refuses `[a][b]`, where nothing says where the first value ends. */
export function rejectAdjacentParams(segment: Segment): Segment {
  if (segment.some((token, index) => token.sigil && segment[index + 1]?.sigil)) {
    throw new NameError('Two params have nothing between them. Separate them, as in [a]-[b].')
  }
  return segment
}

/** What is wrong, if a param's name stands twice among these tokens. */
export function describeRepeatedParam(tokens: readonly Token[]): string | undefined {
  const repeated = tokens.find(
    (token, index) => token.sigil && tokens.findIndex((other) => other.sigil && other.text === token.text) < index,
  )
  return repeated && `The param "${repeated.text}" stands twice. Give each its own name.`
}

/** Whether a URL ends like a file's name, as `/feed.xml` does. */
export function endsInExtension(segments: readonly Segment[]): boolean {
  const last = segments.at(-1)?.at(-1)
  return last?.sigil === '' && /\.\w+$/.test(last.text)
}
