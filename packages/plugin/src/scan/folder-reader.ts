import fs from 'node:fs'
import path from 'node:path'
import { codeOf, isMissing, UserError } from '../diagnostics.ts'
import { pathInside } from '../file-paths.ts'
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
    if ((this.#entriesSeen += entries.length) > LIMITS.entries) {
      throw new UserError(
        `${this.#label} holds more than ${showNumber(LIMITS.entries)} files and folders. Point \`dir\` at the routes alone, or leave some out with a glob in the options.`,
      )
    }
    const read: FolderEntry[] = []
    for (const entry of entries) {
      const target = entry.isSymbolicLink() ? this.#follow(folder, entry.name) : entry
      if (target && (target.isFile() || target.isDirectory()))
        read.push({ name: entry.name, isFolder: target.isDirectory() })
    }
    return read
  }

  /** What a link points to; `undefined` if that is gone, or holds a folder on the way here. */
  #follow(folder: string, name: string): fs.Stats | undefined {
    try {
      const target = fs.realpathSync(path.join(this.#top, folder, name))
      const stats = fs.statSync(target)
      if (!stats.isDirectory()) return stats
      const names = folder ? folder.split('/') : []
      for (let depth = 0; depth <= names.length; depth++) {
        if (pathInside(target, fs.realpathSync(path.join(this.#top, ...names.slice(0, depth)))) !== undefined)
          return undefined
      }
      return stats
    } catch (error) {
      if (isMissing(error)) return undefined
      throw new UserError(
        `Cannot follow the link ${path.posix.join(this.#label, folder, name)} (${codeOf(error)}). Make its target readable, or remove it.`,
      )
    }
  }
}
