import type { ExportName } from '../source/route-exports.ts'
import { toSpecifier } from '../support/file-paths.ts'
import type { Token } from '../support/grammar.ts'
import type { Route } from '../table/types.ts'
import { docText, propertyKey, quote } from './text.ts'

/** Leads from the generated file to a route file, which is given relative to the root. Forward slashes. */
export type Locate = (file: string) => string

/** A reference to an export of a route file. Inline, since `declare module` forbids a relative import statement. */
function exportOf(route: Route, name: ExportName, locate: Locate): string | undefined {
  const file = route.exportedBy[name]
  if (file === undefined) return undefined
  const specifier = toSpecifier(locate(file).replace(/\.([cm]?)tsx?$/, '.$1js'))
  return `import(${quote(specifier)}).${name}`
}

function memberOf({ sigil, text, optional }: Token): string {
  const value = sigil === '*' ? 'string | readonly string[]' : 'string'
  return optional ? `${propertyKey(text)}?: ${value} | undefined` : `${propertyKey(text)}: ${value}`
}

function typeOfParams(params: readonly Token[]): string {
  if (params.length < 2) return params[0] ? `{ ${memberOf(params[0])} }` : '$.NoParams'
  // Where a name stands twice, it is required if either is.
  const byName = new Map<string, Token>()
  for (const token of params) if (!token.optional || !byName.has(token.text)) byName.set(token.text, token)
  return `{ ${Array.from(byName.values(), memberOf).join('; ')} }`
}

const isRequired = (token: Token): boolean => !token.optional

/** The types of a route's params and query, written out so that the checker never parses a pattern. */
export interface Signature {
  /** The pattern as a literal. */
  literal: string
  params: string
  query: string
  /** Whether the pattern has a required param. */
  isRequired: boolean
  /** The whole type of the path, if its file exports `PathParams` or `PathQuery`. */
  declaredPath: string | undefined
}

export function signatureOf(route: Route, locate: Locate): Signature {
  const literal = quote(route.pattern)
  const type = typeOfParams(route.params)
  const declaredParams = exportOf(route, 'PathParams', locate)
  const declaredQuery = exportOf(route, 'PathQuery', locate)
  const params = declaredParams ? `$.DeclaredParams<${type}, ${declaredParams}>` : type
  const query = declaredQuery ?? '$.Query'
  const declaredPath = (declaredParams ?? declaredQuery) && `$.DeclaredPath<${literal}, ${params}, ${query}>`
  return { literal, params, query, isRequired: route.params.some(isRequired), declaredPath }
}

/** A route's row in `RouteTable`. */
export function tableRow({ name }: Route, { literal, params, query }: Signature, localName: string): string {
  return `  ${literal}: { name: '${name}'; path: typeof ${localName}; params: ${params}; query: ${query} }`
}

/** What a hover over a route's export shows. */
export function routeDoc({ pattern, files }: Route): string {
  return `/** ${docText(pattern)} from ${files[0] === undefined ? 'the `routes` option' : docText(files[0])} */`
}

const DATA_TYPES = [
  { type: 'LoaderData', from: 'loader', doc: "What a route's `loader` resolves to." },
  { type: 'ActionData', from: 'action', doc: "What a route's `action` resolves to." },
  { type: 'ActionInput', from: 'ActionInput', doc: 'The `ActionInput` that a route file exports.' },
] as const

function dataTypeLines(routes: readonly Route[], locate: Locate): string[] {
  return DATA_TYPES.flatMap(({ type, from, doc }) => [
    `interface ${type}$ {`,
    ...routes.flatMap((route) => {
      const exported = exportOf(route, from, locate)
      return exported ? [`  ${quote(route.pattern)}: ${from === type ? exported : `$.DataOf<typeof ${exported}>`}`] : []
    }),
    '}',
    `/** ${doc} */`,
    `export type ${type}<P extends keyof ${type}$> = ${type}$[P]`,
  ])
}

/** The exported types of `virtual:paths` up to the rows of `RouteTable`, a line each. */
export const LINES_BEFORE_ROWS: readonly string[] = [
  '/** Each route, by its pattern. */',
  'export interface RouteTable {',
]

/** The rest of those types. The file has the runtime's types in scope as `$`. */
export function linesAfterRows(routes: readonly Route[], dataTypes: boolean, locate: Locate): string[] {
  return [
    '}',
    '/** The pattern of any route. */',
    'export type Pattern = keyof RouteTable',
    '/** The name of any route, as `match` and `routes` give it. */',
    "export type RouteName = RouteTable[Pattern]['name']",
    "/** A route's params. */",
    "export type ParamsOf<P extends Pattern> = RouteTable[P]['params']",
    "/** A route's query: its `PathQuery`, or any query if it has none. */",
    "export type QueryOf<P extends Pattern> = RouteTable[P]['query']",
    ...(dataTypes ? dataTypeLines(routes, locate) : []),
  ]
}
