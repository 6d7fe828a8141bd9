import { createModule } from './hosts/integrations/nuxt.ts'
import type { Options } from './options/types.ts'

/**
 * The Nuxt module. It serves `virtual:paths` to the app, `server/` and `shared/`, and writes its types, also in
 * `nuxt prepare`. Its options go under `typedPaths`.
 *
 * @example
 * export default defineNuxtConfig({ modules: ['vite-plugin-typed-paths/nuxt'] })
 *
 * @throws If an option is unknown or has a wrong value.
 */
const typedPaths: (options: Options, nuxt: unknown) => Promise<void> = createModule()

export default typedPaths
