import { normalizeBase } from './base.ts'
import { encodeExtras, encodeParam, encodeText, invalidValue } from './encode.ts'
import type { Extras, MustBeLiteral, Path, UrlOptions } from './path-types.ts'
import { isDotSegment, normalizePattern, parsePattern, type Token } from './pattern.ts'

/** A path before its pattern is known to the type checker. */
export interface UntypedPath {
  (params?: Readonly<Record<string, unknown>>, extras?: Extras): string
  pattern: string
  base: string
  path(subpattern: string): UntypedPath
}

/** Encoded literal text, slashes included, and the params between. */
type Template = (string | Token)[]

function toTemplate(pattern: string): Template {
  const template: Template = []
  let text = ''
  for (const segment of parsePattern(pattern)) {
    // An optional literal segment is matched, but never written.
    if (segment[0]!.optional && !segment[0]!.sigil) continue
    text += '/'
    for (const token of segment) {
      if (token.sigil) template.push(text, token)
      text = token.sigil ? '' : text + encodeText(token.text)
    }
  }
  return [...template, text]
}

/** `path()` without types. `base` has no trailing slash, and `end` is a slash or empty. */
export function createPath(source: string, base: string, end: string): UntypedPath {
  const pattern = normalizePattern(source)
  // Parsed on first use: an app defines many more paths than one page calls.
  let template: Template | undefined
  const build: UntypedPath = (params, extras) => {
    let url = ''
    let omitted: string | undefined
    for (const part of (template ??= toTemplate(pattern))) {
      const text = typeof part === 'string' ? part : encodeParam(pattern, part, params)
      url += text
      if (!text) omitted ??= (part as Partial<Token>).text
    }
    if (omitted) {
      // Literal dots beside an omitted param can add up to `..` too.
      if (url.split('/').some(isDotSegment)) invalidValue(pattern, omitted)
      url = normalizePattern(url)
    }
    return base + (url.length > 1 ? url + end : '/') + (extras ? encodeExtras(pattern, extras) : '')
  }
  build.pattern = pattern
  build.base = base
  build.path = (subpattern) => createPath(pattern + '/' + subpattern, base, end)
  return build
}

/**
 * Makes a function that builds the URLs of a pattern.
 *
 * @example
 * const user = path('/user/:id')
 * user({ id: '1' }, { query: { tab: 'a' }, hash: 'top' }) // '/user/1?tab=a#top'
 *
 * @throws If the pattern does not start with a slash.
 */
export function path<Pattern extends string>(pattern: Pattern & MustBeLiteral<Pattern>): Path<Pattern> {
  return createPath(pattern, '', '') as never
}

/** `pathWith()` without types. */
export function pathMaker({ base, trailingSlash, slashExceptions }: UrlOptions): (pattern: string) => UntypedPath {
  const prefix = normalizeBase(base)
  return (pattern) => createPath(pattern, prefix, !trailingSlash === !slashExceptions?.includes(pattern) ? '' : '/')
}

/**
 * Makes a `path` function whose URLs have a base, a trailing slash, or both.
 *
 * @example
 * const path = pathWith({ base: '/app' })
 * path('/about')() // '/app/about'
 */
export function pathWith(options: UrlOptions): typeof path {
  return pathMaker(options) as never
}
