import type { Segment } from '../support/grammar.ts'
import { catchAll, literal, param } from './segments.ts'

/** The segments of a server's URL pattern, read loosely: whatever is not plain text takes any value. */
export function looseSegmentsOf(pattern: string): Segment[] {
  const names = pattern.split('/').filter(Boolean)
  return names.map((name, index): Segment => {
    if (/\*\*|\.[*+]|\w[*+]$/.test(name) || (name === '*' && index === names.length - 1))
      return [catchAll(`rest${index}`, true)]
    return [/[:*({]/.test(name) ? param(`value${index}`, name.endsWith('?')) : literal(name)]
  })
}
