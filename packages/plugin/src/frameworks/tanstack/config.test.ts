import { expect, test } from 'vitest'
import { CLI, type Files } from '../../../../../test/support/app.ts'
import { builtUrls, cloneOf, deadAmong } from '../../../test/clones.ts'

const ROUTE = "export const Route = createFileRoute('/')({})"
const routes = (folder: string, ...names: string[]) =>
  Object.fromEntries(names.map((name) => [`${folder}/${name}.tsx`, ROUTE]))
const tanstack = (files: Files, options?: object) =>
  cloneOf(['@tanstack/router-plugin', '@tanstack/virtual-file-routes'], files, options)
const viteConfig = (options: string, more = '') => `import { tanstackRouter } from '@tanstack/router-plugin/vite'
  export default { plugins: [tanstackRouter(${options})], ${more} }`
const router = (options: string) => `import { createHashHistory, createRouter } from '@tanstack/react-router'
  export const getRouter = () => createRouter({ routeTree, ${options} })`
const HELPERS = `import { defineVirtualSubtreeConfig, index, layout, physical, rootRoute, route } from '@tanstack/virtual-file-routes'\n`

test('a file is a route if it exports one, or is still empty', async () => {
  const app = tanstack({
    ...routes('src/routes', 'about'),
    'src/routes/about.test.tsx': "import { Route } from './about'\ntest('Route', () => Route)",
    'src/routes/gone.tsx': `/*\n${ROUTE}\n*/`,
    'src/routes/helpers.ts': 'export const RouteName = 1',
    'src/routes/renamed.tsx': "const own = createFileRoute('/')({})\nexport { own as Route }",
    'src/routes/new.tsx': '',
    'src/routes/view.component.vue': '<template />',
  })
  expect(await builtUrls(app)).toEqual({ urls: ['/about', '/new', '/renamed', '/view'], warnings: [] })
})

test("the plugin's options override tsr.config.json, key by key", async () => {
  const app = tanstack({
    'tsr.config.json': JSON.stringify({
      routesDirectory: './src/pages',
      routeToken: 'unused',
      indexToken: { regex: '[a-z]+-page', flags: 'i' },
      routeFileIgnorePattern: '\\.draft\\.|^parts$',
    }),
    'vite.config.ts': viteConfig("{ routeToken: 'layout', routeFileIgnorePrefix: '#' }"),
    ...routes('src/pages', 'Home-page', 'a/index', 'shop/layout', 'route', '-dash', '#no', 'a.draft', 'parts/a'),
    ...routes('src/routes', 'unused'),
  })
  expect(await builtUrls(app)).toEqual({ urls: ['/', '/-dash', '/a/index', '/route', '/shop'], warnings: [] })
})

test('with routeFilePrefix, only names that have it count, also in a folder that `dir` chooses', async () => {
  const files = { 'vite.config.ts': viteConfig("{ routeFilePrefix: '~' }"), ...routes('pages', '~a/~b', '~a/c', 'd') }
  expect((await builtUrls(tanstack(files, { dir: 'pages' }))).urls).toEqual(['/a/b'])
})

test('a broken ignore pattern is an error that names the option', async () => {
  const app = tanstack({ 'tsr.config.json': '{ "routeFileIgnorePattern": "(" }', ...routes('src/routes', 'a') })
  await expect(builtUrls(app)).rejects.toThrow('`routeFileIgnorePattern` must be a regular expression')
})

test.each([
  ["{ srcDirectory: 'web', router: { routesDirectory: 'pages' } }", 'web/pages', '/shop/a'],
  ["{ router: { basepath: '/own' } }", 'src/routes', '/own/a'],
])('Start, with %s', async (options, folder, url) => {
  const config = `import { tanstackStart } from '@tanstack/react-start/plugin/vite'
    export default { base: '/shop/', plugins: [tanstackStart(${options})] }`
  const files = {
    'vite.config.ts': config,
    'tsr.config.json': '{ "indexToken": "a", "routeFileIgnorePattern": "b" }',
    ...routes(folder, 'a', 'b'),
  }
  expect(await builtUrls(cloneOf(['@tanstack/react-start'], files, { base: true }))).toEqual({
    urls: [url],
    warnings: [],
  })
  expect(await builtUrls(cloneOf(['@tanstack/react-start'], files))).toEqual({ urls: ['/a'], warnings: [] })
})

test.each([
  ['src/main.tsx', "basepath: '/own'", true, '/own/a'],
  ['src/main.tsx', "basepath: '/own'", undefined, '/a'],
  ['src/setup/routing.ts', "basepath: import.meta.env.BASE_URL, trailingSlash: 'always'", true, '/shop/a/'],
  ['src/router.ts', 'history: createHashHistory()', true, '/shop/#/a'],
  ['src/router.ts', 'history: createHashHistory()', undefined, '/a'],
])('a router in %s with %s, and base %s, gives %s', async (file, options, base, url) => {
  const files = {
    'vite.config.ts': viteConfig('', "base: '/shop/'"),
    [file]: router(options),
    ...routes('src/routes', 'a'),
  }
  expect(await builtUrls(tanstack(files, { base }))).toEqual({ urls: [url], warnings: [] })
})

test('a basepath that only the browser knows is named, and is an error with `base: true`', async () => {
  const files = { 'src/main.tsx': router('basepath: window.BASE'), ...routes('src/routes', 'a') }
  const message = 'Could not read `basepath` in src/main.tsx'
  expect((await builtUrls(tanstack(files))).warnings).toEqual([expect.stringContaining(message)])
  await expect(builtUrls(tanstack(files, { base: true }))).rejects.toThrow(message)
})

const tree = (more = '') => `${HELPERS}export const routes = rootRoute('root.tsx', [
  index('home.tsx'),
  layout('frame', 'frame.tsx', [route('/user/$id', 'user.tsx', [route('v1.0', 'old.tsx')])]),
  route('/help', ['faq', 'terms'].map((name) => route(name, \`\${name}.tsx\`))),
  physical('/blog', 'posts'),
  ${more}
])`
const VIRTUAL = {
  'tsr.config.json': '{ "virtualRouteConfig": "./routes.ts" }',
  'routes.ts': tree(),
  ...routes('src/routes', 'root', 'home', 'frame', 'user', 'old', 'faq', 'terms', 'unlisted'),
  ...routes('src/routes/posts', 'route', '$slug', '(by)/tags/any', '(by)/tags/unlisted'),
  'src/routes/posts/(by)/tags/__virtual.ts': `${HELPERS}export default defineVirtualSubtreeConfig(() => [route('$tag', 'any.tsx')])`,
}

test('virtual routes are read with their mounted folders and subtrees', async () => {
  const app = tanstack(VIRTUAL)
  expect(await builtUrls(app)).toEqual({
    urls: ['/', '/blog', '/blog/1', '/blog/tags/1', '/help/faq', '/help/terms', '/user/1', '/user/1/v1.0'],
    warnings: [],
  })
  expect(app.has('src/paths.d.ts')).toBe(true)
})

test('virtual routes may be data in the config', async () => {
  const children = [{ type: 'route', path: '/a', children: [{ type: 'index', file: 'b.tsx' }] }]
  const config = viteConfig(JSON.stringify({ virtualRouteConfig: { type: 'root', file: 'root.tsx', children } }))
  const app = tanstack({ 'vite.config.ts': config, ...routes('src/routes', 'root', 'b') })
  expect(await builtUrls(app)).toEqual({ urls: ['/a'], warnings: [] })
})

test('a virtual route that only a run gives is named, and links below it are not called dead', async () => {
  const app = tanstack({ ...VIRTUAL, 'routes.ts': tree("route('/cms', await fetchRoutes()),") })
  expect((await builtUrls(app)).warnings).toEqual([
    expect.stringContaining('routes.ts:7: Could not read a virtual route'),
  ])
  expect(await deadAmong(app, ['/cms/any', '/help/fqa'])).toEqual(['/help/fqa'])
})

test('a missing file of virtual routes is an error, and a changed one is followed', async () => {
  const app = tanstack(VIRTUAL)
  app.start([process.execPath, CLI, 'generate', '--watch'])
  await expect.poll(() => app.read('src/paths.d.ts')).toContain('helpFaq')
  app.write({ 'routes.ts': tree("route('/added', 'unlisted.tsx'),") })
  await expect.poll(() => app.read('src/paths.d.ts')).toContain('/added')
  app.remove('routes.ts')
  await expect(builtUrls(app)).rejects.toThrow('routes.ts is missing')
})
