import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import type { Project } from '../../project/project.ts'
import { PathSet } from '../../source/path-set.ts'
import { isMissing } from '../../support/errors.ts'
import { pathInside, relativePath } from '../../support/file-paths.ts'
import { isFile, isFolder } from '../../support/file-system.ts'
import { memoize } from '../../support/memoize.ts'
import type { Baseline } from './git.ts'
import { packagesUsedBy } from './packages.ts'

/** Files of which it only matters that they are there. */
const MEDIA = /\.(?:a?png|jpe?g|gif|webp|avif|ico|svg|woff2?|[ot]tf|eot|mp[34]|web[ma]|mov|ogg|wav|pdf|zip|gz|wasm)$/i

const foldersAbove = (folder: string): string[] =>
  path.dirname(folder) === folder ? [folder] : [...foldersAbove(path.dirname(folder)), folder]

/** What must be a real copy, since Node follows a link out of it, and a config's own code may list no linked folder. */
function mayBeRun(watched: readonly string[], { listed }: Settings): readonly string[] {
  if (!listed) return watched.filter(isFile)
  return listed.isInCode ? [] : watched
}

/** An app as it was at a commit, in a temporary folder, so that the same code can read it as reads it now. */
export class Snapshot {
  readonly #baseline: Baseline
  readonly #temporary = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'typed-paths-since-')))
  readonly #folders = new Set<string>()
  /** What stands for the top of the working tree. */
  #top = this.#temporary

  constructor(baseline: Baseline) {
    this.#baseline = baseline
  }

  /** The top of the working tree. */
  get top(): string {
    return this.#baseline.top
  }

  /** Where an absolute path of the working tree is in the copy. */
  locate(file: string): string {
    const relative = pathInside(this.#baseline.top, file)
    return relative === undefined ? file : path.join(this.#top, relative)
  }

  /**
   * Writes the app's folder, the workspace packages that it uses, and whatever else its routes are read from now.
   * @param folder The app's. Absolute.
   */
  write(folder: string, { watched, settings }: Project): void {
    const { top, tree, changed } = this.#baseline
    const packages = packagesUsedBy(folder)
    const wanted = [folder, settings.root, ...packages.map((each) => each.folder), ...watched]
    const prefixes = [...new Set(wanted.flatMap((each) => pathInside(top, each) ?? []))].map(
      (each) => each && `${each}/`,
    )
    const outermost = prefixes.filter(
      (each, index) => !prefixes.slice(0, index).some((other) => each.startsWith(other)),
    )
    const above = new Set(foldersAbove(folder).map((each) => relativePath(top, each) || '.'))
    const files = [...tree.keys()].filter(
      (file) =>
        outermost.some((prefix) => `${file}/`.startsWith(prefix)) ||
        above.has(path.posix.dirname(file)) ||
        file.endsWith('/package.json'),
    )

    this.#linkInstalled(folder)
    fs.mkdirSync(path.join(this.#top, '.git'), { recursive: true })
    // The working tree has most files as they were. They need not be unpacked, nor fetched in a partial clone.
    const ignored = watched.filter((each) => isFile(each) && !tree.has(relativePath(top, each)))
    const ownFiles = this.#linkIdleFolders(files, folder, [...ignored, ...mayBeRun(watched, settings)])
    const stored = ownFiles.filter((file) => changed.has(file) || !this.#copy(file))
    const blobs = stored.filter((file) => tree.get(file)!.kind === 'file')
    for (const [index, bytes] of this.#baseline.read(blobs).entries())
      fs.writeFileSync(this.#place(blobs[index]!), bytes)

    // What Git ignores has no history. `.env` files and generated code are taken as they are now.
    for (const file of ignored.flatMap((each) => pathInside(top, each) ?? [])) if (!changed.has(file)) this.#copy(file)
    // A package that has not changed is best used as it is installed, with what its build has made.
    for (const { folder: own, manifest } of packages) {
      const prefix = `${relativePath(top, own)}/`
      if (/^(?:@[\w.-]+\/)?\w[\w.-]*$/.test(manifest.name!) && [...changed].some((file) => file.startsWith(prefix)))
        fs.symlinkSync(this.locate(own), this.#place(`node_modules/${manifest.name}`), 'junction')
    }
  }

  remove(): void {
    fs.rmSync(this.#temporary, { recursive: true, force: true, maxRetries: 3 })
  }

  /** Nests the copy below a link to each `node_modules` that the app sees, so that imports find the same packages. */
  #linkInstalled(folder: string): void {
    for (const installed of foldersAbove(folder).map((each) => path.join(each, 'node_modules'))) {
      if (!isFolder(installed)) continue
      fs.symlinkSync(installed, path.join(this.#top, 'node_modules'), 'junction')
      fs.mkdirSync((this.#top = path.join(this.#top, 'in')))
    }
  }

  /**
   * Copying is slow, so a folder that has not changed, and that the routes are not read from, is linked as a whole.
   * @returns The files that lie in no such folder.
   */
  #linkIdleFolders(files: readonly string[], folder: string, watched: readonly string[]): string[] {
    const { top, changed } = this.#baseline
    const inTree = (paths: readonly string[]): string[] => paths.flatMap((each) => pathInside(top, each) ?? [])
    const read = new PathSet(inTree(watched.filter((each) => pathInside(each, folder) === undefined)))
    const manifests = files.filter((file) => file.endsWith('/package.json'))
    const busy = new PathSet([...changed, ...manifests, 'node_modules', ...inTree([path.join(folder, 'package.json')])])
    const link = memoize((name: string): boolean => {
      if (read.leadsTo(name) || busy.leadsTo(name) || !isFolder(path.join(top, name))) return false
      fs.symlinkSync(path.join(top, name), this.#place(name), 'junction')
      return true
    })
    return files.filter((file) => ![...file.matchAll(/\//g)].some(({ index }) => link(file.slice(0, index))))
  }

  /** The path of a file in the copy, in a folder that is there. */
  #place(file: string): string {
    const target = path.join(this.#top, file)
    const folder = path.dirname(target)
    if (!this.#folders.has(folder)) fs.mkdirSync(folder, { recursive: true })
    this.#folders.add(folder)
    return target
  }

  /** @returns Whether the working tree has it. A sparse checkout may not. */
  #copy(file: string): boolean {
    const [from, to] = [path.join(this.#baseline.top, file), this.#place(file)]
    const kind = this.#baseline.tree.get(file)?.kind ?? 'file'
    try {
      if (kind !== 'file' && isFolder(from)) fs.symlinkSync(fs.realpathSync(from), to, 'junction')
      else if (MEDIA.test(file)) fs.writeFileSync(to, '')
      else fs.copyFileSync(from, to)
      return true
    } catch (error) {
      if (isMissing(error)) return false
      throw error
    }
  }
}
