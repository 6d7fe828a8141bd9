import { findInstalled } from '../../source/installed-version.ts'
import type { Segment } from '../../support/grammar.ts'
import { UnsupportedName, type Convention } from '../convention.ts'
import { catchAll, isHidden, literal, param, SCRIPT_EXTENSIONS, stemOf } from '../segments.ts'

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

/** A page that also has handlers answers its own URL even as a layout. An API route neither nests nor is nested. */
export const RANKS: Record<'page' | 'both' | 'api', number> = { page: 0, both: 1, api: 2 }

/**
 * SolidStart's `src/routes`.
 * @param index Finds the `index` that is dropped from the end of a file's path.
 */
const conventionWith = (index: RegExp): Convention => ({
  name: 'solid-start',
  extensions: SCRIPT_EXTENSIONS,
  read(file, extensions) {
    const stem = stemOf(file, extensions)
    if (stem === undefined || isHidden(file)) return undefined
    const segments = stem.replace(index, '').split('/').map(toPathSegment).filter(Boolean).map(readSegment)
    // Until its exports say otherwise, a file that cannot hold JSX is an API route.
    return { segments, rank: /\.[jt]s$/.test(file) ? RANKS.api : RANKS.page }
  },
  // A page beside a folder of the same name is that folder's layout, and is matched only through its children.
  findLayouts(files, rankOf) {
    const pages = files.filter((file) => rankOf(file) !== RANKS.api)
    const folders = new Set(pages.flatMap((file) => [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index))))
    return new Set(pages.filter((file) => rankOf(file) === RANKS.page && folders.has(file.replace(/\.[^.]+$/, ''))))
  },
})

/** For an app whose version is not known. It takes `(shop)index.tsx` for an index, and `reindex.tsx` for a page of that name. */
export const convention: Convention = conventionWith(/(?<=^|[/)])index$/)

/** Before version 2.0.5, SolidStart drops `index` from the end of any name, and since then only a whole name. */
export function conventionIn(root: string): Convention {
  const isOld = findInstalled(root, '@solidjs/start')?.isOlderThan('2.0.5')
  return isOld === undefined ? convention : conventionWith(isOld ? /index$/ : /(?<=^|\/)index$/)
}
