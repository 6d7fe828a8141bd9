import { isOptional, type Segment } from '../grammar.ts'
import { memoize } from '../memoize.ts'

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

/** The words of a text in camelCase, as they stand at the start of a name and inside one. */
const casesOf = memoize((text: string): { first: string; inner: string } => {
  const words = wordsIn(text).map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
  const capitalized = words.map((word) => word.replace(/^./su, (letter) => letter.toUpperCase()))
  const first = (words[0] ?? '').replace(/^./su, (letter) => letter.toLowerCase())
  return { first: first + capitalized.slice(1).join(''), inner: capitalized.join('') }
}, new Map())

/** Appends `By…` to a name, which may still be empty. */
const withParams = (name: string, params: string | undefined): string =>
  params === undefined ? name : `${name}${name ? 'By' : 'by'}${params}`

function toIdentifier(name: string): string {
  if (SPECIAL_EXPORTS.includes(name)) return `${name}_`
  return /^[a-z]/.test(name) || /^\p{ID_Start}/u.test(name) ? name : `_${name}`
}

/** Steps 1, 2, 3 and 5 of the rules in docs/patterns.md, as far as one pattern decides them. */
export function nameChoicesOf(segments: readonly Segment[]): NameChoices {
  let words = ''
  let full = ''
  /** The params since the last literal word: `IdAndTab`. */
  let params: string | undefined
  for (const segment of segments) {
    for (const { sigil, text } of segment) {
      const { first, inner } = casesOf(text)
      if (sigil) params = params === undefined ? inner : `${params}And${inner}`
      else if (inner) {
        full = withParams(full, params)
        full += full ? inner : first
        words += words ? inner : first
        params = undefined
      }
    }
  }
  if (!words && params === undefined) {
    // A pattern such as `/🎉` has nothing to be named after but its code points.
    const spelled = segments
      .flat()
      .flatMap(({ text }) => Array.from(text, (character) => `u${character.codePointAt(0)!.toString(16)}`))
      .join('')
    return { usual: spelled || 'index', full: spelled || 'index', words: spelled, alias: undefined }
  }
  const usual = toIdentifier(withParams(words, params))
  const shortName =
    params === undefined ? undefined : words ? toIdentifier(words) : segments.every(isOptional) ? 'index' : undefined
  return { usual, full: full === words ? usual : toIdentifier(withParams(full, params)), words, alias: shortName }
}
