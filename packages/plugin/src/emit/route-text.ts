import type { Route } from '../table/types.ts'
import { routeDoc, signatureOf, tableRow, type Locate } from './route-types.ts'
import { quote } from './text.ts'

/** One route's share of the declaration. */
export interface RouteText {
  /** A line of JSDoc, then a line for each of `keywords`. */
  declarations: string
  /** What stands before the route's local name on each of those lines. */
  keywords: readonly string[]
  localName: string
  /** Its file, relative to the declaration. */
  source: string | undefined
  row: string
  exports: string
  /** Whether a call needs params, needs nothing, or needs what the route's own types say. */
  kind: 'required' | 'plain' | 'declared'
  unionMember: string
}

// A function with a namespace checks about as fast as a plain function. A constant of a generic type takes twice as long.
const FUNCTION = ['  function ', '  namespace ']
const CONSTANT = ['  const ']

function write(route: Route, locate: Locate): RouteText {
  const { name, alias, files } = route
  // Exporting it under another name makes Rename stop at the export list, short of the name that is mapped to the file.
  const localName = `$${name}`
  const pattern = quote(route.pattern)
  const signature = signatureOf(route, locate)
  const { params, isRequired, declaredPath } = signature
  // `void` is what lets the path be passed as a `Path`.
  const code = declaredPath
    ? [`${CONSTANT[0]}${localName}: ${declaredPath}`]
    : [
        `${FUNCTION[0]}${localName}(${isRequired ? `params: ${params}` : `params?: ${params} | void`}, extras?: $.Extras): string`,
        `${FUNCTION[1]}${localName} { const pattern: ${pattern}, base: string, path: $.Extend<${pattern}> }`,
      ]
  // `join` makes one flat string. A template stays a tree of its pieces, which every later update would walk again.
  return {
    declarations: [`  ${routeDoc(route)}`, ...code, ''].join('\n'),
    keywords: declaredPath ? CONSTANT : FUNCTION,
    localName,
    source: files[0] && locate(files[0]),
    row: tableRow(route, signature, localName),
    exports: ['   ', `${localName} as ${name},${alias ? ` ${localName} as ${alias},` : ''}\n`].join(' '),
    kind: declaredPath ? 'declared' : isRequired ? 'required' : 'plain',
    unionMember: ['\n    |', pattern].join(' '),
  }
}

const written = new WeakMap<Route, { text: RouteText; locate: Locate }>()

/** A route that an update leaves alone stays the same object, so its text is written once. */
export function textOf(route: Route, locate: Locate): RouteText {
  let known = written.get(route)
  if (known?.locate !== locate) written.set(route, (known = { text: write(route, locate), locate }))
  return known.text
}
