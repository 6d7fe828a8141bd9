import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** Nuxt. */
export const nuxt: Framework = {
  name: 'nuxt',
  packages: ['nuxt'],
  supersedes: ['vue-router'],
  fileRouting: [{ convention, folders: ['app/pages', 'pages', 'src/pages'] }],
  links,
}
