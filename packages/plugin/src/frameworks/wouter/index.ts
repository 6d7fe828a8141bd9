import { routerReader } from '../code/index.ts'
import type { Framework } from '../framework.ts'
import { writeRedirect } from './redirect.ts'

/** wouter, whose routes are declared in code. */
export const wouter: Framework = {
  name: 'wouter',
  packages: [],
  libraries: ['wouter', 'wouter-preact'],
  fileRouting: [],
  links: { writeRedirect, ignoresCase: true },
  readRouter: routerReader(async () => (await import('./dialect.ts')).dialect),
}
