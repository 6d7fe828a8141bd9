import type { LinkFramework } from '../options/settings.ts'
import { compareSpecificity } from '../support/grammar.ts'
import type { Route } from '../table/types.ts'
import { exportRoute, importPath } from './path-exports.ts'
import type { Locate } from './route-types.ts'
import { BUNDLED_RUNTIME, quote, urlOptions, type UrlSettings } from './text.ts'

/** @param locate Gives the specifier by which the bundler finds a route file. */
export type EmitModule = (routes: readonly Route[], settings: UrlSettings, locate: Locate) => string

const IMPORT_PATHS = "import * as paths from 'virtual:paths'\n"

const pathsModule: EmitModule = (routes, settings) =>
  importPath(BUNDLED_RUNTIME, settings) + routes.map((route) => exportRoute(route)).join('')

const hrefModule: EmitModule = (_, settings) => `import { createHref } from '${BUNDLED_RUNTIME}'
export const href = /* @__PURE__ */ createHref(${urlOptions(settings)})
`

const matchModule: EmitModule = (routes) => `import { createMatcher } from '${BUNDLED_RUNTIME}'
${IMPORT_PATHS}export const match = /* @__PURE__ */ createMatcher({
${routes.map(({ name }) => `  ${name}: paths.${name},\n`).join('')}})
`

const routesModule: EmitModule = (routes, _, locate) => {
  const rows = routes
    .filter(({ files }) => files.length > 0)
    .sort((a, b) => compareSpecificity(a.segments, b.segments))
    .map(
      ({ name, pattern, files }) =>
        `  { name: '${name}', pattern: ${quote(pattern)}, path: paths.${name}, load: () => import(${quote(locate(files[0]!))}) },\n`,
    )
  return `${IMPORT_PATHS}export const routes = [\n${rows.join('')}]\n`
}

function linkModule(framework: LinkFramework): EmitModule {
  return (_, settings) => `import { makeLinkComponent as make } from '${BUNDLED_RUNTIME}/${framework}'
export const makeLinkComponent = (options) => make({ ...${urlOptions(settings) || '{}'}, ...options })
export const Link = /* @__PURE__ */ makeLinkComponent()
`
}

/** The code of each virtual module, by the name that an app imports. */
export const VIRTUAL_MODULES: ReadonlyMap<string, EmitModule> = new Map([
  ['virtual:paths', pathsModule],
  ['virtual:paths/href', hrefModule],
  ['virtual:paths/match', matchModule],
  ['virtual:paths/routes', routesModule],
  ['virtual:paths/react', linkModule('react')],
  ['virtual:paths/vue', linkModule('vue')],
])
