import type { LinkFramework, Settings } from '../options/settings.ts'
import type { Route } from '../table/types.ts'
import { declarationMapComment, type Definition } from './declaration-map.ts'
import { exportedTypeLines, pathType, routeDoc, type Locate } from './route-types.ts'
import { BUNDLED_RUNTIME, HEADER } from './text.ts'

// Exporting each constant under another name makes Rename stop at the export list, short of the mapped name.
const localName = ({ name }: Route): string => `$${name}`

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
  /** The props of \`Link\`: for wrappers, and for arrays of nav items. */
  export type LinkProps<P extends Pattern = Pattern, Props = $.AnchorProps> = $.TableLinkProps<RouteTable, P, Props>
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
  const start = '  const '.length
  for (const route of routes) {
    const local = localName(route)
    lines.push(`  ${routeDoc(route)}`)
    if (route.files[0] !== undefined)
      definitions.push({ line: lines.length, start, end: start + local.length, file: locate(route.files[0]) })
    lines.push(`  const ${local}: ${pathType(route, locate)}`)
  }
  lines.push('', `  ${exportedTypeLines(routes, { locate, dataTypes, localName }).join('\n  ')}`, '', '  export {')
  for (const { name, alias } of routes) lines.push(`    $${name} as ${name},${alias ? ` $${name} as ${alias},` : ''}`)
  lines.push('  }', '}', OTHER_MODULES + linkFrameworks.map(linkModule).join(''))
  return lines.join('\n') + declarationMapComment(fileName, definitions)
}
