import path from 'node:path'
import type { Served } from '../../frameworks/framework.ts'
import { looseSegmentsOf } from '../../frameworks/url-patterns.ts'
import type { Settings } from '../../options/settings.ts'
import { readLenientJson } from '../../source/read-json.ts'
import { readSource } from '../../source/read-source.ts'
import { findUp, isFile } from '../../support/file-system.ts'

type Rule = { source?: unknown; destination?: unknown } | null

const isRefusal = (status: string | undefined): boolean => /^4/.test(status ?? '')

/** For each file that a host reads, the paths that its redirects and rewrites take. */
const READERS: Record<string, (file: string) => unknown[]> = {
  _redirects: (file) =>
    readSource(file)
      .text.split('\n')
      .map((line) => line.trim().split(/\s+/))
      .flatMap(([from, ...rest]) =>
        rest.length === 0 || isRefusal(rest.find((word) => /^\d{3}!?$/.test(word))) ? [] : from,
      ),
  'netlify.toml': (file) =>
    readSource(file)
      .text.split(/^\s*\[\[/m)
      .filter((table) => table.startsWith('redirects]]'))
      .flatMap((table) =>
        isRefusal(/^\s*status\s*=\s*(\d+)/m.exec(table)?.[1]) ? [] : /^\s*from\s*=\s*["']([^"']*)/m.exec(table)?.[1],
      ),
  'vercel.json'(file) {
    const { redirects, rewrites } = readLenientJson<{ redirects?: Rule[]; rewrites?: Rule[] } | null>(file) ?? {}
    return [redirects, rewrites].flat().map((rule) => rule?.source)
  },
}

/** The redirect files of the app's host. Absolute. */
export function findHostFiles({ root, publicFolders }: Settings): string[] {
  const git = findUp(root, '.git')
  const folders = new Set([root, ...publicFolders, ...(git ? [path.dirname(git)] : [])])
  return [...folders].flatMap((folder) => Object.keys(READERS).map((name) => path.join(folder, name))).filter(isFile)
}

/** What those files answer. A rule that takes any URL only hands it to the app or to a 404 page, and is left out. */
export function readHostRules(settings: Settings): Served[] {
  return findHostFiles(settings)
    .flatMap((file) => READERS[path.basename(file)]!(file))
    .flatMap((source) => (typeof source === 'string' && source.startsWith('/') ? [looseSegmentsOf(source)] : []))
    .filter((segments) => segments.length === 0 || segments.some(([first]) => !first!.sigil))
    .map((segments) => ({ kind: 'redirect', segments }))
}
