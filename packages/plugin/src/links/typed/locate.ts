import type { Span } from '../../source/syntax.ts'

const COMMENT = /<!--.*?-->|(?<=^|[\s{])\/\*.*?\*\/|(?<=^|\s)\/\/[^\n]*/gms
const CONTEXT_LENGTH = 80

/** The characters that survive compiling: those of words, brackets and dots, but not quotes or spaces. */
const essence = (text: string): string[] => text.match(/[\w(){}.]/g) ?? []

function sharedStart(a: readonly string[], b: readonly string[]): number {
  const index = a.findIndex((character, at) => character !== b[at])
  return index < 0 ? a.length : index
}

function occurrences(text: string, word: string): number[] {
  const escaped = word.replace(/[^\w]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const blanked = text.replace(COMMENT, (comment) => ' '.repeat(comment.length))
  return Array.from(blanked.matchAll(new RegExp(`(?<![\\w$/-])${escaped}(?![\\w$/-])`, 'g')), ({ index }) => index)
}

/**
 * Finds where a name or a pattern in compiled code stands in the original file: the place with the same word and the
 * most alike surroundings. Source maps would not do, since most compilers make none unless the app asks.
 * @param taken Places that belong to something else.
 */
export function locate(code: string, { start, end }: Span, original: string, taken: readonly Span[]): Span | undefined {
  const word = code.slice(start, end).replace(/^(?:['"`]|\w*unref\()(.*).$/s, '$1')
  const from = code.indexOf(word, start)
  const before = (text: string, at: number): string[] =>
    essence(text.slice(Math.max(0, at - CONTEXT_LENGTH), at)).reverse()
  const after = (text: string, at: number): string[] => essence(text.slice(at, at + word.length + CONTEXT_LENGTH))
  const rank = occurrences(code, word).indexOf(from)
  const places = occurrences(original, word).map((at, index) => ({
    start: at,
    end: at + word.length,
    score:
      sharedStart(before(code, from), before(original, at)) +
      sharedStart(after(code, from), after(original, at)) +
      Number(index === rank) / 2,
  }))
  return places
    .filter((place) => !taken.some((other) => other.start <= place.start && place.start < other.end))
    .sort((a, b) => b.score - a.score)[0]
}
