import fs from 'node:fs'
import path from 'node:path'
import { codeOf, isMissing, UserError } from '../support/errors.ts'
import { overlaps } from '../support/file-paths.ts'
import { LIMITS } from '../support/limits.ts'
import { showNumber } from '../support/wording.ts'

/** A file or folder, with any link resolved. */
export interface FolderEntry {
  /** Relative to the top folder, with forward slashes. */
  path: string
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
    // A path needs two characters a level, so the depth of a short one is not worth counting.
    if (folder.length > LIMITS.folderDepth && folder.split('/').length > LIMITS.folderDepth) {
      throw new UserError(
        `${this.#show(folder)} is more than ${LIMITS.folderDepth} folders deep. Move it, or leave it out with a glob in the options.`,
      )
    }
    const read: FolderEntry[] = []
    const prefix = folder && `${folder}/`
    this.#list(folder).forEach((entry) => {
      if (entry.name === 'node_modules' || entry.name === '.git') return
      const relative = prefix + entry.name
      const isLink = entry.isSymbolicLink()
      // Links can multiply a small tree into an endless one, and following one costs as much as ten entries.
      if ((this.#entriesSeen += isLink ? 10 : 1) > LIMITS.entries) throw this.#tooLarge()
      const target = isLink ? this.#follow(relative) : entry
      const isFolder = target?.isDirectory() ?? false
      if (isFolder || target?.isFile()) read.push({ path: relative, isFolder })
    })
    return read
  }

  #tooLarge(): UserError {
    return new UserError(
      `${this.#label} holds more than ${showNumber(LIMITS.entries)} files and folders. Point \`dir\` at the routes alone, or leave some out with a glob in the options.`,
    )
  }

  #show(relative: string): string {
    return path.posix.join(this.#label, relative)
  }

  #list(folder: string): fs.Dirent[] {
    try {
      return fs.readdirSync(`${this.#top}/${folder}`, { withFileTypes: true })
    } catch (error) {
      if (isMissing(error)) return []
      throw new UserError(
        `Cannot read the folder ${this.#show(folder)} (${codeOf(error)}). Make it readable, or leave it out with a glob in the options.`,
      )
    }
  }

  #realPathOf(relative: string): string {
    let real = this.#realPaths.get(relative)
    if (real === undefined)
      this.#realPaths.set(relative, (real = fs.realpathSync.native(path.join(this.#top, relative))))
    return real
  }

  /** What a link points to; `undefined` if that is gone, or holds a folder on the way here. */
  #follow(link: string): fs.Stats | undefined {
    try {
      const target = this.#realPathOf(link)
      const stats = fs.statSync(target)
      const passed = link.split('/').map((_, depth, names) => this.#realPathOf(names.slice(0, depth).join('/')))
      return passed.some((real) => real.length >= target.length && overlaps(real, target)) ? undefined : stats
    } catch (error) {
      if (isMissing(error)) return undefined
      throw new UserError(
        `Cannot follow the link ${this.#show(link)} (${codeOf(error)}). Make its target readable, or remove it.`,
      )
    }
  }
}
