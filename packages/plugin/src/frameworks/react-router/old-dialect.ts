import { get } from '../../source/evaluate/index.ts'
import { LIST, ROUTE, router, type Role, type RouterDialect, type RouterParts } from '../code/dialect.ts'
import { readOldParamPath } from '../param-paths.ts'

const rendered = (history?: RouterParts['history']): Role =>
  router((props) => ({ content: get(props(0), 'children'), base: get(props(0), 'basename'), history }))

const NEWER: Role = { type: 'unread', reason: 'They are for React Router 6, and the app has version 5.' }

/** React Router 4 and 5. A path is a whole one, wherever its route stands, and matches any URL that starts with it. */
export const dialect: RouterDialect = {
  packages: /^(?:react-router(?:-dom(?:-v5-compat)?|-config)?|connected-react-router)$/,
  roles: {
    BrowserRouter: rendered(),
    HashRouter: rendered('hash'),
    MemoryRouter: rendered('memory'),
    StaticRouter: rendered('memory'),
    ConnectedRouter: rendered(),
    Router: rendered(),
    Switch: LIST,
    renderRoutes: LIST,
    Route: ROUTE,
    CompatRoute: ROUTE,
    Routes: NEWER,
    useRoutes: NEWER,
  },
  keys: { page: ['component', 'render', 'children'], children: 'routes', redirected: 'from' },
  hasAbsoluteChildren: true,
  hasLooseRoutes: true,
  // As in `${match.path}/edit`, or with the `url` of `useRouteMatch()`.
  parentPath: /^(?:path|url)$/,
  readPath: (path = '') => readOldParamPath(path, 'splat'),
  isPage: (route) => route.hasPath,
  matchesPrefix: (route) => !route.is('exact'),
}
