import type { Settings } from '../options/settings.ts'
import { pathMaker, withOptionalLocale, type Token, type UntypedPath, type UrlStyle } from '../support/grammar.ts'
import type { Route } from '../table/types.ts'
import { quote } from './text.ts'

/** The settings that decide how a URL is written. */
export type UrlSettings = Pick<Settings, 'base' | 'trailingSlash'> & { urlStyle?: UrlStyle | undefined }

const isSpelled = ({ spelled }: Token): boolean => spelled !== undefined

function spellingsOf({ segments }: Route): [text: string, inUrl: string][] {
  return segments.flatMap((segment) => segment.filter(isSpelled)).map(({ text, spelled }) => [text, spelled!])
}

/** The very path that `virtual:paths` exports for a route. Whatever writes a route's URL must ask this. */
export function pathFor(route: Route, { base, trailingSlash, urlStyle }: UrlSettings): UntypedPath {
  const spellings = { [route.pattern]: spellingsOf(route) }
  return pathMaker({ ...urlStyle, base, trailingSlash: route.trailingSlash ?? trailingSlash, spellings })(route.pattern)
}

/** A route's params as a link gives them. A locale that the router's link adds is optional here. */
export function linkParamsOf({ segments, params }: Route, { urlStyle }: UrlSettings): readonly Token[] {
  if (!urlStyle?.localeParam) return params
  return withOptionalLocale(segments, urlStyle).flatMap((segment) => segment.filter(({ sigil }) => sigil))
}

/** The runtime's `UrlOptions` as an object literal, or nothing if they are the defaults. */
export function urlOptions({ base, trailingSlash, urlStyle }: UrlSettings, routes: readonly Route[]): string {
  const list = (texts: readonly string[]): string => `[${texts.map((text) => quote(text)).join(', ')}]`
  const exceptions = routes.filter((route) => route.trailingSlash === !trailingSlash)
  const spellings = routes
    .filter(({ segments }) => segments.some((segment) => segment.some(isSpelled)))
    .map((route) => `${quote(route.pattern)}: [${spellingsOf(route).map(list).join(', ')}]`)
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
