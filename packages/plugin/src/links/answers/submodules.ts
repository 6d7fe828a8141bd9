import fs from 'node:fs'
import path from 'node:path'
import type { Served } from '../../frameworks/framework.ts'
import { literal } from '../../frameworks/segments.ts'
import type { Settings } from '../../options/settings.ts'
import { readSource } from '../../source/read-source.ts'
import { pathInside, relativePath } from '../../support/file-paths.ts'
import { findUp, isFolder } from '../../support/file-system.ts'

const isEmpty = (folder: string): boolean =>
  !isFolder(folder) || fs.readdirSync(folder).every((name) => name.startsWith('.'))

/** The Git submodules in a routes folder that are not checked out. Any route may lie in one. */
export function findEmptySubmodules({ root, sources }: Settings): { served: Served; note: string }[] {
  const file = findUp(root, '.gitmodules')
  const listed = file ? [...readSource(file).text.matchAll(/^\s*path\s*=\s*(.*\S)/gm)] : []
  return listed.flatMap(([, written]) => {
    const folder = path.resolve(file!, '..', written!)
    const inside = sources.map(({ dir }) => pathInside(dir, folder)).find((each) => each !== undefined)
    if (inside === undefined || !isEmpty(folder)) return []
    // Stop at the first folder such as `(shop)` or `[id]`, since each framework reads those in its own way.
    const names = inside.split('/')
    const plain = names.slice(
      0,
      [...names, ''].findIndex((name) => !/^[a-z\d][\w-]*$/i.test(name)),
    )
    return {
      served: { kind: 'unknown', segments: plain.map((name) => [literal(name)]) },
      note: `${relativePath(root, folder)} is a Git submodule that is not checked out, so links to its routes are only doubts. Run \`git submodule update --init\`.`,
    }
  })
}
