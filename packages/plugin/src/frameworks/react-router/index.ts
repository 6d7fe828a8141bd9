import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'
import { readConfig } from './route-config.ts'

/** React Router in framework mode, and Remix. */
export const reactRouter: Framework = {
  name: 'react-router',
  packages: ['@react-router/dev', '@react-router/fs-routes', '@remix-run/dev', '@remix-run/react'],
  libraries: ['react-router', '@remix-run/route-config'],
  fileRouting: [{ convention, folders: ['app/routes'] }],
  links,
  readConfig,
}
