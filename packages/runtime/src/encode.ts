import type { Extras } from './path-types.ts'
import type { Token } from './pattern.ts'

const NEEDS_ENCODING = /[^\w-]/
const LONE_SURROGATE = /\p{Cs}/u

/** Percent-encodes text for a path, except `$ & + , ; = : @`, which stay as browsers show them. */
export function encodeText(text: string): string {
  return NEEDS_ENCODING.test(text) ? encodeURI(text).replace(/[/?#]/g, encodeURIComponent) : text
}

/** Whether a browser would resolve this text away, if it were a whole segment. */
export function isDotSegment(text: unknown): boolean {
  return text === '.' || text === '..'
}

/** Refuses a value, with the names that lead to the faulty call. */
export function invalidValue(pattern: string, name: string): never {
  throw Error(`Bad "${name}" for ${pattern}: pass valid text or a number, not "", "." or ".."`)
}

function toText(pattern: string, name: string, value: unknown): string {
  return (typeof value === 'string' ? !LONE_SURROGATE.test(value) : typeof value === 'bigint' || Number.isFinite(value))
    ? `${value as string}`
    : invalidValue(pattern, name)
}

/** Encodes the value of a param. The result is empty only for an optional param that has no value. */
export function encodeParam(pattern: string, { sigil, text: name, optional }: Token, value: unknown): string {
  if (typeof value === 'string' && value && !NEEDS_ENCODING.test(value)) return value
  const pieces = sigil === '*' ? (typeof value === 'string' ? value.split('/') : [value].flat()) : [value]
  const encoded = pieces
    .filter((piece) => (piece ?? '') !== '')
    .map((piece) => (isDotSegment(piece) ? invalidValue(pattern, name) : encodeText(toText(pattern, name, piece))))
    .join('/')
  return encoded || optional ? encoded : invalidValue(pattern, name)
}

/** The query string and the fragment, each with its leading mark, or nothing. */
export function encodeExtras(pattern: string, { query, hash }: Extras): string {
  const entries: [string, unknown][] =
    Symbol.iterator in Object(query) ? [...(query as never as [])] : Object.entries(query ?? {})
  const search = entries
    .flatMap(([key, values]) =>
      [values]
        .flat()
        .filter((value) => value != null)
        .map((value) =>
          [key, typeof value === 'boolean' ? `${value}` : value]
            .map((part) => encodeURIComponent(toText(pattern, key, part)))
            .join('='),
        ),
    )
    .join('&')
  const fragment = encodeURI(toText(pattern, 'hash', hash ?? '').replace(/^#/, ''))
  return (search && '?' + search) + (fragment && '#' + fragment)
}
