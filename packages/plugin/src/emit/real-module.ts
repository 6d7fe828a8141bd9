import type { Settings } from '../options/settings.ts'
import type { Route } from '../table/types.ts'
import { constantName, exportRoute, importPath } from './path-exports.ts'
import { LINES_BEFORE_ROWS, linesAfterRows, routeDoc, signatureOf, tableRow, type Locate } from './route-types.ts'
import { BUNDLED_RUNTIME, HEADER } from './text.ts'

/** The exports of `virtual:paths` as a real TypeScript file, for code that no bundler of ours reads. */
export function emitRealModule(
  routes: readonly Route[],
  settings: Pick<Settings, 'base' | 'trailingSlash' | 'dataTypes' | 'dependencies'>,
  locate: Locate,
): string {
  const runtime = settings.dependencies.has('typed-paths') ? 'typed-paths' : BUNDLED_RUNTIME
  const rows: string[] = []
  const constants = routes.map((route) => {
    const signature = signatureOf(route, locate)
    const cast = signature.declaredPath ? ` as unknown as ${signature.declaredPath}` : ''
    rows.push(tableRow(route, signature, constantName(route)))
    return `\n${routeDoc(route)}\n${exportRoute(route, cast)}`
  })
  const types = LINES_BEFORE_ROWS.concat(rows, linesAfterRows(routes, settings.dataTypes, locate))
  const imports = `import type * as $ from '${runtime}'\n${routes.length > 0 ? importPath(runtime, settings, routes) : ''}`
  return `${HEADER}${imports}${constants.join('')}\n${types.join('\n')}\n`
}
