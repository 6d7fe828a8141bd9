import { FolderReader, type FolderEntry } from './folder-reader.ts'
import { globFiles } from './glob-files.ts'

export interface ListOptions {
  /** The folder as messages name it. */
  label: string
  /** Globs to leave out. */
  ignore: readonly string[]
  /** Leaves out a file or folder, given by its relative path, before the globs see it. */
  keep?: ((relative: string, isFolder: boolean) => boolean) | undefined
}

/**
 * The files below a folder, relative to it, with forward slashes.
 * @throws A `UserError` past a limit, or for a folder that cannot be read.
 */
export function listFiles(dir: string, { label, ignore, keep }: ListOptions): string[] {
  const reader = new FolderReader(dir, label || '.')
  const read = (folder: string): FolderEntry[] => {
    const entries = reader.read(folder)
    return keep ? entries.filter(({ path, isFolder }) => keep(path, isFolder)) : entries
  }
  if (ignore.length > 0) return globFiles(dir, ignore, read)
  // With no glob to match, loading fast-glob would take longer than the whole scan of most apps.
  const files: string[] = []
  const folders = ['']
  const sort = ({ path, isFolder }: FolderEntry): number => (isFolder ? folders : files).push(path)
  for (const folder of folders) read(folder).forEach(sort)
  return files
}
