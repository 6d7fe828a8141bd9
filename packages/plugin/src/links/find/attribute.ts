import type { Span } from '../../source/syntax.ts'

/** The span of an attribute's value, quotes included, given the span of the whole attribute. */
export function valueSpan(text: string, { start, end }: Span): Span {
  return { start: start + (/^[^=]*=\s*/.exec(text.slice(start, end))?.[0].length ?? 0), end }
}
