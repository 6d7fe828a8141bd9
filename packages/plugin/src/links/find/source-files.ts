import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import { GitIgnores } from '../../source/git-ignores.ts'
import { listFiles } from '../../source/list-files.ts'
import type { PathSet } from '../../source/path-set.ts'
import { compareText } from '../../support/compare-text.ts'
import { UsageError } from '../../support/errors.ts'
import { pathInside, relativePath } from '../../support/file-paths.ts'
import { isFolder } from '../../support/file-system.ts'

/** The files that can hold links. */
const SOURCE_FILE = /(?<!\.d|\.min)\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|html)$|\/(?![A-Z_-]+\.md$)[^/]+\.mdx?$/
/** Folders in the root that hold what tools made, even where no .gitignore says so. */
const OUTPUT_FOLDER = /^(?:\.[^/]*|dist|build|out|coverage)$/
const TEST_FILE = /\.(?:test|spec|test-d|e2e|cy|stories|story)\.\w+$/
const TEST_FOLDER = /(?:^|\/)(?:__\w+__|tests?|e2e|cypress|playwright|stories|fixtures|mocks)$/

/** The source files below the root, or below a folder that `links.include` adds. */
function listBelow(top: string, settings: Settings, scope: PathSet | undefined): string[] {
  const { root, host, sources, moduleFile, links } = settings
  const gitIgnores = new GitIgnores(top)
  const prefix = top === root ? '' : `${relativePath(root, top)}/`
  const [outDir, generated] = [host.outDir, moduleFile].map((file) => file && pathInside(top, file))
  const publicPrefixes = settings.publicFolders.map((folder) => `${relativePath(top, folder)}/`)
  const isOtherPackage = (folder: string): boolean =>
    fs.existsSync(`${top}/${folder}/package.json`) &&
    sources.every(({ dir }) => pathInside(path.join(top, folder), dir) === undefined)
  // In the routes folder, `test` may well be a page.
  const isForTests = (folder: string): boolean =>
    TEST_FOLDER.test(folder) &&
    (folder.endsWith('__') || sources.every(({ dir }) => pathInside(dir, path.join(top, folder)) === undefined))
  const keepsFolder = (folder: string): boolean =>
    !OUTPUT_FOLDER.test(folder) && folder !== outDir && (links.tests || !isForTests(folder)) && !isOtherPackage(folder)
  // Scripts in the public folder are other people's bundles, but its pages are the app's.
  const keepsFile = (file: string): boolean =>
    SOURCE_FILE.test(file) &&
    file !== generated &&
    (links.tests || !TEST_FILE.test(file)) &&
    (file.endsWith('.html') || !publicPrefixes.some((each) => file.startsWith(each)))
  const keep = (relative: string, isBelow: boolean): boolean =>
    (scope?.leadsTo(prefix + relative) ?? true) &&
    (isBelow ? keepsFolder : keepsFile)(relative) &&
    !gitIgnores.ignores(relative, isBelow)
  const ignore = (links.exclude ?? []).map((glob) => (glob.startsWith(prefix) ? glob.slice(prefix.length) : glob))
  return listFiles(top, { label: prefix, ignore, keep }).map((file) => prefix + file)
}

/** The folders that `links.include` adds to the root. */
function includedFolders({ root, links }: Settings): string[] {
  return (links.include ?? []).map((written) => {
    const folder = path.resolve(root, written)
    if (isFolder(folder)) return folder
    throw new UsageError(`\`links.include\` names "${written}", which is no folder. Give it relative to the root.`)
  })
}

/** The app's own source files, relative to the root and in order. With `scope`, only those that it covers. */
export function listSourceFiles(settings: Settings, scope?: PathSet): string[] {
  const files = [settings.root, ...includedFolders(settings)].flatMap((top) => listBelow(top, settings, scope))
  return [...new Set(files)].sort(compareText)
}
