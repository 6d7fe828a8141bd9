import type { Route } from '../table/types.ts'
import { mapColumns, type MappedLine } from './declaration-map.ts'
import { routeDoc, signatureOf, tableRow, type Locate, type Signature, type TypeSettings } from './route-types.ts'

/**
 * The share of some routes in each part of the declaration. It is kept as bytes, which the garbage collector never
 * copies and which are written as they are.
 *
 * Each part has one line for every route, so Git finds two routes next to each other only if they are neighbours.
 */
export interface RoutesText {
  declarations: Buffer
  rows: Buffer
  exports: Buffer
  /** What leads from each line of `declarations` to its route. */
  mapped: MappedLine[]
}

/** The statements that declare a route, each as its keyword and what follows the name. */
function statementsOf({ literal, params, isRequired, declaredPath }: Signature): [keyword: string, rest: string][] {
  if (declaredPath) return [['const', `: ${declaredPath}`]]
  // `void` is what lets the path be passed as a `Path`.
  const parameter = isRequired ? `params: ${params}` : `params?: ${params} | void`
  // A function with a namespace checks nearly as fast as a plain one. A constant of a generic type takes twice as long.
  return [
    ['function', `<Q = never>(${parameter}, extras?: $.AnyExtras<Q>): string;`],
    ['namespace', ` { const pattern: ${literal}, base: string, path: $.Extend<${literal}> }`],
  ]
}

export function textOf(routes: readonly Route[], settings: TypeSettings, locate: Locate): RoutesText {
  const text = { declarations: '', rows: '', exports: '' }
  const mapped = routes.map((route) => {
    const { name, alias, files, line = 1 } = route
    // Exporting it under another name makes Rename stop at the export list, short of the name that is mapped to the file.
    const localName = '$' + name
    const signature = signatureOf(route, settings, locate)
    // Behind its comment, a name has a column of its own. A map that is out of date then misses it, and opens no wrong file.
    let declaration = `  ${routeDoc(route)}`
    const columns: number[] = []
    for (const [keyword, rest] of statementsOf(signature)) {
      // TypeScript 7.0 takes the file from the start of the statement, and the line from the name.
      const nameStart = declaration.length + keyword.length + 2
      columns.push(declaration.length + 1, nameStart, nameStart + localName.length)
      declaration += ` ${keyword} ${localName}${rest}`
    }
    text.declarations += `${declaration}\n`
    text.rows += `\n  ${tableRow(route, signature, localName)}`
    text.exports += `    ${localName} as ${name},${alias ? ` ${localName} as ${alias},` : ''}\n`
    return { segments: mapColumns(columns), source: files[0], line: line - 1 }
  })
  return {
    declarations: Buffer.from(text.declarations),
    rows: Buffer.from(text.rows),
    exports: Buffer.from(text.exports),
    mapped,
  }
}
