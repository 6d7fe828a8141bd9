import fs from 'node:fs'
import { expect, test } from 'vitest'
import { createApp, routeFiles, tsconfig, viteConfig } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'

test('reserved words and numbers are valid code and types, also through await import()', async () => {
  const app = createApp({
    ...routeFiles('404.tsx', 'delete.tsx', 'default.tsx', 'then.tsx', 'path.tsx', 'exports.tsx', 'user/[u-id].tsx'),
    'tsconfig.json': tsconfig({ skipLibCheck: false }),
    'src/main.ts': `const paths = await import('virtual:paths')
      export const urls = [paths._404(), paths.delete(), paths.default_(), paths.then_(), paths.path(), paths.exports(), paths.user({ 'u-id': '1' })]`,
  })
  expect(await app.typeErrors()).toBe('')
  const { server } = await startVite(app)
  expect((await server.ssrLoadModule('/src/main.ts')).urls).toEqual([
    '/404',
    '/delete',
    '/default',
    '/then',
    '/path',
    '/exports',
    '/user/1',
  ])
})

// Windows forbids most of these names.
test.skipIf(process.platform === 'win32')('odd names stay text in generated code and comments', async () => {
  const names = ["it's", 'a`b', 'c${d}', 'new\nline', 'e\u2028f', 'g*/h', 'i\\j', 'k"l', 'm @deprecated']
  const app = createApp({
    ...Object.fromEntries(names.map((name) => [`src/routes/${name}.tsx`, ''])),
    'tsconfig.json': tsconfig({ skipLibCheck: false }, ['src/*.ts']),
    'vite.config.js': viteConfig('{ module: true }'),
  })
  expect(await app.typeErrors()).toBe('')
  const { server } = await startVite(app, { module: true })
  for (const module of ['virtual:paths', '/src/paths.ts']) {
    const paths = await server.ssrLoadModule(module)
    const urls = Object.values(paths).map((path) => decodeURIComponent(path()))
    expect(urls.sort()).toEqual(names.map((name) => `/${name}`).sort())
  }
})

test.each([
  ['users.tsx', 'users/index.tsx'],
  ['[id].tsx', '[name].tsx'],
  ['(a)/x.tsx', 'x.vue'],
])('%s and %s are an error that names both, and nothing is written', async (first, second) => {
  const app = createApp(routeFiles(first, second))
  const { status, stderr } = await app.cli('generate')
  expect([status, app.has('src/paths.d.ts')]).toEqual([1, false])
  expect(stderr).toContain(`src/routes/${first} and src/routes/${second} both serve`)
  expect(stderr.trim().split('\n')).toHaveLength(1)
})

test('a tie between names is a warning', async () => {
  const { status, stderr } = await createApp(routeFiles('foo-bar.tsx', 'foo/bar.tsx')).cli('generate')
  expect([status, stderr]).toEqual([0, expect.stringContaining('Warning: More than one route wants the name "fooBar"')])
})

test('a folder alone is no route', async () => {
  expect(await createApp(routeFiles('a/b.tsx')).routes()).toEqual({ aB: '/a/b' })
})

test('links are followed under their own names, but never in a loop', async () => {
  const app = createApp({ ...routeFiles('a/page.tsx', 'b/page.tsx'), 'shared/one.tsx': '', 'shared/docs/two.tsx': '' })
  const links = {
    'file.tsx': '../../shared/one.tsx',
    folder: '../../shared/docs',
    self: '.',
    'a/up': '../..',
    'a/toB': '../b',
    'b/toA': '../a',
    'gone.tsx': 'nowhere',
    'ring.tsx': 'ring.tsx',
  }
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, app.path(`src/routes/${name}`))
  expect(Object.values(await app.routes())).toEqual([
    '/a/page',
    '/a/toB/page',
    '/b/page',
    '/b/toA/page',
    '/file',
    '/folder/two',
  ])
})

test('a decomposed name gives the URL and name of the composed one', async () => {
  expect(await createApp(routeFiles('cafe\u0301.tsx')).routes()).toEqual({ 'caf\u00e9': '/caf\u00e9' })
})

const QUERY = '// ø\r\nexport type PathQuery = { q: string }\r\n'

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${QUERY}`)],
  ['CRLF', Buffer.from(QUERY)],
  ['UTF-16 LE', Buffer.from(`\uFEFF${QUERY}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${QUERY}`, 'utf16le').swap16()],
  ['a legacy code page', Buffer.from(QUERY, 'latin1')],
])('the PathQuery of a file with %s is found', async (_, content) => {
  const app = createApp({
    'src/routes/search.ts': content,
    'tsconfig.json': tsconfig(),
    'src/main.ts': `import * as paths from 'virtual:paths'\npaths.search({}, { query: { q: 'a' } })\n// @ts-expect-error\npaths.search()`,
  })
  expect(await app.typeErrors()).toBe('')
})

test('no routes folder is an error that lists where it looked', async () => {
  const { status, stderr } = await createApp({ 'package.json': '{ "dependencies": { "astro": "*" } }' }).cli('generate')
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^Found no routes folder .* Looked for: src\/pages, src\/routes\. .*`dir` option.*\n$/),
  ])
})

test('an empty routes folder gives a valid declaration in which every link is a type error', async () => {
  const app = createApp({
    'src/routes/.gitkeep': '',
    'tsconfig.json': tsconfig({ skipLibCheck: false }),
    'src/main.ts': `import * as paths from 'virtual:paths'\nimport { href } from 'virtual:paths/href'\n// @ts-expect-error\npaths.index()\n// @ts-expect-error\nhref('/')`,
  })
  expect(await app.typeErrors()).toBe('')
})

test('the options dir, extensions, ignore, routes and names shape the table', async () => {
  const app = createApp({
    'pages/a.page.ts': '',
    'pages/b.ts': '',
    'pages/drafts/c.page.ts': '',
    'pages/old.page.ts': '',
    'admin/users.$id.page.ts': '',
    'vite.config.ts': viteConfig(`{
      dir: ['pages', { dir: 'admin', prefix: '/:lang?/admin', convention: 'tanstack' }],
      extensions: ['page.ts'],
      ignore: ['drafts', 'pages/old.*'],
      routes: { logout: '/auth//logout/' },
      names: { '/a/': 'first' },
    }`),
  })
  expect(await app.routes()).toEqual({ first: '/a', adminUsersById: '/:lang?/admin/users/:id', logout: '/auth/logout' })
})

test('a declared route that a file serves too is an error', async () => {
  const app = createApp({ ...routeFiles('[slug].ts'), 'vite.config.js': viteConfig(`{ routes: { page: '/:id' } }`) })
  await expect(app.routes()).rejects.toThrow('The option `routes.page` and src/routes/[slug].ts both serve')
})

test('generated files are never routes', async () => {
  const app = createApp(routeFiles('a.ts'))
  const flags = [
    '--module',
    'src/routes/links.ts',
    '--dts',
    'src/routes/types.d.ts',
    '--convention',
    'astro',
    '--dir',
    'src/routes',
  ]
  await app.cli('generate', ...flags)
  expect([app.has('src/routes/links.ts'), await app.routes(...flags)]).toEqual([true, { a: '/a' }])
})
