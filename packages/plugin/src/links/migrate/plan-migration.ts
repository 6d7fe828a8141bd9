import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import type { Project } from '../../project/project.ts'
import { Evaluator } from '../../source/evaluate/index.ts'
import { Lines } from '../../source/position.ts'
import { readSource, type Source } from '../../source/read-source.ts'
import { UserError } from '../../support/errors.ts'
import { overlaps, pathInside, relativePath } from '../../support/file-paths.ts'
import { findUp } from '../../support/file-system.ts'
import { LinkChecker, type LinkReport } from '../check/checker.ts'
import { findNotFoundPages } from '../answers/not-found.ts'
import { withParsers } from '../find/markup/parsers.ts'
import { findPlainLinks, scriptsIn } from './find-literals.ts'
import { LinkSlots } from '../find/link-slots.ts'
import { describeUnread } from '../find/unread.ts'
import { HOLE, pathOf, withoutBase } from '../link-path.ts'
import { showLink } from '../spelling.ts'
import { isOnElement, type Literal, type ParsedFile } from './literal.ts'
import { ServedUrls } from '../answers/served.ts'
import type { MigrationContext } from './context.ts'
import { createTyper } from './hole-types.ts'
import { typeFromCode } from './hole-values.ts'
import { knownLinksOf, type KnownLink } from './known-links.ts'
import { lintHintFor } from './lint-hint.ts'
import { migrateFile } from './migrate-file.ts'
import { LinkResolver } from './resolve-link.ts'
import { specifiersOf } from './specifiers.ts'
import { typedLinkExports } from './typed-links.ts'

export interface Migration {
  /** Relative to the root. */
  edits: { file: string; before: Source; after: string }[]
  rewritten: number
  /** A line for each link that stays, with the reason. */
  left: string[]
  warnings: string[]
}

export interface Request {
  /** The files and folders to rewrite, as absolute paths. Default: all. */
  paths?: readonly string[]
  onProgress?: (done: number, total: number) => void
}

type FileLinks = ParsedFile & { file: string; source: Source }

const isAmong = (paths: Request['paths'], file: string): boolean =>
  !paths?.length || paths.some((each) => overlaps(each, file))

function elsewhereTest(settings: Settings): (link: Literal) => boolean {
  const served = new ServedUrls(settings)
  return (link) => {
    const own = withoutBase(pathOf(link), settings.base || settings.hostBase) ?? pathOf(link)
    return served.isElsewhere(link.texts.join(HOLE)) || (/\.\w+$/.test(own) && served.hasFile(own))
  }
}

/** What the rest of the app makes of a link, where that rules a call out. */
function appObstacles(project: Project, report: LinkReport): MigrationContext['appObstacle'] {
  const { settings, table } = project
  const parts = report.partialLinks()
  const typedSlots = settings.frameworks.flatMap((framework) => framework.typedSlots ?? [])
  const declaring = new Set(table.routes.some(({ line }) => line !== undefined) ? project.declaringFiles : [])
  return (file, link) => {
    const { name, tag, siblings } = link.site
    if (typedSlots.includes(name) && !isOnElement(link)) return 'its router types it already'
    if (parts.has(`${file}:${link.start}`)) return 'a longer link is made from it'
    const isProperty = tag === undefined && siblings.length > 0
    return (isProperty || link.site.isIndirect) && declaring.has(file)
      ? 'the routes may be declared with it'
      : undefined
  }
}

/** The files that have links, and the names of the app's typed `Link` components. */
async function findLinks(
  project: Project,
  scanned: readonly string[],
  known: ReadonlyMap<string, readonly KnownLink[]>,
  { paths, onProgress }: Request,
): Promise<{ files: FileLinks[]; typedLinks: Set<string>; unread: string[] }> {
  const found = { files: [] as FileLinks[], typedLinks: new Set<string>(), unread: [] as string[] }
  const { settings, files: shared } = project
  const rules = new LinkSlots(settings)
  const names = scanned.filter((file) => !/\.mdx?$/.test(file) && !file.startsWith('../'))
  for (const [done, file] of names.entries()) {
    onProgress?.(done, names.length)
    const module = new Evaluator(shared).module(path.join(settings.root, file))
    const isChosen = isAmong(paths, module.file)
    const whole = new Set(known.get(module.file)?.flatMap(({ start, obstacle }) => (obstacle ? [] : start)))
    try {
      const source = readSource(module.file)
      for (const name of typedLinkExports(file, source.text)) found.typedLinks.add(name)
      const links = isChosen ? await withParsers(() => findPlainLinks(module, rules, (start) => whole.has(start))) : []
      if (links.length > 0 && source.encoding === 'legacy')
        throw new UserError('it is in a legacy code page. Save it as UTF-8')
      if (links.length > 0) found.files.push({ file, source, links, scripts: scriptsIn(module.source) })
    } catch (error) {
      if (isChosen) found.unread.push(...describeUnread(module, error))
    }
  }
  onProgress?.(names.length, names.length)
  return found
}

function createContext(
  project: Project,
  report: LinkReport,
  files: readonly FileLinks[],
  typedLinks: ReadonlySet<string>,
  warn: (message: string) => void,
): MigrationContext {
  const { settings } = project
  const { root } = settings
  const routes = project.usableRoutes()
  const usesTypeScript = findUp(root, 'tsconfig.json') !== undefined
  const typer = createTyper(
    root,
    files.map(({ file }) => file).filter((file) => /\.[cm]?tsx?$/.test(file)),
    warn,
  )
  const evaluator = new Evaluator(project.files)
  return {
    resolver: new LinkResolver(settings, routes, findNotFoundPages(settings, routes, new Evaluator(project.files))),
    isElsewhere: elsewhereTest(settings),
    appObstacle: appObstacles(project, report),
    typeOf(file, hole) {
      const written = typeFromCode(evaluator.module(path.join(root, file)), hole)
      const checked = written === 'missing' ? written : typer.typeOf(file, hole)
      return checked === 'unknown' ? written : checked
    },
    refusesString: (file, link) => usesTypeScript && !settings.literalUrls && typer.refusesString(file, link),
    typedLinks,
    specifierFor: specifiersOf(project),
    usesTypeScript,
    takesNumbers: settings.numbers,
  }
}

/** A line for each link that `check` knows, and that is no string or template for a call to take the place of. */
function listOthers(
  known: ReadonlyMap<string, readonly KnownLink[]>,
  files: readonly FileLinks[],
  root: string,
  { paths }: Request,
): string[] {
  const planned = new Map(files.map(({ file, links }) => [file, links]))
  return [...known].flatMap(([absolute, links]) => {
    const file = relativePath(root, absolute)
    const isPlanned = ({ start }: KnownLink): boolean =>
      !!planned.get(file)?.some((each) => each.start <= start && start < each.end)
    return (isAmong(paths, absolute) ? links : [])
      .filter((link) => !isPlanned(link))
      .map(({ source, start, shown, obstacle }) => {
        const { line, column } = source.lines.positionOf(start)
        const reason = file.startsWith('../')
          ? 'it is in another package'
          : (obstacle ??
            (shown.startsWith('/')
              ? 'it is joined to other text, or is an item of a list'
              : 'it does not start with a slash'))
        return `${file}:${line}:${column} ${shown} stays: ${reason}.`
      })
  })
}

/** Works out every edit, and writes nothing. */
export async function planMigration(project: Project, request: Request = {}): Promise<Migration> {
  const { root } = project.settings
  const checker = new LinkChecker(project)
  await checker.scan()
  const report = checker.report(project.usableRoutes())
  const known = knownLinksOf(report.decisions, root)
  const { files, typedLinks, unread: warnings } = await findLinks(project, checker.names, known, request)
  const context = createContext(project, report, files, typedLinks, (message) => warnings.push(message))
  const migration: Migration = { edits: [], rewritten: 0, left: [], warnings }
  const realRoot = fs.realpathSync(root)
  for (const { file, source, ...parsed } of files) {
    // A linked file is rewritten under its own name, or belongs to another project.
    const real = pathInside(realRoot, fs.realpathSync(path.join(root, file)))
    if (real === undefined) warnings.push(`${file} is passed over, since it is a link to a file outside the project.`)
    if (real !== file) continue
    const { text, rewritten, left } = await migrateFile(file, source.text, parsed, context)
    if (rewritten > 0) migration.edits.push({ file, before: source, after: text })
    migration.rewritten += rewritten
    const lines = new Lines(source.text)
    for (const { link, reason } of left) {
      const { line, column } = lines.positionOf(link.start)
      migration.left.push(`${file}:${line}:${column} ${showLink(link)} stays: ${reason}.`)
    }
  }
  migration.left.push(...listOthers(known, files, root, request))
  const hint = migration.edits.some(({ after }) => after.includes('virtual:paths'))
    ? lintHintFor(project.settings)
    : undefined
  if (hint) warnings.push(hint)
  return migration
}
