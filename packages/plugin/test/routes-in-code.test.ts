import fs from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { createApp, manifest, REACT, tsconfig, viteConfig } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'
import { openTsserver } from './language-servers.ts'

const ROUTER = `import { lazy } from 'react'
import { createBrowserRouter, redirect } from 'react-router'
import * as paths from 'virtual:paths'
import { URLS } from './urls'
const User = lazy(() => import('./routes/User'))
export const makeRouter = () => createBrowserRouter([
  { path: URLS.help },
  { path: 'user/:id', element: <User /> },
  { path: 'me', loader: () => redirect(paths.user({ id: 1 })) },
])
`

const createRouterApp = (files = {}) =>
  createApp({
    'package.json': manifest('react', 'react-router'),
    'vite.config.js': viteConfig(),
    'tsconfig.json': tsconfig(),
    'src/router.tsx': ROUTER,
    'src/urls.ts': "export const URLS = { help: '/help' }",
    'src/routes/User.tsx': `export type PathParams = { id: number }
      export type PathQuery = { tab?: 'posts' }
      export default () => null`,
    ...files,
  }).link(...REACT, 'react-router')

test("paths, href, Link and match are typed by the routes and by their pages' types, and work", async () => {
  const app = createRouterApp({
    'src/use.tsx': `import { renderToString } from 'react-dom/server'
      import * as paths from 'virtual:paths'
      import { href } from 'virtual:paths/href'
      import { match } from 'virtual:paths/match'
      import { Link } from 'virtual:paths/react'
      export const results = [
        paths.user({ id: 1 }, { query: { tab: 'posts' } }),
        href('/help'),
        renderToString(<Link href="/user/:id" params={{ id: 2 }} />),
        match('/user/3')?.name,
      ]
      export const wrong = () => [
        // @ts-expect-error
        paths.user({ id: '1' }),
        // @ts-expect-error
        paths.user({ id: 1 }, { query: { tab: 'likes' } }),
      ]`,
  })
  expect(await app.typeErrors()).toBe('')
  const { server } = await startVite(app, {}, { oxc: { jsx: { runtime: 'automatic' } } })
  const { results } = await server.ssrLoadModule('/src/use.tsx')
  expect(results).toEqual(['/user/1?tab=posts', '/help', '<a href="/user/2"></a>', 'userById'])
})

test('list and check know the routes, and check raises no alarm where they are not known', async () => {
  const app = createRouterApp({
    'src/router.tsx': ROUTER.replace('])', "  { path: 'plugins', children: window.plugins },\n])"),
    'src/Nav.tsx': 'export default <><a href="/user/1" /><a href="/plugins/a/b" /><a href="/hlep" /></>',
  })
  expect(await app.routes()).toEqual({ help: '/help', me: '/me', userById: '/user/:id' })
  const { status, stdout, stderr } = await app.cli('check', '--json', '--dts', 'false')
  expect([status, JSON.parse(stdout).map(({ href }: any) => href)]).toEqual([1, ['/hlep']])
  expect(stderr.match(/src\/router.tsx:10: Some routes are not read/g)).toHaveLength(1)
})

test('go to definition opens the line that declares the route', async () => {
  const app = createRouterApp({ 'src/main.ts': "import * as paths from 'virtual:paths'\npaths.me()" })
  await app.cli('generate')
  const editor = await openTsserver(app, 'src/main.ts')
  expect(await editor.definition(1, 7)).toContain('src/router.tsx:9')
})

test.each([false, true])(
  'in dev, each save is followed, and the router may import its own paths (module: %s)',
  async (module) => {
    const router = module ? ROUTER.replace('virtual:paths', './paths') : ROUTER
    const app = createRouterApp({ 'src/router.tsx': router })
    const { server, ssrNames, logs } = await startVite(app, { module, dts: 'src/types.d.ts' })
    const types = () => app.read('src/types.d.ts')
    const versions = new Set<number>()
    const watcher = fs.watch(app.path('src'), () => versions.add(fs.statSync(app.path('src/types.d.ts')).mtimeMs))
    onTestFinished(() => watcher.close())
    await server.transformRequest('/src/router.tsx')
    const follows = async (files: Record<string, string>, text: string) => {
      app.write(files)
      await expect.poll(types).toContain(text)
    }
    await follows({ 'src/router.tsx': router.replace("'me'", "'self'") }, "'/self'")
    await follows({ 'src/urls.ts': "export const URLS = { help: '/support' }" }, "'/support'")
    expect(await ssrNames()).toEqual(['self', 'support', 'user', 'userById'])
    app.write({ 'src/urls.ts': 'export const URLS = {' })
    await expect.poll(() => logs.join()).toContain('src/urls.ts:1 does not parse')
    await follows({ 'src/urls.ts': "export const URLS = { help: '/faq' }" }, "'/faq'")
    app.write({ 'src/routes/User.tsx': '' })
    await expect.poll(types).not.toContain('User.js')
    await follows(
      {
        'src/more.tsx': "import { useRoutes } from 'react-router'\nexport default () => useRoutes([{ path: 'late' }])",
      },
      "'/late'",
    )
    // The first, and one for each save that changed something, so no write has led to another.
    expect(versions.size).toBeLessThanOrEqual(6)
    expect(logs.filter((each) => each.includes('not read'))).toEqual([])
  },
)
