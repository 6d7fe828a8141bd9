import { expect, test } from 'vitest'
import type { Files } from '../../../../../test/support/app.ts'
import { builtUrls, cloneOf, deadAmong } from '../../../test/clones.ts'
import { readFiles } from '../../../test/read-app.ts'
import { formatPattern } from '../../support/grammar.ts'
import { readSourcePattern } from './source-patterns.ts'

const PAGES = { 'app/page.tsx': '', 'app/about/page.tsx': '' }
const config = (text: string): Files => ({ 'next.config.mjs': `export default ${text}`, ...PAGES })

test('basePath, trailingSlash and pageExtensions are read, and a file has no slash', async () => {
  const files = {
    'next.config.js': "module.exports = { basePath: '/shop', trailingSlash: true, pageExtensions: ['page.tsx', 'ts'] }",
    'src/app/a%20b/page.page.tsx': '',
    'src/app/feed.xml/route.ts': '',
    'src/app/news/sitemap.ts': 'export async function generateSitemaps() {}',
    'pages/about.page.tsx': '',
    'pages/Card.tsx': '',
    'src/pages/hidden.page.tsx': '',
  }
  const urls = ['/a%20b/', '/about/', '/feed.xml', '/news/sitemap/1.xml']
  expect(await builtUrls(cloneOf(['next'], files))).toEqual({ urls, warnings: [] })
  const withBase = await builtUrls(cloneOf(['next'], files, { base: true }))
  expect(withBase.urls).toEqual(urls.map((url) => `/shop${url}`))
})

test.each([
  "import withA from 'a'\nimport { withB } from 'b'\nexport default withB(withA({ on: true })({ basePath: '/x' }), { org: 'o' })",
  "import withA from 'a'\nlet config = { basePath: '/x' }\nif (process.env.A) config = withA(config)\nexport default config",
  "import withA from 'a'\nlet config = withA({ basePath: '/x' })\nif (process.env.A) config = withA()(config)\nif (!process.env.B) config = withA(config, {})\nexport default config",
  "import withA from 'a'\nexport default async () => withA({ basePath: await Promise.resolve('/x') })",
  "import withA from 'a'\nimport withB from 'b'\nexport default () => [withA, withB].reduce((config, next) => next(config), { basePath: '/x' })",
  "import { PHASE_DEVELOPMENT_SERVER } from 'next/constants'\nexport default (phase) => ({ basePath: phase === PHASE_DEVELOPMENT_SERVER ? '/dev' : '/x' })",
  "import 'a'\nexport default { basePath: process.env.SHOP_BASE }",
])('a config is read from its text: %s', async (text) => {
  const files = { 'next.config.ts': text, '.env.production': 'SHOP_BASE=/x', ...PAGES }
  const { project, warnings } = await readFiles('next', files)
  expect([project.settings.hostBase, warnings]).toEqual(['/x', []])
})

test('a value that the text does not give is got by a run, or else the user is told', async () => {
  const text = "import os from 'node:os'\nexport default { basePath: os.EOL ? '/ran' : '' }"
  expect((await readFiles('next', { 'next.config.mjs': text, ...PAGES })).project.settings.hostBase).toBe('/ran')
  const broken = { 'next.config.mjs': "import { list } from 'cms'\nexport default { redirects: () => list() }" }
  expect((await readFiles('next', { ...broken, ...PAGES })).warnings).toEqual([
    expect.stringMatching(/`redirects` in next.config.mjs, since it does not run: cms is not installed/),
  ])
})

test('the sources of redirects and rewrites are alive, and add no export', async () => {
  const files = config(`{
    i18n: { locales: ['en', 'fr'], defaultLocale: 'en' },
    async redirects() {
      return [
        { source: '/old/:slug', destination: '/about' },
        { source: '/:path*', has: [{ type: 'host', value: 'www.shop.test' }], destination: 'https://shop.test/:path*' },
        { source: '/:path+/', destination: '/:path+' },
      ]
    },
    rewrites: async () => ({ beforeFiles: [{ source: '/(help|faq)', destination: '/about' }], fallback: [{ source: '/blog/:rest*', destination: 'https://blog.test' }] }),
  }`)
  const app = cloneOf(['next'], files)
  expect(await builtUrls(app)).toEqual({ urls: ['/', '/about'], warnings: [] })
  const dead = ['/abuot', '/old/a/b', '/de/about']
  expect(await deadAmong(app, ['/old/a', '/faq', '/blog', '/blog/a/b', '/fr/about', ...dead])).toEqual(dead)
})

test.each(
  Object.entries({
    '/a/:b?/:c+': ['/a/:x?/*x'],
    '/post/:id(\\d{1,})': ['/post/:x'],
    '/:path((?!api/).*)': ['/*x?'],
    '/:lang(en|fr)?/a': ['/en/a', '/fr/a', '/a'],
    '/feed{.:type}?': ['/feed.:x', '/feed'],
    '/a\\(b\\)': ['/a(b)'],
  }),
)('the source %s', (source, patterns) => {
  expect(readSourcePattern(source).map((each) => formatPattern(each).replace(/value\d+/g, 'x'))).toEqual(patterns)
})

test('with next-intl, a link may have a locale or none, and a translated path', async () => {
  const app = cloneOf(['next', 'next-intl'], {
    'app/[locale]/about/page.tsx': '',
    'app/[locale]/news/[id]/page.tsx': '',
    'lib/languages.ts': "export const languages = [{ id: 'en' }, { id: 'fr' }, { id: 'de-AT' }]",
    'lib/routing.ts': `import { defineRouting } from 'next-intl/routing'
      import { languages } from './languages'
      export const routing = defineRouting({
        locales: languages.map(({ id }) => id),
        localePrefix: { mode: 'always', prefixes: { 'de-AT': '/at' } },
        pathnames: { '/about': '/about', '/news/[id]': { fr: '/nouvelles/[id]' } },
      })`,
  })
  const dead = ['/es/about', '/fr/abuot']
  expect(await deadAmong(app, ['/about', '/fr/about', '/at/about', '/fr/nouvelles/1', ...dead])).toEqual(dead)
})

test.each(['{ typedRoutes: true }', '{ experimental: { typedRoutes: true } }'])('%s sets literalUrls', async (text) => {
  expect((await readFiles('next', config(text))).project.settings.literalUrls).toBe(true)
  expect((await readFiles('next', config(text), { literalUrls: false })).project.settings.literalUrls).toBe(false)
})

test("under typedRoutes, the last slash is left to Next's router", async () => {
  const { project } = await readFiles('next', config('{ typedRoutes: true, trailingSlash: true }'))
  expect(project.settings.trailingSlash).toBe(false)
})

test.each([
  [
    'next.config.ts',
    "import { withTypedPaths as wrap } from 'vite-plugin-typed-paths/next'\nimport withA from 'a'\nexport default withA(wrap({ basePath: '/x' }, { base: true }))",
  ],
  [
    'next.config.js',
    "const { withTypedPaths } = require('vite-plugin-typed-paths/next')\nmodule.exports = async () => withTypedPaths({ basePath: '/x' }, { base: true })",
  ],
])("the command reads the wrapper's options in %s", async (file, text) => {
  expect(await builtUrls(cloneOf(['next'], { [file]: text, ...PAGES }))).toEqual({
    urls: ['/x/', '/x/about'],
    warnings: [],
  })
})

test('options that cannot be known stop the command', async () => {
  const text =
    "import { withTypedPaths } from 'vite-plugin-typed-paths/next'\nimport options from 'shared'\nexport default withTypedPaths({}, options)"
  const { status, stderr } = await cloneOf(['next'], { 'next.config.mjs': text, ...PAGES }).cli('generate')
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Cannot load next.config.mjs: .* is not installed/)])
})
