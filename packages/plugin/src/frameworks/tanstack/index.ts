import type { Framework } from '../framework.ts'
import { readConfig, readRouter } from './config.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'
import { readPage } from './page.ts'

const forEachView = (kind: string): string[] => ['react', 'solid', 'vue'].map((view) => `@tanstack/${view}-${kind}`)

/** TanStack Router and TanStack Start. */
export const tanstack: Framework = {
  name: 'tanstack',
  packages: [
    '@tanstack/router-plugin',
    '@tanstack/router-vite-plugin',
    '@tanstack/router-cli',
    ...forEachView('start'),
  ],
  libraries: forEachView('router'),
  fileRouting: [{ convention, folders: ['src/routes', 'app/routes'], readPage }],
  readConfig,
  readRouter,
  links,
  typedSlots: ['to'],
}
