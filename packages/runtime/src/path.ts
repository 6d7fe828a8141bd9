import { encodeExtras, encodeParam, encodeText, invalidValue } from './encode.ts'
import type { Extras, MustBeLiteral, Path } from './path-types.ts'
import { isDotSegment, normalizePattern, parsePattern, type Segment, type Token } from './pattern.ts'

/** Builds the URLs of one pattern. */
export type Build = (params?: Readonly<Record<string, unknown>>, extras?: Extras) => string

/** A path before its pattern is known to the type checker. */
export interface UntypedPath extends Build {
  pattern: string
  base: string
  path(subpattern: string): UntypedPath
}

/** Builds a pattern's URLs with no base and no trailing slash. */
export function builderOf(pattern: string, segments: readonly Segment[] = parsePattern(pattern)): Build {
  // Encoded text, slashes included, and the params between.
  const template: (string | Token)[] = []
  let text = ''
  for (const segment of segments) {
    // An optional literal segment is matched, but never written.
    if (segment[0]!.optional && !segment[0]!.sigil) continue
    text += '/'
    for (const token of segment) {
      if (token.sigil) template.push(text, token)
      text = token.sigil ? '' : text + (token.spelled ?? encodeText(token.text))
    }
  }
  template.push(text)
  return (params, extras) => {
    let url = ''
    let omitted: string | undefined
    for (const part of template) {
      const text = typeof part === 'string' ? part : encodeParam(pattern, part, params)
      url += text
      if (!text) omitted ??= (part as Partial<Token>).text
    }
    if (omitted) {
      // `/.:name?.` without its param would be `/..`, which a browser resolves away.
      if (url.split('/').some(isDotSegment)) invalidValue(pattern, omitted)
      url = normalizePattern(url)
    }
    return (url || '/') + (extras ? encodeExtras(pattern, extras) : '')
  }
}

/** `path()` without types. `base` is only reported: `makeBuilder` must add it. */
export function createPath(source: string, base: string, makeBuilder: (pattern: string) => Build): UntypedPath {
  const pattern = normalizePattern(source)
  // Parsed on first use: an app defines many more paths than one page calls.
  let builder: Build | undefined
  const build: UntypedPath = (params, extras) => (builder ??= makeBuilder(pattern))(params, extras)
  build.pattern = pattern
  build.base = base
  build.path = (subpattern) => createPath(pattern + '/' + subpattern, base, makeBuilder)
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
  return createPath(pattern, '', builderOf) as never
}
