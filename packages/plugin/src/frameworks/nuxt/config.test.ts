import { expect, test } from 'vitest'
import { emptyApp, manifest, type Files } from '../../../../../test/support/app.ts'
import { builtUrls, cloneOf, deadAmong } from '../../../test/clones.ts'
import { readApp, readFiles } from '../../../test/read-app.ts'

const config = (text = '', folder = '.'): Files => ({
  [`${folder}/nuxt.config.ts`]: `export default defineNuxtConfig({ ${text} })`,
})
const PAGES = { 'app/pages/index.vue': '', 'app/pages/about.vue': '' }
const script = (code: string) => `<script setup lang="ts">${code}</script>`

test("Vite's root and base are not the app's", async () => {
  const app = emptyApp().write({ 'package.json': manifest('nuxt'), ...config("app: { baseURL: '/shop/' }"), ...PAGES })
  const vite = { root: app.path('app'), base: '/shop/_nuxt/' }
  const { project, warnings } = await readApp(app, { dts: 'types/paths.d.ts' }, vite)
  expect(warnings).toEqual([])
  expect(project.settings).toMatchObject({ root: app.root, base: '', declarationFiles: [app.path('types/paths.d.ts')] })
  for (const dir of ['app/pages', 'pages'])
    expect((await readApp(app, { dir, base: true }, vite)).project.settings.base).toBe('/shop')
})

test.each<[string, string, Files]>([
  ['pages', '', { 'app/router.options.ts': 'export default {}' }],
  ['web/views', "srcDir: 'web/', dir: { pages: 'views' }", PAGES],
  ['app/pages', '', { 'pages/old.vue': '' }],
  ['pages', '', { 'package.json': '{ "dependencies": { "nuxt": "^3.12.0" } }', 'app/store.ts': '' }],
])('the pages are in %s with { %s }', async (folder, text, files) => {
  const { pages } = await readFiles('nuxt', { ...config(text), [`${folder}/a.vue`]: '', ...files })
  expect(pages).toEqual({ '/a': `${folder}/a.vue` })
})

test('the config may be in .config, and name its folders through a resolver', async () => {
  const text = `import { createResolver } from 'nuxt/kit'
    const { resolve } = createResolver(import.meta.url)
    export default defineNuxtConfig({ srcDir: resolve('../web') })`
  const { patterns, warnings } = await readFiles('nuxt', { '.config/nuxt.ts': text, 'web/pages/a.vue': '' })
  expect([patterns, warnings]).toEqual([['/a'], []])
})

test('a new server route and a new layer are noticed', async () => {
  const app = emptyApp().write({ 'package.json': manifest('nuxt'), ...config(), ...PAGES, ...config('', 'layers/a') })
  const { project } = await readApp(app)
  for (const file of ['server/api/cart.ts', 'layers/b/app/pages/cart.vue']) {
    app.write({ [file]: '' })
    await project.update([app.path(file)])
  }
  expect(project.served).toHaveLength(1)
  expect(project.usableRoutes().map(({ pattern }) => pattern)).toContain('/cart')
})

test("a page overrides a layer's, and a layer a weaker one's", async () => {
  const { pages, served, warnings } = await readFiles('nuxt', {
    ...config("extends: ['./base', ['theme', {}], 'github:shop/layer']"),
    ...PAGES,
    ...config("extends: '..', srcDir: 'src', routeRules: { '/old': { redirect: '/' } }", 'base'),
    'base/src/pages/about.vue': '',
    'base/src/pages/cart.vue': '',
    'base/src/pages/terms.vue': '',
    'layers/a/app/pages/cart.vue': '',
    'layers/b/app/pages/cart.vue': '',
    'layers/b/server/api/cart.ts': '',
    'node_modules/theme/pages/colors.vue': '',
  })
  expect(pages).toEqual({
    '/': 'app/pages/index.vue',
    '/about': 'app/pages/about.vue',
    '/cart': 'layers/b/app/pages/cart.vue',
    '/colors': 'node_modules/theme/pages/colors.vue',
    '/terms': 'base/src/pages/terms.vue',
  })
  expect(served).toEqual(['redirect /old', 'server /api/cart'])
  expect(warnings).toEqual([expect.stringContaining('The layer "github:shop/layer" is not on the disk')])
})

test('definePageMeta moves a page and its children, and gives aliases and names', async () => {
  const { routes, served, warnings } = await readFiles('nuxt', {
    ...config(),
    'app/pages/shop.vue': script("definePageMeta({ path: '/store', middleware: () => {} })"),
    'app/pages/shop/[item-id].vue': script("definePageMeta({ alias: ['/i/:itemid'] })"),
    'app/pages/(site)/team/index.vue': '',
    'app/pages/index.vue': script("definePageMeta({ name: 'home', alias: pick() })"),
  })
  expect(Object.fromEntries(routes.map(({ pattern, entries }) => [pattern, entries[0]!.routerName]))).toEqual({
    '/': 'home',
    '/store': 'shop',
    '/store/:itemid': 'shop-itemid',
    '/team': 'team',
  })
  expect(served).toEqual(['alias /i/:itemid'])
  expect(warnings).toEqual([expect.stringContaining("app/pages/index.vue: Could not read the page's `alias`")])
})

test('server routes and route rules take their own links, and no others', async () => {
  const app = cloneOf(['nuxt'], {
    ...config(`routeRules: { '/old/**': { redirect: '/' }, '/cached/**': { swr: true } },
      nitro: { devProxy: { '/v1': {} }, routeRules: { '/cms': { proxy: 'https://cms.test' } } }`),
    ...PAGES,
    'server/routes/.well-known/security.txt.ts': '',
    'server/routes/[x]/feed.get.ts': '',
    'server/api/(v1)/users/index.post.ts': '',
    'server/api/files/[...path].ts': '',
    'public/terms.pdf': '',
  })
  const alive = [
    '/old/a',
    '/cms',
    '/v1/a',
    '/.well-known/security.txt',
    '/a/feed',
    '/api/users',
    '/api/files/a/b',
    '/terms.pdf',
  ]
  const dead = ['/abuot', '/cached/a', '/api/usres', '/.well-known/other']
  expect(await deadAmong(app, [...alive, ...dead])).toEqual(dead)
})

test.each(["modules: ['@nuxtjs/i18n'], i18n: OPTIONS", "modules: [['@nuxtjs/i18n', OPTIONS]]"])(
  'a link may have a locale, and a translated path: %s',
  async (text) => {
    const options =
      "{ locales: ['en', { code: 'fr', file: load() }], pages: { about: { fr: '/a-propos', en: false } } }"
    const app = cloneOf(['nuxt'], {
      ...config(text.replace('OPTIONS', options)),
      ...PAGES,
      'app/pages/news/[id].vue': script("defineI18nRoute({ paths: { fr: '/nouvelles/[id]' } })"),
    })
    const alive = ['/about', '/fr/about', '/fr/a-propos', '/fr/nouvelles/1']
    expect(await deadAmong(app, [...alive, '/de/about'])).toEqual(['/de/about'])
  },
)

test('ignored files are no pages', async () => {
  const { patterns } = await readFiles('nuxt', {
    ...config("ignore: ['**/drafts'], pages: { pattern: ['**/*.vue', '!**/parts/**'] }"),
    '.nuxtignore': '# old\napp/pages/old/*.vue\n!app/pages/old/kept.vue',
    ...Object.fromEntries(
      ['drafts/a.vue', 'parts/b.vue', 'c.ts', 'old/d.vue', 'old/kept.vue'].map((file) => [`app/pages/${file}`, '']),
    ),
  })
  expect(patterns).toEqual(['/old/kept'])
})

test('the hash mode, the trailing slash and the settings of a mode are read', async () => {
  const text = `router: { options: { hashMode: true } }, $production: { app: { baseURL: '/live/' } },
    experimental: { defaults: { nuxtLink: { trailingSlash: 'append' } } }`
  const app = cloneOf(['nuxt'], { ...config(text), ...PAGES }, { base: true })
  expect((await builtUrls(app)).urls).toEqual(['/live/#/', '/live/#/about/'])
  expect((await builtUrls(app, '--mode', 'development')).urls).toEqual(['/#/', '/#/about/'])
})

test('routes that a hook or a local module adds are alive, or named', async () => {
  const { served, warnings } = await readFiles('nuxt', {
    ...config("hooks: { 'pages:extend'(pages) { pages.push({ name: 'me', path: '/me/:tab?' }, ...more()) } }"),
    'modules/feed/index.ts':
      "import { addServerHandler } from 'nuxt/kit'\nexport default () => addServerHandler({ route: '/feed' })",
    ...PAGES,
  })
  expect(served).toEqual(['alias /me/:tab?', 'server /feed'])
  expect(warnings).toEqual([expect.stringMatching(/^nuxt.config.ts:1\b.*Could not read a route that is added here/)])
})

test.each([
  "modules: ['vite-plugin-typed-paths/nuxt'], typedPaths: { base: true }",
  "modules: [['vite-plugin-typed-paths/nuxt', { base: true }]], typedPaths: { base: false }",
])("the command reads the module's options: %s", async (text) => {
  const app = cloneOf(['nuxt'], { ...config(`${text}, app: { baseURL: '/shop' }`), ...PAGES })
  expect(await builtUrls(app)).toEqual({ urls: ['/shop/', '/shop/about'], warnings: [] })
})

test('a hook that moves pages is named, and one that only marks them is not', async () => {
  const warningsFor = async (change: string) => {
    const hook = `hooks: { 'pages:extend'(pages) { for (const page of pages) if (page.path === '/about') ${change} } }`
    return (await readFiles('nuxt', { ...config(hook), ...PAGES })).warnings
  }
  expect(await warningsFor("page.path = '/us'")).toEqual([
    expect.stringContaining('nuxt.config.ts: It moves or removes'),
  ])
  expect(await warningsFor('page.meta = {}')).toEqual([])
})
