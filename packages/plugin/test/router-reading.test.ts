import { describe, expect, test } from 'vitest'
import { readFiles } from './read-app.ts'
import { dataRouter, list, react, vue } from './router-apps.ts'

describe('React Router', () => {
  test('objects: nesting, index routes, layouts, optional segments, splats and absolute children', async () => {
    const { patterns, warnings } = await react(
      dataRouter(`[{ element: <i />, children: [
        { index: true },
        { path: 'shop', element: <i />, children: [{ path: ':id/edit?' }, { path: '/shop/cart' }] },
        { path: 'prefix', children: [{ path: ':lang?/a.json' }] },
        { path: 'files/*' },
      ] }]`),
    )
    expect(patterns).toEqual(list('/ /files/*splat? /prefix/:lang?/a.json /shop /shop/:id/edit? /shop/cart'))
    expect(warnings).toEqual([])
  })

  test('renamed imports, constants, enums, spreads, map, helpers and both branches, over several files', async () => {
    const { routes, warnings } = await readFiles('react-router-dom', {
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/urls.ts': "export enum Url { Help = '/help' }\nexport const SHOP = { list: 'shop' } as const",
      'src/shop.tsx': `import { Route as R, createRoutesFromElements } from 'react-router-dom'
        import { SHOP } from '@/urls'
        export default createRoutesFromElements(<>
          {['new', 'top'].map((tab) => <R key={tab} path={\`\${SHOP.list}/\${tab}\`} />)}
          {window.isAdmin && <R path="admin" />}
        </>)`,
      'src/main.tsx': `import * as Router from 'react-router-dom'
        import { wrapCreateBrowserRouterV7 } from '@sentry/react'
        import { Url } from './urls'
        import shop from './shop'
        const crud = (name: string) => [{ path: name }, { path: name + '/:id' }]
        const make = wrapCreateBrowserRouterV7(Router.createBrowserRouter)
        make([{ path: Url.Help }, ...shop, ...crud('tag'), import.meta.env.DEV ? { path: 'debug' } : { path: 'live' }])`,
    })
    expect(routes.map(({ pattern, files, line }) => `${pattern} ${files.join()}:${line}`)).toEqual([
      '/admin src/shop.tsx:5',
      '/debug src/main.tsx:7',
      '/help src/main.tsx:7',
      '/live src/main.tsx:7',
      '/shop/new src/shop.tsx:4',
      '/shop/top src/shop.tsx:4',
      '/tag src/main.tsx:7',
      '/tag/:id src/main.tsx:5',
    ])
    expect(warnings).toEqual([])
  })

  test('both branches of a flag count, and each round of a loop keeps to its own item', async () => {
    const before = `const FLAGS = { beta: false }; const routes = []
      for (const { path } of [{ path: 'a' }, { path: 'b' }]) routes.push({ path, children: [{ path: path + '1' }] })`
    const off = "[{ path: 'off', isOff: true }].filter((each) => !each.isOff)"
    const { patterns } = await react(dataRouter(`[...routes, ...${off}, FLAGS.beta && { path: 'beta' }]`, before))
    expect(patterns).toEqual(['/a/a1', '/b/b1', '/beta'])
  })

  test('a router for tests is passed over, and routes of version 5 in a later one are a warning', async () => {
    const helper =
      "import { Route, Routes } from 'react-router'\nconst wrap = (path) => <Routes><Route path={path} /></Routes>"
    expect((await react({ ...dataRouter("[{ path: 'a' }]"), 'src/test-utils.tsx': helper })).warnings).toEqual([])
    const old = await react({
      'src/App.tsx': "import { Switch } from 'react-router'\nexport default <Switch>{all}</Switch>",
      'src/routes/index.tsx': '',
      'package.json': '{ "dependencies": { "react-router": "6" } }',
    })
    expect([old.warnings, old.served]).toEqual([[expect.stringContaining('React Router 5')], ['unknown /']])
  })

  const NESTED = {
    'src/main.tsx': `import { BrowserRouter } from 'react-router'
      import { App } from './App'
      render(<BrowserRouter><App /></BrowserRouter>)`,
    'src/App.tsx': `import { lazy, Suspense } from 'react'
      import { Route, Routes } from 'react-router'
      import Guard from './Guard'
      import { Team } from './team'
      const Admin = lazy(() => import('./Admin'))
      export function App() {
        return <Routes>
          <Route path="admin/*" element={<Suspense><Admin /></Suspense>} />
          <Route path="team/:id/*" element={<Guard page={{ View: Team }} />} />
          <Route path="club/*" Component={Team} />
          <Route path="leaf" Component={Team} />
        </Routes>
      }`,
    'src/Guard.tsx': 'export default ({ page }) => (useUser() ? <page.View /> : null)',
    'src/Admin.tsx': `import { Route, Routes } from 'react-router'
      const Tabs = () => <Routes><Route path=":tab" /></Routes>
      export default class Admin {
        render() { return <main><Routes><Route path="/users" /><Route path="logs/*" element={<Tabs />} /></Routes></main> }
      }`,
    'src/team/index.ts': "export * from './Team'",
    'src/team/Team.tsx': `import { useRoutes } from 'react-router'
      export function Team() {
        const page = useRoutes([{ path: 'members' }])
        if (!ready) return null
        return <div>{page}</div>
      }`,
  }

  test('routes in a component lie below each splat that renders it, and take its place', async () => {
    const { patterns, warnings } = await react(NESTED)
    expect(patterns).toEqual(
      list('/admin /admin/logs /admin/logs/:tab /admin/users /club /club/members /leaf /team/:id /team/:id/members'),
    )
    expect(warnings).toEqual([])
  })

  test('routes that no route is seen to render are a warning, and take links below each splat', async () => {
    const { patterns, warnings, served } = await react({
      ...dataRouter("[{ path: 'a/*', element: registry.get('a') }]"),
      'src/A.tsx':
        'import { Route, Routes } from "react-router"\nexport default () => <Routes><Route path="b" /></Routes>',
    })
    expect(patterns).toEqual(['/a/*splat?'])
    expect(warnings).toEqual([expect.stringMatching(/^src\/A.tsx:2: No route is seen to render .* `routes` option/)])
    expect(served).toEqual(['alias /a/b', 'alias /b'])
  })

  test('a list that is given to a component or to a function is read', async () => {
    const rendered = await react({
      'src/List.tsx': `import { Route, Routes } from 'react-router'
        const toRoute = ({ path, children }) => <Route path={path} element={<i />}>{children?.map(toRoute)}</Route>
        export const List = ({ routes }) => <Routes>{routes.map(toRoute)}</Routes>`,
      'src/main.tsx': `import { HashRouter } from 'react-router'
        import { List } from './List'
        render(<HashRouter><List routes={[{ path: 'a', children: [{ path: 'b' }] }]} /></HashRouter>)`,
    })
    expect([rendered.patterns, rendered.warnings]).toEqual([['/a', '/a/b'], []])
    const called = await react({
      'src/make.ts': `import { createBrowserRouter } from 'react-router'
        export function makeRouter(routes) { return createBrowserRouter([...routes, { path: 'b' }]) }`,
      'src/main.ts': "import { makeRouter } from './make'\nmakeRouter([{ path: 'a' }])",
    })
    expect([called.patterns, called.warnings]).toEqual([['/a', '/b'], []])
  })

  test('elements that are made without JSX', async () => {
    const { patterns, warnings } = await react({
      ...dataRouter("[{ path: 'admin/*', Component: Admin }]", "import Admin from './admin'"),
      'src/admin.ts': `import React, { createElement } from 'react'
        import { Route, Routes } from 'react-router'
        export default () => React.createElement(Routes, null,
          createElement(Route, { path: 'users' }, createElement(Route, { path: ':id' })))`,
    })
    expect([patterns, warnings]).toEqual([['/admin', '/admin/users/:id'], []])
  })

  test('a router in memory counts only where there is no other', async () => {
    const wizard = {
      'src/Wizard.tsx': `import { MemoryRouter, Route, Routes } from 'react-router'
        export default () => <MemoryRouter><Routes><Route path="step" /></Routes></MemoryRouter>`,
    }
    expect((await react({ ...wizard, ...dataRouter("[{ path: 'a' }]") })).patterns).toEqual(['/a'])
    expect((await react(wizard)).patterns).toEqual(['/step'])
  })

  test("finds each route's page, and does not parse it", async () => {
    const names = list('A B C D E F G/View')
    const { pages, project } = await react({
      ...Object.fromEntries(names.map((name) => [`src/${name}.tsx`, 'this is no code'])),
      'src/G/index.ts': "export { default as G } from './View'",
      'src/retry.ts': 'export const retry = (load) => lazy(async () => { return await load() })',
      ...dataRouter(
        `[{ path: 'a', Component: A }, { path: 'b', element: <Suspense><Frame><B /></Frame></Suspense> },
          { path: 'c', lazy: () => import('./C').then(convert) }, { path: 'd', element: <D /> },
          ...[{ path: 'e', View: E }].map((each) => ({ path: each.path, element: <each.View /> })),
          { path: 'f', lazy: { Component: async () => (await import('./F')).default } },
          { path: 'g', Component: withLogin(G) }, { path: 'h', element: <Frame /> }]`,
        `import A from './A'; import { B } from './B'; import E from './E'; import { G } from './G'
        import { retry } from './retry'; const D = retry(() => import('./D')); function Frame() {}`,
      ),
    })
    expect(Object.values(pages)).toEqual([...names.map((name) => `src/${name}.tsx`), undefined])
    expect(project.error).toBeUndefined()
  })
})

describe('Vue Router', () => {
  test('children, absolute ones, redirects, regexes, repeatable params, aliases and names', async () => {
    const { routes, patterns, served } = await vue(`[
      { path: '/user/:id(\\\\d+)', alias: ['/u/:id', '/member/:id'], component: {}, children: [
        { path: '', name: 'user', component: {} }, { path: 'posts/:tags+', alias: 'p/:tags+', component: {} },
        { path: '/me', component: {} } ] },
      { path: '/group', children: [{ path: 'a-:b([^/]+)?', name: 'pair' }] },
      { path: '/%6Fld', redirect: '/me' }, { path: '/at\\\\:noon', component: {} },
      { path: '/docs/:page(.*)', component: {} }, { path: '/:rest(.*)*', component: {} } ]`)
    expect(patterns).toEqual(
      list('/*rest? /at\\:noon /docs/*page /group/a-:b? /me /old /user/:id /user/:id/posts/*tags'),
    )
    expect(routes.flatMap(({ entries }) => entries.flatMap((each) => each.routerName ?? []))).toEqual(['pair', 'user'])
    expect(served).toEqual(
      list(
        'member/:id member/:id/p/*tags member/:id/posts/*tags u/:id u/:id/p/*tags u/:id/posts/*tags user/:id/p/*tags',
      ).map((each) => `alias /${each}`),
    )
  })

  test('a strict router keeps the last slash of a path', async () => {
    const { routes } = await vue("[{ path: '/a/', name: 'a' }, { path: '/b', name: 'b' }], strict: true")
    expect(routes.map(({ trailingSlash }) => trailingSlash)).toEqual([true, false])
  })

  test('route modules that a glob gathers are read, and the folder of components gives way', async () => {
    const { pages, warnings } = await vue(
      'Object.values(modules).flatMap((module) => module.default)',
      "const modules = import.meta.glob(['./modules/*.ts', '!./modules/_*'], { eager: true })",
      {
        'src/modules/a.ts': "export default [{ path: '/a', component: () => import('../pages/Thing.vue') }]",
        'src/modules/_draft.ts': "export default [{ path: '/draft', name: 'draft' }]",
        'src/pages/Thing.vue': '',
      },
    )
    expect([pages, warnings]).toEqual([{ '/a': 'src/pages/Thing.vue' }, []])
  })

  test.each([
    'Object.keys(found).forEach((key) => { const own = found[key].default; all.push(...(Array.isArray(own) ? [...own] : [own])) })',
    'for (const key in found) all = all.concat(found[key].default)',
    'Object.values(found).map((each) => { all = [...all, each.default].flat(Infinity) })',
    'const each = Object.values(found); for (let i = 0; i < each.length; i++) all.push(...[each[i].default].flat())',
  ])('and so are those that a loop gathers: %s', async (loop) => {
    const before = `import { setupLayouts } from 'virtual:generated-layouts'
      const found = import.meta.glob('./modules/*.ts', { eager: true }); let all = []; ${loop}`
    const { patterns, warnings } = await vue('setupLayouts(all)', before, {
      'src/modules/a.ts': "export default { path: '/a', children: [{ path: 'x', component: {} }] }",
      'src/modules/b.ts': "export default [{ path: '/b', component: {} }]",
    })
    expect([patterns, warnings]).toEqual([['/a/x', '/b'], []])
  })

  test('routes that go through a store or a package count, and menus, copies and unused lists do not', async () => {
    const { patterns, warnings } = await vue(
      'own.map((each) => ({ ...each, path: `/app${each.path}` }))',
      `const own = [{ path: '/a', component: {} }]
      export const guarded = [{ path: '/b', children: [{ path: 'x', component: {} }] }, { path: 'where', component: {} }]
      export const gathered = merge(found), menu = [{ path: '/menu', name: 'Menu' }]
      const found = import.meta.glob('./modules/*.ts', { eager: true })
      // unused
      export const unused = [{ path: '/d', component: {} }]`,
      {
        'src/modules/c.ts': "export default [{ path: '/c', component: {} }]",
        'src/store.ts': "import { gathered, guarded, menu } from './router'",
      },
    )
    expect([patterns, warnings]).toEqual([['/app/a', '/b/x', '/c'], []])
  })

  test('a loop that moves each route below the first does not multiply them', async () => {
    const before = `const all = [{ path: '/', children: [] }, { path: '/other', children: [] }]
      for (const name of ${JSON.stringify('abcdefghijklmnopqrstuvwxyz'.split(''))}) all[0].children.push({ path: name, name })`
    const { patterns, warnings } = await vue('all', before)
    expect([patterns.length, warnings]).toEqual([26, []])
  })
})

test.each([
  [
    'elements',
    `render(() => <Router><Route path="/users"><Route path="/" /><Route path={['/:id', 'me']} /></Route>
      <For each={['docs']}>{(name) => <Route path={name + '/*rest'} />}</For><More /></Router>)
    function More() { return <Route path="/a/:b?" /> }`,
  ],
  [
    'objects',
    `createRouter({ routes: defineRoutes([{ path: '/users', children: () => import('./users') },
      defineRoute({ path: '/docs/*rest' }), { path: 'a/:b?' }]) })`,
  ],
])('Solid Router, with %s', async (_, code) => {
  const { patterns, warnings } = await readFiles('@solidjs/router', {
    'src/index.tsx': `import { createRouter, defineRoute, defineRoutes, Route, Router } from '@solidjs/router'\n${code}`,
    'src/users.ts': "export default [{ path: '/' }, { path: ['/:id', '/me'] }]",
  })
  expect([patterns, warnings]).toEqual([list('/a/:b? /docs/*rest? /users /users/:id /users/me'), []])
})

test('wouter: routes in and out of a Switch, nested routes and routers, and a regex', async () => {
  const { pages, warnings, served } = await readFiles('wouter', {
    'src/App.tsx': `import { Route, Router, Switch } from 'wouter'
      import Home from './Home'
      import Shop from './Shop'
      export default () => <>
        <Route path="/loose/:id?">{() => <Home />}</Route>
        <Switch>
          <Route path="/" component={Home} />
          <Route path="/shop" nest><Shop /></Route>
          <Route path="/v/*"><Router base="/v"><Route path="/1" /></Router></Route>
          <Route path="/film/:title.(mp4|mov)" />
          <Route>Not found</Route>
        </Switch>
      </>`,
    'src/Home.tsx': '',
    'src/Shop.tsx': 'import { Route } from "wouter"\nexport default () => <div><Route path="/:id.json" /></div>',
  })
  expect(Object.keys(pages)).toEqual(list('/ /*splat? /loose/:id? /shop /shop/:id.json /v/1'))
  expect([pages['/'], pages['/loose/:id?']]).toEqual(['src/Home.tsx', 'src/Home.tsx'])
  expect(warnings).toEqual([expect.stringMatching(/^src\/App.tsx:10: .* below \/film .* regex/)])
  expect(served).toEqual(['unknown /film'])
})
