import { readSource } from '../source/read-source.ts'
import { messageOf, UsageError, UserError } from '../support/errors.ts'
import { relativePath } from '../support/file-paths.ts'
import { findUp } from '../support/file-system.ts'
import type { Options } from './types.ts'
import { validateOptions } from './validate.ts'

/** What the nearest package.json says. */
export interface Manifest {
  file: string | undefined
  /** The packages that it depends on, in any way. */
  dependencies: ReadonlySet<string>
  /** Its `typedPaths`. */
  options: Options
}

export function readManifest(root: string): Manifest {
  const file = findUp(root, 'package.json')
  try {
    const { typedPaths: options = {}, ...rest } = file
      ? (JSON.parse(readSource(file).text) as Record<string, object | undefined>)
      : {}
    validateOptions(options)
    return {
      file,
      options,
      dependencies: new Set(Object.keys({ ...rest.dependencies, ...rest.devDependencies, ...rest.peerDependencies })),
    }
  } catch (error) {
    const name = relativePath(root, file!)
    if (error instanceof UsageError) throw new UsageError(`In "typedPaths" of ${name}: ${error.message}`)
    throw new UserError(`Cannot read ${name}: ${messageOf(error)}. Make it valid JSON.`)
  }
}

/** Later options override earlier ones, unless they are left `undefined`. */
export function mergeOptions(...layers: readonly object[]): object {
  return Object.fromEntries(layers.flatMap((layer) => Object.entries(layer).filter(([, value]) => value !== undefined)))
}
