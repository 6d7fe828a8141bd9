import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** Astro. */
export const astro: Framework = {
  name: 'astro',
  packages: ['astro'],
  supersedes: ['vue-router'],
  extensionPackages: { '@astrojs/mdx': '.mdx' },
  fileRouting: [{ convention, folders: ['src/pages'] }],
  links,
}
