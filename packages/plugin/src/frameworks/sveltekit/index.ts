import type { Framework } from '../framework.ts'
import { readConfig } from './config.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'
import { readPage } from './trailing-slash.ts'

/** SvelteKit. */
export const sveltekit: Framework = {
  name: 'sveltekit',
  packages: ['@sveltejs/kit'],
  fileRouting: [{ convention, folders: ['src/routes'], readPage }],
  brings: 'svelte',
  readConfig,
  links,
}
