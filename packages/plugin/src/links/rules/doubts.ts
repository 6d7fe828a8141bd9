// Why a link that no route surely takes may still be right.
import { isWeak, LINK_NAME } from '../find/link-slots.ts'
import type { Facts, Rule } from './rule.ts'
import { MANY_ROUTES } from './signs.ts'

const BACKEND_PATH = /^\/(?:api|graphql|trpc)(?:$|\/)/
const ORIGIN_NAME = /origin$|(?:app|site|base|server|web|public|frontend|nextauth)_?(?:url|host|domain)(?:\(\))?$/i
/** Enough to tell an origin from the path of a section, such as `teamUrl`. */
const ANY_ORIGIN_NAME = /origin|host|domain|site|base|app|web|public|frontend|\burl$/i
/** These take a URL as it is. A library such as axios may be set up to put a server's address before it. */
const PLAIN_REQUEST = /(?:^|\.)(?:fetch|EventSource|sendBeacon)$|[fF]etcher\.load$/

function isOwnOrigin({ prefix, mayBeBare, isAtDeadPlace, evidence, file }: Facts): boolean {
  if (/api/i.test(prefix)) return false
  if (isAtDeadPlace && file !== 'shared' && ANY_ORIGIN_NAME.test(prefix)) return true
  // A URL under another name, such as `cloudUrl`, is that of another site.
  const mayBeOwn = ANY_ORIGIN_NAME.test(prefix) || !/url$/i.test(prefix)
  return mayBeBare ? mayBeOwn && evidence.prefix > 0 : ORIGIN_NAME.test(prefix) && evidence.prefix >= MANY_ROUTES
}

/** Turns a doubt off where another link to the same missing place is already dead. */
const unlessAtDeadPlace = (rule: Rule): Rule => ({
  ...rule,
  applies: (facts) => !facts.isAtDeadPlace && rule.applies(facts),
})

export const DOUBTS: readonly Rule[] = [
  {
    id: 'unknown-origin',
    outcome: 'doubt',
    why: 'The value before the path may be the address of another server.',
    applies: (facts) => facts.start === 'prefix' && !isOwnOrigin(facts),
  },
  {
    id: 'only-a-param',
    outcome: 'doubt',
    why: 'Only a param takes it, and the app may have no page for that value.',
    applies: ({ by }) => by === 'param',
  },
  {
    id: 'tested-by-hook',
    outcome: 'doubt',
    why: 'That may answer it, or be a guard for a page that has gone. If it is right, add it to `links.ignore`.',
    applies: ({ by }) => by === 'hook',
  },
  {
    id: 'unread-routes',
    outcome: 'doubt',
    why: 'Some routes there could not be read. If the known ones are all there are, set `links.complete`.',
    applies: ({ by }) => by === 'unread',
  },
  {
    id: 'value-may-be-empty',
    outcome: 'doubt',
    why: 'It fits a route if the value at its end is empty, which its code allows.',
    applies: ({ fitsIfEndIsEmpty }) => fitsIfEndIsEmpty,
  },
  {
    id: 'made-from-route',
    outcome: 'doubt',
    why: "It is put together from routes' own paths, which the app may never combine in this way.",
    applies: ({ isMadeFromRoute }) => isMadeFromRoute,
  },
  {
    id: 'backend-path',
    outcome: 'doubt',
    why: 'It looks like the path of an API, and the app has none. If another server answers it, add it to `links.ignore`.',
    applies: ({ path, isAmongRoutes }) => !isAmongRoutes && BACKEND_PATH.test(path),
  },
  {
    id: 'unused',
    outcome: 'doubt',
    why: 'Nothing in the app uses it.',
    // A key may be an option that only a package reads.
    applies: (facts) => isWeak(facts.strength) && (facts.kind === 'variable' || !facts.isAtDeadPlace) && facts.isUnused,
  },
  ...(
    [
      {
        id: 'other-branch-lives',
        outcome: 'doubt',
        why: 'The same text is alive in another branch, and this one may never be taken.',
        applies: ({ hasLivingBranch }) => hasLivingBranch,
      },
      {
        id: 'outside-base',
        outcome: 'doubt',
        why: "The browser loads it from outside the app's base. If another server answers it, add it to `links.ignore`.",
        applies: ({ isForBrowser, isOutsideBase, isAmongRoutes }) => isForBrowser && isOutsideBase && !isAmongRoutes,
      },
      {
        id: 'for-backend',
        outcome: 'doubt',
        why: 'It does not go to the router, and the app has a backend. If that answers it, add it to `links.ignore`.',
        applies: ({ isForBrowser, start, hasBackend, servesWholeOrigin, isAmongRoutes }) =>
          (isForBrowser || start === 'origin') &&
          start !== 'base' &&
          hasBackend &&
          !servesWholeOrigin &&
          !isAmongRoutes,
      },
      {
        id: 'request-for-backend',
        outcome: 'doubt',
        why: "The request lies outside the app's handlers. If another server answers it, add it to `links.ignore`.",
        applies: ({ strength, name, start, isAmongHandlers, servesWholeOrigin }) =>
          strength === 'request' &&
          start !== 'base' &&
          !isAmongHandlers &&
          !(servesWholeOrigin && PLAIN_REQUEST.test(name)),
      },
      {
        id: 'start-of-urls',
        outcome: 'doubt',
        why: 'It is the start of living URLs, and something may add the rest.',
        applies: ({ stopsShort, strength, name }) => stopsShort && isWeak(strength) && !LINK_NAME.test(name),
      },
      {
        id: 'shared-package',
        outcome: 'doubt',
        why: 'It stands in another package, which may also serve other apps.',
        applies: ({ file, isAmongRoutes }) => file === 'shared' && !isAmongRoutes,
      },
    ] satisfies Rule[]
  ).map(unlessAtDeadPlace),
]
