import fs from 'node:fs'
import path from 'node:path'

/** `undefined` for what is missing or out of reach. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export const isFile = (file: string): boolean => statOf(file)?.isFile() ?? false
export const isFolder = (file: string): boolean => statOf(file)?.isDirectory() ?? false

/** The nearest `name` in `folder` or above it. */
export function findUp(folder: string, name: string): string | undefined {
  const file = path.join(folder, name)
  if (fs.existsSync(file)) return file
  return path.dirname(folder) === folder ? undefined : findUp(path.dirname(folder), name)
}
