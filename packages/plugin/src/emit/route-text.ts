import { memoize } from '../memoize.ts'
import type { Route } from '../table/types.ts'
import { mapName } from './declaration-map.ts'
import { routeDoc, signatureOf, tableRow, type Locate } from './route-types.ts'
import { flat } from './text.ts'

/** One route's share of the declaration. */
export interface RouteText {
  route: Route
  declarations: string
  /** Its file, relative to the declaration. */
  source: string | undefined
  /** What leads from each line of `declarations` to that file. */
  mappings: string
  row: string
  exports: string
  /** Its pattern as a literal. */
  literal: string
  /** Whether a call needs params, needs nothing, or needs what the route's own types say. */
  kind: 'required' | 'plain' | 'declared'
}

const CONST = '  const '
const FUNCTION = '  function '
const NAMESPACE = '  namespace '

// By the length of the name. Each starts with the empty mapping of the JSDoc line.
const constantMappings = memoize((length: number) => `;${mapName([CONST.length], length)}`, new Map())
const functionMappings = memoize(
  (length: number) => `;${mapName([FUNCTION.length, NAMESPACE.length], length)}`,
  new Map(),
)

export function textOf(route: Route, locate: Locate): RouteText {
  const { name, alias } = route
  // Exporting it under another name makes Rename stop at the export list, short of the name that is mapped to the file.
  const localName = '$' + name
  const signature = signatureOf(route, locate)
  const { literal, params, isRequired, declaredPath } = signature
  // `void` is what lets the path be passed as a `Path`.
  const parameter = isRequired ? `params: ${params}` : `params?: ${params} | void`
  // A function with a namespace checks nearly as fast as a plain one. A constant of a generic type takes twice as long.
  const code = declaredPath
    ? `${CONST}${localName}: ${declaredPath}\n`
    : `${FUNCTION}${localName}(${parameter}, extras?: $.Extras): string
${NAMESPACE}${localName} { const pattern: ${literal}, base: string, path: $.Extend<${literal}> }\n`
  const source = route.files[0] && locate(route.files[0])
  const mappings = (declaredPath ? constantMappings : functionMappings)(localName.length)
  return {
    route,
    declarations: flat('  ', `${routeDoc(route)}\n${code}`),
    source,
    mappings: source === undefined ? mappings.replace(/[^;]/g, '') : mappings,
    row: tableRow(route, signature, localName),
    exports: flat('    ', `${localName} as ${name},${alias ? ` ${localName} as ${alias},` : ''}\n`),
    literal,
    kind: declaredPath ? 'declared' : isRequired ? 'required' : 'plain',
  }
}
