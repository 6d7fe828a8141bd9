import path from 'node:path'

/** The functions of `node:path` that differ by system, so that tests can pass Windows' on any machine. */
export type PathApi = Pick<typeof path, 'dirname' | 'isAbsolute' | 'relative' | 'resolve' | 'sep'>

export function toForwardSlashes(file: string, api: PathApi = path): string {
  return api.sep === '/' ? file : file.replaceAll(api.sep, '/')
}

/** A path as messages and generated files show it: relative, with forward slashes on every system. */
export function relativePath(from: string, to: string, api: PathApi = path): string {
  return toForwardSlashes(api.relative(from, to), api)
}

/** The path of `file` below `folder`: empty for the folder itself, and `undefined` for anything outside it. */
export function pathInside(folder: string, file: string, api: PathApi = path): string | undefined {
  const relative = relativePath(folder, file, api)
  return relative === '..' || relative.startsWith('../') || api.isAbsolute(relative) ? undefined : relative
}

/** Whether two absolute, normalized paths are the same, or one is inside the other. */
export function overlaps(a: string, b: string): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a]
  return longer.startsWith(shorter) && (a === b || longer[shorter.length] === path.sep || shorter.endsWith(path.sep))
}

/** Absolute paths, without those that are inside another. */
export function outermost(paths: readonly string[]): string[] {
  const all = new Set(paths)
  const isCovered = (file: string): boolean => {
    const folder = path.dirname(file)
    return folder !== file && (all.has(folder) || isCovered(folder))
  }
  return [...all].filter((file) => !isCovered(file))
}

/** A relative path as an import writes it. */
export function toSpecifier(relative: string): string {
  return relative.startsWith('../') ? relative : `./${relative}`
}

/** Makes the function that leads from a generated file to a file that is given relative to the root. */
export function locateFrom(root: string, generatedFile: string, api: PathApi = path): (file: string) => string {
  const folder = api.dirname(generatedFile)
  return (file) => relativePath(folder, api.resolve(root, file), api)
}
