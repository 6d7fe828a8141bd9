import type { LinkFramework, Settings } from '../options/settings.ts'
import type { Route } from '../table/types.ts'
import { declarationMapComment } from './declaration-map.ts'
import { textOf, type RouteText } from './route-text.ts'
import { exportedTypeLines, type Locate } from './route-types.ts'
import { BUNDLED_RUNTIME, HEADER } from './text.ts'

const IMPORT_TABLE = "import type { Pattern, RouteTable } from 'virtual:paths'"

function hrefModule(texts: readonly RouteText[]): string {
  const patternsOf = (kind: RouteText['kind']): string => {
    const literals = texts.filter((text) => text.kind === kind).map((text) => text.literal)
    return literals.length > 0 ? `\n    | ${literals.join('\n    | ')}` : ' never'
  }
  return `
declare module 'virtual:paths/href' {
  import type { GeneratedHref } from '${BUNDLED_RUNTIME}'
  ${IMPORT_TABLE}
  type Plain =${patternsOf('plain')}
  type Declared =${patternsOf('declared')}
  /** Builds a URL from a route's pattern. It ships no route table. */
  export const href: GeneratedHref<RouteTable, Pattern, Plain, Declared>
  export {}
}
`
}

const OTHER_MODULES = `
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

const OPENING = `${HEADER}
// prettier-ignore
declare module 'virtual:paths' {
  import type * as $ from '${BUNDLED_RUNTIME}'

`

/**
 * Makes the function that gives the text of `paths.d.ts`. That has no top-level import or export, which would turn
 * `declare module` into an augmentation of a module that does not exist.
 */
export function declarationEmitter(
  { dataTypes, linkFrameworks }: Pick<Settings, 'dataTypes' | 'linkFrameworks'>,
  fileName: string,
  locate: Locate,
): (routes: readonly Route[]) => string {
  let last: readonly RouteText[] = []
  return (routes) => {
    // A route that an update leaves alone stays the same object, so its text is written once.
    const known = new Map(last.map((text) => [text.route, text]))
    const texts = (last = routes.map((route) => known.get(route) ?? textOf(route, locate)))
    const rows = texts.map((text) => text.row)
    const sources = texts.map((text) => text.source).filter((source) => source !== undefined)
    const mappings = ';'.repeat(OPENING.split('\n').length - 1) + texts.map((text) => text.mappings).join('')
    // One join of all the pieces: at ten thousand routes, each copy along the way would be megabytes.
    return [OPENING]
      .concat(
        texts.map((text) => text.declarations),
        `\n  ${exportedTypeLines(routes, rows, dataTypes, locate).join('\n  ')}\n\n  export {\n`,
        texts.map((text) => text.exports),
        '  }\n}\n',
        hrefModule(texts),
        OTHER_MODULES,
        linkFrameworks.map(linkModule),
        declarationMapComment(fileName, sources, mappings),
      )
      .join('')
  }
}
