import { routerReader } from '../code/index.ts'
import type { Framework } from '../framework.ts'
import { literalEncoder } from './spelling.ts'
import { writeRedirect } from './redirect.ts'

const readRoutes = routerReader(async () => (await import('./dialect.ts')).dialect)

/** Solid Router, whose routes are declared in code. */
export const solidRouter: Framework = {
  name: 'solid-router',
  packages: [],
  libraries: ['@solidjs/router', 'solid-app-router'],
  fileRouting: [],
  links: { writeRedirect, ignoresCase: true },
  async readRouter(app, files) {
    const config = await readRoutes(app, files)
    return config && { ...config, encodeLiteral: literalEncoder(app.root) }
  },
}
