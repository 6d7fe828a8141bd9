// What the code around a link says about it.
import { children } from '../../source/syntax.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { declaresServerRoute } from '../answers/own-server.ts'
import { tagOf } from '../find/find-links.ts'
import { keyOf } from '../find/slots.ts'
import type { Link } from '../link.ts'

const ROUTE_KEY = /^(?:components?|Component|element|lazy|loader|getParentRoute|redirect|file)$/
const BROWSER_API = /(?:^|\.)(?:window|location)\b|\.href$/

/** A route's own path may be relative to its parent's, even with a slash before it. */
export function declaresRoute(link: Link): boolean {
  const { kind, name, owner } = link
  if (kind === 'argument') return /^(?:route|prefix|physical)$/.test(name) || declaresServerRoute(link)
  if (name !== 'path') return false
  return tagOf(link)?.endsWith('Route') ?? children(owner, 'properties').some((each) => ROUTE_KEY.test(keyOf(each)))
}

/** Whether the browser itself loads a link, so that the app's router has no say. */
export function isForBrowser(link: Link): boolean {
  const tag = tagOf(link)
  return tag === undefined ? link.kind === 'html' || BROWSER_API.test(link.name) : /^[a-z]+$/.test(tag)
}

/** A regular expression for the declaration and the uses of the name that holds a link, if it has one. */
export function useOf({ kind, name, owner, source }: Link): string | undefined {
  if (kind !== 'variable' && kind !== 'key') return undefined
  const word = `\\b${escapeRegExp(name)}\\b`
  if (owner.type !== 'TSEnumMember') return word
  const declared = [...source.text.slice(0, owner.start).matchAll(/\benum (\w+)/g)].at(-1)?.[1]
  // A `case` only compares with it, and the enum may be taken as a whole.
  return `\\benum ${declared}\\b|(?<!case )\\b${declared}\\.${escapeRegExp(name)}\\b|\\b${declared}\\[`
}
