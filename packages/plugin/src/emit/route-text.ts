import { memoize } from '../support/memoize.ts'
import type { Route } from '../table/types.ts'
import { mapName, mapSources } from './declaration-map.ts'
import { routeDoc, signatureOf, tableRow, type Locate, type Signature } from './route-types.ts'

/**
 * The share of some routes in each part of the declaration. It is kept as bytes, which the garbage collector never
 * copies and which are written as they are.
 */
export interface RoutesText {
  declarations: Buffer
  rows: Buffer
  exports: Buffer
  /** The members of the union of patterns whose calls need no arguments. */
  plain: Buffer
  /** The same for patterns whose files have types of their own. */
  declared: Buffer
  /** The routes' files, as `mapSources` gives them. */
  sources: Buffer
  /** What leads from each line of `declarations` to those files. */
  mappings: Buffer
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

function declare(localName: string, { literal, params, isRequired, declaredPath }: Signature): string {
  if (declaredPath) return `${CONST}${localName}: ${declaredPath}\n`
  // `void` is what lets the path be passed as a `Path`.
  const parameter = isRequired ? `params: ${params}` : `params?: ${params} | void`
  // A function with a namespace checks nearly as fast as a plain one. A constant of a generic type takes twice as long.
  return `${FUNCTION}${localName}(${parameter}, extras?: $.Extras): string
${NAMESPACE}${localName} { const pattern: ${literal}, base: string, path: $.Extend<${literal}> }\n`
}

export function textOf(routes: readonly Route[], locate: Locate): RoutesText {
  const text = { declarations: '', rows: '', exports: '', plain: '', declared: '', mappings: '' }
  const sources: string[] = []
  routes.forEach((route) => {
    const { name, alias } = route
    // Exporting it under another name makes Rename stop at the export list, short of the name that is mapped to the file.
    const localName = '$' + name
    const signature = signatureOf(route, locate)
    text.declarations += `  ${routeDoc(route)}\n${declare(localName, signature)}`
    text.rows += `\n  ${tableRow(route, signature, localName)}`
    text.exports += `    ${localName} as ${name},${alias ? ` ${localName} as ${alias},` : ''}\n`
    if (signature.declaredPath) text.declared += `\n    | ${signature.literal}`
    else if (!signature.isRequired) text.plain += `\n    | ${signature.literal}`
    const file = route.files[0]
    const mappings = (signature.declaredPath ? constantMappings : functionMappings)(localName.length)
    text.mappings += file === undefined ? mappings.replace(/[^;]/g, '') : mappings
    if (file !== undefined) sources.push(locate(file))
  })
  return {
    declarations: Buffer.from(text.declarations),
    rows: Buffer.from(text.rows),
    exports: Buffer.from(text.exports),
    plain: Buffer.from(text.plain),
    declared: Buffer.from(text.declared),
    sources: mapSources(sources),
    mappings: Buffer.from(text.mappings),
  }
}
