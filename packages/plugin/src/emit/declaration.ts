import type { LinkFramework, Settings } from '../options/settings.ts'
import { memoize } from '../support/memoize.ts'
import type { Route } from '../table/types.ts'
import { join, type Content } from './content.ts'
import { declarationMap, mapFileOf } from './declaration-map.ts'
import { PARSE_DOC } from './parse.ts'
import { textOf } from './route-text.ts'
import { TABLE_OPENING, typesAfterTable, type Locate, type TypeSettings } from './route-types.ts'
import { mapRuns } from './runs.ts'
import { BUNDLED_RUNTIME, HEADER, quote, UNFORMATTED } from './text.ts'

export type DeclarationSettings = TypeSettings & Pick<Settings, 'linkFrameworks' | 'virtualModules' | 'linkComponent'>

const IMPORT_RUNTIME = `import type * as $ from '${BUNDLED_RUNTIME}'`
const IMPORT_TABLE = "import type { Pattern, RouteTable } from 'virtual:paths'"

/** The table that links are checked against. A page always has its locale, but a link may leave it to the router. */
function linkTable({ urlStyle }: DeclarationSettings): string {
  const locale = urlStyle?.localeParam
  return locale ? `$.WithOptionalLocale<RouteTable, ${quote(locale)}>` : 'RouteTable'
}

function linkModule(framework: LinkFramework, settings: DeclarationSettings): string {
  const own = settings.linkComponent
  const table = linkTable(settings)
  const props = own ? `$.PropsOf<typeof Own>` : '$.AnchorProps'
  return `import type * as $ from '${BUNDLED_RUNTIME}/${framework}'
  ${own ? `import type { ${own.name} as Own } from ${quote(own.from)}\n  ` : ''}${IMPORT_TABLE}
  /** Where a link leads, without the props of an anchor: the type of a nav item. */
  export type LinkTarget<P extends $.LinkHref = Pattern> = $.TableTarget<${table}, Pattern, P>
  /** The props of \`Link\`, as a wrapper takes them. */
  export type LinkProps<P extends $.LinkHref = Pattern, Props = ${props}> = $.TableLinkProps<${table}, Pattern, P, Props>
  /** A link whose \`href\` is a route's pattern, a path, or any URL marked \`external\`. */
  export const Link: $.TableLink<${table}, Pattern, ${props}>
  /** Makes a \`Link\` that renders a router's own link component, and takes that component's props. */
  export const makeLinkComponent: $.LinkMaker<${table}, Pattern>`
}

/** The modules beside `virtual:paths` that the app can load. None of their text depends on the routes. */
function otherModules(settings: DeclarationSettings): string {
  const bodies = {
    href: `${IMPORT_RUNTIME}
  ${IMPORT_TABLE}
  /** Builds a URL from a route's pattern. It ships no route table. */
  export const href: $.${settings.literalUrls ? 'LiteralHref' : 'Href'}<${linkTable(settings)}, Pattern>`,
    match: `${IMPORT_RUNTIME}
  import type { RouteTable } from 'virtual:paths'
  /** Finds the route of a URL and its decoded params, or \`null\`. */
  export const match: $.Matcher<RouteTable>`,
    parse: `${IMPORT_RUNTIME}
  import type { RouteTable } from 'virtual:paths'
  ${PARSE_DOC}
  export const parse: $.Parser<RouteTable>`,
    routes: `${IMPORT_RUNTIME}
  ${IMPORT_TABLE}
  /** Every route that has a page, most specific first. */
  export const routes: $.LazyRoute<RouteTable, Pattern>[]`,
    ...Object.fromEntries(settings.linkFrameworks.map((framework) => [framework, linkModule(framework, settings)])),
  }
  return Object.entries(bodies)
    .filter(([name]) => settings.virtualModules?.includes(`virtual:paths/${name}`) ?? true)
    .map(([name, body]) => `\n${UNFORMATTED}declare module 'virtual:paths/${name}' {\n  ${body}\n}\n`)
    .join('')
}

const OPENING = `${HEADER}\n${UNFORMATTED}declare module 'virtual:paths' {\n  ${IMPORT_RUNTIME}\n\n`

/** Gives the content of `paths.d.ts` for some routes. */
export interface DeclarationEmitter {
  (routes: readonly Route[]): Content
  /** The content of its map. */
  map: (routes: readonly Route[]) => Content
}

/**
 * The declaration has no top-level import or export, which would turn `declare module` into an augmentation of a module
 * that does not exist.
 *
 * @param file The declaration, relative to the root.
 */
export function declarationEmitter(settings: DeclarationSettings, file: string, locate: Locate): DeclarationEmitter {
  // A route that an update leaves alone stays the same object, so most of the text is kept.
  const runsOf = mapRuns((routes: readonly Route[]) => textOf(routes, settings, locate))
  // All is kept for the same routes, since each write comes back as a file event.
  const textsOf = memoize(runsOf, new WeakMap())
  const emit = (routes: readonly Route[]): Content => {
    const all = (part: 'declarations' | 'rows' | 'exports'): Content => textsOf(routes).map((text) => text[part])
    return join(
      OPENING,
      all('declarations'),
      `\n  ${TABLE_OPENING.join('\n  ')}`,
      all('rows'),
      `\n  }\n  ${typesAfterTable(settings).flat().join('\n  ')}\n\n  export {\n`,
      all('exports'),
      `  }\n}\n${otherModules(settings)}//# sourceMappingURL=${locate(mapFileOf(file))}\n`,
    )
  }
  const map = (routes: readonly Route[]): Content =>
    join(
      declarationMap(
        file,
        OPENING.split('\n').length - 1,
        textsOf(routes).flatMap(({ mapped }) => mapped),
      ),
    )
  return Object.assign(emit, { map: memoize(map, new WeakMap()) })
}
