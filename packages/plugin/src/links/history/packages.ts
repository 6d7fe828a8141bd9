import path from 'node:path'
import { findWorkspace, readPackageJson, type WorkspacePackage } from '../../source/workspace.ts'
import { findUp } from '../../support/file-system.ts'

/** The folder of the nearest package.json, which is above the root if Vite's `root` is a subfolder. */
const packageFolderOf = (root: string): string => path.dirname(findUp(root, 'package.json') ?? `${root}/.keep`)

/** The packages of its workspace that an app depends on, directly or not. */
export function packagesUsedBy(root: string): WorkspacePackage[] {
  const own = packageFolderOf(root)
  const all = findWorkspace(own)?.packages ?? []
  const used = new Set<WorkspacePackage>([{ folder: own, manifest: readPackageJson(own) ?? {} }])
  for (const { manifest } of used) {
    const names = { ...manifest.dependencies, ...manifest.devDependencies, ...manifest.peerDependencies }
    for (const each of all) if (each.folder !== own && Object.hasOwn(names, each.manifest.name ?? '')) used.add(each)
  }
  return [...used].slice(1)
}
