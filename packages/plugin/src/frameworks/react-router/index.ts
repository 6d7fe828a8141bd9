import { routerReader } from '../code/index.ts'
import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { dataRequest } from './data-request.ts'
import { links } from './links.ts'

/** React Router in each of its modes, and Remix. */
export const reactRouter: Framework = {
  name: 'react-router',
  packages: ['@react-router/dev', '@react-router/fs-routes', '@remix-run/dev', '@remix-run/react'],
  libraries: ['react-router', 'react-router-dom', '@remix-run/route-config'],
  fileRouting: [{ convention, folders: ['app/routes'] }],
  links,
  dataRequest,
  readConfig: async (app, chosen) => (await import('./config.ts')).readConfig(app, chosen),
  readRouter: routerReader(() => import('./dialect.ts')),
}
