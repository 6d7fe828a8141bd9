import type { ExportName } from '../scan/route-exports.ts'
import type { Route } from '../table/types.ts'
import { docText, propertyKey, quote } from './text.ts'

/** Leads from the generated file to a route file, which is given relative to the root. Forward slashes. */
export type Locate = (file: string) => string

/** The types that the declaration and the real module share. Both import the runtime's types as `$`. */
export interface TypeContext {
  locate: Locate
  dataTypes: boolean
  /** The local name of a route's constant. */
  localName: (route: Route) => string
}

/** A reference to an export of a route file. Inline, since `declare module` forbids a relative import statement. */
function exportOf(route: Route, name: ExportName, locate: Locate): string | undefined {
  const file = route.exportedBy[name]
  if (file === undefined) return undefined
  const specifier = locate(file)
    .replace(/\.([cm]?)tsx?$/, '.$1js')
    .replace(/^(?!\.\.\/)/, './')
  return `import(${quote(specifier)}).${name}`
}

function paramsOf({ segments }: Route): { type: string | undefined; isRequired: boolean } {
  const members = new Map<string, string>()
  let isRequired = false
  for (const segment of segments) {
    for (const { sigil, text, optional } of segment) {
      if (!sigil || (optional && members.has(text))) continue
      const value = sigil === '*' ? 'string | readonly string[]' : 'string'
      members.set(text, optional ? `${propertyKey(text)}?: ${value} | undefined` : `${propertyKey(text)}: ${value}`)
      isRequired ||= !optional
    }
  }
  return { type: members.size > 0 ? `{ ${[...members.values()].join('; ')} }` : undefined, isRequired }
}

/** The type of a route's export, with its params written out. */
export function pathType(route: Route, locate: Locate): string {
  const pattern = quote(route.pattern)
  const { type, isRequired } = paramsOf(route)
  const declaredParams = exportOf(route, 'PathParams', locate)
  const declaredQuery = exportOf(route, 'PathQuery', locate)
  if (!declaredParams && !declaredQuery)
    return `$.${isRequired ? 'RoutePath' : 'PlainPath'}<${pattern}${type ? `, ${type}` : ''}>`
  const fromPattern = type ?? '$.NoParams'
  const params = declaredParams ? `$.DeclaredParams<${fromPattern}, ${declaredParams}>` : fromPattern
  return `$.DeclaredPath<${pattern}, ${params}${declaredQuery ? `, ${declaredQuery}` : ''}>`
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

/** The exported types of `virtual:paths`, a line each. */
export function exportedTypeLines(routes: readonly Route[], { locate, dataTypes, localName }: TypeContext): string[] {
  return [
    '/** Each route, by its pattern. */',
    'export interface RouteTable {',
    ...routes.map((route) => `  ${quote(route.pattern)}: { name: '${route.name}'; path: typeof ${localName(route)} }`),
    '}',
    '/** The pattern of any route. */',
    'export type Pattern = keyof RouteTable',
    '/** The name of any route, as `match` and `routes` give it. */',
    "export type RouteName = RouteTable[Pattern]['name']",
    "/** A route's params. */",
    'export type ParamsOf<P extends Pattern> = $.ParamsOfRoute<RouteTable[P]>',
    "/** A route's query: its `PathQuery`, or any query if it has none. */",
    'export type QueryOf<P extends Pattern> = $.QueryOfRoute<RouteTable[P]>',
    ...(dataTypes ? dataTypeLines(routes, locate) : []),
  ]
}
