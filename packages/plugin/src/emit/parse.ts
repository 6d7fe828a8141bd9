import type { Settings } from '../options/settings.ts'
import { normalizeBase } from '../support/grammar.ts'
import type { Route } from '../table/types.ts'
import { tellParams, tellQuery, type Told } from './parse-shapes.ts'
import { BUNDLED_RUNTIME, quote } from './text.ts'

export type ParseSettings = Pick<Settings, 'base' | 'hostBase' | 'locales' | 'frameworks' | 'dependencies' | 'urlStyle'>

export const PARSE_DOC =
  "/** Reads the params and the query of a URL with its route's types, or says what is wrong with it. */"

function partsOf(route: Route, side: keyof Told, separator: string): string {
  const parts = Object.entries({ params: tellParams(route)[side], query: tellQuery(route.urlTypes?.query)[side] })
  const members = parts.flatMap(([part, text]) => (text === undefined ? [] : `${part}: ${text}`))
  return members.length > 0 ? `{ ${members.join(separator)} }` : '{}'
}

/** What a route's row in `RouteTable` ends with, so that the checker trusts only the types that were read. */
export function parseColumn(route: Route): string {
  return route.urlTypes ? `; reads: ${partsOf(route, 'type', '; ')}` : ''
}

/** What may stand before a route's path, in the order in which it is tried. */
function prefixesOf(routes: readonly Route[], { base, hostBase, locales }: ParseSettings): string[] {
  const bases = [...new Set(base ? [base] : [hostBase, ''])].map((each) => normalizeBase(each))
  if (routes.some(({ pattern }) => /^\/:(?:locale|lang|language|lng)\b/i.test(pattern))) return bases
  // These come last, so that a built URL is always read as it was built.
  return [...bases, ...bases.flatMap((each) => locales.map((locale) => `${each}/${locale}`))]
}

/** The import that `parse` needs, and its value. Each route has a line, so that the real module merges. */
function parserOf(routes: readonly Route[], settings: ParseSettings, runtime: string): [string, string] {
  const used: string[] = []
  const use = (name: string): string => {
    used.push(`${name} as $${name}`)
    return `$${name}`
  }
  const call = (name: string, ...args: string[]): string => `/* @__PURE__ */ ${use(name)}(${args.join(', ')})`
  const rows = routes.map((route) => `  ${quote(route.pattern)}: ${partsOf(route, 'shape', ', ')},\n`)
  const table = `{\n${rows.join('')}}`
  const prefixes = prefixesOf(routes, settings).map((each) => quote(each))
  const readQuery = settings.urlStyle?.jsonQuery ? [use('fromJsonQuery')] : []
  const parser =
    prefixes.length > 1
      ? call('withAnyBase', table, `[${prefixes.join(', ')}]`, ...readQuery)
      : call('createParser', table, ...prefixes, ...readQuery)
  // A framework that is used as a library makes no requests.
  const marks = settings.frameworks.find(
    ({ dataRequest, packages }) => dataRequest && packages.some((name) => settings.dependencies.has(name)),
  )?.dataRequest
  const value = marks ? call('withDataRequests', parser, String(marks)) : parser
  return [`import { ${used.join(', ')} } from '${runtime}'`, value]
}

/** The code of `virtual:paths/parse`. */
export function parseModule(routes: readonly Route[], settings: ParseSettings): string {
  const [imports, value] = parserOf(routes, settings, BUNDLED_RUNTIME)
  return `${imports}\nexport const parse = ${value}\n`
}

/** The real module's import and export for `parse`, if the app asks for it. It is `parse$` if a route has that name. */
export function parseStatements(
  routes: readonly Route[],
  settings: ParseSettings & Pick<Settings, 'parseNames'>,
  runtime: string,
): [imports: string[], exports: string[]] {
  const own = routes.some(({ name, alias }) => name === 'parse' || alias === 'parse') ? 'parse$' : 'parse'
  if (!settings.parseNames.includes(own)) return [[], []]
  const [imports, value] = parserOf(routes, settings, runtime)
  return [[imports], [`${PARSE_DOC}\nexport const ${own}: $.Parser<RouteTable> = ${value}`]]
}
