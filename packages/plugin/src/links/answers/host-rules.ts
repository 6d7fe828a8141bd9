import fs from 'node:fs'
import path from 'node:path'
import type { Served } from '../../frameworks/framework.ts'
import { looseSegmentsOf } from '../../frameworks/url-patterns.ts'
import type { Settings } from '../../options/settings.ts'
import { readLenientJson } from '../../source/read-json.ts'
import { readSource } from '../../source/read-source.ts'
import { findUp, isFile } from '../../support/file-system.ts'

type Rule = { source?: unknown; destination?: unknown } | null

const BUILD_OUTPUT = /^(?:\..*|dist|build|out|node_modules)$/

/** A rule, as far as it matters here. */
interface HostRule {
  from: unknown
  to: unknown
  status?: string | undefined
}

/** The page that starts a single-page app. A rule that serves it leaves the URL to the app's router. */
const APP_SHELL = /^\/(?:(?:index|200|404|__spa-fallback)(?:\.html)?)?$/

const valueIn = (table: string, key: string): string | undefined =>
  new RegExp(`^\\s*${key}\\s*=\\s*["']?([^"'\\s]*)`, 'm').exec(table)?.[1]

const readRedirects = (file: string): HostRule[] =>
  readSource(file)
    .text.split('\n')
    .map((line) => {
      const [from, ...rest] = line.trim().split(/\s+/)
      return {
        from,
        to: rest.find((word) => /^(?:\/|https?:)/.test(word)),
        status: rest.find((word) => /^\d{3}!?$/.test(word)),
      }
    })

const READERS: Record<string, (file: string) => HostRule[]> = {
  _redirects: readRedirects,
  '_redirects.txt': readRedirects,
  'netlify.toml': (file) =>
    readSource(file)
      .text.split(/^\s*\[\[/m)
      .filter((table) => table.startsWith('redirects]]'))
      .map((table) => ({ from: valueIn(table, 'from'), to: valueIn(table, 'to'), status: valueIn(table, 'status') })),
  'vercel.json'(file) {
    const { redirects, rewrites } = readLenientJson<{ redirects?: Rule[]; rewrites?: Rule[] } | null>(file) ?? {}
    const read = (rules: Rule[] | undefined, status: string): HostRule[] =>
      [rules].flat().map((rule) => ({ from: rule?.source, to: rule?.destination, status }))
    return [...read(redirects, '308'), ...read(rewrites, '200')]
  },
}

const answers = ({ to, status = '301' }: HostRule): boolean =>
  typeof to === 'string' && !status.startsWith('4') && !(status.startsWith('200') && APP_SHELL.test(to))

/** The redirect files of the app's host. Absolute. */
export function findHostFiles({ root, publicFolders }: Settings): string[] {
  const git = findUp(root, '.git')
  // The file may lie in a subfolder such as `deploy/`, from which a build copies it.
  const below = fs
    .readdirSync(root, { withFileTypes: true })
    .filter((each) => each.isDirectory() && !BUILD_OUTPUT.test(each.name))
  const folders = new Set([
    root,
    ...below.map(({ name }) => path.join(root, name)),
    ...publicFolders,
    ...(git ? [path.dirname(git)] : []),
  ])
  return [...folders].flatMap((folder) => Object.keys(READERS).map((name) => path.join(folder, name))).filter(isFile)
}

/**
 * The URLs that the host redirects or rewrites. A rule for every URL, such as `/*`, only hands over to the app or to a
 * 404 page, and is left out.
 */
export function readHostRules(settings: Settings): Served[] {
  return findHostFiles(settings)
    .flatMap((file) => READERS[path.basename(file)]!(file))
    .filter(answers)
    .flatMap(({ from }) => (typeof from === 'string' && from.startsWith('/') ? [looseSegmentsOf(from)] : []))
    .filter((segments) => segments.length === 0 || segments.some(([first]) => !first!.sigil))
    .map((segments) => ({ kind: 'redirect', segments }))
}
