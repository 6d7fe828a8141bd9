import { routerReader } from '../code/index.ts'
import type { Framework } from '../framework.ts'

/** Solid Router, whose routes are declared in code. */
export const solidRouter: Framework = {
  name: 'solid-router',
  packages: [],
  libraries: ['@solidjs/router', 'solid-app-router'],
  fileRouting: [],
  links: { ignoresCase: true },
  readRouter: routerReader(() => import('./dialect.ts')),
}
