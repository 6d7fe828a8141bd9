import type { Route } from '../table/types.ts'
import { quote } from './text.ts'
import { urlOptions, type UrlSettings } from './urls.ts'

// Words that cannot name a constant: in strict code, or once a tool has wrapped the module as CommonJS.
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger delete do else enum eval export exports extends false
  finally for function globalThis if implements import in instanceof interface jest let module new null Object package
  private protected public require return static super switch this throw true try typeof undefined var void while with
  yield __dirname __filename`.split(/\s+/),
)

/** The name of a route's constant. No export name has a `$`. */
export function constantName({ name }: Route): string {
  return RESERVED.has(name) ? `${name}$` : name
}

/** The statements that bring `$path` into scope, bound to the app's URL options. */
export function importPath(runtime: string, settings: UrlSettings, routes: readonly Route[]): string[] {
  const options = urlOptions(settings, routes)
  if (!options) return [`import { path as $path } from '${runtime}'`]
  return [`import { pathWith as $pathWith } from '${runtime}'`, `const $path = /* @__PURE__ */ $pathWith(${options})`]
}

/** The statements that export a route's path under its name and alias. A pure call each lets a bundler drop unused ones. */
export function exportRoute(route: Route, cast = ''): string[] {
  const { name, alias, pattern } = route
  const constant = constantName(route)
  const declaration = `const ${constant} = /* @__PURE__ */ $path(${quote(pattern)})${cast}`
  const statements = constant === name ? [`export ${declaration}`] : [declaration, `export { ${constant} as ${name} }`]
  return alias ? [...statements, `export { ${constant} as ${alias} }`] : statements
}
