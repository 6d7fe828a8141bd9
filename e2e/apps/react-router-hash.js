import inCode from './react-router-code.js'
import { BASE } from './shared.js'

/** A hash router in declarative mode, with plain anchors. Each page asks `match` for its own pattern. */
export default {
  ...inCode,
  only: ['types', 'links', 'production'],
  home: `${BASE}/#/`,
  plainLink: '#/cellar',
  router: {
    ...inCode.router,
    file: 'src/main.tsx',
    after: '<Routes>',
    wrap: (code) => `<Route {...${code.trim().slice(0, -1)}} />`,
    entry: (name, file) => `{ path: '/${name}', Component: lazy(() => import('${file}')) },`,
  },
  page: () => `import { match } from 'virtual:paths/match'
    export default function Page() { return <h1>{match(location.href)?.pattern}</h1> }`,
  pages: { 'src/routes/User.tsx': '/user/:id', 'src/routes/Files.tsx': '/files/*splat?' },
  files: {
    'vite.config.ts': inCode.files['vite.config.ts'].replace('typedPaths()', 'typedPaths({ base: true })'),
    'tsconfig.json': inCode.files['tsconfig.json'],
    'index.html': inCode.files['index.html'],
    'src/main.tsx': `import { createRoot } from 'react-dom/client'
      import { lazy } from 'react'
      import { HashRouter, Navigate, Route, Routes } from 'react-router'
      import * as paths from 'virtual:paths'
      import { links } from './links'
      import Files from './routes/Files'
      import User from './routes/User'

      const Home = () => (
        <>
          <nav>{links.map(({ pattern, url }) => <a key={pattern} href={url}>{pattern}</a>)}</nav>
          <a href={paths.user({ id: '1' })}>User</a>
        </>
      )

      createRoot(document.getElementById('app')!).render(
        <HashRouter>
          <Routes>
            <Route index element={<Home />} />
            <Route path="user/:id" element={<User />} />
            <Route path="files/*" element={<Files />} />
          </Routes>
        </HashRouter>,
      )`,
  },
}
