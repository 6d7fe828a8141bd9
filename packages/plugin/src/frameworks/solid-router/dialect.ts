import { externalCallOf, get } from '../../source/evaluate/index.ts'
import type { Segment } from '../../support/grammar.ts'
import { HELPER, LIST, ROUTE, router, type Role, type RouterDialect, type RouterParts } from '../code/dialect.ts'
import { catchAll, literal, param } from '../segments.ts'

function readSegment(text: string): Segment {
  if (text.startsWith('*')) return [catchAll(text.slice(1) || 'splat', true)]
  return [text.startsWith(':') ? param(text.slice(1).replace(/\?$/, ''), text.endsWith('?')) : literal(text)]
}

const HISTORIES: Partial<Record<string, RouterParts['history']>> = {
  hashHistory: 'hash',
  hashIntegration: 'hash',
  memoryHistory: 'memory',
}

const rendered = (history?: RouterParts['history']): Role =>
  router((props) => ({
    routes: get(props(0), 'children'),
    base: get(props(0), 'base'),
    history: history ?? HISTORIES[externalCallOf(get(props(0), 'source'))?.name ?? ''],
  }))

/** Solid Router, from the versions with `<Routes>` to those with `createRouter`. */
export const dialect: RouterDialect = {
  packages: /^(?:@solidjs\/router|solid-app-router)$/,
  roles: {
    createRouter: router((options) => ({
      routes: get(options(0), 'routes'),
      base: get(options(0), 'base'),
      leavesBase: true,
      history: HISTORIES[externalCallOf(get(options(0), 'history'))?.name ?? ''],
    })),
    Router: rendered(),
    HashRouter: rendered('hash'),
    MemoryRouter: rendered('memory'),
    Routes: LIST,
    useRoutes: LIST,
    defineRoutes: HELPER,
    defineRoute: HELPER,
    Route: ROUTE,
  },
  fileRoutes: /^(?:~solid-pages|@generouted\/|@solidjs\/start|virtual:file-routes)/,
  keys: { page: ['component', 'element'], children: 'children' },
  hasAbsoluteChildren: false,
  readPath: (path = '') => path.split('/').filter(Boolean).map(readSegment),
  isPage: (route) => !route.hasChildren,
}
