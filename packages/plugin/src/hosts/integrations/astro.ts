import type { Options } from '../../options/types.ts'
import { createPlugin } from '../plugin.ts'

interface Setup {
  updateConfig: (config: object) => unknown
}

/** Every command of Astro that needs the types starts Vite, so the plugin does all the work. */
export function createIntegration(options: Options): { name: string; api: { options: Options }; hooks: object } {
  return {
    name: 'typed-paths',
    // Where the command finds the options.
    api: { options },
    hooks: {
      'astro:config:setup': ({ updateConfig }: Setup) =>
        void updateConfig({ vite: { plugins: [createPlugin(options)] } }),
    },
  }
}
