import type { Extras, UrlOptions } from './path-types.ts'
import { createPath, normalizeBase, type UntypedPath } from './path.ts'
import type { ArgumentsOfRoute, TableOf } from './route-types.ts'

/** Builds a URL from one of a table's patterns. */
export type Href<Table, Patterns extends keyof Table = keyof Table> = <Pattern extends Patterns>(
  pattern: Pattern,
  ...args: ArgumentsOfRoute<Table[Pattern]>
) => string

/** `href` before its routes are known to the type checker. */
export type UntypedHref = (pattern: string, params?: Readonly<Record<string, unknown>>, extras?: Extras) => string

/**
 * Makes `href(pattern, params, extras)` for an object of paths. Only its type is needed, so no route table is shipped.
 *
 * @example
 * const href = createHref<typeof paths>()
 * href('/user/:id', { id: '1' }) // '/user/1'
 */
export function createHref<Paths>({ base, trailingSlash }: UrlOptions = {}): Href<TableOf<Paths>> {
  const paths = new Map<string, UntypedPath>()
  const href: UntypedHref = (pattern, params, extras) => {
    let path = paths.get(pattern)
    if (!path) paths.set(pattern, (path = createPath(pattern, normalizeBase(base), trailingSlash ? '/' : '')))
    return path(params, extras)
  }
  return href as never
}
