import { reachOf } from './holes.ts'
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
