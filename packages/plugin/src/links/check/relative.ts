import type { LinkRules } from '../../frameworks/link-rules.ts'
import type { Route } from '../../table/types.ts'
import { tagOf } from '../find/find-links.ts'
import { HOLE } from '../link-path.ts'
import type { Link, LinkUrl } from '../link.ts'

/** Elements whose `to` or `href` is known to navigate. On others, a bare word may be anything. */
const LINK_TAG = /^(?:a|form|A)$|(?:Link|Navigate|Form)$/

export function takesRelativeLinks(use: Link): boolean {
  const tag = tagOf(use)
  return use.strength === 'sure' && (tag === undefined || use.sinks.length > 0 || LINK_TAG.test(tag))
}

function below(segments: Route['segments'], reading: LinkUrl): LinkUrl {
  const params = segments.flat().filter(({ sigil }) => sigil)
  const prefix = `${segments.map((tokens) => `/${tokens.map(({ sigil, text }) => (sigil ? HOLE : text)).join('')}`).join('')}/`
  const url = prefix + reading.url
  return {
    ...reading,
    start: 'slash',
    url,
    texts: url.split(HOLE),
    key: prefix + reading.key,
    holes: [...params.map(({ text }) => ({ code: text, isEncoded: false })), ...reading.holes],
    written: reading.written.map((each) => ({
      ...each,
      from: each.from + prefix.length,
      to: each.to + prefix.length,
    })),
  }
}

/** What a relative link in a route's page can be, the likeliest first. It is alive if any of them is. */
export function resolveRelative(
  use: Link,
  reading: LinkUrl,
  routes: readonly Route[],
  rules: readonly LinkRules[],
): LinkUrl[] {
  const isPlainElement = /^[a-z]/.test(tagOf(use) ?? '')
  const isFromRoute =
    !isPlainElement && !/^(?:window|location)\b/.test(use.name) && rules.some(({ isRouteRelative }) => isRouteRelative)
  return routes.flatMap(({ segments }) => {
    if (segments.flat().some(({ sigil }) => sigil === '*')) return []
    // A browser starts from the URL's folder, which is the page itself if the URL ends in a slash.
    if (!isFromRoute) return [segments.slice(0, -1), segments].map((each) => below(each, reading))
    // A router's `..` leaves a whole route, however many segments that has.
    const depths = reading.url.startsWith('..') || use.name.endsWith('redirect') ? segments.length : 0
    return Array.from({ length: depths + 1 }, (_, up) => below(segments.slice(0, segments.length - up), reading))
  })
}
