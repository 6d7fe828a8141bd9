import { expect, test } from 'vitest'
import type { Files } from '../../../../../test/support/app.ts'
import { builtUrls, cloneOf, deadAmong } from '../../../test/clones.ts'
import { readFiles } from '../../../test/read-app.ts'

const config = (text: string, imports = ''): Files => ({
  'astro.config.mjs': `import { defineConfig } from 'astro/config'\n${imports}\nexport default defineConfig({ ${text} })`,
})
const PAGES = { 'src/pages/index.astro': '', 'src/pages/about.astro': '' }

test.each(['/docs', 'docs', '/docs/'])('the base %s is that of URLs and of links', async (base) => {
  const app = cloneOf(['astro'], { ...config(`base: '${base}'`), ...PAGES }, { base: true })
  expect(await builtUrls(app)).toEqual({ urls: ['/docs/', '/docs/about'], warnings: [] })
  expect(await deadAmong(app, ['/docs/about', '/docs/abuot'])).toEqual(['/docs/abuot'])
})

test('a base that URLs lack is a warning, since nothing in Astro adds it', async () => {
  const { warnings } = await readFiles('astro', { ...config("base: '/docs'"), ...PAGES })
  expect(warnings).toEqual([expect.stringContaining('Set `base: true`')])
})

test("under trailingSlash: 'always', an endpoint that is named like a file has none", async () => {
  const endpoints = { 'src/pages/feed.xml.ts': '', 'src/pages/api/[id].ts': '', 'src/pages/v1.0.astro': '' }
  const app = cloneOf(['astro'], { ...config("trailingSlash: 'always'"), ...PAGES, ...endpoints })
  expect((await builtUrls(app)).urls).toEqual(['/', '/about/', '/api/1/', '/feed.xml', '/v1.0/'])
})

test('root, srcDir and publicDir move the folders', async () => {
  const files = { 'site/web/pages/about.astro': '', 'site/files/terms.pdf': '', 'public/old.pdf': '', ...PAGES }
  const app = cloneOf(['astro'], { ...config("root: 'site', srcDir: './web', publicDir: 'files'"), ...files })
  expect(await deadAmong(app, ['/about', '/terms.pdf', '/old.pdf'])).toEqual(['/old.pdf'])
  expect(app.read('site/web/paths.d.ts')).toContain('about')
})

test('redirects, locales and injected routes make links alive', async () => {
  const text = `redirects: { '/old/[...slug]': '/about', '/team': { status: 302, destination: somewhere() } },
    i18n: { locales: ['en', 'fr', { path: 'spanish', codes: ['es'] }], routing: 'manual' },
    integrations: [sitemap(), { name: 'own', hooks: { 'astro:config:setup': ({ injectRoute }) => injectRoute({ pattern: '/admin/[id]' }) } }]`
  const app = cloneOf(['astro'], { ...config(text, "import sitemap from '@astrojs/sitemap'"), ...PAGES })
  expect(await builtUrls(app)).toEqual({ urls: ['/', '/about'], warnings: [] })
  const alive = ['/old/a/b', '/team', '/fr/about', '/spanish/about', '/admin/1', '/sitemap-index.xml']
  expect(await deadAmong(app, [...alive, '/es/about', '/admin'])).toEqual(['/es/about', '/admin'])
})

test('an injected route that only a run would give is named', async () => {
  const text = "integrations: [{ hooks: { 'astro:config:setup': (astro) => astro.injectRoute({ pattern: pick() }) } }]"
  expect((await readFiles('astro', { ...config(text), ...PAGES })).warnings).toEqual([
    expect.stringMatching(/^astro.config.mjs:3\b.*Could not read a route that is added here/),
  ])
})

test("the command reads the integration's options", async () => {
  const files = config(
    "base: 'docs', integrations: [[typed({ base: true })]]",
    "import typed from 'vite-plugin-typed-paths/astro'",
  )
  expect((await builtUrls(cloneOf(['astro'], { ...files, ...PAGES }))).urls).toEqual(['/docs/', '/docs/about'])
})

test("a package's wrapper keeps the config's keys", async () => {
  const text = "import withTheme from 'theme'\nexport default withTheme({ base: '/docs' })"
  const { project, warnings } = await readFiles('astro', { 'astro.config.mjs': text, ...PAGES }, { base: true })
  expect([project.settings.base, warnings]).toEqual(['/docs', []])
})
