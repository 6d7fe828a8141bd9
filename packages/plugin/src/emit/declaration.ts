import type { LinkFramework, Settings } from '../options/settings.ts'
import type { Route } from '../table/types.ts'
import { join, type Content } from './content.ts'
import { declarationMapComment } from './declaration-map.ts'
import { textOf, type RoutesText } from './route-text.ts'
import { LINES_BEFORE_ROWS, linesAfterRows, type Locate } from './route-types.ts'
import { mapRuns } from './runs.ts'
import { BUNDLED_RUNTIME, HEADER } from './text.ts'

const IMPORT_TABLE = "import type { Pattern, RouteTable } from 'virtual:paths'"

const unionOf = (members: Content): Content | string => (members.some(({ length }) => length > 0) ? members : ' never')

function hrefModule(plain: Content, declared: Content): Content {
  const opening = `
declare module 'virtual:paths/href' {
  import type { GeneratedHref } from '${BUNDLED_RUNTIME}'
  ${IMPORT_TABLE}
`
  const closing = `
  /** Builds a URL from a route's pattern. It ships no route table. */
  export const href: GeneratedHref<RouteTable, Pattern, Plain, Declared>
  export {}
}
`
  return join(opening, '  type Plain =', unionOf(plain), '\n  type Declared =', unionOf(declared), closing)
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
 * Makes the function that gives the content of `paths.d.ts`. That has no top-level import or export, which would turn
 * `declare module` into an augmentation of a module that does not exist.
 */
export function declarationEmitter(
  { dataTypes, linkFrameworks }: Pick<Settings, 'dataTypes' | 'linkFrameworks'>,
  fileName: string,
  locate: Locate,
): (routes: readonly Route[]) => Content {
  // A route that an update leaves alone stays the same object, so most of the text is kept.
  const textsOf = mapRuns((routes: readonly Route[]) => textOf(routes, locate))
  return (routes) => {
    const texts = textsOf(routes)
    const all = (part: keyof RoutesText): Content => texts.map((text) => text[part])
    const mappings = join(';'.repeat(OPENING.split('\n').length - 1), all('mappings'))
    return join(
      OPENING,
      all('declarations'),
      `\n  ${LINES_BEFORE_ROWS.join('\n  ')}`,
      all('rows'),
      `\n  ${linesAfterRows(routes, dataTypes, locate).join('\n  ')}\n\n  export {\n`,
      all('exports'),
      '  }\n}\n',
      hrefModule(all('plain'), all('declared')),
      OTHER_MODULES + linkFrameworks.map(linkModule).join(''),
      declarationMapComment(fileName, all('sources'), mappings),
    )
  }
}
