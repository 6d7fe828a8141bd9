import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** Astro. */
export const astro: Framework = {
  name: 'astro',
  packages: ['astro'],
  supersedes: ['vue-router'],
  viteConfigIn: { stem: 'astro.config' },
  readConfig: async ({ dependencies }) => ({
    folders: [
      {
        dir: 'src/pages',
        convention,
        extensions: [...convention.extensions, ...(dependencies.has('@astrojs/mdx') ? ['.mdx'] : [])],
      },
    ],
  }),
  fileRouting: [{ convention, folders: ['src/pages'] }],
  links,
}
