import path from 'node:path'
import type { StaticParams } from '../../frameworks/static-params.ts'
import type { Settings } from '../../options/settings.ts'
import type { Evaluator } from '../../source/evaluate/index.ts'
import { listFiles } from '../../source/list-files.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { UsageError } from '../../support/errors.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { isFolder } from '../../support/file-system.ts'
import { formatPattern, type Segment } from '../../support/grammar.ts'
import { memoize } from '../../support/memoize.ts'
import type { Route } from '../../table/types.ts'
import type { Link } from '../link.ts'
import type { LinkSegment } from '../route-index.ts'
import type { Answerer } from './answer.ts'
import { contentFoldersOf, pathsOfPage, slugOf } from './content-folders.ts'
import type { Destination } from './destinations.ts'

/** The pages behind a route's params. */
export interface PageSet {
  /** Each as `valueIn` gives it. */
  paths: ReadonlySet<string>
  /** Whether any other value gets a 404. */
  isClosed: boolean
  /** The folder or the page that lists them, relative to the root. */
  source: string
  /** Whether the paths are worked out from the names of files, and so may not be quite the app's. */
  isGuessed: boolean
}

/** Three slugs seldom fit a folder by chance. One will do if the page names that folder. */
const LINKS_FOR_UNNAMED_FOLDER = 3
const ANSWERS_404 = /\bnotFound\b|\b404\b/
/** A page that does any of this may have content from elsewhere too. */
const ASKS_ELSEWHERE = /\b(?:\$?fetch|redirect|navigateTo)\(|\b(?:db|prisma|client)\./

const isFixed = (segment: Segment): boolean => segment.every(({ sigil }) => !sigil)

/** The part of a link from a route's first param to its last. `undefined` if it has a hole there. */
export function valueIn(link: readonly LinkSegment[], { segments }: Pick<Destination, 'segments'>): string | undefined {
  const after = segments.length - 1 - segments.findLastIndex((segment) => !isFixed(segment))
  const own = link.slice(
    segments.findIndex((segment) => !isFixed(segment)),
    link.length - after,
  )
  return own.every(({ texts }) => texts.length === 1) ? slugOf(own.map(({ texts }) => texts[0]).join('/')) : undefined
}

function listedSet(route: Destination, { values, isClosed }: StaticParams, source: string): PageSet | undefined {
  const names = route.segments.flat().filter(({ sigil, optional }) => sigil && !optional)
  // If the page lists only some of the params, a parent's layout may list the rest, so the set is not known.
  if (!values?.every((record) => names.every(({ text }) => text in record))) return undefined
  const paths = values.map((record) => {
    const texts = route.segments.map((tokens) =>
      tokens.map(({ sigil, text }) => (sigil ? (record[text] ?? '') : text)).join(''),
    )
    const link = texts
      .join('/')
      .split('/')
      .filter(Boolean)
      .map((text) => ({ texts: [text], spans: false }))
    return valueIn(link, route)!
  })
  return { paths: new Set(paths), isClosed, source, isGuessed: false }
}

/** The values that the app's links give to each route's params. */
function linkedValues(links: readonly Link[], answerer: Answerer): Map<string, Set<string>> {
  const values = new Map<string, Set<string>>()
  for (const url of links.flatMap(({ urls }) => urls)) {
    const { route, segments } =
      url.start === 'slash' || url.start === 'base' ? answerer.answer(url) : { route: undefined, segments: [] }
    const value = route?.params.length && valueIn(segments, route)
    if (value) values.set(route.pattern, (values.get(route.pattern) ?? new Set<string>()).add(value))
  }
  return values
}

/** Finds the values that each route's params take: from `links.content`, a page's own list, or a folder that fits. */
export function findPageSets(
  { root, links: options, frameworks }: Settings,
  routes: readonly Route[],
  { names, links }: { names: readonly string[]; links: readonly Link[] },
  answerer: Answerer,
  evaluator: Evaluator,
): Map<string, PageSet> {
  const sourceOf = (name: string): SourceFile => evaluator.module(path.join(root, name)).source
  const pathsIn = (folder: string, files: readonly string[]): Set<string> =>
    new Set(
      files.flatMap((name) =>
        pathsOfPage(name.slice(folder.length + 1), readMarkdown(evaluator, path.join(root, name))),
      ),
    )
  const folders = contentFoldersOf(names)
  const pathsOfFolder = memoize((folder: string) => pathsIn(folder, folders.get(folder)!), new Map())
  const linked = folders.size > 0 ? linkedValues(links, answerer) : undefined
  const sets = new Map<string, PageSet>()

  function chosenSet(prefix: string): PageSet | undefined {
    const written = Object.entries(options.content ?? {}).find(([url]) => url.replace(/(?<=.)\/$/, '') === prefix)?.[1]
    if (written === undefined) return undefined
    const folder = path.posix.join(written, '.')
    if (!isFolder(path.join(root, folder)))
      throw new UsageError(`\`links.content\` names "${written}", which is no folder. Give it relative to the root.`)
    const files = listFiles(path.join(root, folder), { label: folder, ignore: [] }).map((file) => `${folder}/${file}`)
    return { paths: pathsIn(folder, files), isClosed: true, source: folder, isGuessed: false }
  }

  function folderSet(route: Route, prefix: string, isStatic: boolean): PageSet | undefined {
    const code = route.files.map((name) => sourceOf(name).text).join('\n')
    const values = [...(linked?.get(route.pattern) ?? [])]
    const ranked = [...folders.keys()].flatMap((folder) => {
      const name = escapeRegExp(path.posix.basename(folder))
      const isNamed = new RegExp(`[(:,]\\s*['"]${name}['"]|${escapeRegExp(folder.replace(/^src\//, ''))}['"\`/]`).test(
        code,
      )
      // `/tags/:tag` reads the posts too, but is not named for them.
      const isNamesake = isNamed && prefix.endsWith(`/${path.posix.basename(folder)}`) && /\bslug\b|\.id\b/.test(code)
      const fitting =
        isNamed || values.length >= LINKS_FOR_UNNAMED_FOLDER
          ? values.filter((value) => pathsOfFolder(folder).has(value)).length
          : 0
      const fits = isNamesake || fitting >= (isNamed ? 1 : LINKS_FOR_UNNAMED_FOLDER)
      return fits ? { folder, isNamed, fitting } : []
    })
    const [best] = ranked.sort((a, b) => b.fitting - a.fitting || b.folder.length - a.folder.length)
    if (!best) return undefined
    const readsOnlyIt =
      best.isNamed &&
      (code.match(/Collection\(\s*['"][^'"]*/g) ?? []).every((each) => each.endsWith(path.posix.basename(best.folder)))
    const isClosed = readsOnlyIt && (isStatic || ANSWERS_404.test(code)) && !ASKS_ELSEWHERE.test(code)
    return { paths: pathsOfFolder(best.folder), isClosed, source: best.folder, isGuessed: true }
  }

  for (const route of routes) {
    const bare = route.params.length > 0 ? answerer.destinations.routeOf(route.pattern) : undefined
    const first = bare?.segments.findIndex((segment) => !isFixed(segment)) ?? -1
    if (first < 0) continue
    const prefix = formatPattern(bare!.segments.slice(0, first))
    const page = route.page && route.line === undefined ? evaluator.module(path.join(root, route.page)) : undefined
    const stated = page && frameworks.map((each) => each.links.readStaticParams?.(page)).find(Boolean)
    const isAllValue = bare!.segments.slice(first).every((segment) => segment.length === 1 && !isFixed(segment))
    const set =
      (isAllValue ? chosenSet(prefix) : undefined) ??
      (stated && listedSet(bare!, stated, route.page!)) ??
      (isAllValue && linked?.has(route.pattern)
        ? folderSet(route, prefix, stated ? stated.isClosed : false)
        : undefined)
    if (set) sets.set(route.pattern, set)
  }
  return sets
}

function readMarkdown({ files }: Evaluator, file: string): SourceFile | undefined {
  try {
    return /\.mdx?$/.test(file) ? files.read(file) : undefined
  } catch {
    // It is reported as not read, and still has its name.
    return undefined
  }
}
