import type { LinkFramework, Settings } from '../options/settings.ts'
import { compareSpecificity } from '../support/grammar.ts'
import type { Route } from '../table/types.ts'
import { parseModule, type ParseSettings } from './parse.ts'
import { exportRoute, importPath } from './path-exports.ts'
import type { Locate } from './route-types.ts'
import { BUNDLED_RUNTIME, quote } from './text.ts'
import { urlOptions, type UrlSettings } from './urls.ts'

type ModuleSettings = UrlSettings & ParseSettings & Pick<Settings, 'linkComponent'>

/** @param locate Gives the specifier by which the bundler finds a route file. */
export type EmitModule = (routes: readonly Route[], settings: ModuleSettings, locate: Locate) => string

const IMPORT_PATHS = "import * as paths from 'virtual:paths'\n"

const pathsModule: EmitModule = (routes, settings) =>
  [...importPath(BUNDLED_RUNTIME, settings, routes), ...routes.flatMap((route) => exportRoute(route)), ''].join('\n')

const hrefModule: EmitModule = (routes, settings) => `import { createHref } from '${BUNDLED_RUNTIME}'
export const href = /* @__PURE__ */ createHref(${urlOptions(settings, routes)})
`

const matchModule: EmitModule = (routes) => `import { createMatcher } from '${BUNDLED_RUNTIME}'
${IMPORT_PATHS}export const match = /* @__PURE__ */ createMatcher({
${routes.map(({ name }) => `  ${name}: paths.${name},\n`).join('')}})
`

const routesModule: EmitModule = (routes, _, locate) => {
  const rows = routes
    .filter(({ page }) => page !== undefined)
    .sort((a, b) => compareSpecificity(a.segments, b.segments))
    .map(
      ({ name, pattern, page }) =>
        `  { name: '${name}', pattern: ${quote(pattern)}, path: paths.${name}, load: () => import(${quote(locate(page!))}) },\n`,
    )
  return `${IMPORT_PATHS}export const routes = [\n${rows.join('')}]\n`
}

function linkModule(framework: LinkFramework): EmitModule {
  return (routes, settings) => {
    const { linkComponent: own, base, hostBase } = settings
    // A framework's link adds the framework's base itself.
    const options = own ? `{ component, hrefProp: '${own.hrefProp}'${base === hostBase ? ", base: ''" : ''} }` : ''
    return `import { makeLinkComponent as make } from '${BUNDLED_RUNTIME}/${framework}'
${own ? `import { ${own.name} as component } from ${quote(own.from)}\n` : ''}export const makeLinkComponent = (options) => make(options, ${urlOptions(settings, routes) || '{}'})
export const Link = /* @__PURE__ */ makeLinkComponent(${options})
`
  }
}

/** The code of each virtual module, by the name that an app imports. */
export const VIRTUAL_MODULES: ReadonlyMap<string, EmitModule> = new Map([
  ['virtual:paths', pathsModule],
  ['virtual:paths/href', hrefModule],
  ['virtual:paths/match', matchModule],
  ['virtual:paths/parse', parseModule],
  ['virtual:paths/routes', routesModule],
  ['virtual:paths/react', linkModule('react')],
  ['virtual:paths/vue', linkModule('vue')],
])
