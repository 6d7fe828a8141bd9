import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import { GitIgnores } from '../../source/git-ignores.ts'
import { listFiles } from '../../source/list-files.ts'
import type { PathSet } from '../../source/path-set.ts'
import { compareText } from '../../support/compare-text.ts'
import { pathInside, relativePath } from '../../support/file-paths.ts'
import { publicFolders } from '../served.ts'
import { SOURCE_FILE } from './parse-file.ts'

/** Folders in the root that hold what tools made, even where no .gitignore says so. */
const OUTPUT_FOLDER = /^(?:\.[^/]*|dist|build|out|coverage)$/

/** The app's own source files, relative to the root and in order. With `scope`, only those that it covers. */
export function listSourceFiles(settings: Settings, scope?: PathSet): string[] {
  const { root, host, sources, moduleFile, links } = settings
  const gitIgnores = new GitIgnores(root)
  const [outDir, generated] = [host.outDir, moduleFile].map((file) => file && pathInside(root, file))
  const publicPrefixes = publicFolders(settings).map((folder) => `${relativePath(root, folder)}/`)
  const isOtherPackage = (folder: string): boolean =>
    fs.existsSync(`${root}/${folder}/package.json`) &&
    sources.every(({ dir }) => pathInside(path.join(root, folder), dir) === undefined)
  const keepsFolder = (folder: string): boolean =>
    !OUTPUT_FOLDER.test(folder) && folder !== outDir && !isOtherPackage(folder)
  // Scripts in the public folder are other people's bundles, but its pages are the app's.
  const keepsFile = (file: string): boolean =>
    SOURCE_FILE.test(file) &&
    file !== generated &&
    (file.endsWith('.html') || !publicPrefixes.some((prefix) => file.startsWith(prefix)))
  const keep = (relative: string, isFolder: boolean): boolean =>
    (scope?.leadsTo(relative) ?? true) &&
    (isFolder ? keepsFolder : keepsFile)(relative) &&
    !gitIgnores.ignores(relative, isFolder)
  return listFiles(root, { label: '', ignore: links.exclude ?? [], keep }).sort(compareText)
}
