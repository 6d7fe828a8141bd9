import type { Settings } from '../options/settings.ts'
import { encodeText, pathMaker, withOptionalLocale, type Token, type UntypedPath } from '../support/grammar.ts'
import type { Route } from '../table/types.ts'
import { quote } from './text.ts'

/** The settings that decide how a URL is written. */
export type UrlSettings = Pick<Settings, 'base' | 'trailingSlash' | 'urlStyle' | 'encodeLiteral'>

type Spelling = [text: string, inUrl: string]

/** The fixed texts of a route that its router writes in another way than the runtime would. */
function spellingsOf({ segments }: Route, { encodeLiteral }: UrlSettings): Spelling[] {
  const spellings: Spelling[] = []
  segments.forEach((segment) =>
    segment.forEach(({ sigil, text, spelled }) => {
      const inUrl = sigil ? undefined : (spelled ?? encodeLiteral?.(text))
      if (inUrl !== undefined && inUrl !== encodeText(text)) spellings.push([text, inUrl])
    }),
  )
  return spellings
}

/** The same path that `virtual:paths` exports for a route. All code that writes a route's URL uses it, and so agrees. */
export function pathFor(route: Route, settings: UrlSettings): UntypedPath {
  const { base, trailingSlash, urlStyle } = settings
  const spellings = { [route.pattern]: spellingsOf(route, settings) }
  return pathMaker({ ...urlStyle, base, trailingSlash: route.trailingSlash ?? trailingSlash, spellings })(route.pattern)
}

/** A route's params as a link gives them. A locale that the router's link adds is optional here. */
export function linkParamsOf({ segments, params }: Route, { urlStyle }: UrlSettings): readonly Token[] {
  const inLink = urlStyle ? withOptionalLocale(segments, urlStyle) : segments
  return inLink === segments ? params : inLink.flatMap((segment) => segment.filter(({ sigil }) => sigil))
}

/** The runtime's `UrlOptions` as an object literal, or nothing if they are the defaults. */
export function urlOptions(settings: UrlSettings, routes: readonly Route[]): string {
  const { base, trailingSlash, urlStyle } = settings
  const list = (texts: readonly string[]): string => `[${texts.map((text) => quote(text)).join(', ')}]`
  const exceptions = routes.filter((route) => route.trailingSlash === !trailingSlash)
  const spellings = routes.flatMap((route) => {
    const own = spellingsOf(route, settings)
    return own.length > 0 ? `${quote(route.pattern)}: [${own.map(list).join(', ')}]` : []
  })
  const properties = [
    base && `base: ${quote(base)}`,
    base && urlStyle?.bareBase && 'bareBase: true',
    trailingSlash && 'trailingSlash: true',
    exceptions.length > 0 && `slashExceptions: ${list(exceptions.map(({ pattern }) => pattern))}`,
    spellings.length > 0 && `spellings: { ${spellings.join(', ')} }`,
    urlStyle?.localeParam && `localeParam: ${quote(urlStyle.localeParam)}`,
    urlStyle?.jsonQuery && 'jsonQuery: true',
  ].filter(Boolean)
  return properties.length > 0 ? `{ ${properties.join(', ')} }` : ''
}
