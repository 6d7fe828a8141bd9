import type { Settings } from '../options/settings.ts'
import type { ExportName } from '../source/route-exports.ts'
import { toSpecifier } from '../support/file-paths.ts'
import { formatPattern, type Token } from '../support/grammar.ts'
import type { Route } from '../table/types.ts'
import { parseColumn } from './parse.ts'
import { docText, propertyKey, quote } from './text.ts'
import { urlTypeOf } from './url-type.ts'
import { linkParamsOf, type UrlSettings } from './urls.ts'

export type TypeSettings = UrlSettings & Pick<Settings, 'numbers' | 'literalUrls' | 'typesFullUrls' | 'dataTypes'>

/** Leads from the generated file to a route file, which is given relative to the root. Forward slashes. */
export type Locate = (file: string) => string

/** A reference to an export of a route file. Inline, since `declare module` forbids a relative import statement. */
function exportOf(route: Route, name: ExportName, locate: Locate): string | undefined {
  const file = route.exportedBy[name]
  if (file === undefined) return undefined
  const specifier = toSpecifier(locate(file).replace(/\.([cm]?)tsx?$/, '.$1js'))
  return `import(${quote(specifier)}).${name}`
}

function memberOf({ sigil, text, optional }: Token, value: string): string {
  const type = sigil === '*' ? `${value} | readonly ${value.includes('|') ? `(${value})` : value}[]` : value
  if (!optional) return `${propertyKey(text)}: ${type}`
  // Every object has a `valueOf`, so `{}` would not do for an optional param of that name.
  return `${propertyKey(text)}?: ${type}${text in {} && text[0] !== '_' ? ` | Object['${text}']` : ''} | undefined`
}

/** Where a name stands twice, it is required if either is. */
function distinct(params: readonly Token[]): readonly Token[] {
  if (params.length < 2) return params
  const byName = new Map<string, Token>()
  for (const token of params) if (!token.optional || !byName.has(token.text)) byName.set(token.text, token)
  return [...byName.values()]
}

/** @param declared The route's `PathParams`, if it has any. */
function paramsType(tokens: readonly Token[], value: string, declared: string | undefined): string {
  const type = tokens.length > 0 ? `{ ${tokens.map((token) => memberOf(token, value)).join('; ')} }` : '$.NoParams'
  return declared ? `$.DeclaredParams<${type}, ${declared}>` : type
}

/** The types of a route's params and query, written out so that the checker never parses a pattern. */
export interface Signature {
  /** The pattern as a literal. */
  literal: string
  params: string
  /** Whether the pattern has a required param. */
  isRequired: boolean
  /** The whole type of the path, if it is more than the pattern says. */
  declaredPath: string | undefined
  /** The rest of its row in `RouteTable`. */
  columns: string
}

const DATA_TYPES = [
  { type: 'LoaderData', from: 'loader', doc: "What a route's `loader` resolves to." },
  { type: 'ActionData', from: 'action', doc: "What a route's `action` resolves to." },
  { type: 'ActionInput', from: 'ActionInput', doc: 'The `ActionInput` that a route file exports.' },
] as const

export function signatureOf(route: Route, settings: TypeSettings, locate: Locate): Signature {
  const literal = quote(route.pattern)
  const value = settings.numbers ? 'string | number' : 'string'
  const inLink = linkParamsOf(route, settings)
  const tokens = distinct(inLink)
  const declaredParams = exportOf(route, 'PathParams', locate)
  const declaredQuery = exportOf(route, 'PathQuery', locate)
  const linkParams = paramsType(tokens, value, declaredParams)
  const params = inLink === route.params ? linkParams : paramsType(distinct(route.params), value, declaredParams)
  const query = declaredQuery ? `$.DeclaredQuery<${declaredQuery}>` : '$.Query'
  const url = settings.literalUrls && urlTypeOf(route, settings)
  const options = settings.numbers ? `, ${url || 'string'}, ${value}` : url ? `, ${url}` : ''
  const isDeclared = declaredParams ?? declaredQuery
  let columns = `query: ${query}${parseColumn(route)}`
  if (!isDeclared) columns += `; takes: ${quote(formatPattern(tokens.map((token) => [token])))}`
  if (settings.numbers) columns += `; value: ${value}`
  if (url) columns += `; url: ${url}`
  for (const { type: name, from } of settings.dataTypes ? DATA_TYPES : []) {
    const exported = exportOf(route, from, locate)
    if (exported) columns += `; ${name}: ${from === name ? exported : `$.DataOf<typeof ${exported}>`}`
  }
  const isPlain = !isDeclared && !options && linkParams === params
  const declaredPath = isPlain ? undefined : `$.DeclaredPath<${literal}, ${linkParams}, ${query}${options}>`
  return { literal, params, isRequired: tokens.some(({ optional }) => !optional), declaredPath, columns }
}

/** A route's row in `RouteTable`. */
export function tableRow({ name }: Route, { literal, params, columns }: Signature, localName: string): string {
  return `  ${literal}: { name: '${name}'; path: typeof ${localName}; params: ${params}; ${columns} }`
}

/** What a hover over a route's export shows. */
export function routeDoc({ pattern, files }: Route): string {
  return `/** ${docText(pattern)} from ${files[0] === undefined ? 'the `routes` option' : docText(files[0])} */`
}

/** The lines before the rows of `RouteTable`. */
export const TABLE_OPENING: readonly string[] = ['/** Each route, by its pattern. */', 'export interface RouteTable {']

/** The other types of `virtual:paths`, each as its lines. The file has the runtime's types in scope as `$`. */
export function typesAfterTable({ dataTypes, literalUrls }: TypeSettings): string[][] {
  const types = [
    ['The pattern of any route.', 'Pattern = keyof RouteTable'],
    ['The name of any route, as `match` and `routes` give it.', "RouteName = RouteTable[Pattern]['name']"],
    ["A route's params.", "ParamsOf<P extends Pattern> = RouteTable[P]['params']"],
    [
      "A route's query: its `PathQuery`, or any query if it has none.",
      "QueryOf<P extends Pattern> = RouteTable[P]['query']",
    ],
    ...(literalUrls
      ? [["A route's URLs, by their shape.", "UrlOf<P extends Pattern = Pattern> = $.WithExtras<RouteTable[P]['url']>"]]
      : []),
    ...(dataTypes ? DATA_TYPES : []).map(({ type, doc }) => [
      doc,
      `${type}<P extends keyof $.ColumnOf<RouteTable, '${type}'>> = $.ColumnOf<RouteTable, '${type}'>[P]`,
    ]),
  ]
  return types.map(([doc, type]) => [`/** ${doc} */`, `export type ${type}`])
}
