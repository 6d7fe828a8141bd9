import type { Framework } from '../framework.ts'
import { dataRequest } from '../react-router/data-request.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** React Router or Remix, with the `remix-flat-routes` package. */
export const remixFlatRoutes: Framework = {
  name: 'remix-flat-routes',
  packages: ['remix-flat-routes'],
  supersedes: ['react-router'],
  fileRouting: [{ convention, folders: ['app/routes'] }],
  links,
  dataRequest,
  readConfig: async (app, chosen) => (await import('../react-router/config.ts')).readConfig(app, chosen),
}
