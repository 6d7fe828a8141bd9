import nuxt, { homeWith, sharedFiles } from './nuxt.js'
import { BASE } from './shared.js'

/** The plain Vite plugin, in place of the module. */
export default {
  ...nuxt,
  doc: 'nuxt',
  only: ['bytes', 'production'],
  checks: {},
  browse: undefined,
  generated: ['types/paths.d.ts'],
  files: {
    ...sharedFiles,
    'nuxt.config.ts': `import typedPaths from 'vite-plugin-typed-paths'

      export default defineNuxtConfig({
        vite: { plugins: [typedPaths({ dts: 'types/paths.d.ts' })] },
        app: { baseURL: '${BASE}/' },
        compatibilityDate: '2026-01-01',
        telemetry: false,
      })`,
    'app/pages/index.vue': homeWith(),
  },
}
