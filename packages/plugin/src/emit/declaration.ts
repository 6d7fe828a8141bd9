import type { LinkFramework, Settings } from '../options/settings.ts'
import type { Route } from '../table/types.ts'
import { declarationMapComment, type Definition } from './declaration-map.ts'
import { exportedTypeLines, routeDoc, signatureOf, tableRow, type Locate, type Signature } from './route-types.ts'
import { BUNDLED_RUNTIME, HEADER, quote } from './text.ts'

// Exporting each path under another name makes Rename stop at the export list, short of the mapped name.
const localName = ({ name }: Route): string => `$${name}`

// A function with a namespace checks as fast as a plain function. A constant of a generic type takes twice as long.
function declarationsOf(route: Route, { params, isRequired, declaredPath }: Signature): string[] {
  const local = localName(route)
  if (declaredPath) return [`  const ${local}: ${declaredPath}`]
  const pattern = quote(route.pattern)
  return [
    `  function ${local}(params${isRequired ? '' : '?'}: ${params}, extras?: $.Extras): string`,
    `  namespace ${local} { const pattern: ${pattern}, base: string, path: $.Extend<${pattern}> }`,
  ]
}

const IMPORT_TABLE = "import type { Pattern, RouteTable } from 'virtual:paths'"

const OTHER_MODULES = `
declare module 'virtual:paths/href' {
  import type { Href } from '${BUNDLED_RUNTIME}'
  ${IMPORT_TABLE}
  /** Builds a URL from a route's pattern. It ships no route table. */
  export const href: Href<RouteTable, Pattern>
}

declare module 'virtual:paths/match' {
  import type { Matcher } from '${BUNDLED_RUNTIME}'
  import type { RouteTable } from 'virtual:paths'
  /** Finds the route of a URL and its decoded params, or \`null\`. */
  export const match: Matcher<RouteTable>
}

declare module 'virtual:paths/routes' {
  import type { LazyRoute } from '${BUNDLED_RUNTIME}'
  ${IMPORT_TABLE}
  /** Every route that has a file, most specific first. */
  export const routes: LazyRoute<RouteTable, Pattern>[]
}
`

function linkModule(framework: LinkFramework): string {
  return `
declare module 'virtual:paths/${framework}' {
  import type * as $ from '${BUNDLED_RUNTIME}/${framework}'
  ${IMPORT_TABLE}
  /** Where a link leads, without the props of an anchor: the type of a nav item. */
  export type LinkTarget<P extends string = Pattern> = $.TableTarget<RouteTable, Pattern, P>
  /** The props of \`Link\`, as a wrapper takes them. */
  export type LinkProps<P extends string = Pattern, Props = $.AnchorProps> = $.TableLinkProps<RouteTable, Pattern, P, Props>
  /** An anchor whose \`href\` is a route's pattern, or any URL marked \`external\`. */
  export const Link: $.TableLink<RouteTable, Pattern>
  /** Makes a \`Link\` that renders a router's own link component, and takes that component's props. */
  export const makeLinkComponent: $.LinkMaker<RouteTable, Pattern>
}
`
}

/**
 * The text of `paths.d.ts`. It has no top-level import or export, which would turn `declare module` into an
 * augmentation of a module that does not exist.
 */
export function emitDeclaration(
  routes: readonly Route[],
  { dataTypes, linkFrameworks }: Pick<Settings, 'dataTypes' | 'linkFrameworks'>,
  fileName: string,
  locate: Locate,
): string {
  const lines = [
    ...HEADER.split('\n'),
    '// prettier-ignore',
    "declare module 'virtual:paths' {",
    `  import type * as $ from '${BUNDLED_RUNTIME}'`,
    '',
  ]
  const definitions: Definition[] = []
  const rows: string[] = []
  for (const route of routes) {
    const local = localName(route)
    const signature = signatureOf(route, locate)
    const declarations = declarationsOf(route, signature)
    lines.push(`  ${routeDoc(route)}`)
    if (route.files[0] !== undefined) {
      const starts = declarations.map((declaration) => declaration.indexOf('$'))
      definitions.push({ line: lines.length, starts, length: local.length, file: locate(route.files[0]) })
    }
    lines.push(...declarations)
    rows.push(tableRow(route, signature, local))
  }
  lines.push('', `  ${exportedTypeLines(routes, rows, dataTypes, locate).join('\n  ')}`, '', '  export {')
  for (const { name, alias } of routes) lines.push(`    $${name} as ${name},${alias ? ` $${name} as ${alias},` : ''}`)
  lines.push('  }', '}', OTHER_MODULES + linkFrameworks.map(linkModule).join(''))
  return lines.join('\n') + declarationMapComment(fileName, definitions)
}
