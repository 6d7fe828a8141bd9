import path from 'node:path'
import { pathInside } from '../support/file-paths.ts'
import { isFile } from '../support/file-system.ts'
import { findMatches } from './glob-files.ts'
import { readLenientJson } from './read-json.ts'
import { readSource } from './read-source.ts'

/** The fields of a package.json that tell what a package is, and where its code lies. */
export interface PackageJson {
  name?: string
  workspaces?: string[] | { packages?: string[] }
  main?: string
  module?: string
  source?: string
  exports?: string | Record<string, unknown> | null
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  typedPaths?: unknown
}

export interface WorkspacePackage {
  /** Absolute. */
  folder: string
  manifest: PackageJson
}

/** The packages of a monorepo. */
export interface Workspace {
  /** The folder that declares it. Absolute, and not among `packages`. */
  root: string
  packages: WorkspacePackage[]
}

/** `undefined` if the folder has none, or a broken one. */
export const readPackageJson = (folder: string): PackageJson | undefined =>
  readLenientJson<PackageJson | null>(path.join(folder, 'package.json')) ?? undefined

/** The list under `packages`, whether it is written with dashes or in brackets. */
function pnpmGlobs(folder: string): string[] | undefined {
  const file = path.join(folder, 'pnpm-workspace.yaml')
  if (!isFile(file)) return undefined
  const text = readSource(file).text.replace(/(?:^|[ \t])#.*/gm, '')
  const list = /^['"]?packages['"]?:(.*(?:\r?\n(?:[ \t\]-].*)?)*)/m.exec(text)?.[1]
  const items = list?.matchAll(/'([^']*)'|"([^"]*)"|([^\s,[\]-][^\s,[\]]*)/g)
  return items && [...items].map(([, single, double, bare]) => (single ?? double ?? bare)!)
}

function globsOf(folder: string): string[] {
  const { workspaces } = readPackageJson(folder) ?? {}
  const globs: unknown = pnpmGlobs(folder) ?? (Array.isArray(workspaces) ? workspaces : workspaces?.packages)
  return Array.isArray(globs) ? globs.filter((glob) => typeof glob === 'string') : []
}

/** The workspace that a folder itself declares. */
export function workspaceAt(root: string): Workspace | undefined {
  const globs = globsOf(root).map((glob) => path.posix.join(glob.replace(/^!\.\//, '!'), 'package.json'))
  if (globs.length === 0) return undefined
  const packages = findMatches(root, globs).flatMap((file) => {
    const folder = path.resolve(root, file, '..')
    const manifest = folder === root ? undefined : readPackageJson(folder)
    return manifest ? { folder, manifest } : []
  })
  return { root, packages }
}

/** The nearest workspace that a folder is the root of, or lies in a package of. It needs nothing installed. */
export function findWorkspace(folder: string): Workspace | undefined {
  for (let root = folder; ; root = path.dirname(root)) {
    const workspace = workspaceAt(root)
    const holds = (each: WorkspacePackage): boolean => pathInside(each.folder, folder) !== undefined
    if (workspace && (root === folder || workspace.packages.some(holds))) return workspace
    if (path.dirname(root) === root) return undefined
  }
}
