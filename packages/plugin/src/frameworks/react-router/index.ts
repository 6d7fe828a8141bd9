import type { Framework } from '../framework.ts'
import { convention } from './convention.ts'
import { links } from './links.ts'

/** React Router in framework mode, and Remix. */
export const reactRouter: Framework = {
  name: 'react-router',
  packages: ['@react-router/dev', '@react-router/fs-routes', '@remix-run/dev', '@remix-run/react'],
  libraries: ['react-router'],
  fileRouting: [{ convention, folders: ['app/routes'] }],
  links,
}
