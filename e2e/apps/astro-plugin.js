import astro, { configWith } from './astro.js'

/** The plain Vite plugin, in place of the integration. */
export default {
  ...astro,
  doc: 'astro',
  only: ['bytes', 'production'],
  checks: {},
  files: {
    ...astro.files,
    'astro.config.ts': configWith(
      "import typedPaths from 'vite-plugin-typed-paths'",
      "vite: { plugins: [typedPaths({ base: true, deadLinks: 'error' })] },",
    ),
  },
}
