import fs from 'node:fs'
import path from 'node:path'
import { unlessRejected } from '../../frameworks/convention.ts'
import { literal, param } from '../../frameworks/segments.ts'
import type { Settings } from '../../options/settings.ts'
import type { SourceSettings } from '../../options/sources.ts'
import { GitIgnores } from '../../source/git-ignores.ts'
import { listFiles } from '../../source/list-files.ts'
import { CODE_FILE } from '../../source/scripts.ts'
import { pathInside } from '../../support/file-paths.ts'
import { LIMITS } from '../../support/limits.ts'
import { isFile, isFolder } from '../../support/file-system.ts'
import { lazy } from '../../support/memoize.ts'
import { HOLE } from '../link-path.ts'
import { RouteIndex, type LinkSegment } from '../route-index.ts'

/** What dev servers and hosting platforms serve themselves. */
const TOOL_PREFIXES = ['/@fs', '/@id', '/@vite', '/@react-refresh', '/cdn-cgi', '/.netlify', '/_vercel']

/** Files that a build makes, in an app with a package of that kind. */
const MADE_BY_PACKAGES: readonly [RegExp, readonly string[]][] = [
  [/pwa|serwist|workbox/, ['/*.webmanifest', '/sw.js']],
  [/sitemap|robots|\bseo\b/, ['/sitemap*.xml', '/robots.txt']],
  [/pagefind/, ['/pagefind']],
]

function toRegExp(ignored: string | RegExp): RegExp {
  if (typeof ignored !== 'string') return new RegExp(ignored.source, ignored.flags.replace(/[gy]/g, ''))
  const source = ignored
    .replace(/\/\*+$|\/$/, '')
    .replace(/[^\w*]/g, '\\$&')
    .replace(/\*+/g, '.*')
  return new RegExp(`^${ignored === '/' ? '/$' : `${source}(?:$|[/?#${HOLE}])`}`)
}

/**
 * The URLs of files such as `icon.png` that a framework serves from its routes folder. One that is code may make
 * several: `icon.tsx` can serve `/icon` and `/icon/1`.
 */
function indexFilesBeside({ dir, convention, extensions }: SourceSettings, name: RegExp): RouteIndex {
  const urls = listFiles(dir, { label: dir, ignore: [] }).flatMap((file) => {
    const [own, stem] = name.exec(path.posix.basename(file)) ?? []
    const page = path.posix.join(file, `../page${extensions[0]}`)
    const folder = own ? unlessRejected(() => convention.read(page, extensions))[0]?.segments : undefined
    if (!folder) return []
    return CODE_FILE.test(file)
      ? [
          [...folder, [literal(stem!)], [param('id', true)]],
          [...folder, [literal(`${stem}.`), param('ending')]],
        ]
      : [[...folder, [literal(own!)]]]
  })
  return new RouteIndex(
    urls.map((segments) => ({ pattern: 'file', segments })),
    false,
  )
}

/** Knows the URLs that are answered by something other than a route. */
export class ServedUrls {
  readonly #ignored: RegExp[]
  readonly #proxied: readonly string[]
  readonly #public: readonly string[]
  /** Vite by itself serves the root's files too. */
  readonly #folders: string[]
  readonly #beside: { name: RegExp; index: () => RouteIndex }[]
  readonly #root: string
  #gitIgnores: GitIgnores | undefined

  /** @param declared What the app's own server answers. */
  constructor(settings: Settings, declared: readonly RegExp[] = [], servesWholeOrigin = false) {
    const { root, host, links, sources, frameworks } = settings
    this.#ignored = [
      ...TOOL_PREFIXES,
      ...frameworks.flatMap((framework) => framework.links.ownPrefixes ?? []),
      ...MADE_BY_PACKAGES.flatMap(([kind, urls]) =>
        [...settings.dependencies].some((name) => kind.test(name)) ? urls : [],
      ),
      ...declared,
      ...(links.ignore ?? []),
    ].map(toRegExp)
    this.#root = root
    this.#proxied = host.proxied ?? []
    this.#public = settings.publicFolders
    this.#folders = servesWholeOrigin ? [...this.#public] : [...this.#public, root]
    this.#beside = sources.flatMap((source) => {
      const name = source.framework?.links.servedBesidePages
      return name ? { name, index: lazy(() => indexFilesBeside(source, name)) } : []
    })
  }

  /** Whether the options or Vite's proxy take a URL out of the routes' hands. */
  isElsewhere(url: string): boolean {
    const isProxied = (prefix: string): boolean =>
      prefix.startsWith('^') ? new RegExp(prefix).test(url.replaceAll(HOLE, '1')) : url.startsWith(prefix)
    return this.#ignored.some((ignored) => ignored.test(url)) || this.#proxied.some(isProxied)
  }

  /** Whether a public file that is not there is one that a build makes, since Git is told to ignore it. */
  #isGenerated(decoded: string): boolean {
    // Git's rules are tried on each folder of the path, which is slow for a very deep one. No real file lies there.
    if (decoded.split('/').length > LIMITS.folderDepth) return false
    const ignores = (this.#gitIgnores ??= new GitIgnores(this.#root))
    const ending = /\.[^/]*$/.exec(decoded)?.[0]
    // A rule such as `logs` or `*.log` holds for every folder, and says nothing about this one.
    if (ignores.ignores(`elsewhere${ending ? `/any${ending}` : decoded}`, !ending)) return false
    return this.#public.some((folder) => {
      const inRoot = pathInside(this.#root, folder)
      return inRoot && !ignores.ignores(inRoot, true) && ignores.ignores(inRoot + decoded, !ending)
    })
  }

  /** Whether a decoded path, which may have holes, is that of a file. */
  hasFile(decoded: string, segments: readonly LinkSegment[] = []): boolean {
    const isNamed = (name: RegExp): boolean => segments.slice(-2).some(({ texts }) => name.test(texts[0]!))
    if (this.#beside.some(({ name, index }) => isNamed(name) && index().candidates(segments).length > 0)) return true
    const [known = '', ...afterHoles] = decoded.split(HOLE)
    if (this.#isGenerated(decoded.replaceAll(HOLE, '1'))) return true
    if (afterHoles.length > 0) {
      const cut = known.lastIndexOf('/') + 1
      const extension = path.extname(`_${afterHoles.at(-1)}`)
      const fits = (name: string): boolean =>
        name.startsWith(known.slice(cut)) && (cut > 1 || known.length > 1 || extension !== '')
      return this.#public
        .map((folder) => path.join(folder, known.slice(0, cut)))
        .some((folder) => isFolder(folder) && fs.readdirSync(folder).some(fits))
    }
    const spellings = [known, `${known}.html`, `${known}/index.html`]
    return this.#folders.some((folder) =>
      spellings
        .map((spelling) => path.join(folder, spelling))
        .some((file) => pathInside(folder, file) !== undefined && isFile(file)),
    )
  }
}
