import type { Extras } from './path-types.ts'
import { isDotSegment, type Token } from './pattern.ts'

type Values = Readonly<Record<string, unknown>>

/** Percent-encodes text for a path, except `$ & + , ; = : @`, which stay as browsers show them. */
export function encodeText(text: string): string {
  return encodeURI(text).replace(/[/?#]/g, encodeURIComponent)
}

/** Refuses a value, with the names that lead to the faulty call. */
export function invalidValue(pattern: string, name: string): never {
  throw Error(`Bad "${name}" for ${pattern}: pass text, not "", "." or ".."`)
}

/** A string without lone surrogates, a finite number, a bigint or a valid date, as text. */
function toText(pattern: string, name: string, value: unknown): string {
  value = (value as Partial<Date>).toJSON?.() ?? value
  return (typeof value === 'string' ? !/\p{Cs}/u.test(value) : typeof value === 'bigint' || Number.isFinite(value))
    ? `${value as string}`
    : invalidValue(pattern, name)
}

/** Encodes one of the params. The result is empty only for an optional param that has no value. */
export function encodeParam(pattern: string, { sigil, text: name, optional }: Token, params?: Values): string {
  const value = params?.[name]
  // Most values need no encoding, and testing for that is faster than encoding them.
  if (typeof value === 'string' && /^[\w-]+$/.test(value)) return value
  const encoded = [sigil === '*' ? (typeof value === 'string' ? value.split('/') : value) : [value]]
    .flat()
    // What every object has, such as `valueOf`, is no value.
    .filter((piece) => (piece ?? '') !== '' && piece !== ({} as Values)[name])
    .map((piece) => (isDotSegment(piece) ? invalidValue(pattern, name) : encodeText(toText(pattern, name, piece))))
    .join('/')
  return encoded || optional ? encoded : invalidValue(pattern, name)
}

/** The query string and the fragment, each with its leading mark, or nothing. */
export function encodeExtras(pattern: string, { query, hash }: Extras): string {
  // `URLSearchParams` is told by its iterator, so that one from another window works too.
  const entries = (query as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator]
    ? query
    : Object.entries(query ?? {})
  let search = ''
  for (const [key, values] of entries as Iterable<[string, unknown]>) {
    for (const value of [values].flat()) {
      if (value == null) continue
      search +=
        (search ? '&' : '?') +
        encodeURIComponent(key) +
        '=' +
        encodeURIComponent(typeof value === 'boolean' ? value : toText(pattern, key, value))
    }
  }
  return search + (hash ? encodeURI(hash).replace(/^#?/, '#') : '')
}
