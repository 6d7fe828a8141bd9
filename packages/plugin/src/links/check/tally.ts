import type { Link } from '../link.ts'
import { isForUnknown, NO_SIGN } from '../rules/index.ts'
import type { Decision } from './decisions.ts'

/** How much was looked at. A constant counts once, however often it is used. */
export interface Tally {
  /** The texts that are alive, dead or in doubt. */
  checked: number
  /** The places for links whose value only running the app would tell. */
  unknown: number
  /** The texts that look like paths, that nothing answers, and that show no sign of being links. */
  skipped: number
}

/** A key `to` may as well hold an address or a date, so one whose value is unknown says nothing. */
const surelyHoldsLink = ({ strength, kind, name }: Link): boolean =>
  strength === 'sure' || (kind === 'key' && name === 'href')

export function tallyOf(decisions: readonly Decision[]): Tally {
  // A slot inside a wrapper is judged by what its callers give.
  const followed = new Set(decisions.flatMap(({ link }) => link.sinks))
  const checked = new Set<object>()
  const unknown = new Set<object>()
  const skipped = new Set<object>()
  for (const { rule, link, counted, facts } of decisions) {
    if (rule.outcome !== 'skipped') checked.add(counted.node)
    else if (rule === NO_SIGN && facts.by === 'nothing') skipped.add(counted.node)
    else if (isForUnknown(rule) && surelyHoldsLink(link) && !followed.has(link.node)) unknown.add(link.node)
  }
  return {
    checked: checked.size,
    unknown: unknown.size,
    skipped: [...skipped].filter((node) => !checked.has(node)).length,
  }
}
