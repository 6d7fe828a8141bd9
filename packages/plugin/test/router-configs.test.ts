import { describe, expect, test } from 'vitest'
import { createApp, manifest } from '../../../test/support/app.ts'
import { readApp, readFiles } from './read-app.ts'

const empty = (folder: string, names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [`${folder}/${name}`, '']))

describe("React Router's framework mode", () => {
  const HELPERS = "import { index, layout, prefix, relative, route } from '@react-router/dev/routes'\n"
  const ROUTES = `${HELPERS}import { flatRoutes } from '@react-router/fs-routes'
    import path from 'node:path'
    const shop = relative(path.join(import.meta.dirname, 'shop'))
    export default [
      index('home.tsx'),
      ...prefix('/a/', [layout('frame.tsx', { id: 'f' }, [index('a.tsx'), route('/b', 'b.tsx', { id: 'b' }, [route(':c?', 'c.tsx')])])]),
      ...['x', 'y'].map((name) => route(name, name + '.tsx')),
      shop.route('shop', 'list.tsx', [...shop.prefix('by', [shop.route(':id/*', 'item.tsx')])]),
      ...prefix('news', await flatRoutes({ rootDirectory: 'news', ignoredRouteFiles: ['**/*.css', 'news/draft.tsx'] })),
    ]`
  const files = {
    'package.json': manifest('@react-router/dev'),
    'react-router.config.ts':
      "import { preset } from 'not-installed'\nexport default { appDirectory: 'src', basename: '/app/', presets: [preset()] }",
    'src/root.tsx': '',
    ...empty('src/news', '_index.tsx $slug/route.tsx $slug/part.tsx draft.tsx look.css'),
  }

  test('is read with nothing installed, as its own helpers read it', async () => {
    const read = await readFiles('@react-router/dev', { ...files, 'src/routes.ts': ROUTES }, { base: true })
    expect(read.pages).toEqual({
      '/': 'src/home.tsx',
      '/a': 'src/a.tsx',
      '/a/b': 'src/b.tsx',
      '/a/b/:c?': 'src/c.tsx',
      '/news': 'src/news/_index.tsx',
      '/news/:slug': 'src/news/$slug/route.tsx',
      '/shop': 'src/shop/list.tsx',
      '/shop/by/:id/*splat?': 'src/shop/item.tsx',
      '/x': 'src/x.tsx',
      '/y': 'src/y.tsx',
    })
    expect([read.project.settings.base, read.warnings]).toEqual(['/app', []])
    // No text tells what `JSON.parse` gives, so this one is run.
    const ran = createApp({ ...files, 'src/routes.ts': ROUTES.replace(/\]$/, "...JSON.parse('[]')]") })
    expect((await readApp(ran.link('@react-router/dev', '@react-router/fs-routes'))).pages).toEqual(read.pages)
  })

  test.each([
    ['text', ''],
    ['run', "...JSON.parse('[]')"],
  ])('sees the mode and the .env files of the build, in its %s', async (_, more) => {
    const app = createApp({
      'package.json': manifest('@react-router/dev'),
      '.env.production': 'VITE_A=live\nB=one',
      '.env.staging': 'VITE_A=trial\nB=two',
      'app/routes.ts': `export default [...[import.meta.env.MODE, import.meta.env.VITE_A, process.env.B,
        import.meta.env.DEV ? 'dev' : 'built'].map((path) => ({ path, file: 'a.tsx' })), ${more}]`,
    })
    expect(Object.keys(await app.routes())).toEqual(['built', 'live', 'one', 'production'])
    expect(Object.keys(await app.routes('--mode', 'staging'))).toEqual(['built', 'staging', 'trial', 'two'])
  })

  test('that needs a missing package gives the other routes, and says so in one line', async () => {
    const { patterns, warnings, served } = await readFiles('@react-router/dev', {
      'app/routes.ts': `${HELPERS}import { more } from 'kit'\nexport default [index('a.tsx'), ...prefix('more', more())]`,
    })
    expect([patterns, served]).toEqual([['/'], ['unknown /more']])
    expect(warnings).toEqual([
      expect.stringMatching(/^app\/routes.ts:3: Some routes are not read.* is not installed\. .*$/),
    ])
  })

  test('that needs a missing package for all its routes is an error that says to install it', async () => {
    const files = { 'app/routes.ts': "import { all } from 'kit'\nexport default all()" }
    await expect(readFiles('@react-router/dev', files)).rejects.toThrow("is not installed. Install the app's packages")
  })

  test("reads remix-flat-routes and its options through Remix's adapter", async () => {
    const { pages, warnings } = await readFiles('@react-router/dev remix-flat-routes', {
      'app/routes.ts': `import { remixRoutesOptionAdapter } from '@react-router/remix-routes-option-adapter'
        import { flatRoutes } from 'remix-flat-routes'
        export default remixRoutesOptionAdapter((define) => flatRoutes(['pages', 'api'], define,
          { basePath: '/v', paramPrefixChar: '@', nestedDirectoryChar: '~', ignoredRouteFiles: ['**/*.test.*'] }))`,
      ...empty('app', 'pages/user~/@id.tsx pages/a.test.tsx api/ping.ts routes/unused.tsx'),
    })
    expect([pages, warnings]).toEqual([{ '/v/ping': 'app/api/ping.ts', '/v/user/:id': 'app/pages/user~/@id.tsx' }, []])
  })
})

describe('Remix', () => {
  const inVite = (options: string) => ({
    'vite.config.ts': `import { vitePlugin as remix } from '@remix-run/dev'; import { flatRoutes } from 'remix-flat-routes'
      export default { plugins: [remix(${options})] }`,
  })
  const OPTIONS = `{ appDirectory: 'src', basename: '/app', ignoredRouteFiles: ['**/*.css'],
    routes: (define) => define((route) => {
      route('team', 'team.tsx', () => { route('', 'all.tsx', { index: true }); route(':id', 'one.tsx') })
    }) }`

  test.each([
    ['its Vite plugin', inVite(OPTIONS)],
    ['remix.config.js', { 'remix.config.js': `module.exports = ${OPTIONS}` }],
  ])('reads the options of %s', async (_, config) => {
    const files = { ...config, ...empty('src/routes', 'a.$b.tsx look.css') }
    const { pages, project, warnings } = await readFiles('@remix-run/dev', files, { base: true })
    expect(pages).toEqual({ '/a/:b': 'src/routes/a.$b.tsx', '/team': 'src/all.tsx', '/team/:id': 'src/one.tsx' })
    expect([project.settings.base, warnings]).toEqual(['/app', []])
    expect(project.settings.declarationFiles[0]).toMatch(/src.paths\.d\.ts$/)
  })

  test('reads the folder of remix-flat-routes in place of its own', async () => {
    const { patterns } = await readFiles('@remix-run/dev remix-flat-routes', {
      ...inVite(
        "{ ignoredRouteFiles: ['**/*'], routes: async (define) => flatRoutes('routes', define, { ignoredRouteFiles: ['**/__*.*'] }) }",
      ),
      ...empty('app/routes', 'a+/b.tsx a+/__part.tsx'),
    })
    expect(patterns).toEqual(['/a/b'])
  })

  test('says where its routes option cannot be read', async () => {
    const { patterns, warnings, served } = await readFiles('@remix-run/dev', {
      ...inVite(
        "{ routes: (define) => define((route) => { route('b', 'b.tsx', () => { for (const each of list) route(each, each) }) }) }",
      ),
      ...empty('app/routes', 'a.tsx'),
    })
    expect([patterns, served]).toEqual([['/a', '/b'], ['unknown /b']])
    expect(warnings).toEqual([expect.stringMatching(/^vite.config.ts:2: Some routes are not read/)])
  })
})

describe("Vue Router's file routing", () => {
  const plugin = (options = '', from = 'vue-router/vite') => ({
    'vite.config.ts': `import Router from '${from}'\nexport default { plugins: [Router(${options})] }`,
  })
  const defining = (options: string) => `<script setup>\ndefinePage(${options})\n</script>`

  test('reads its folders, with their prefixes, extensions and filters', async () => {
    const { patterns, warnings } = await readFiles('vue-router', {
      ...plugin(`{ exclude: ['**/parts/**', 'src/views/old.vue'], pathParser: { dotNesting: false }, routesFolder: ['src/views',
        { src: 'docs', path: 'docs/[lang]/', extensions: (usual) => [...usual, '.md'], filePatterns: '*' }] }`),
      ...empty('src', 'views/a.b.vue views/old.vue views/parts/c.vue views/d.md pages/unused.vue'),
      ...empty('docs', 'index.md e.vue deep/f.md'),
    })
    expect([patterns, warnings]).toEqual([['/a.b', '/docs/:lang', '/docs/:lang/e'], []])
  })

  test('reads the path, aliases and name that a page, or its parent, sets', async () => {
    const { routes, served, warnings } = await readFiles('vue-router', {
      ...plugin(),
      'src/pages/index.vue': '',
      'src/pages/users.vue': defining("{ path: '/people', alias: ['/folk'], name: 'people' }"),
      'src/pages/users/[id].vue': '',
      'src/pages/users/edit.vue': "<route>\n// JSON5\n{ path: ':id(\\\\d+)/change', }\n</route>",
      'src/pages/yaml.vue': '<route lang="yaml">\nname: "y" # why\nalias:\n  - /why\nmeta:\n  path: /no\n</route>',
    })
    expect(routes.map(({ pattern, entries }) => `${pattern} ${entries[0]!.routerName}`)).toEqual([
      '/ /',
      '/people people',
      '/people/:id /users/[id]',
      '/people/:id/change /users/edit',
      '/yaml y',
    ])
    expect(served).toEqual(['alias /folk', 'alias /folk/:id', 'alias /folk/:id/change', 'alias /why'])
    expect(warnings).toEqual([])
  })

  test('check knows the names, the base and the routes that are written beside the files', async () => {
    const app = createApp({
      'package.json': manifest('vue', 'unplugin-vue-router'),
      ...plugin('', 'unplugin-vue-router/vite'),
      'src/router.ts': `import { createRouter, createWebHashHistory } from 'vue-router'
        import { routes } from 'vue-router/auto-routes'
        createRouter({ history: createWebHashHistory(), routes: [...routes, { path: '/b', name: 'b' }] })`,
      'src/pages/a.vue': `<template>
        <RouterLink to="/b" /><RouterLink :to="{ name: 'b' }" /><RouterLink :to="{ name: '/a' }" /><RouterLink :to="{ name: 'c' }" />
      </template>`,
    }).link('vue')
    const { patterns, project } = await readApp(app, { base: true })
    expect([patterns, project.settings.base]).toEqual([['/a'], '#'])
    const { stdout } = await app.cli('check', '--json', '--dts', 'false')
    expect(JSON.parse(stdout).map(({ message }: any) => message)).toEqual([expect.stringContaining('named "c"')])
  })

  test('says where a page or a hook may move a route', async () => {
    const { warnings, served } = await readFiles('vue-router', {
      ...plugin("{ extendRoute(route) { route.addAlias('/x') }, beforeWriteFiles(root) { root.addToMeta({}) } }"),
      'src/pages/a.vue': defining('{ path: find() }'),
    })
    expect(warnings).toEqual([
      expect.stringContaining('vite.config.ts:2: This hook may change routes'),
      expect.stringContaining("src/pages/a.vue: Could not read the page's `path`"),
    ])
    expect(served).toEqual(['unknown /'])
  })
})
