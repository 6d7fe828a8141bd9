import { reachOf } from './holes.ts'
import type { LinkUrl } from './link.ts'
import type { Spelling } from './spelling.ts'
import type { LinkSegment } from './route-index.ts'

/** Stands for a hole in a link's text. No URL has a use for it. */
export const HOLE = '\0'

function decode(text: string): string {
  try {
    return decodeURIComponent(text).normalize()
  } catch {
    return text
  }
}

/** A link's path, without query and hash, and with `HOLE` for each hole. */
export function pathOf({ texts }: Spelling): string {
  return texts
    .map((text) => text.replaceAll(HOLE, '%00'))
    .join(HOLE)
    .replace(/[?#].*/s, '')
    .trimEnd()
}

/** The rest of a path after a base, or `undefined` if it is not below that base. */
export function withoutBase(path: string, base: string): string | undefined {
  const prefix = [base, decode(base)].find(
    (spelling) => path.startsWith(spelling) && /^(?:$|\/)/.test(path.slice(spelling.length)),
  )
  return prefix === undefined ? undefined : path.slice(prefix.length) || '/'
}

/** The segments of `path`, which is a link's path or the end of it, as a browser would resolve them. */
export function segmentsOf(path: string, { holes }: Spelling): LinkSegment[] {
  const segments: LinkSegment[] = []
  const names = path.split('/').filter((name) => name && name !== '.')
  let holesBefore = 0
  for (const [index, name] of names.entries()) {
    const texts = name.split(HOLE).map(decode)
    const reaches = holes.slice(holesBefore, (holesBefore += texts.length - 1)).map(reachOf)
    // A hole that ends the link may be all the rest of it.
    const isOpenEnd = index === names.length - 1 && name.endsWith(HOLE) && reaches.at(-1) === 'unknown'
    if (name === '..') segments.pop()
    else segments.push({ texts, spans: isOpenEnd || reaches.includes('several segments') })
  }
  return segments
}

/** `:name`, perhaps with a regex and a modifier. One that may be empty takes the slash before it along. */
const PATTERN_PARAM = /(?:\/(?=:\w+(?:\([^)]*\))?[*?]))?(?::\w+(?:\([^)]*\))?[*+?]?|\/?\(\.\*\)\??)/g

/** A pattern such as `/docs/:path*` as a URL with a hole for each param. */
export function withParamsAsHoles(own: LinkUrl): LinkUrl {
  if (own.holes.length > 0 || own.written.length !== 1) return own
  const holes = Array.from(own.url.matchAll(PATTERN_PARAM), ([param]) => ({
    code: /[*+?]\)?$/.test(param) ? ':rest' : ':id',
    isEncoded: false,
  }))
  const url = own.url.replace(PATTERN_PARAM, HOLE).replace(/^(?!\/)/, '/')
  const written = [{ ...own.written[0]!, to: url.length }]
  return { ...own, url, key: [url, ...holes.map(reachOf)].join(HOLE), texts: url.split(HOLE), holes, written }
}
