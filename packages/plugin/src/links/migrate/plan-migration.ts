import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import { Evaluator } from '../../source/evaluate/index.ts'
import { Lines } from '../../source/position.ts'
import { readSource, type Source } from '../../source/read-source.ts'
import { SourceFiles } from '../../source/source-files.ts'
import { UserError } from '../../support/errors.ts'
import { pathInside, relativePath, toSpecifier } from '../../support/file-paths.ts'
import { findUp } from '../../support/file-system.ts'
import type { Route } from '../../table/types.ts'
import { withParsers } from '../find/markup/parsers.ts'
import { findPlainLinks, scriptsIn } from '../find/plain-links.ts'
import { Rules } from '../find/rules.ts'
import { listSourceFiles } from '../find/source-files.ts'
import { describeFailure } from '../find/unread.ts'
import { HOLE, pathOf, withoutBase } from '../link-path.ts'
import { showLink, type Link, type ParsedFile } from '../link.ts'
import { ServedUrls } from '../served.ts'
import type { MigrationContext } from './context.ts'
import { createHoleTyper } from './hole-types.ts'
import { migrateFile } from './migrate-file.ts'
import { LinkResolver } from './resolve-link.ts'
import { typedLinkExports } from './typed-links.ts'

export interface Migration {
  /** Relative to the root. */
  edits: { file: string; before: Source; after: string }[]
  rewritten: number
  /** A line for each link that stays, with the reason. */
  left: string[]
  unread: string[]
}

/** An app that is not built with the plugin imports the real module. */
function specifiersOf({ root, host, moduleFile, dependencies }: Settings): (file: string) => string {
  if (!moduleFile && dependencies.has('next'))
    throw new UserError('Next cannot import virtual:paths. Pass --module, as you do to `generate`.')
  if (!moduleFile || host.servesVirtualModules) return () => 'virtual:paths'
  // Only `.js` works under `nodenext`, and only no extension works in Next.
  const target = moduleFile.replace(/\.([cm]?)ts$/, dependencies.has('next') ? '' : '.$1js')
  return (file) => toSpecifier(relativePath(path.dirname(path.join(root, file)), target))
}

function elsewhereTest(settings: Settings): (link: Link) => boolean {
  const served = new ServedUrls(settings)
  return (link) => {
    const own = withoutBase(pathOf(link), settings.base || settings.hostBase) ?? pathOf(link)
    return served.isElsewhere(link.texts.join(HOLE)) || (/\.\w+$/.test(own) && served.hasFile(own))
  }
}

/** Works out every edit, and writes nothing. */
export async function planMigration(
  settings: Settings,
  routes: readonly Route[],
  onProgress?: (done: number, total: number) => void,
): Promise<Migration> {
  const { root } = settings
  const specifierFor = specifiersOf(settings)
  const typedLinks = new Set<string>()
  const rules = new Rules(settings)
  const files: (ParsedFile & { file: string; source: Source })[] = []
  const unread: string[] = []
  const names = listSourceFiles(settings).filter((file) => !/\.mdx?$/.test(file))
  for (const [done, file] of names.entries()) {
    onProgress?.(done, names.length)
    // Each file's trees are dropped at once, since those of a whole app take many times the memory of its text.
    const module = new Evaluator(new SourceFiles(root)).module(path.join(root, file))
    try {
      const source = readSource(module.file)
      const links = await withParsers(() => findPlainLinks(module, rules))
      if (links.length > 0 && source.encoding === 'legacy')
        throw new UserError('it is in a legacy code page. Save it as UTF-8')
      if (links.length > 0) files.push({ file, source, links, scripts: scriptsIn(module.source) })
      for (const name of typedLinkExports(file, source.text)) typedLinks.add(name)
    } catch (error) {
      unread.push(...describeFailure(module, error))
    }
  }
  onProgress?.(names.length, names.length)
  const typedFiles = files.filter(
    ({ file, links }) => /\.[cm]?tsx?$/.test(file) && links.some(({ holes }) => holes.length > 0),
  )
  const context: MigrationContext = {
    resolver: new LinkResolver(settings, routes),
    isElsewhere: elsewhereTest(settings),
    typeOf: createHoleTyper(
      root,
      typedFiles.map(({ file }) => file),
    ),
    typedLinks,
    specifierFor,
    usesTypeScript: findUp(root, 'tsconfig.json') !== undefined,
  }
  const migration: Migration = { edits: [], rewritten: 0, left: [], unread }
  const realRoot = fs.realpathSync(root)
  for (const { file, source, ...parsed } of files) {
    // A linked file is rewritten under its own name, or belongs to another project.
    const real = pathInside(realRoot, fs.realpathSync(path.join(root, file)))
    if (real === undefined) unread.push(`${file} is passed over, since it is a link to a file outside the project.`)
    if (real !== file) continue
    const { text, rewritten, left } = migrateFile(file, source.text, parsed, context)
    if (rewritten > 0) migration.edits.push({ file, before: source, after: text })
    migration.rewritten += rewritten
    const lines = new Lines(source.text)
    for (const { link, reason } of left) {
      const { line, column } = lines.positionOf(link.start)
      migration.left.push(`${file}:${line}:${column} ${showLink(link)} stays: ${reason}.`)
    }
  }
  return migration
}
