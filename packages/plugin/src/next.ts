import { wrapConfig } from './hosts/integrations/next.ts'
import type { Options } from './options/types.ts'
import { validateOptions } from './options/validate.ts'

/**
 * Wraps Next's config, which may be an object or a function. `next dev`, `next build` and `next typegen` then write the
 * types and serve `virtual:paths`, under Turbopack and under webpack. Other wrappers may stand inside or around it.
 *
 * @example
 * export default withTypedPaths(nextConfig)
 *
 * @throws If an option is unknown or has a wrong value.
 */
export function withTypedPaths<Config extends object>(
  nextConfig: Config = {} as Config,
  options: Options = {},
): Config {
  validateOptions(options)
  return wrapConfig(nextConfig, options) as Config
}
