import { createIntegration } from './hosts/integrations/astro.ts'
import type { Options } from './options/types.ts'
import { validateOptions } from './options/validate.ts'

/**
 * The Astro integration. It serves `virtual:paths` and writes its types, also in `astro sync` and `astro check`.
 *
 * @example
 * export default defineConfig({ integrations: [typedPaths()] })
 *
 * @throws If an option is unknown or has a wrong value.
 */
export default function typedPaths(options: Options = {}): { name: string; hooks: Record<never, never> } {
  validateOptions(options)
  return createIntegration(options)
}
