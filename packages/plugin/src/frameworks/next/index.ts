import type { Framework } from '../framework.ts'
import { nextApp } from './app-convention.ts'
import { readConfig } from './config.ts'
import { readIntegration } from './config-file.ts'
import { links } from './links.ts'
import { nextPages } from './pages-convention.ts'
import { readPage } from './page.ts'

/** Next, with either of its routers or both. */
export const next: Framework = {
  name: 'next',
  packages: ['next'],
  hasOwnBundler: true,
  fileRouting: [
    { convention: nextApp, folders: ['app', 'src/app'], readPage },
    { convention: nextPages, folders: ['pages', 'src/pages'] },
  ],
  links,
  readConfig,
  readIntegration,
}
