// TanStack Router reads each query value as JSON where it can, and writes the result back to the address bar, so
// `code=41E7` becomes `code=410000000`. Its own links avoid that with quotes, and write a list as `["a","b"]`.
import { decode } from './parse/decode.ts'
import { fieldOf, type Shape } from './parse/shape.ts'

function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text!)
  } catch {
    return undefined
  }
}

/** Replaces each value of a query with a list of texts. The router takes those of a repeated key as they are. */
function mapValues(query: string, replace: (json: unknown, text: string, key: string) => string[] | undefined): string {
  const pairs = query.split('&').map((pair) => ({ pair, key: pair.split('=', 1)[0]! }))
  const counts = new Map<string, number>()
  for (const { key } of pairs) counts.set(key, (counts.get(key) ?? 0) + 1)
  const written = pairs.flatMap(({ pair, key }) => {
    const text = decode(pair.slice(key.length + 1))
    const json = counts.get(key) === 1 ? parseJson(text) : undefined
    const texts = json === undefined ? undefined : replace(json, text!, key)
    return texts?.map((each) => `${key}=${encodeURIComponent(each)}`) ?? pair
  })
  return written.join('&')
}

/**
 * Puts the values that the router would alter in quotes. `10115` and `true` come back as they are written, and an array
 * or an object is taken to be meant as JSON.
 */
export function toJsonQuery(queryAndHash: string): string {
  const quoteIfAltered = (json: unknown, text: string): string[] | undefined => {
    const survives = typeof json === 'object' ? json !== null : `${json as string}` === text
    return survives ? undefined : [JSON.stringify(text)]
  }
  return queryAndHash.replace(/(?<=^\?)[^#]*/, (query) => mapValues(query, quoteIfAltered))
}

/**
 * Turns a query as the router writes it into a plain one: `zip="01234"&tags=["a","b"]` into `zip=01234&tags=a&tags=b`.
 * @param shape The route's `PathQuery`. A key that is no list there keeps `["a"]` as its text.
 */
export function fromJsonQuery(query: string, shape: Shape | false | undefined): string {
  return mapValues(query, (json, _, key) => {
    if (json === null) return []
    if (typeof json === 'string') return [json]
    const own = shape && (shape.properties?.[decode(key)!] ?? shape.additionalProperties)
    if (!Array.isArray(json) || (own && !fieldOf(own).list)) return undefined
    const items = json.filter((item) => item !== null)
    return items.some((item) => typeof item === 'object') ? undefined : items.map(String)
  })
}
