// Suggest a route only when sure. A wrong suggestion, once accepted, builds without error and leads to the wrong page.
import { linkParamsOf, type UrlSettings } from '../../emit/urls.ts'
import { memoize } from '../../support/memoize.ts'
import { editDistance } from '../../support/nearest.ts'
import type { Route } from '../../table/types.ts'
import type { TypedLink } from './typed-link.ts'

/** A route under one of its names, or under its pattern. */
export interface Named {
  key: string
  route: Route
}

type Wanted = Pick<TypedLink, 'by' | 'key' | 'given'>

/** One slip in three letters is a typo. More is another word. */
const LETTERS_PER_SLIP = 3
/** `about` and `aboutUs` are one page, but `settings` and `settingsApi` are two. */
const LONGEST_FILLER = 2

const PARAM_IN_PATTERN = /[:*](?:\{[^}]*\}|[\w-]+)\??/g
const PARAMS_IN_NAME = /By\p{Lu}.*$/u

/** The words of a name or a pattern, without those of its params: `userById` and `/user/:id` have only `user`. */
const wordsOf = memoize((key: string): string[] => {
  const fixed = key.replace(key.startsWith('/') ? PARAM_IN_PATTERN : PARAMS_IN_NAME, '')
  return fixed
    .split(/[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .filter(Boolean)
    .map((word) => word.toLowerCase())
}, new Map<string, string[]>())

/**
 * The number of typos between two keys, if it is small. Words that both have are left out first, so that `settingsTeam`
 * and `settingsUser` do not seem alike.
 */
function slipsBetween(a: string, b: string): number | undefined {
  const [first, second] = [wordsOf(a), wordsOf(b)]
  if (first.join('') === second.join('')) return 0
  const own = (words: string[], others: string[]): string => words.filter((word) => !others.includes(word)).join('')
  const [left, right] = [own(first, second), own(second, first)]
  const longest = Math.max(left.length, right.length)
  if (!left || !right) return longest > 0 && longest <= LONGEST_FILLER && first[0] === second[0] ? longest : undefined
  if (Math.abs(left.length - right.length) * LETTERS_PER_SLIP > longest) return undefined
  const slips = editDistance(left, right)
  return slips * LETTERS_PER_SLIP <= longest ? slips : undefined
}

/** How many of a link's params a route names otherwise, if it takes that many. A param may have been renamed. */
function renamedParams({ by, key, given }: Wanted, route: Route, settings: UrlSettings): number | undefined {
  const own = linkParamsOf(route, settings)
  if (by === 'pattern') return (key.match(PARAM_IN_PATTERN) ?? []).length === own.length ? 0 : undefined
  if (!given?.isComplete) return own.length === 0 && (given || PARAMS_IN_NAME.test(key)) ? undefined : 0
  const { params } = given
  if (params.length > own.length || params.length < own.filter(({ optional }) => !optional).length) return undefined
  return params.filter(({ name }) => !own.some(({ text }) => text === name)).length
}

/** The one route that is spelled nearly as a link has it, and takes its params. */
export function nearestRoute(
  wanted: Wanted,
  known: ReadonlyMap<string, Route>,
  settings: UrlSettings,
): Named | undefined {
  const near = [...known].flatMap(([key, route]) => {
    const slips = slipsBetween(wanted.key, key)
    const renamed = slips === undefined ? undefined : renamedParams(wanted, route, settings)
    return renamed === undefined ? [] : { key, route, distance: slips! + renamed }
  })
  const least = Math.min(...near.map(({ distance }) => distance))
  const routes = new Set(near.filter(({ distance }) => distance === least).map(({ route }) => route))
  const [route] = routes
  // The full name, since a short one can move.
  return route && routes.size === 1 ? { key: route[wanted.by], route } : undefined
}
