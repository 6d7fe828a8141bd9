import path from 'node:path'
import type { SourceFile } from '../../source/source-file.ts'
import { frontmatterOf } from '../../source/scripts.ts'
import { memoize } from '../../support/memoize.ts'

/** What orders files and is no part of their URLs: `01.intro`, `2-setup`, `2024-05-01-launch`. */
const ORDER = /(?<=^|\/)(?:\d{4}-\d\d-\d\d-|\d+[-._])(?=[^/])/g
const GROUP = /(?<=^|\/)\([^/]*\)\//g
const OWN_PATH = /^(?:slug|permalink|path|url|aliases|redirect_from):(.*(?:\r?\n\s*- .*)*)/gm

/** Evens out what tools change when they make a URL of a file's name: `My Post!` and `my-post` compare equal. */
export const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{N}/_-]|^\/+|\/+$/gu, '')

const ownPathsOf = memoize(({ text }: SourceFile): string[] => {
  const settings = [...(frontmatterOf(text)?.code ?? '').matchAll(OWN_PATH)]
  return settings.flatMap(([, value]) => value!.match(/[\p{L}\p{N}][^\s'",[\]]*/gu) ?? [])
}, new WeakMap())

/**
 * The paths that a Markdown file may be served at, below the URL of its folder.
 * @param relative To that folder.
 */
export function pathsOfPage(relative: string, source: SourceFile | undefined): string[] {
  const stem = relative.replace(/(?:(?:^|\/)(?:\d+\.)?(?:index|readme|\+?page))?\.\w+$/i, '').replace(GROUP, '')
  const own = source ? ownPathsOf(source) : []
  const beside = own.map((each) => path.posix.join(stem, '..', path.posix.basename(each)))
  const unordered = stem.replace(ORDER, '')
  // A folder between the first and the file may only group pages in a menu.
  const ungrouped = unordered.replace(/\/.*\//, '/')
  return [stem, unordered, ungrouped, ...own, ...beside].map(slugOf)
}

/** For each folder with Markdown in or below it, those files. All are relative to the root. */
export const contentFoldersOf: (names: readonly string[]) => Map<string, string[]> = memoize((names) => {
  const folders = new Map<string, string[]>()
  for (const name of names.filter((each) => /\.mdx?$/.test(each))) {
    for (let end = name.indexOf('/'); end > 0; end = name.indexOf('/', end + 1)) {
      const folder = name.slice(0, end)
      if (!folders.get(folder)?.push(name)) folders.set(folder, [name])
    }
  }
  return folders
}, new WeakMap())
