import { isDotSegment } from '../pattern.ts'

/** The longest path that `match` reads. Node's HTTP server refuses a longer request before an app sees it. */
export const MAX_PATH_LENGTH = 16_384

const ORIGIN = /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*/i
const QUERY_OR_HASH = /[?#]/

/**
 * The path of a URL that is full or starts with a slash.
 * @throws If the path is longer than `MAX_PATH_LENGTH`.
 */
export function pathOf(url: string): string | undefined {
  let rest = url
  if (url[0] !== '/' || url[1] === '/') {
    const origin = ORIGIN.exec(url)
    if (!origin) return undefined
    rest = url.slice(origin[0].length)
  }
  const end = rest.search(QUERY_OR_HASH)
  const path = end < 0 ? rest : rest.slice(0, end)
  if (path.length > MAX_PATH_LENGTH) {
    throw RangeError(`The URL's path has ${path.length} characters, and match() reads at most ${MAX_PATH_LENGTH}.`)
  }
  return path
}

/** A path, a full URL, or an object such as `location`. */
export type AnyUrl = string | { readonly pathname: string; readonly search?: string; readonly hash?: string }

const withoutFinalSlash = (path: string | undefined): string | undefined => path?.replace(/\/$/, '')

/**
 * A URL as the router reads it. Under a base with a `#`, that is its fragment, or nothing for a URL of another page.
 * @param base As `normalizeBase` gives it.
 */
export function routeUrl(url: AnyUrl, base: string): string {
  // On its own, the path `//x/about` would be read as `/about` on the host `x`. So it gets an empty host.
  let text = typeof url === 'string' ? url : url.pathname.replace(/^\/\//, '////') + (url.search ?? '')
  // A framework may forbid the reading of `hash`.
  if (!base.includes('#')) return text
  text += (url as { hash?: string }).hash ?? ''
  const [, page = '', fragment = ''] = /^([^#]*)(?:#!?(.*))?$/s.exec(text)!
  const ownPage = pathOf(base)
  const isFull = typeof url === 'string' ? ORIGIN.test(url) : 'origin' in url
  const isOwn = ownPage ? withoutFinalSlash(ownPage) === withoutFinalSlash(pathOf(page)) : isFull || fragment[0] === '/'
  if (isOwn || !page) return fragment[0] === '/' ? fragment : `/${fragment}`
  // What is left of bare paths is a location as the router itself gives it.
  return isFull || fragment[0] === '/' ? '' : text
}

/** The decoded segments of a path, or `undefined` if no pattern could have built it. One trailing slash is fine. */
export function segmentsOf(path: string): string[] | undefined {
  const segments: string[] = []
  const isEncoded = path.includes('%')
  for (let start = 1, end = 0; start < path.length; start = end + 1) {
    end = path.indexOf('/', start)
    if (end < 0) end = path.length
    let segment = path.slice(start, end)
    try {
      if (isEncoded) segment = decodeURIComponent(segment)
    } catch {
      return undefined
    }
    if (!segment || isDotSegment(segment)) return undefined
    segments.push(segment)
  }
  return segments
}
