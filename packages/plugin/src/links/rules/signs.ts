// The signs that a text is a link. If nothing answers it, the first sign that applies makes it dead.
import { isWeak, LINK_NAME } from '../find/link-slots.ts'
import type { Facts, Rule } from './rule.ts'

/** One path that is also a route may be chance, as `/users` is in an API and among the pages. Two seldom are. */
const SOME_ROUTES = 2
/** For evidence that says little about the one text, such as the other keys of its file. */
export const MANY_ROUTES = 3

/** Names that hardly ever hold anything but a link. */
const PLAIN_LINK_NAME = /(?:href|redirect(?:_?(?:to|url|path))?|(?:back|return|link|cancel|navigate)_?(?:to|url))$/i
/** Keys that hold links in one place, and files or an API's paths in another. */
const COMMON_KEY = /^(?:path|url|value|name|default)$/i

const isCode = ({ file, start }: Facts): boolean => (file === 'code' || file === 'shared') && start !== 'prefix'
/** Whether it stands under a name that is known neither for links nor for requests. */
const isUnderOtherName = (facts: Facts): boolean => isCode(facts) && facts.strength === 'possible'

export const SIGNS: readonly Rule[] = [
  {
    id: 'link-slot',
    outcome: 'dead',
    why: 'It stands where links do, such as in href, to or navigate().',
    applies: (facts) => isCode(facts) && (facts.strength === 'sure' || facts.strength === 'likely'),
  },
  {
    id: 'route-name',
    outcome: 'dead',
    why: "It is a route's name, given as the router takes one.",
    applies: ({ start }) => start === 'name',
  },
  {
    id: 'after-base',
    outcome: 'dead',
    why: "It follows the app's own base.",
    applies: (facts) => isCode(facts) && facts.start === 'base' && facts.strength !== 'client',
  },
  {
    id: 'after-own-origin',
    outcome: 'dead',
    why: "It follows the app's own origin, and the framework answers all that is asked there.",
    applies: (facts) =>
      isCode(facts) && facts.start === 'origin' && facts.servesWholeOrigin && facts.strength !== 'client',
  },
  {
    id: 'content-link',
    outcome: 'dead',
    why: 'It is a link in Markdown that the app shows, or whose folder has links to routes.',
    applies: ({ file, strength, start, evidence }) =>
      !isWeak(strength) &&
      start !== 'prefix' &&
      (file === 'content' || (file === 'notes' && evidence.folder >= SOME_ROUTES)),
  },
  {
    id: 'own-request',
    outcome: 'dead',
    why: 'It is a request, and the app has handlers there or answers its other requests itself.',
    applies: (facts) =>
      isCode(facts) && facts.strength === 'request' && (facts.isAmongHandlers || facts.evidence.requests > 0),
  },
  {
    id: 'own-api',
    outcome: 'dead',
    why: "It goes to an API's client, whose other requests with that first segment reach the app's handlers.",
    applies: (facts) => isCode(facts) && facts.strength === 'client' && facts.evidence.requestsInSection >= SOME_ROUTES,
  },
  {
    id: 'link-name',
    outcome: 'dead',
    why: 'Its name says that it is a link, as backTo or redirectUrl does.',
    applies: (facts) =>
      isUnderOtherName(facts) && (facts.kind === 'argument' ? /redirect/i : PLAIN_LINK_NAME).test(facts.name),
  },
  {
    id: 'name-holds-links',
    outcome: 'dead',
    why: 'Other values of the same prop, key or function are routes.',
    applies: (facts) => {
      const { name, kind, start, isAmongRoutes, evidence } = facts
      const needed = LINK_NAME.test(name) || start === 'origin' ? 1 : SOME_ROUTES
      const isOneMeaning = isAmongRoutes || kind === 'attribute' || start === 'origin' || !COMMON_KEY.test(name)
      return (
        isUnderOtherName(facts) &&
        Math.max(evidence.nameInFile, evidence.shape, isOneMeaning ? evidence.name : 0) >= needed
      )
    },
  },
  {
    id: 'file-holds-links',
    outcome: 'dead',
    why: 'The values beside it in its file are routes.',
    applies: (facts) =>
      isUnderOtherName(facts) && facts.evidence.kindInFile >= (facts.isAmongRoutes ? SOME_ROUTES : MANY_ROUTES),
  },
  {
    id: 'like-names-hold-links',
    outcome: 'dead',
    why: 'Names that end in the same word hold routes, as doneUrl does for helpUrl.',
    applies: (facts) =>
      isUnderOtherName(facts) &&
      (facts.kind === 'attribute' || facts.isAmongRoutes || LINK_NAME.test(facts.name)) &&
      facts.evidence.lastWord >= SOME_ROUTES,
  },
  {
    id: 'among-links',
    outcome: 'dead',
    why: "It lies in a section that the app's other links lead into.",
    applies: (facts) => isUnderOtherName(facts) && !facts.stopsShort && facts.evidence.section >= SOME_ROUTES,
  },
  {
    id: 'after-origin',
    outcome: 'dead',
    why: 'Other paths after the same origin are routes, or it stands where links do and lies among the routes.',
    applies: ({ start, strength, mayBeBare, isAmongRoutes, evidence }) =>
      start === 'prefix' &&
      (evidence.prefix >= (mayBeBare ? 1 : MANY_ROUTES) || (isAmongRoutes && strength === 'sure')) &&
      (isAmongRoutes || strength !== 'client'),
  },
  {
    id: 'dead-place',
    outcome: 'dead',
    why: 'Another link to the same missing place is dead.',
    applies: ({ isAtDeadPlace, file }) => isAtDeadPlace && file !== 'notes',
  },
]

export const showsSign = (facts: Facts): boolean => SIGNS.some(({ applies }) => applies(facts))
