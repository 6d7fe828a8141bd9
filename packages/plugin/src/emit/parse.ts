import type { Settings } from '../options/settings.ts'
import { normalizeBase } from '../support/grammar.ts'
import type { Route } from '../table/types.ts'
import { tellParams, tellQuery, type Told } from './parse-shapes.ts'
import { BUNDLED_RUNTIME, quote } from './text.ts'

export type ParseSettings = Pick<Settings, 'base' | 'hostBase'>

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

/** The import that `parse` needs, and its value. Each route has a line, so that the real module merges. */
function parserOf(routes: readonly Route[], { base, hostBase }: ParseSettings, runtime: string): [string, string] {
  const rows = routes.map((route) => `  ${quote(route.pattern)}: ${partsOf(route, 'shape', ', ')},\n`)
  const prefix = normalizeBase(base || hostBase)
  const create = prefix && !base ? 'withOptionalBase' : 'createParser'
  return [
    `import { ${create} as $${create} } from '${runtime}'`,
    `/* @__PURE__ */ $${create}({\n${rows.join('')}}, ${quote(prefix)})`,
  ]
}

/** The code of `virtual:paths/parse`. */
export function parseModule(routes: readonly Route[], settings: ParseSettings): string {
  const [imports, value] = parserOf(routes, settings, BUNDLED_RUNTIME)
  return `${imports}\nexport const parse = ${value}\n`
}

/** The real module's import and export for `parse`. It is `parse$` if a route has that name. */
export function parseStatements(routes: readonly Route[], settings: ParseSettings, runtime: string): [string, string] {
  const [imports, value] = parserOf(routes, settings, runtime)
  const isTaken = routes.some(({ name, alias }) => name === 'parse' || alias === 'parse')
  return [imports, `${PARSE_DOC}\nexport const parse${isTaken ? '$' : ''}: $.Parser<RouteTable> = ${value}`]
}
