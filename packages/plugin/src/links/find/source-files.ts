import fs from 'node:fs'
import path from 'node:path'
import createIgnore, { type Ignore } from 'ignore'
import { compareText, pathInside, relativePath } from '../../file-paths.ts'
import { findUp } from '../../file-system.ts'
import type { Settings } from '../../options/settings.ts'
import { listFiles } from '../../scan/list-files.ts'
import type { PathSet } from '../../scan/path-set.ts'
import { readSource } from '../../scan/read-source.ts'
import { publicFolders } from '../served.ts'
import { SOURCE_FILE } from './parse-file.ts'

/** Folders in the root that hold what tools made, even where no .gitignore says so. */
const OUTPUT_FOLDER = /^(?:\.[^/]*|dist|build|out|coverage)$/

/** Answers as Git does: every .gitignore from the top of the repository down counts, and the deepest decides. */
class GitIgnores {
  readonly #top: string
  readonly #rootFromTop: string
  readonly #byFolder = new Map<string, Ignore | undefined>()

  constructor(root: string) {
    const git = findUp(root, '.git')
    this.#top = git ? path.dirname(git) : root
    this.#rootFromTop = relativePath(this.#top, root)
    // An app inside an ignored folder, such as a scratch copy, is on its own.
    if (this.#rootFromTop && this.ignores('', true)) [this.#top, this.#rootFromTop] = [root, '']
    this.#byFolder.clear()
  }

  ignores(relative: string, isFolder: boolean): boolean {
    const names = [this.#rootFromTop, relative].join('/').split('/').filter(Boolean)
    for (let depth = names.length - 1; depth >= 0; depth--) {
      const verdict = this.#rulesIn(names.slice(0, depth).join('/'))?.test(
        names.slice(depth).join('/') + (isFolder ? '/' : ''),
      )
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored
    }
    return false
  }

  #rulesIn(folder: string): Ignore | undefined {
    if (!this.#byFolder.has(folder)) {
      const file = path.join(this.#top, folder, '.gitignore')
      const rules = fs.existsSync(file)
        ? createIgnore({ ignorecase: false, allowRelativePaths: true }).add(readSource(file).text)
        : undefined
      this.#byFolder.set(folder, rules)
    }
    return this.#byFolder.get(folder)
  }
}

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
