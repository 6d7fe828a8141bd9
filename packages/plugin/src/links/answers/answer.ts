import type { LinkUrl } from '../link.ts'
import type { LinkSegment } from '../route-index.ts'
import type { Destination, Destinations } from './destinations.ts'

/** What answers a URL. It is a fact about the app; what it means for a link is for the rules to say. */
export interface Answer {
  /**
   * - `route`: a route, for certain.
   * - `param`: only a param or a catch-all, which may have no page for that value.
   * - `other`: a file, a redirect, a proxy, the app's own server, or `links.ignore`.
   * - `hook`: no route, but a hook or a middleware tests for it and responds.
   * - `unread`: no route that is known, but the routes there could not all be read.
   * - `nothing`.
   */
  by: 'route' | 'param' | 'other' | 'hook' | 'unread' | 'nothing'
  /** What a message can add, after the URL: "has no file in content/blog", or "is redirected by vercel.json". */
  detail?: string | undefined
  /** Whether the app has a base, and the URL does not start with it. It is then answered as if a router added that. */
  isOutsideBase: boolean
  /** Without base and locale. */
  segments: readonly LinkSegment[]
  /** The route that takes it. */
  route?: Destination
  /** Whether the URL has some of that route's fixed text. For `/user/:id`, `/user/1` does and `/${a}/${b}` does not. */
  isSpelledOut?: boolean
  /** Whether its first segment is that of some route. */
  isAnchored: boolean
  /** Whether it fits its route only with a locale before it, which nothing in the app seems to add. */
  lacksLocale?: boolean
  /** Whether a file or a redirect answers it too, so that it is alive whatever a param takes. */
  isAlsoServed?: boolean
  /** If nothing answers: how many of its segments lead toward a route. If all do, it stops short of one. */
  depth: number
  /** For `param`, `unread` and `nothing`: the URL cut after the segment that fails. `/blgo/a` gives `/blgo`. */
  missing?: string
}

/** Tells what answers a URL. */
export interface Answerer {
  destinations: Destinations
  /** Whether nothing but the app answers at its origin, so that a request which it does not take gets a 404. */
  servesWholeOrigin: boolean
  /** @param isFinal Whether the URL is used as it is, and not given to something that translates it. */
  answer(url: LinkUrl, isFinal?: boolean): Answer
}
