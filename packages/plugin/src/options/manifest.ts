import { readSource } from '../source/read-source.ts'
import { messageOf, UserError } from '../support/errors.ts'
import { relativePath } from '../support/file-paths.ts'
import { findUp } from '../support/file-system.ts'

/** The packages that the nearest package.json depends on, in any way. */
export function readDependencies(root: string): ReadonlySet<string> {
  const file = findUp(root, 'package.json')
  if (!file) return new Set()
  try {
    const manifest = JSON.parse(readSource(file).text) as Record<string, object | undefined>
    return new Set(Object.keys({ ...manifest.dependencies, ...manifest.devDependencies, ...manifest.peerDependencies }))
  } catch (error) {
    throw new UserError(`Cannot read ${relativePath(root, file)}: ${messageOf(error)}. Make it valid JSON.`)
  }
}
