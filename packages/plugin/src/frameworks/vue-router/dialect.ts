import { externalCallOf, get, optionsOf, stringOf, truthOf, type Value } from '../../source/evaluate/index.ts'
import { HELPER, router, type RouterDialect, type RouterParts } from '../code/dialect.ts'
import { readOldParamPath } from '../param-paths.ts'
import { readVueRouterPath } from './path.ts'

const HISTORIES: Partial<Record<string, RouterParts['history']>> = {
  createWebHashHistory: 'hash',
  createMemoryHistory: 'memory',
}

/** Where the server and the browser each have their own, the browser's counts. */
function readHistory(value: Value): Pick<RouterParts, 'base' | 'history'> {
  const calls = optionsOf(value).map(externalCallOf)
  const [made, ...others] = calls.length > 1 ? calls.filter((each) => each?.name !== 'createMemoryHistory') : calls
  if (!made || others.some((other) => other?.name !== made.name)) return { base: value }
  const history = HISTORIES[made.name]
  // The argument of a hash history is the page's own path, which a link that starts with # leaves as it is.
  return { history, base: history === 'hash' ? undefined : made.args[0]?.value }
}

const partsOf = (options: Value): RouterParts => ({
  routes: get(options, 'routes'),
  isStrict: truthOf(get(options, 'strict')) === true,
})

/** Vue Router 4 and 5. */
export const dialect: RouterDialect = {
  packages: /^(?:vue-router(?:\/auto)?|@ionic\/vue-router|vite-ssg|virtual:(?:generated|meta)-layouts)$/,
  roles: {
    createRouter: router((argument) => ({ ...partsOf(argument(0)), ...readHistory(get(argument(0), 'history')) })),
    ViteSSG: router((argument) => ({ ...partsOf(argument(1)), base: get(argument(1), 'base') })),
    setupLayouts: HELPER,
  },
  fileRoutes: /^(?:vue-router\/auto|~pages|virtual:generated-pages)/,
  folders: ['pages', 'routes'],
  adders: ['addRoute'],
  takesMoreRoutes: true,
  keys: {
    page: ['component', 'components'],
    children: 'children',
    id: 'name',
    name: 'name',
    alias: 'alias',
    strict: 'strict',
  },
  hasAbsoluteChildren: true,
  keepsCatchAll: true,
  readPath: (path = '') => readVueRouterPath(path),
  isPage: (route) => route.has('name', 'component', 'components', 'redirect'),
}

/** Vue Router 3, whose router is a class, and uses the hash unless its `mode` says otherwise. */
export const oldDialect: RouterDialect = {
  ...dialect,
  mention: /\bnew\s+\w*Router\b/,
  roles: {
    default: router((argument) => {
      const routes = get(argument(0), 'routes')
      const mode = get(argument(0), 'mode')
      if (mode.kind === 'primitive' || stringOf(mode) === 'hash') return { routes, history: 'hash' }
      return { routes, base: get(argument(0), 'base'), history: stringOf(mode) === 'abstract' ? 'memory' : undefined }
    }),
  },
  adders: ['addRoute', 'addRoutes'],
  readPath: (path = '') => readOldParamPath(path, 'pathMatch'),
}
