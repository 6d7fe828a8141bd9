import type { Segment } from '../grammar.ts'

/** The names that a route can ask for, from its pattern alone. */
export interface NameChoices {
  /** The literal words, then the params after the last of them: `userEdit`, `userById`. */
  usual: string
  /** With every param in its place: `userByIdEdit`. */
  full: string
  /** The literal words alone: `user`. */
  words: string
  /** The short name that it gets if no other route has the same words. */
  alias: string | undefined
}

/** `default` would be a default export, and `then` would make `await import()` call the route. */
const SPECIAL_EXPORTS = ['default', 'then']
const TYPE_NAMES = [
  'Pattern',
  'RouteName',
  'RouteTable',
  'ParamsOf',
  'QueryOf',
  'LoaderData',
  'ActionData',
  'ActionInput',
]

// oxlint-disable-next-line no-control-regex
const NON_ASCII = /[^\0-\x7f]/

/** Whether a name from the options can be an export. Generated code keeps `$` for its own names. */
export function isUsableName(name: string): boolean {
  return (
    /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) &&
    ![...SPECIAL_EXPORTS, ...TYPE_NAMES, '__proto__', '__esModule'].includes(name)
  )
}

function wordsIn(text: string): string[] {
  // Unicode classes take a millisecond to compile, and most apps never need them.
  return (
    (NON_ASCII.test(text)
      ? text.match(/(?:(?=[\p{L}\p{N}\p{Mn}\p{Mc}])\p{ID_Continue})+/gu)
      : text.match(/[a-z\d]+/gi)) ?? []
  )
}

function recase(word: string, change: (first: string) => string): string {
  const plain = word === word.toUpperCase() ? word.toLowerCase() : word
  const first = String.fromCodePoint(plain.codePointAt(0)!)
  return change(first) + plain.slice(first.length)
}

const upper = (text: string): string => text.toUpperCase()
const lower = (text: string): string => text.toLowerCase()

function append(name: string, words: readonly string[]): string {
  let joined = name
  for (const word of words) joined += recase(word, joined ? upper : lower)
  return joined
}

function toIdentifier(name: string): string {
  if (SPECIAL_EXPORTS.includes(name)) return `${name}_`
  return /^[a-z]/.test(name) || /^\p{ID_Start}/u.test(name) ? name : `_${name}`
}

/** Steps 1, 2, 3 and 5 of the rules in docs/patterns.md, as far as one pattern decides them. */
export function nameChoicesOf(segments: readonly Segment[]): NameChoices {
  let words = ''
  let full = ''
  let paramWords: string[] = []
  for (const segment of segments) {
    for (const { sigil, text } of segment) {
      const own = wordsIn(text)
      if (sigil) paramWords.push(paramWords.length > 0 ? 'and' : 'by', ...own)
      else if (own.length > 0) {
        words = append(words, own)
        full = append(append(full, paramWords), own)
        paramWords = []
      }
    }
  }
  const tokens = segments.flat()
  if (!words && paramWords.length === 0) {
    // A pattern such as `/🎉` has nothing to be named after but its code points.
    const spelled = tokens.flatMap(({ text }) =>
      Array.from(text, (character) => `u${character.codePointAt(0)!.toString(16)}`),
    )
    const name = spelled.join('') || 'index'
    return { usual: name, full: name, words: tokens.length > 0 ? name : '', alias: undefined }
  }
  const shortName = words ? toIdentifier(words) : tokens.every((token) => token.optional) ? 'index' : undefined
  return {
    usual: toIdentifier(append(words, paramWords)),
    full: toIdentifier(append(full, paramWords)),
    words,
    alias: paramWords.length > 0 ? shortName : undefined,
  }
}
