import type { Route } from '../table/types.ts'
import { quote, urlOptions, type UrlSettings } from './text.ts'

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

/** Brings `$path` into scope, bound to the app's URL options. */
export function importPath(runtime: string, settings: UrlSettings, routes: readonly Route[]): string {
  const options = urlOptions(settings, routes)
  if (!options) return `import { path as $path } from '${runtime}'\n`
  return `import { pathWith as $pathWith } from '${runtime}'\n\nconst $path = /* @__PURE__ */ $pathWith(${options})\n`
}

/** Exports a route's path under its name and alias. A pure call each is what lets a bundler drop the unused ones. */
export function exportRoute(route: Route, cast = ''): string {
  const { name, alias, pattern } = route
  const value = `/* @__PURE__ */ $path(${quote(pattern)})${cast}`
  const constant = constantName(route)
  const declaration =
    constant === name
      ? `export const ${name} = ${value}\n`
      : `const ${constant} = ${value}\nexport { ${constant} as ${name} }\n`
  return alias ? `${declaration}export { ${constant} as ${alias} }\n` : declaration
}
