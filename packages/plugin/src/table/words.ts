import { isOptional, type Segment } from '../support/grammar.ts'
import { memoize } from '../support/memoize.ts'

/** The names that a route can ask for, from its pattern alone. */
export interface NameChoices {
  /** The literal words, then the params after the last of them: `userEdit`, `userById`. */
  usual: string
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
const WORD = /(?:(?=[\p{L}\p{N}\p{Mn}\p{Mc}])\p{ID_Continue})+/gu
const IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u
const IDENTIFIER_START = /^\p{ID_Start}/u

/** Whether a name from the options can be an export. Generated code keeps `$` for its own names. */
export function isUsableName(name: string): boolean {
  return IDENTIFIER.test(name) && ![...SPECIAL_EXPORTS, ...TYPE_NAMES, '__proto__', '__esModule'].includes(name)
}

function wordsIn(text: string): string[] {
  return text.match(NON_ASCII.test(text) ? WORD : /[a-z\d]+/gi) ?? []
}

/** The words of a text in camelCase, as they stand at the start of a name and inside one. */
const casesOf = memoize((text: string): { first: string; inner: string } => {
  const words = wordsIn(text).map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
  const capitalized = words.map((word) => word.replace(/^./su, (letter) => letter.toUpperCase()))
  const first = (words[0] ?? '').replace(/^./su, (letter) => letter.toLowerCase())
  return { first: first + capitalized.slice(1).join(''), inner: capitalized.join('') }
}, new Map())

/** Appends `By…` to a name, which may still be empty. */
const withParams = (name: string, params: string): string => name + (name ? 'By' : 'by') + params

function toIdentifier(name: string): string {
  if (SPECIAL_EXPORTS.includes(name)) return `${name}_`
  return /^[a-z]/.test(name) || IDENTIFIER_START.test(name) ? name : `_${name}`
}

/** A pattern such as `/🎉` has nothing to be named after but its code points. */
function spellOut(segments: readonly Segment[]): string {
  const text = segments
    .flat()
    .map((token) => token.text)
    .join('')
  return Array.from(text, (character) => `u${character.codePointAt(0)!.toString(16)}`).join('')
}

/** Steps 1, 2 and 5 of the rules in docs/patterns.md, as far as one pattern decides them. */
export function nameChoicesOf(segments: readonly Segment[]): NameChoices {
  let words = ''
  /** The params since the last literal word: `IdAndTab`. */
  let params: string | undefined
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index]!
    for (let place = 0; place < segment.length; place++) {
      const token = segment[place]!
      const cases = casesOf(token.text)
      if (token.sigil) params = params === undefined ? cases.inner : `${params}And${cases.inner}`
      else if (cases.inner) {
        words += words ? cases.inner : cases.first
        params = undefined
      }
    }
  }
  if (params !== undefined) {
    const alias = words ? toIdentifier(words) : segments.every(isOptional) ? 'index' : undefined
    return { usual: toIdentifier(withParams(words, params)), words, alias }
  }
  words ||= spellOut(segments)
  return { usual: toIdentifier(words || 'index'), words, alias: undefined }
}

/** Step 3, for the few routes whose usual names clash: with every param in its place, as in `userByIdEdit`. */
export function fullNameOf(segments: readonly Segment[]): string {
  let name = ''
  let isAfterParam = false
  for (const segment of segments) {
    for (const { sigil, text } of segment) {
      const { first, inner } = casesOf(text)
      if (sigil) name = isAfterParam ? `${name}And${inner}` : withParams(name, inner)
      else name += name ? inner : first
      if (sigil || inner) isAfterParam = sigil !== ''
    }
  }
  return toIdentifier(name || spellOut(segments) || 'index')
}
