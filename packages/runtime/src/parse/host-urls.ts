// What a framework may add to a route's URL. Each of these ships only in an app that has such a framework.
import type { AnyUrl } from '../match/url.ts'
import { createParser, type RouteShapes, type ToPlainQuery } from './parser.ts'
import type { Parser, StandardResult } from './types.ts'

type Parse = (route: unknown, url: AnyUrl, schemas: unknown) => StandardResult

/**
 * `createParser` for URLs that may have one of several prefixes: a request has the base that the router's own location
 * lacks, and either may have a locale. The first under which a URL is of the route counts.
 */
export function withAnyBase<Table>(
  table: Record<string, RouteShapes>,
  bases: readonly string[],
  toPlainQuery?: ToPlainQuery,
): Parser<Table> {
  const parsers = bases.map((base) => createParser(table, base, toPlainQuery) as Parse)
  const parse: Parse = (...args) => {
    let result: StandardResult
    for (const each of parsers) {
      result = each(...args)
      if (!result.issues?.[0]?.message.startsWith('Expected a URL of /')) break
    }
    return result!
  }
  return parse as never
}

/**
 * Lets a parser read the URL of a request for a page's data as that of the page.
 * @param marks What such a request adds. Up to two groups say what stays.
 */
export function withDataRequests<Table>(parser: Parser<Table>, marks: RegExp): Parser<Table> {
  const parse: Parse = (route, url, schemas) => {
    const href = (url as { href?: string }).href ?? url
    return (parser as Parse)(route, typeof href === 'string' ? href.replace(marks, '$1$2') : url, schemas)
  }
  return parse as never
}
