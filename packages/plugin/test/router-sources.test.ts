import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { readFiles } from './read-app.ts'
import { dataRouter, react, vue } from './router-apps.ts'

describe('the base', () => {
  const routes = "[{ path: '/a', name: 'a' }]"
  const made = (from: string, code: string) => ({
    'src/main.tsx': `import * as R from '${from}'\nimport { useHashLocation } from 'wouter/use-hash-location'\n${code}`,
  })

  test.each([
    ['react-router', `R.createBrowserRouter(${routes}, { basename: '/app/' })`, '/app'],
    ['react-router', `R.createBrowserRouter(${routes}, { basename: import.meta.env.BASE_URL })`, '/vite'],
    ['react-router', `R.createHashRouter(${routes})`, '#'],
    ['react-router', '<R.HashRouter basename="app"><R.Routes><R.Route path="a" /></R.Routes></R.HashRouter>', '#/app'],
    [
      'vue-router',
      `R.createRouter({ routes: ${routes}, history: ssr ? R.createMemoryHistory() : R.createWebHistory('/app') })`,
      '/app',
    ],
    ['vue-router', `R.createRouter({ routes: ${routes}, history: R.createWebHashHistory() })`, '#'],
    ['vue-router', `import { ViteSSG } from 'vite-ssg'; ViteSSG(App, { routes: ${routes}, base: '/app' })`, '/app'],
    ['react-router', `import { ViteReactSSG } from 'vite-react-ssg'; ViteReactSSG({ routes: ${routes} })`, '/vite'],
    ['@solidjs/router', '<R.Router base="/app"><R.Route path="a" /></R.Router>', '/app'],
    ['@solidjs/router', `<R.HashRouter>{${routes}}</R.HashRouter>`, '#'],
    ['wouter', '<R.Router base="/app"><R.Route path="/a" /></R.Router>', '/app'],
    ['wouter', '<R.Router hook={useHashLocation}><R.Route path="/a" /></R.Router>', '#'],
  ])('in %s, of %s is %s, and is left to the router unless it is asked for', async (from, code, base) => {
    const asked = await readFiles(from, made(from, code), { base: true }, { base: '/vite/' })
    expect([asked.patterns, asked.project.settings.base]).toEqual([['/a'], base])
    const { project, warnings } = await readFiles(from, made(from, code))
    expect([project.settings.base, warnings]).toEqual(['', []])
  })

  test("that each path starts with is Vite's, and the router does not add it", async () => {
    const files = dataRouter('[{ path: import.meta.env.BASE_URL }, { path: `${import.meta.env.BASE_URL}a` }]')
    const { patterns, warnings } = await readFiles('react-router', files, {}, { base: '/vite/' })
    expect([patterns, warnings]).toEqual([['/', '/a'], [expect.stringContaining('Set `base: true`')]])
  })

  test('that is not known is an error only where it is asked for', async () => {
    const files = dataRouter(routes, '', '{ basename: window.base }')
    expect((await react(files)).warnings).toEqual([])
    await expect(react(files, { base: true })).rejects.toThrow(
      "src/router.tsx:2: Only running the app would tell the router's base",
    )
  })
})

describe('a folder', () => {
  test('of components gives way to the routes in the code', async () => {
    const inVue = await vue("[{ path: '/add', component: AddThing }]", "import AddThing from './pages/AddThing.vue'", {
      'src/pages/AddThing.vue': '',
    })
    expect(inVue.pages).toEqual({ '/add': 'src/pages/AddThing.vue' })
    const inReact = await react({ ...dataRouter("[{ path: 'a' }]"), 'src/routes/ProtectedRoute.tsx': '' })
    expect(inReact.patterns).toEqual(['/a'])
  })

  test('gives way though a glob finds the components of routes that are not known', async () => {
    const before =
      "const pages = import.meta.glob('./pages/*.vue'); const page = (name) => pages[`./pages/${name}.vue`]"
    const { patterns } = await vue("[{ path: '/a', component: page('Thing') }, ...window.more]", before, {
      'src/pages/Thing.vue': '',
    })
    const inReact = await react({
      ...dataRouter("[{ path: 'a' }, ...wrap(pages.x)]", "const pages = import.meta.glob('./pages/*.tsx')"),
      'src/routes/Guard.tsx': '',
    })
    expect([patterns, inReact.patterns]).toEqual([['/a'], ['/a']])
  })

  test.each([
    [
      'virtual:paths/routes',
      "import { routes } from 'virtual:paths/routes'",
      'routes.map((each) => ({ path: each.pattern }))',
    ],
    ['virtual:paths', "import * as paths from 'virtual:paths'", '[{ path: paths.about.pattern }]'],
    ['another plugin', "import routes from 'virtual:my-pages'", 'routes'],
    ['a real module that is not written yet', "import * as paths from './paths'", '[{ path: paths.about.pattern }]'],
    ['a plugin', "import routes from '~react-pages'", 'withLayouts(routes)'],
    [
      'a glob',
      "const pages = import.meta.glob('./routes/*.tsx')",
      'Object.keys(pages).map((file) => ({ path: file.slice(8, -4) }))',
    ],
    [
      'a glob and a regex',
      "const pages = import.meta.glob('./routes/*.tsx')",
      'Object.keys(pages).map((file) => ({ path: file.match(/x/)[1] }))',
    ],
  ])('stays where the router is built from %s', async (_, before, routes) => {
    const { pages, warnings } = await react({
      ...dataRouter(`[...${routes}, { path: '*' }]`, before),
      'src/routes/about.tsx': '',
    })
    expect([pages, warnings]).toEqual([{ '/about': 'src/routes/about.tsx' }, []])
  })

  test('is not needed for the `routes` option', async () => {
    expect((await readFiles('vite', {}, { routes: { logout: '/logout' } })).patterns).toEqual(['/logout'])
  })
})

test('the `router` option chooses among routers, and may name a list that a package makes the router of', async () => {
  const files = {
    ...dataRouter("[{ path: 'a' }]"),
    'src/other.ts': "import { createBrowserRouter } from 'react-router'\ncreateBrowserRouter([{ path: 'b' }])",
    'src/list.ts': "export const routes = [{ path: 'c' }]",
  }
  expect((await react(files)).patterns).toEqual(['/a', '/b'])
  expect((await react(files, { router: 'src/other.ts' })).patterns).toEqual(['/b'])
  expect((await react(files, { router: 'src/list.ts' })).patterns).toEqual(['/c'])
})

test("a page's PathParams hold for those of its routes that have them, also after a save of the router", async () => {
  const files = dataRouter("[{ path: 'a', element: <A /> }, { path: 'a/:id', element: <A /> }]", "import A from './A'")
  const { project, warnings } = await react({ ...files, 'src/A.tsx': 'export type PathParams = { id: number }' })
  const typed = () =>
    project.usableRoutes().flatMap(({ pattern, exportedBy }) => (exportedBy.PathParams ? pattern : []))
  expect([typed(), warnings]).toEqual([['/a/:id'], []])
  const save = (name: string, text: string) => {
    const file = path.join(project.settings.root, name)
    fs.writeFileSync(file, text)
    return file
  }
  await project.update([save('src/router.tsx', files['src/router.tsx'].replace('a/', 'b/'))])
  expect(typed()).toEqual(['/b/:id'])
  await project.update([save('src/router.tsx', files['src/router.tsx']), save('src/A.tsx', '')])
  expect(typed()).toEqual([])
  await project.update([
    save('src/A.ts', 'export type PathParams = { id: 1 }'),
    save('src/router.tsx', `${files['src/router.tsx']};`),
  ])
  expect(typed()).toEqual(['/a/:id'])
})
