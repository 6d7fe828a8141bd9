import fs from 'node:fs'
import path from 'node:path'
import { codeOf, isMissing, UserError } from '../diagnostics.ts'
import { overlaps } from '../file-paths.ts'
import { LIMITS } from '../limits.ts'
import { showNumber } from '../wording.ts'

/** A file or folder, with any link resolved. */
export interface FolderEntry {
  name: string
  isFolder: boolean
}

/** Reads the folders below one top folder, within the limits. It follows links, but never into a loop. */
export class FolderReader {
  readonly #top: string
  readonly #label: string
  readonly #realPaths = new Map<string, string>()
  #entriesSeen = 0

  /** @param label The top folder as messages name it. */
  constructor(top: string, label: string) {
    this.#top = top
    this.#label = label
  }

  /**
   * @param folder Relative to the top, with forward slashes; empty for the top.
   * @throws A `UserError` past a limit, or if the folder is there but cannot be read.
   */
  read(folder: string): FolderEntry[] {
    const shown = path.posix.join(this.#label, folder)
    if (folder.split('/').length > LIMITS.folderDepth) {
      throw new UserError(
        `${shown} is more than ${LIMITS.folderDepth} folders deep. Move it, or leave it out with a glob in the options.`,
      )
    }
    let entries: fs.Dirent[]
    try {
      entries = fs.readdirSync(`${this.#top}/${folder}`, { withFileTypes: true })
    } catch (error) {
      if (isMissing(error)) return []
      throw new UserError(
        `Cannot read the folder ${shown} (${codeOf(error)}). Make it readable, or leave it out with a glob in the options.`,
      )
    }
    // Links can multiply a small tree into an endless one, and following one costs as much as ten entries.
    for (const entry of entries) this.#entriesSeen += entry.isSymbolicLink() ? 10 : 1
    if (this.#entriesSeen > LIMITS.entries) {
      throw new UserError(
        `${this.#label} holds more than ${showNumber(LIMITS.entries)} files and folders. Point \`dir\` at the routes alone, or leave some out with a glob in the options.`,
      )
    }
    const read: FolderEntry[] = []
    for (const entry of entries) {
      if (entry.name === 'node_modules' || entry.name === '.git') continue
      const target = entry.isSymbolicLink() ? this.#follow(folder, entry.name) : entry
      if (target && (target.isFile() || target.isDirectory()))
        read.push({ name: entry.name, isFolder: target.isDirectory() })
    }
    return read
  }

  #realPathOf(relative: string): string {
    let real = this.#realPaths.get(relative)
    if (real === undefined)
      this.#realPaths.set(relative, (real = fs.realpathSync.native(path.join(this.#top, relative))))
    return real
  }

  /** What a link points to; `undefined` if that is gone, or holds a folder on the way here. */
  #follow(folder: string, name: string): fs.Stats | undefined {
    try {
      const target = this.#realPathOf(folder ? `${folder}/${name}` : name)
      const stats = fs.statSync(target)
      const names = folder ? folder.split('/') : []
      const passed = ['', ...names.map((_, depth) => names.slice(0, depth + 1).join('/'))].map((each) =>
        this.#realPathOf(each),
      )
      return passed.some((real) => real.length >= target.length && overlaps(real, target)) ? undefined : stats
    } catch (error) {
      if (isMissing(error)) return undefined
      throw new UserError(
        `Cannot follow the link ${path.posix.join(this.#label, folder, name)} (${codeOf(error)}). Make its target readable, or remove it.`,
      )
    }
  }
}
