import path from 'node:path'
import { BUNDLED_RUNTIME } from '../emit/text.ts'
import { VIRTUAL_MODULES } from '../emit/virtual-modules.ts'
import type { Project } from '../project/project.ts'
import { UserError } from '../support/errors.ts'
import { toForwardSlashes } from '../support/file-paths.ts'
import { didYouMean } from '../support/nearest.ts'
import { packageFile } from '../support/package-root.ts'

/** The ids that `resolveId` has a use for. */
export const RESOLVE_FILTER: RegExp =
  /^(?:virtual:paths|vite-plugin-typed-paths\/runtime)(?:\/|$)|\/dist\/runtime\/index\.js$/

/** The NUL keeps other plugins away from them. */
export const VIRTUAL_IDS: readonly string[] = [...VIRTUAL_MODULES.keys()].map((name) => `\0${name}`)

export const isVirtualId = (id: string | null | undefined): boolean => VIRTUAL_IDS.includes(id ?? '')

/** As a file, the runtime needs no resolver plugin in Rollup, and Vite's optimizer has no late import to reload for. */
export function runtimeFile(id: string = BUNDLED_RUNTIME): string {
  return toForwardSlashes(packageFile(`dist/runtime${id.slice(BUNDLED_RUNTIME.length) || '/index'}.js`))
}

export function resolveModuleId(id: string, importer: string | undefined): string | null {
  if (!RESOLVE_FILTER.test(id)) return null
  // Compiled links import the file. A framework could make it external for them, and a module cannot be both.
  if (id.endsWith('.js') && !id.startsWith('virtual:')) return id === runtimeFile() ? id : null
  if (VIRTUAL_MODULES.has(id)) return `\0${id}`
  if (id.startsWith('virtual:'))
    throw new UserError(`There is no module "${id}".${didYouMean(id, VIRTUAL_MODULES.keys())}`)
  if (!isVirtualId(importer)) return null
  return runtimeFile(id)
}

/** The code of a virtual module, from the last good table. */
export function loadModule(id: string, project: Project): string {
  const { lastGood, settings, error } = project
  if (!lastGood) throw error!
  const locate = (file: string): string => toForwardSlashes(path.resolve(settings.root, file))
  return VIRTUAL_MODULES.get(id.slice(1))!(lastGood.routes, settings, locate)
}
