import type { Framework } from '../framework.ts'
import { readConfig } from '../react-router/route-config.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** React Router or Remix, with the `remix-flat-routes` package. */
export const remixFlatRoutes: Framework = {
  name: 'remix-flat-routes',
  packages: ['remix-flat-routes'],
  supersedes: ['react-router'],
  fileRouting: [{ convention, folders: ['app/routes'] }],
  links,
  readConfig,
}
