import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** SvelteKit. */
export const sveltekit: Framework = {
  name: 'sveltekit',
  packages: ['@sveltejs/kit'],
  fileRouting: [{ convention, folders: ['src/routes'] }],
  links,
}
