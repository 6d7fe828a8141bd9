import { createMatcher } from '../match/matcher.ts'
import { MAX_PATH_LENGTH, routeUrl, type AnyUrl } from '../match/url.ts'
import { createReader, type Reader } from './read.ts'
import type { Shape } from './shape.ts'
import type { Parser, Schemas, StandardResult, StandardSchema } from './types.ts'

/** A route's types: none where it has none, and `false` where they could not be read. */
export interface RouteShapes {
  params?: Shape | false
  query?: Shape | false
  /** For each of the two, the schema of the last call and the reader that was made for it. */
  [part: number]: [StandardSchema | undefined, Reader]
}

/** Undoes a router's own way of writing query values. */
export type ToPlainQuery = (query: string, shape: RouteShapes['query']) => string

type Found = { pattern: string; params: Record<string, string> }

// A matcher is fastest at a bare path, so a plain origin is left out.
const PATH_AND_QUERY = /^(?:\w+:\/\/[^/?#]*(?=\/\w))?([^?#]*)\??([^#]*)/

const PARTS = ['params', 'query'] as const

const refuse = (message: unknown): StandardResult => ({ issues: [{ message: `${message as string}`, path: [] }] })

function combine(results: StandardResult[]): object {
  if (!results.some((result) => result.issues)) return { params: results[0]!.value, query: results[1]!.value }
  const issues = results.flatMap((result, index) =>
    (result.issues ?? []).map(({ message, path = [] }) => ({
      message,
      path: [PARTS[index], ...path.map((step) => (step as { key?: PropertyKey }).key ?? step)],
    })),
  )
  return { issues }
}

const lengthOfParams = (found: Found): number => Object.values(found.params).join().length

/**
 * Makes `parse` from the table that the plugin writes, which has each route's types by its pattern.
 *
 * @param base As `normalizeBase` gives it.
 */
export function createParser<Table>(
  table: Record<string, RouteShapes>,
  base: string,
  toPlainQuery?: ToPlainQuery,
): Parser<Table> {
  // A matcher never calls its paths, so the code that builds URLs need not ship.
  const matcherOf = (patterns: string[]): ((url: string) => Found | null) =>
    createMatcher(patterns.map((pattern) => Object.assign(() => '', { pattern, base })))
  const match = matcherOf(Object.keys(table))

  const parse = (route: string | { pattern: string }, url: AnyUrl, schemas?: Schemas): object => {
    const pattern = (route as { pattern?: string }).pattern ?? (route as string)
    try {
      const text = routeUrl(url, base)
      if (text.length > MAX_PATH_LENGTH) return refuse(`Expected a URL of at most ${MAX_PATH_LENGTH} characters`)
      const [, path, query] = PATH_AND_QUERY.exec(text)!
      // Mark `%2F` with a lone surrogate, which no valid text has, to tell it from a real slash after decoding.
      const marked = path!.replace(/%2f/gi, '\udfff')
      let found = match(marked)
      if (found?.pattern !== pattern) {
        const own = matcherOf([pattern])(marked)
        // Refuse `/user/new` for `/user/:id` if `/user/new` is a route too. Where two routes differ only in their
        // params, accept either, since a router may choose by rules that no pattern shows.
        if (!own || lengthOfParams(found!) < lengthOfParams(own)) return refuse(`Expected a URL of ${pattern}`)
        found = own
      }

      const row = table[pattern]!
      const results = PARTS.map((part, index) => {
        const schema = schemas?.[part]
        if (row[part] === false && !schema) return refuse('Expected a schema')
        let last = row[index]
        if (!last || last[0] !== schema) last = row[index] = [schema, createReader(row[part], schema)]
        return index ? last[1](toPlainQuery?.(query!, row.query) ?? query!) : last[1]('', found.params)
      })
      // Types cannot tell if a schema is async. So the promise also has `issues`, for a caller who forgets to await.
      return results.some((result) => 'then' in result)
        ? Object.assign(
            Promise.all(results as Promise<StandardResult>[]).then(combine, refuse),
            refuse('Expected await for a schema'),
          )
        : combine(results as StandardResult[])
    } catch (error) {
      // A schema's transform, such as `JSON.parse`, throws at some URLs.
      return refuse(error)
    }
  }
  return parse as never
}
