import { describe, expect, test } from 'vitest'
import { manifest, routeFiles } from '../../../test/support/app.ts'
import { appWith, filesIn } from './check-app.ts'

const linksTo = (urls: string[]) => urls.map((url) => `navigate('${url}')`).join('\n')
const withOptions = (typedPaths: object, ...dependencies: string[]) => ({
  'package.json': JSON.stringify({ ...JSON.parse(manifest(...dependencies)), typedPaths }),
})

test('at the top of a monorepo each app is checked, with its packages and with paths that open from there', async () => {
  const app = appWith('', {
    'package.json': '{ "workspaces": ["apps/*", "libs/*"] }',
    'apps/shop/package.json': manifest('next', 'menu'),
    'apps/shop/app/page.jsx':
      "import { MENU } from 'menu'\nexport default () => MENU.map(({ href }) => <a href={href} />)",
    'apps/desk/package.json': manifest('@angular/router'),
    'apps/desk/src/index.html': '',
    'libs/menu/package.json': '{ "name": "menu", "main": "index.js" }',
    'libs/menu/index.js': "export const MENU = [{ href: '/gone' }]",
  })
  const { status, stdout, stderr } = await app.cli('check')
  expect([status, stdout.match(/^\S+:\d+/gm)]).toEqual([1, ['libs/menu/index.js:1:30']])
  expect(stderr).toMatch(/apps\/desk: Not checked. The app's router is Angular[^]*apps\/shop: Checked 1 link/)
  expect((await app.cli('check', '--explain', 'apps/shop/app/page.jsx')).stdout).toContain('dead, by link-slot')
})

test('remarks on generated functions are for apps that have them', async () => {
  const app = appWith('@sveltejs/kit', filesIn('src/routes', 'a/[no]/[no]/+page.js b-c/+page.js b/c/+page.js'))
  expect((await app.cli('check')).stderr).not.toContain('Warning')
  expect((await app.cli('list')).stderr).toContain('stands twice')
})

describe('each fix that a message names works', () => {
  const names = Array.from({ length: 12 }, (_, index) => `p${index}`)
  const urls = names.map((name) => `/${name}`)
  const inFolder = (folder: string) => filesIn(folder, names.map((name) => `${name}.js`).join(' '))

  test.each([
    [
      "set `base: '/shop'`",
      { ...inFolder('src/routes'), 'src/a.js': linksTo(urls.map((url) => `/shop${url}`)) },
      { base: '/shop' },
    ],
    [
      "set `links: { prefixes: ['/inn'] }`",
      { ...inFolder('src/routes/inn'), 'src/a.js': linksTo(urls) },
      { links: { prefixes: ['/inn'] } },
    ],
    ['Set `dir`', { ...routeFiles('x.js'), ...inFolder('src/views'), 'src/a.js': linksTo(urls) }, { dir: 'src/views' }],
  ])('most links fail for one reason: %s', async (fix, files, options) => {
    const app = appWith('', files)
    const { status, stdout, stderr } = await app.cli('check')
    expect([status, stdout.match(/a\.js:\d+/g)!.length, stderr]).toEqual([1, 3, expect.stringContaining(fix)])
    expect(JSON.parse((await app.cli('check', '--json')).stdout)).toHaveLength(12)
    expect(await app.write(withOptions(options)).cli('check')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('all is well'),
    })
  })

  const ROUTER =
    "import { createRouter } from 'vue-router'\ncreateRouter({ routes: [{ path: '/a', name: 'a' }, ...window.more] })"
  const CATCH_ALL = { 'src/routes/[...page].js': 'export default ({ params }) => params', 'texts/b.md': '' }

  test.each([
    [
      'links: { complete: true }',
      { 'src/router.js': ROUTER },
      { routes: { b: '/b' }, links: { complete: true } },
      ['vue-router'],
    ],
    ['links.content', CATCH_ALL, { links: { content: { '/': 'texts' } } }, []],
    ['links.notFound', { ...CATCH_ALL, ...routeFiles('b.js') }, { links: { notFound: ['/*page'] } }, []],
  ])('no dead link could be told, which is said first: %s', async (fix, files, options, dependencies) => {
    const app = appWith(dependencies.join(' '), { ...files, 'src/a.js': linksTo(['/b', '/gone']) })
    const { status, stderr } = await app.cli('check')
    expect([status, stderr.split('\n').at(-3)]).toEqual([0, expect.stringMatching(/^Dead links could not be told/)])
    expect(stderr).toContain(fix)
    const { stdout } = await app.write(withOptions(options, ...dependencies)).cli('check', '--json')
    expect(JSON.parse(stdout).map(({ href }: any) => href)).toEqual(['/gone'])
  })

  test.each([
    ['links.ignore', "window.open('/api/x')", { ignore: ['/api'] }, 'alive'],
    ['links.functions', "show('/gone')", { functions: ['show'] }, 'dead'],
    ['links.attributes', "use({ spot: '/gone' })", { attributes: ['spot'] }, 'dead'],
  ])('a rule names %s', async (fix, code, links, outcome) => {
    const app = appWith('', { ...routeFiles('a.js'), 'src/a.js': code })
    expect((await app.cli('check', '--explain', 'src/a.js')).stdout).toContain(fix)
    expect((await app.write(withOptions({ links })).cli('check', '--explain', 'src/a.js')).stdout).toContain(
      `${outcome}, by`,
    )
  })

  test.each([
    ['tools/a.js', 'links.include', { include: ['tools'] }],
    ['src/a.test.js', 'links.tests', { tests: true }],
  ])('--explain says why %s is not read', async (file, fix, links) => {
    const app = appWith('', { ...routeFiles('a.js'), [file]: linksTo(['/gone']) })
    expect((await app.cli('check', '--explain', file)).stderr).toMatch(new RegExp(`is not read, since .*${fix}`))
    expect((await app.write(withOptions({ links })).cli('check')).status).toBe(1)
  })

  test('too old a release of a framework is named', async () => {
    const app = appWith('', { 'package.json': '{ "dependencies": { "nuxt": "^2.17.0" } }', 'pages/_id.vue': '' })
    expect(await app.cli('check')).toMatchObject({ status: 1, stdout: expect.stringContaining('router is nuxt 2') })
  })

  test('a router that is not read is named, and its routes can be listed', async () => {
    const app = appWith('@angular/router', {
      'src/routes.ts': "export const routes = [{ path: 'a' }]",
      'src/a.js': linksTo(['/a']),
    })
    for (const flags of [[], ['--router', 'src/routes.ts']])
      expect(await app.cli('check', ...flags)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/Angular.*`routes`/),
      })
    expect((await app.write(withOptions({ routes: { a: '/a' } }, '@angular/router')).cli('check')).status).toBe(0)
  })
})

test('--explain shows the URLs of a line, what answers each, the outcome and the rule', async () => {
  const app = appWith('', { ...routeFiles('a.js'), 'src/a.js': "navigate('/a')\nnavigate(`/${x ? 'a' : 'b'}`)" })
  const { status, stdout } = await app.cli('check', '--explain', 'src/a.js:2', '--json')
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    [
      { line: 2, place: 'argument navigate', answer: '/a fits /a.', outcome: 'alive', rule: 'answered' },
      { line: 2, answer: '/b matches no route and no public file.', outcome: 'dead', rule: 'link-slot' },
    ],
  ])
  expect((await app.cli('check', '--explain', 'src/none.js')).status).toBe(2)
})

test('many doubts with one cause are printed as that cause', async () => {
  const urls = Array.from({ length: 30 }, (_, index) => `/docs/p${index}`)
  const { stdout } = await appWith('', { ...routeFiles('docs/[...page].js'), 'src/a.js': linksTo(urls) }).cli(
    'check',
    '--doubts',
  )
  expect([stdout.match(/^Doubt/gm)!.length, stdout]).toEqual([
    1,
    expect.stringContaining('29 more links that only /docs/*page takes'),
  ])
})

test.each([
  [
    'React Router 5',
    { 'react-router-dom': '^5.3.0' },
    `import { BrowserRouter, Switch, Route, Redirect, useRouteMatch } from 'react-router-dom'
    const Inn = () => { const { path } = useRouteMatch(); return <Switch><Route exact path={\`\${path}/menu\`} component={A} /></Switch> }
    export default () => <BrowserRouter><Switch><Route exact path="/" component={A} /><Route path="/inn/:id" component={Inn} /></Switch></BrowserRouter>`,
    ['/', '/inn/:id', '/inn/:id/menu'],
  ],
  [
    'Vue Router 3',
    { 'vue-router': '^3.6.0' },
    "import Router from 'vue-router'\nexport default new Router({ routes: [{ path: '/inn', component: {}, children: [{ path: ':id', component: {} }] }] })",
    ['/inn', '/inn/:id'],
  ],
  [
    'a router that package.json does not name',
    { 'solid-js': '1' },
    'import { Router, Route } from \'@solidjs/router\'\nexport default () => <Router><Route path="/inn" component={A} /></Router>',
    ['/inn'],
  ],
  [
    'only what the data router matches, and not the routes that pick a widget',
    { 'react-router': '7' },
    `import { createBrowserRouter, Routes, Route } from 'react-router'
    const Frame = () => <Routes><Route path="/tip" element={1} /></Routes>
    createBrowserRouter([{ element: <Frame />, children: [{ path: '/inn', element: 1 }] }])`,
    ['/inn'],
  ],
  [
    'a variable that is made anew from itself',
    { 'vue-router': '4' },
    `import { createRouter } from 'vue-router'
    let all = { a: { path: '/a', name: 'a' } }
    all = { ...all, b: { path: '/b', name: 'b' } }
    createRouter({ routes: Object.keys(all).map((key) => all[key]) })`,
    ['/a', '/b'],
  ],
])('it reads %s', async (_, dependencies, code, patterns) => {
  const app = appWith('', { 'package.json': JSON.stringify({ dependencies }), 'src/app.jsx': code })
  expect(Object.values(await app.routes())).toEqual(patterns)
})

test('a route that a helper makes is listed where its path is spelled', async () => {
  const app = appWith('react-router', {
    'src/table.js': "export const table = [{ path: '/inn' }]",
    'src/router.js':
      "import { createBrowserRouter } from 'react-router'\nimport { table } from './table'\ncreateBrowserRouter(table.map(({ path }) => ({ path, element: 1 })))",
  })
  expect(JSON.parse((await app.cli('list', '--json')).stdout)).toMatchObject([{ files: ['src/table.js'] }])
})

test('routes that are added to one of two routers may belong to either', async () => {
  const router = (base: string) =>
    `import { createRouter, createWebHistory } from 'vue-router'\nexport default createRouter({ history: createWebHistory('/${base}/'), routes: [{ path: '/a', component: {} }] })`
  const app = appWith('vue-router', {
    'src/one.js': router('one'),
    'src/two.js': router('two'),
    'src/a.js': "router.addRoute(window.more)\nrouter.push('/b')",
  })
  expect(await app.cli('check')).toMatchObject({ status: 0, stderr: expect.stringContaining('below /one, /two') })
})

test('a Nuxt version from a catalog, and a base that .env exports', async () => {
  const app = appWith('', {
    'package.json': '{ "dependencies": { "nuxt": "catalog:" } }',
    'pnpm-workspace.yaml': 'catalog:\n  nuxt: ^3.9.0',
    '.env': 'export NUXT_APP_BASE_URL=/inn/',
    'nuxt.config.ts': "export default { srcDir: 'src' }",
    ...filesIn('src', 'pages/a.vue public/b.pdf server/routes/c.xml.ts'),
    'src/a.js': linksTo(['/inn/a', '/b.pdf', '/c.xml']),
  })
  expect((await app.cli('check')).stderr).toContain(
    'Checked 3 links against 1 route from src/pages (nuxt): all is well.',
  )
})

test('a comment that asks not to edit something in a file does not make the file a generated one', async () => {
  const files = {
    'src/a.js': `// Do not edit the order.\n${linksTo(['/gone'])}`,
    'src/b.js': `// DO NOT EDIT\n${linksTo(['/lost'])}`,
  }
  const { stdout } = await appWith('', { ...routeFiles('a.js'), ...files }).cli('check', '--json')
  expect(JSON.parse(stdout)).toMatchObject([{ href: '/gone' }])
})
