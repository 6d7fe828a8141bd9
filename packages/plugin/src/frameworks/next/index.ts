import type { Framework } from '../framework.ts'
import { nextApp } from './app-convention.ts'
import { links } from './links.ts'
import { nextPages } from './pages-convention.ts'

/** Next, with either of its routers or both. */
export const next: Framework = {
  name: 'next',
  packages: ['next'],
  hasOwnBundler: true,
  fileRouting: [
    { convention: nextApp, folders: ['app', 'src/app'] },
    { convention: nextPages, folders: ['pages', 'src/pages'] },
  ],
  links,
}
