import type { Route, RouteTable } from './types.ts'

/** What to do once a route has gone. */
export const FIX_HINT = 'If a route was renamed or moved, `npx typed-paths check --fix` rewrites the links to it.'

export function hasLostRoute(before: RouteTable, after: RouteTable): boolean {
  if (before === after) return false
  const patterns = new Set(after.routes.map(({ pattern }) => pattern))
  return before.routes.some(({ pattern }) => !patterns.has(pattern))
}

/** One line for each export name that leads to another route than it did before. */
export function describeMovedNames(before: RouteTable, after: RouteTable): string[] {
  const kept = new Set(after.routes)
  const known = new Set(before.routes)
  const namesOf = ({ name, alias }: Route): string[] => (alias ? [name, alias] : [name])
  const gone = before.routes.filter((route) => !kept.has(route))
  const patterns = new Map(gone.flatMap((route) => namesOf(route).map((name) => [name, route.pattern] as const)))
  return after.routes
    .filter((route) => !known.has(route))
    .flatMap((route) =>
      namesOf(route)
        .filter((name) => (patterns.get(name) ?? route.pattern) !== route.pattern)
        .map((name) => `paths.${name} is now ${route.pattern}; it was ${patterns.get(name)}.`),
    )
}
