import { describePlace, externalOf, optionsOf, stringOf, type Hole, type Value } from '../../source/evaluate/index.ts'
import type { RouterParts } from './dialect.ts'
import { textOf } from './places.ts'
import { holesIn } from './unknown.ts'

/** A router's base. Without `path` it is Vite's, or else it is not known, and `unread` says so. */
export interface RouterBase {
  path?: string
  unread?: string
}

export const isVitesBase = (value: Value): boolean => externalOf(value)?.name === 'import.meta.env.BASE_URL'

/** A path that is one unknown value, and then fixed text. */
export function splitStart(path: Value): { start: Hole; rest: string } | undefined {
  const [start, ...parts] = path.kind === 'text' ? path.parts : [path]
  if (start?.kind !== 'hole' || parts.some(({ kind }) => kind === 'hole')) return undefined
  return { start, rest: parts.map((part) => (part.kind === 'piece' ? part.text : '')).join('') }
}

/**
 * The unknown value that the paths of several routes start with, if all do. It is then the app's base.
 * @param routes For each, what its path can be. Under `mount ?? ''`, one of those has no start.
 */
export function sharedStart(routes: readonly (readonly Value[])[]): Hole | undefined {
  const splits = routes.map((paths) => paths.map(splitStart).find(Boolean))
  const first = splits[0]?.start
  const isShared = splits.every((each) => each && isSameCode(each.start, first!) && /^(?:\/|$)/.test(each.rest))
  return isShared && new Set(splits.map((each) => each!.rest)).size > 1 ? first : undefined
}

export const isSameCode = (a: Hole, b: Hole): boolean => textOf(a.at) === textOf(b.at)

/** @param inPaths The unknown value that each of its paths starts with. */
export function baseOf(parts: RouterParts | undefined, inPaths: Hole | undefined): RouterBase {
  const { history } = parts ?? {}
  const base = inPaths ?? parts?.base
  const hash = history === 'hash' ? '#' : undefined
  const options = base ? optionsOf(base) : []
  const isVites = base && holesIn(base).some(isVitesBase)
  if (!base || isVites || options.every(({ kind }) => kind === 'primitive')) return hash ? { path: hash } : {}
  const path = stringOf(base)
  if (path !== undefined) return { path: `${hash ?? ''}${path.replace(/^\.?\/?/, '/')}` }
  const unread = `${describePlace(base.at)}: Only running the app would tell the router's base. Write it as a constant, or give the \`base\` option as a path.`
  return hash ? { path: hash, unread } : { unread }
}
