import type { Segment } from '../../support/grammar.ts'
import { UnsupportedName, type Convention } from '../convention.ts'
import { catchAll, isHidden, literal, param, SCRIPT_EXTENSIONS, stemOf, withoutIndex } from '../segments.ts'

/** SolidStart rewrites brackets to `:` and `*`, and its router then reads only a segment's first character. */
function toPathSegment(name: string): string {
  const rewritten = name.replace(/\[(.+)\]/s, (_, inner: string) => {
    if (/^\.\.\../s.test(inner)) return `*${inner.slice(3)}`
    return /^\[.+\]$/s.test(inner) ? `:${inner.slice(1, -1)}?` : `:${inner}`
  })
  return rewritten.replace(/\([^)]+\)/g, '')
}

function readSegment(text: string, index: number, all: readonly string[]): Segment {
  if (text.startsWith(':')) return [text.endsWith('?') ? param(text.slice(1, -1), true) : param(text.slice(1))]
  if (!text.startsWith('*')) return [literal(text)]
  if (index < all.length - 1)
    throw new UnsupportedName('SolidStart never reaches what is below a catch-all. Move the file.')
  return [catchAll(text.slice(1) || 'splat', true)]
}

/** A `.ts` or `.js` file holds no JSX, so it is taken for an API route, which neither nests nor is nested. */
const isPage = (file: string): boolean => !/\.[jt]s$/.test(file)

/** SolidStart's `src/routes`. */
export const convention: Convention = {
  name: 'solid-start',
  extensions: SCRIPT_EXTENSIONS,
  read(file, extensions) {
    const stem = stemOf(file, extensions)
    if (stem === undefined || isHidden(file)) return undefined
    const segments = withoutIndex(stem.split('/')).map(toPathSegment).filter(Boolean).map(readSegment)
    return { segments, rank: isPage(file) ? 0 : 1 }
  },
  // A page beside a folder of the same name is that folder's layout, and is matched only through its children.
  findLayouts(files) {
    const pages = files.filter(isPage)
    const folders = new Set(pages.flatMap((file) => [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index))))
    return new Set(pages.filter((file) => folders.has(file.replace(/\.[^.]+$/, ''))))
  },
}
