/** One piece of a segment: literal text, a `:param` or a `*catchAll`. */
export interface Token {
  /** `:` for a param, `*` for a catch-all, and empty for literal text. */
  sigil: '' | ':' | '*'
  /** The param's name, or the literal text with its escapes resolved. */
  text: string
  optional: boolean
  /** Literal text as it must stand in a URL, where a router matches only a spelling other than ours. */
  spelled?: string | undefined
}

/** The tokens between two slashes. */
export type Segment = readonly Token[]

// A sigil with a braced or bare name, or a run of literal text; then `?`. The last branch catches what is neither.
const TOKEN = /(?:([:*])(?:{([^}]+)}|(\w+(?:-\w+)*))?|((?:\\.|[^:*?\\])+))(\?)?|./gs

/** Whether a browser would resolve this text away, if it were a whole segment. */
export function isDotSegment(text: unknown): boolean {
  return text === '.' || text === '..'
}

function invalidPattern(pattern: string): never {
  throw Error(`Bad pattern "${pattern}": start with / and escape : ? \\`)
}

/**
 * Drops repeated and trailing slashes.
 * @throws If the pattern does not start with a slash.
 */
export function normalizePattern(pattern: string): string {
  return pattern[0] === '/' ? '/' + pattern.split('/').filter(Boolean).join('/') : invalidPattern(pattern)
}

/**
 * Splits a pattern into segments of tokens. `pattern-types.ts` is the same grammar for the type checker.
 * @throws On a `:` with no name, a `?` that makes nothing optional, a `\` that escapes nothing, or a `..` segment.
 */
export function parsePattern(pattern: string): Segment[] {
  return pattern
    .split('/')
    .filter(Boolean)
    .map((segment) =>
      [...segment.matchAll(TOKEN)].map(([source, sigil = '', braced, bare, literal, optional]) => {
        const text = braced || bare || (sigil === '*' ? 'splat' : literal?.replace(/\\(.)/gs, '$1'))
        if (!text || isDotSegment(segment) || (literal && optional && source !== segment)) invalidPattern(pattern)
        return { sigil, text, optional: !!optional } as Token
      }),
    )
}
