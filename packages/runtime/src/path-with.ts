import { normalizeBase } from './base.ts'
import { encodeExtras } from './encode.ts'
import { toJsonQuery } from './json-query.ts'
import type { UrlOptions, UrlStyle } from './path-types.ts'
import { builderOf, createPath, type path, type UntypedPath } from './path.ts'
import { parsePattern, type Segment } from './pattern.ts'

/** A pattern's segments as a link must fill them: the locale is optional where the router's link adds it. */
export function withOptionalLocale(segments: readonly Segment[], { localeParam }: UrlStyle): readonly Segment[] {
  const [token, ...others] = segments[0] ?? []
  const isLocale = token?.sigil === ':' && token.text === localeParam && others.length === 0
  return isLocale ? [[{ ...token, optional: true }], ...segments.slice(1)] : segments
}

/** `pathWith()` without types. */
export function pathMaker(options: UrlOptions): (pattern: string) => UntypedPath {
  const { trailingSlash, slashExceptions, bareBase, jsonQuery } = options
  const base = normalizeBase(options.base)
  return (source) => {
    const end = !trailingSlash === !slashExceptions?.includes(source) ? '' : '/'
    const home = bareBase && base ? base + end : `${base}/`
    return createPath(source, base, (pattern) => {
      const spellings = new Map(options.spellings?.[source])
      const segments = withOptionalLocale(parsePattern(pattern), options)
      const build = builderOf(
        pattern,
        segments.map((segment) => segment.map((token) => ({ ...token, spelled: spellings.get(token.text) }))),
      )
      return (params, extras) => {
        const route = build(params)
        const tail = extras ? encodeExtras(pattern, extras) : ''
        return (route === '/' ? home : base + route + end) + (jsonQuery ? toJsonQuery(tail) : tail)
      }
    })
  }
}

/**
 * Makes a `path` function whose URLs have a base, a trailing slash, or another of the `UrlOptions`.
 *
 * @example
 * const path = pathWith({ base: '/app' })
 * path('/about')() // '/app/about'
 */
export function pathWith(options: UrlOptions): typeof path {
  return pathMaker(options) as never
}
