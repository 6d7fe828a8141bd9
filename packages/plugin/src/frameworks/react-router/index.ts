import { hasOldMajor, routerReader } from '../code/index.ts'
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
  readRouter: routerReader(async (app) => {
    const name = app.dependencies.has('react-router-dom') ? 'react-router-dom' : 'react-router'
    const isOld = await hasOldMajor(app, name, 6, /\bSwitch\b[^}]{0,200}\} from ['"]react-router/)
    return isOld ? (await import('./old-dialect.ts')).dialect : (await import('./dialect.ts')).dialect
  }),
}
