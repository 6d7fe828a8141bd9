import { createMatcher } from '../match/matcher.ts'
import { MAX_PATH_LENGTH, routeUrl, type AnyUrl } from '../match/url.ts'
import { createPath } from '../path.ts'
import { createReader, type Reader } from './read.ts'
import type { Shape } from './shape.ts'
import type { Parser, Schemas, StandardResult } from './types.ts'

/** A route's types: none where it has none, and `false` where they could not be read. */
export interface RouteShapes {
  params?: Shape | false
  query?: Shape | false
  /** The readers that have been made for each of the two, by their schemas. */
  [part: number]: WeakMap<object, Reader>
}

type Found = { pattern: string; params: Record<string, string> }

const PARTS = ['params', 'query'] as const

const refuse = (message: unknown): StandardResult => ({ issues: [{ message: `${message as string}`, path: [] }] })

function combine(results: StandardResult[]): object {
  if (!results.some(({ issues }) => issues)) return { params: results[0]!.value, query: results[1]!.value }
  const issues = results.flatMap(({ issues = [] }, index) =>
    issues.map(({ message, path = [] }) => ({
      message,
      path: [PARTS[index], ...path.map((step) => (step as { key?: PropertyKey }).key ?? step)],
    })),
  )
  return { issues }
}

const lengthOfParams = ({ params }: Found): number => Object.values(params).join().length

/**
 * Makes `parse` from the table that the plugin writes, which has each route's types by its pattern.
 *
 * @param base As `normalizeBase` gives it.
 * @param makeMatcher `withOptionalBase`, where the base is the router's and built URLs lack it.
 */
export function createParser<Table>(
  table: Record<string, RouteShapes>,
  base = '',
  makeMatcher: typeof createMatcher = createMatcher,
): Parser<Table> {
  const matcherOf = (patterns: string[]): ((url: string) => Found | null) =>
    makeMatcher(patterns.map((pattern) => createPath(pattern, base, '')))
  const match = matcherOf(Object.keys(table))

  const parse = (route: string | { pattern: string }, url: AnyUrl, schemas?: Schemas): object => {
    const pattern = (route as { pattern?: string }).pattern ?? (route as string)
    const row = table[pattern]!
    try {
      const text = routeUrl(url, base)
      if (text.length > MAX_PATH_LENGTH) return refuse(`Expected a URL of at most ${MAX_PATH_LENGTH} characters`)
      const end = text.search(/[?#]|$/)
      // No valid text has a lone surrogate, so one keeps an encoded slash apart from those between segments.
      const marked = text.slice(0, end).replace(/%2f/gi, '\udfff')
      const best = match(marked)
      const found = best?.pattern === pattern ? best : matcherOf([pattern])(marked)
      // A route gives way only to literal text. Between params, a router may decide by rules that no pattern shows.
      if (!found || (found !== best && lengthOfParams(best!) < lengthOfParams(found)))
        return refuse(`Expected a URL of ${pattern}`)

      const results = PARTS.map((part, index) => {
        const schema = schemas?.[part]
        if (row[part] === false && !schema) return refuse('Expected a schema')
        const readers = (row[index] ??= new WeakMap())
        const key = schema ?? row
        const read = readers.get(key) ?? readers.set(key, createReader(row[part], schema)).get(key)!
        return index ? read(text.slice(end)) : read('', found.params)
      })
      // No type tells an async schema, so a caller who does not await gets an issue, and never unchecked values.
      return results.some((result) => 'then' in result)
        ? Object.assign(Promise.all(results).then(combine, refuse), refuse('Expected await: a schema is async'))
        : combine(results as StandardResult[])
    } catch (error) {
      // A schema's transform, such as `JSON.parse`, throws at some URLs.
      return refuse(error)
    }
  }
  return parse as never
}

/** A matcher that also takes URLs without the base: a request has it, and the router's own location does not. */
export const withOptionalBase: typeof createMatcher = (paths) => {
  const [withBase, withoutBase] = [createMatcher(paths), createMatcher(paths, { base: '' })]
  return (url) => withBase(url) ?? withoutBase(url)
}
