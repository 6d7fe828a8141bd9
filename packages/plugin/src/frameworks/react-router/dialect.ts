import { get } from '../../source/evaluate/index.ts'
import { HELPER, LIST, ROUTE, router, type Role, type RouterDialect, type RouterParts } from '../code/dialect.ts'
import { readReactRouterPath } from './path.ts'

const DISCOVERERS = ['patchRoutesOnNavigation', 'unstable_patchRoutesOnNavigation', 'unstable_patchRoutesOnMiss']

const made = (history?: RouterParts['history']): Role =>
  router((argument) => ({
    routes: argument(0),
    base: get(argument(1), 'basename'),
    history,
    discover: DISCOVERERS.map((key) => get(argument(1), key)).find(({ kind }) => kind !== 'primitive'),
  }))

const rendered = (history?: RouterParts['history']): Role =>
  router((props) => ({ content: get(props(0), 'children'), base: get(props(0), 'basename'), history }))

/** React Router 6 to 8, in its data and declarative modes. */
export const dialect: RouterDialect = {
  packages: /^react-router(?:-dom(?:-v5-compat)?)?(?:\/(?:dom|server))?$|^vite-react-ssg$/,
  roles: {
    createBrowserRouter: made(),
    createHashRouter: made('hash'),
    createMemoryRouter: made('memory'),
    ViteReactSSG: router((options) => ({ routes: get(options(0), 'routes'), base: get(options(0), 'basename') })),
    BrowserRouter: rendered(),
    HashRouter: rendered('hash'),
    MemoryRouter: rendered('memory'),
    StaticRouter: rendered('memory'),
    unstable_HistoryRouter: rendered(),
    Router: rendered(),
    Routes: LIST,
    useRoutes: LIST,
    createRoutesFromElements: HELPER,
    createRoutesFromChildren: HELPER,
    Route: ROUTE,
    Switch: { type: 'unread', reason: 'They are for React Router 5, and the app has a later version.' },
  },
  fileRoutes: /^(?:~react-pages|@generouted\/)/,
  adders: ['patchRoutes'],
  keys: { page: ['lazy', 'Component', 'element'], children: 'children', id: 'id' },
  hasAbsoluteChildren: true,
  readPath: (path = '') => readReactRouterPath(path),
  // A parent that neither renders nor redirects only gives its children a prefix.
  isPage: (route) =>
    (route.hasPath || route.is('index')) &&
    (!route.hasChildren || route.has('element', 'Component', 'lazy', 'loader', 'action')),
}
