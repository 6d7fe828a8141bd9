import type { Framework } from '../framework.ts'
import { readConfig } from './config.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'
import { readPage } from './page.ts'

/** SolidStart. */
export const solidStart: Framework = {
  name: 'solid-start',
  packages: ['@solidjs/start', 'solid-start'],
  fileRouting: [{ convention, folders: ['src/routes'], readPage }],
  viteConfigIn: { stem: 'app.config', hasWrappers: true },
  readConfig,
  links,
}
