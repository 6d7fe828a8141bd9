import { createPlugin, type TypedPathsPlugin } from './hosts/plugin.ts'
import type { Options } from './options/types.ts'
import { validateOptions } from './options/validate.ts'

export type { ConventionFunction } from './frameworks/custom.ts'
export type { ConventionName } from './frameworks/index.ts'
export type { TypedPathsPlugin } from './hosts/plugin.ts'
export type { LinkOptions, Options, RoutesFolder } from './options/types.ts'

/**
 * The plugin, for Vite and for Rollup. It finds the app's route files, serves `virtual:paths` and writes its types.
 *
 * @example
 * export default { plugins: [typedPaths()] }
 *
 * @throws If an option is unknown or has a wrong value.
 */
export default function typedPaths(options: Options = {}): TypedPathsPlugin {
  validateOptions(options)
  return createPlugin(options)
}
