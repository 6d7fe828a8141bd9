import type fs from 'node:fs'
import fastGlob from 'fast-glob'
import { toForwardSlashes } from '../file-paths.ts'
import { FolderReader, type FolderEntry } from './folder-reader.ts'

export interface ListOptions {
  /** The folder as messages name it. */
  label: string
  /** Globs to leave out. */
  ignore: readonly string[]
  /** Leaves out a file or folder, given by its relative path, before the globs see it. */
  keep?: ((relative: string, isFolder: boolean) => boolean) | undefined
}

// A glob's `*` does not match a line break, and fast-glob takes a backslash for a slash. No file name holds a NUL.
const hide = (name: string): string =>
  name.replace(/[\n\r\u2028\u2029\\]/g, (character) => `\0${character.charCodeAt(0)};`)
// oxlint-disable-next-line no-control-regex
const reveal = (name: string): string => name.replace(/\0(\d+);/g, (_, code) => String.fromCharCode(Number(code)))

class GlobEntry {
  readonly name: string
  readonly #isFolder: boolean

  constructor({ name, isFolder }: FolderEntry) {
    this.name = hide(name)
    this.#isFolder = isFolder
  }

  isDirectory(): boolean {
    return this.#isFolder
  }

  isFile(): boolean {
    return !this.#isFolder
  }

  isSymbolicLink(): boolean {
    return false
  }
}

/**
 * The files below a folder, relative to it, with forward slashes.
 * @throws A `UserError` past a limit, or for a folder that cannot be read.
 */
export function listFiles(dir: string, { label, ignore, keep }: ListOptions): string[] {
  const reader = new FolderReader(dir, label || '.')
  const readdirSync = (absolute: string): GlobEntry[] => {
    const folder = reveal(toForwardSlashes(absolute.slice(dir.length))).replace(/^\//, '')
    const isKept = ({ name, isFolder }: FolderEntry): boolean =>
      keep?.(folder ? `${folder}/${name}` : name, isFolder) ?? true
    return reader
      .read(folder)
      .filter(isKept)
      .map((entry) => new GlobEntry(entry))
  }
  // The folder is `cwd`, never part of a glob, so brackets and parentheses in its path mean nothing.
  const options = {
    cwd: dir,
    dot: true,
    unique: false,
    ignore: [...ignore],
    fs: { readdirSync: readdirSync as never as typeof fs.readdirSync },
  }
  return fastGlob.sync('**', options).map(reveal)
}
