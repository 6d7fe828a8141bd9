// Candidates that cannot be judged, or that are plainly no link.
import { isWeak, LINK_NAME } from '../find/link-slots.ts'
import type { Facts, Rule } from './rule.ts'

/** The characters of a glob, a regular expression, a placeholder such as `{id}`, or a sentence. */
const PATTERN_OR_PROSE = /[*(^\s|<{[]|\$\d/
/** A whole segment such as `[id]` is how some routers have their links written. */
const BRACKETED_PARAM = /\/\[+[\w.]+\]+(?=\/|$)/g
const FILE_NAME = /\.\w+$/

/** Whether nothing but its text and the app's other links could make it a link. */
const isOnlyText = ({ strength, start }: Facts): boolean =>
  isWeak(strength) && start !== 'base' && start !== 'name' && start !== 'origin'

export const UNKNOWN_VALUE: Rule = {
  id: 'unknown-value',
  outcome: 'skipped',
  why: 'Only running the app would tell what it starts with.',
  applies: ({ start }) => start === 'unknown' || start === 'relative',
}

export const NOT_LINKS: readonly Rule[] = [
  {
    id: 'not-a-path',
    outcome: 'skipped',
    why: 'It leads to another site, or stays on the page.',
    applies: ({ start }) => start === 'elsewhere',
  },
  {
    id: 'typed',
    outcome: 'skipped',
    why: 'It is made by a typed link, which is checked where that is written.',
    applies: ({ start }) => start === 'typed',
  },
  {
    id: 'excused',
    outcome: 'skipped',
    why: 'A typed-paths-ignore comment covers it.',
    applies: ({ isExcused }) => isExcused,
  },
  UNKNOWN_VALUE,
  {
    id: 'comparison',
    outcome: 'skipped',
    why: 'It is compared with the current path, and some URL starts with it, or it is too loose to tell.',
    applies: ({ kind, name, by, start, stopsShort, path, isAmongRoutes }) =>
      kind === 'comparison' &&
      ((by !== 'nothing' && by !== 'hook') ||
        name.endsWith('.includes') ||
        start === 'prefix' ||
        stopsShort ||
        (!isAmongRoutes && /[(.]/.test(path))),
  },
  {
    id: 'stale-comparison',
    outcome: 'doubt',
    why: 'It is compared with the current path, but no route starts with it. A guard that tests it never holds.',
    applies: ({ kind }) => kind === 'comparison',
  },
  {
    id: 'declares-route',
    outcome: 'skipped',
    why: 'It declares a route, and does not lead to one.',
    applies: ({ declaresRoute }) => declaresRoute,
  },
  {
    id: 'part-of-link',
    outcome: 'skipped',
    why: 'The app makes a longer link of it, and that one is checked.',
    applies: ({ isPart }) => isPart,
  },
  {
    id: 'lives-after-prefix',
    outcome: 'skipped',
    why: 'A helper leaves it bare only as a fallback, and it is alive with what that helper puts before it.',
    applies: ({ livesFurtherIn }) => livesFurtherIn,
  },
  {
    id: 'query-joint',
    outcome: 'skipped',
    why: 'It has the & that is meant for the branch with a query, and the same text is alive without that.',
    applies: ({ path, hasLivingBranch }) => hasLivingBranch && path.includes('&'),
  },
  {
    id: 'pattern-or-prose',
    outcome: 'skipped',
    why: 'It stands in no known place for links, and reads as a pattern, a prefix or a sentence.',
    applies: (facts) =>
      isOnlyText(facts) &&
      facts.by === 'nothing' &&
      (PATTERN_OR_PROSE.test(facts.path.replace(BRACKETED_PARAM, '/1')) || facts.path.endsWith('/')),
  },
  {
    id: 'file-name',
    outcome: 'skipped',
    why: 'It stands in no known place for links, and names a file outside the routes.',
    applies: (facts) =>
      isOnlyText(facts) && facts.by === 'nothing' && !facts.isAmongRoutes && FILE_NAME.test(facts.path),
  },
  {
    id: 'api-path',
    outcome: 'skipped',
    why: 'It stands in no known place for links, and a handler takes it once a client puts /api before it.',
    applies: (facts) => isOnlyText(facts) && facts.isApiPath && !LINK_NAME.test(facts.name),
  },
]
