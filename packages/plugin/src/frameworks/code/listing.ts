import { lineOf } from '../../source/evaluate/index.ts'
import { formatPattern, type Segment } from '../../support/grammar.ts'
import type { ListedRoute } from '../framework.ts'
import type { RouterDialect } from './dialect.ts'
import { pageOf } from './page.ts'
import type { TreeRoute } from './route-tree.ts'

/** The routes of one tree as the table takes them. */
export function listRoutes(
  routes: readonly TreeRoute[],
  { keys }: RouterDialect,
  prefix: readonly Segment[],
  isStrict: boolean,
): ListedRoute[] {
  const seen = new Map<unknown, Set<string>>()
  return routes.flatMap(({ segments, aliases, at, record, isParent, endsInSlash }) => {
    const names = record.stringsOf(keys.name)
    // One route is come to twice where both branches of a condition have it.
    const key = `${formatPattern(segments)} ${names.join()}`
    if (seen.get(at.node)?.has(key)) return []
    seen.set(at.node, (seen.get(at.node) ?? new Set<string>()).add(key))
    const { file } = at.scope.module
    const page = pageOf(keys.page.map((each) => record.fields.properties.get(each)))?.file
    const needsExactSlash = keys.strict && record.fields.properties.has(keys.strict) ? record.is(keys.strict) : isStrict
    return (names.length > 0 ? names : [undefined]).map((routerName) => ({
      file,
      line: lineOf(at),
      // The types of a file that has many routes would hold for them all.
      page: page === file ? undefined : page,
      read: () => ({
        segments: [...prefix, ...segments],
        rank: isParent ? 1 : 0,
        routerName,
        aliases: aliases.length > 0 ? aliases.map((alias) => [...prefix, ...alias]) : undefined,
        trailingSlash: needsExactSlash ? endsInSlash : undefined,
      }),
    }))
  })
}
