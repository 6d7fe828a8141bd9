import { children } from '../../source/syntax.ts'
import { LINK_NAME } from '../find/link-slots.ts'
import { keyOf } from '../find/slots.ts'
import { tagOf } from '../find/find-links.ts'
import { pathOf } from '../link-path.ts'
import type { Answer } from '../answers/answer.ts'
import type { Link, LinkUrl } from '../link.ts'

/** Text in a slot that is only possibly for links is none if it is a glob, a pattern, a prefix or a sentence. */
const NO_URL = /[*(^\s|<{[]|\/$/
const ROUTE_KEY = /^(?:components?|Component|element|lazy|loader|getParentRoute|redirect|file)$/

/** A route's own path may be relative to its parent's, even with a slash before it. */
function declaresRoute(use: Link): boolean {
  const { kind, name, owner } = use
  if (kind === 'argument') return /^(?:route|prefix|physical)$/.test(name)
  if (name !== 'path') return false
  return tagOf(use)?.endsWith('Route') ?? children(owner, 'properties').some((each) => ROUTE_KEY.test(keyOf(each)))
}

/** Whether a dead value in a weak slot is enough like a link for the slot's name to decide. */
export function isLinkLike(use: Link, reading: LinkUrl, { segments, depth, isAnchored }: Answer): boolean {
  const { kind, name } = use
  // One that stops short of a route may be a prefix.
  const mayBePrefix =
    kind === 'variable' || kind === 'assignment' || /path|active|base|root/i.test(kind === 'result' ? '' : name)
  if ((depth >= segments.length && mayBePrefix && !LINK_NAME.test(name)) || declaresRoute(use)) return false
  const path = pathOf(reading)
  return reading.start === 'base' || (!NO_URL.test(path) && (isAnchored || !/\.\w+$/.test(path)))
}
