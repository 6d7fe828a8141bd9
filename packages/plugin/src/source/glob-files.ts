import type fs from 'node:fs'
import { createRequire } from 'node:module'
import type FastGlob from 'fast-glob'
import { toForwardSlashes } from '../support/file-paths.ts'
import type { FolderEntry } from './folder-reader.ts'

// A glob's `*` does not match a line break, and fast-glob takes a backslash for a slash. No file name holds a NUL.
const hide = (name: string): string =>
  name.replace(/[\n\r\u2028\u2029\\]/g, (character) => `\0${character.charCodeAt(0)};`)
// oxlint-disable-next-line no-control-regex
const reveal = (name: string): string => name.replace(/\0(\d+);/g, (_, code) => String.fromCharCode(Number(code)))

const loadFastGlob = (): typeof FastGlob => createRequire(import.meta.url)('fast-glob') as typeof FastGlob

function toDirent({
  path,
  isFolder,
}: FolderEntry): Pick<fs.Dirent, 'name' | 'isDirectory' | 'isFile' | 'isSymbolicLink'> {
  const name = hide(path.slice(path.lastIndexOf('/') + 1))
  return { name, isDirectory: () => isFolder, isFile: () => !isFolder, isSymbolicLink: () => false }
}

/** The files below `dir` that no glob leaves out. fast-glob sees the disk through `read`, and so keeps to its rules. */
export function globFiles(dir: string, ignore: readonly string[], read: (folder: string) => FolderEntry[]): string[] {
  const readdirSync = (absolute: string): unknown[] =>
    read(reveal(toForwardSlashes(absolute.slice(dir.length))).replace(/^\//, '')).map(toDirent)
  // The folder is `cwd`, never part of a glob, so brackets and parentheses in its path mean nothing.
  const options = { cwd: dir, dot: true, unique: false, ignore: [...ignore], fs: { readdirSync: readdirSync as never } }
  return loadFastGlob().sync('**', options).map(reveal)
}

/** Whether any file or folder below `dir` matches one of the globs. */
export function hasMatch(dir: string, globs: readonly string[]): boolean {
  const options = { cwd: dir, dot: true, onlyFiles: false, suppressErrors: true, followSymbolicLinks: false }
  // Under `**/`, since fast-glob would take an escape in a glob's first folders for part of their names.
  const escaped = globs.map((glob) => (glob.includes('\\') ? `**/${glob}` : glob))
  return loadFastGlob().sync(escaped, options).length > 0
}

/** The files below `dir` that the globs match, relative to it and in order, outside `node_modules`. */
export function findMatches(dir: string, globs: readonly string[]): string[] {
  const options = { cwd: dir, ignore: ['**/node_modules/**'], suppressErrors: true, followSymbolicLinks: false }
  return loadFastGlob()
    .sync([...globs], options)
    .sort()
}
