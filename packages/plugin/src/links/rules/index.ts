import { DOUBTS } from './doubts.ts'
import { NOT_LINKS, UNKNOWN_VALUE } from './not-links.ts'
import type { Facts, Rule } from './rule.ts'
import { showsSign, SIGNS } from './signs.ts'

export const NO_SIGN: Rule = {
  id: 'no-sign-of-link',
  outcome: 'skipped',
  why: 'Nothing shows that its place holds links. If it does, name it in `links.attributes` or `links.functions`.',
  applies: (facts) => !showsSign(facts),
}

const UNKNOWN_START: Rule = {
  id: 'unknown-start',
  outcome: 'skipped',
  why: 'It starts with a value that only running the app would tell, and nothing shows that this is its own origin.',
  applies: (facts) => facts.start === 'prefix' && !showsSign(facts),
}

const SLASH_IN_VALUE: Rule = {
  id: 'slash-in-value',
  outcome: 'doubt',
  why: 'It fits a route only if a value in it holds a slash.',
  applies: ({ needsSlashInValue }) => needsSlashInValue,
}

const ANSWERED: Rule = {
  id: 'answered',
  outcome: 'alive',
  why: 'A route, a file or a redirect answers it.',
  applies: ({ by }) => by === 'route' || by === 'other',
}

/** The first rule that applies decides. One always does: `NO_SIGN` takes whatever none of the `SIGNS` would. */
export const RULES: readonly Rule[] = [
  ...NOT_LINKS,
  UNKNOWN_START,
  NO_SIGN,
  SLASH_IN_VALUE,
  ANSWERED,
  ...DOUBTS,
  ...SIGNS,
]

export const ruleFor = (facts: Facts): Rule => RULES.find(({ applies }) => applies(facts))!

/** Whether a rule skips a candidate because its value is not known. */
export const isForUnknown = (rule: Rule): boolean => rule === UNKNOWN_VALUE || rule === UNKNOWN_START
