import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** Nuxt. */
export const nuxt: Framework = {
  name: 'nuxt',
  packages: ['nuxt'],
  supersedes: ['vue-router'],
  fileRouting: [{ convention, folders: ['app/pages', 'pages', 'src/pages'] }],
  brings: 'vue',
  links,
  viteConfigIn: {
    stem: 'nuxt.config',
    loadsEnvFiles: true,
    globals: { defineNuxtConfig: (config: unknown) => config },
  },
}
