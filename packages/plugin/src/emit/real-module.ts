import type { Settings } from '../options/settings.ts'
import type { Route } from '../table/types.ts'
import { constantName, exportRoute, importPath } from './path-exports.ts'
import { exportedTypeLines, pathType, routeDoc, type Locate } from './route-types.ts'
import { BUNDLED_RUNTIME, HEADER, quote } from './text.ts'

/** The exports of `virtual:paths` as a real TypeScript file, for code that no bundler of ours reads. */
export function emitRealModule(
  routes: readonly Route[],
  settings: Pick<Settings, 'base' | 'trailingSlash' | 'dataTypes' | 'dependencies'>,
  locate: Locate,
): string {
  const runtime = settings.dependencies.has('typed-paths') ? 'typed-paths' : BUNDLED_RUNTIME
  const constants = routes.map((route) => {
    const value = `/* @__PURE__ */ $path(${quote(route.pattern)})`
    const hasOwnTypes = route.exportedBy.PathParams ?? route.exportedBy.PathQuery
    return `\n${routeDoc(route)}\n${exportRoute(route, hasOwnTypes ? `${value} as unknown as ${pathType(route, locate)}` : value)}`
  })
  const types = exportedTypeLines(routes, { locate, dataTypes: settings.dataTypes, localName: constantName })
  const imports = `import type * as $ from '${runtime}'\n${routes.length > 0 ? importPath(runtime, settings) : ''}`
  return `${HEADER}${imports}${constants.join('')}\n${types.join('\n')}\n`
}
