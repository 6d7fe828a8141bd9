import type { Segment } from '../pattern.ts'

/** The last place where the param at `index` can start, if it ends at `end`; negative if there is none. */
function startOfParam(tokens: Segment, index: number, text: string, end: number): number {
  const latest = tokens[index]!.optional ? end : end - ((text.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1)
  const before = tokens[index - 1]
  if (before?.sigil) return latest
  const separator = before?.text ?? ''
  const found = index <= 1 ? 0 : text.lastIndexOf(separator, latest - separator.length)
  return found < 0 || found + separator.length > latest ? -1 : found + separator.length
}

/**
 * The values of the params in one decoded segment of a URL, or `undefined` if it does not fit. It reads from the right
 * and gives each param as little as it can, which never has to be undone: `:name.:ext` takes `a.b.c` as `a.b` and `c`.
 */
export function splitSegment(tokens: Segment, text: string): string[] | undefined {
  const values: string[] = []
  let end = text.length
  for (let index = tokens.length - 1; index >= 0; index--) {
    const token = tokens[index]!
    const start = token.sigil ? startOfParam(tokens, index, text, end) : end - token.text.length
    if (start < 0) return undefined
    if (token.sigil) values.unshift(text.slice(start, end))
    else if (!text.startsWith(token.text, start)) return undefined
    end = start
  }
  return end === 0 ? values : undefined
}
