import { expect, test } from 'vitest'
import { CLI, type Files } from '../../../../../test/support/app.ts'
import { builtUrls, cloneOf, deadAmong } from '../../../test/clones.ts'

const pages = (folder: string, ...names: string[]) =>
  Object.fromEntries(names.map((name) => [`${folder}/${name}/+page.svelte`, '']))
const kit = (files: Files, options?: object) => cloneOf(['@sveltejs/kit'], files, options)
const viteConfig = (options: string) =>
  `import { sveltekit as kit } from '@sveltejs/kit/vite'\nexport default { plugins: [kit(${options})] }`
const svelteConfig = (kit: string, more = '') =>
  `import adapter from '@sveltejs/adapter-auto'\nexport default { ${more} kit: { adapter: adapter(), ${kit} } }`

test('svelte.config.js gives the folders, the extensions and the base', async () => {
  const app = kit(
    {
      'vite.config.js': viteConfig(''),
      'svelte.config.js': svelteConfig(
        "paths: { base: '/shop' }, files: { routes: 'src/pages', assets: 'assets' }",
        "extensions: ['.svelte', '.svx'],",
      ),
      ...pages('src/pages', '.', 'about'),
      ...pages('src/routes', 'unused'),
      'src/pages/notes/+page.svx': '',
      'assets/terms.pdf': '',
      'public/other.pdf': '',
    },
    { base: true },
  )
  expect(await builtUrls(app)).toEqual({ urls: ['/shop/', '/shop/about', '/shop/notes'], warnings: [] })
  const alive = ['/shop/about', '/shop/terms.pdf', '/shop/_app/version.json']
  expect(await deadAmong(app, [...alive, '/shop/abuot', '/shop/other.pdf'])).toEqual(['/shop/abuot', '/shop/other.pdf'])
})

test('options passed to sveltekit() replace svelte.config.js, also from another file', async () => {
  const app = kit(
    {
      'vite.config.ts': "import { plugins } from './plugins'\nexport default () => ({ plugins: plugins('/v3') })",
      'plugins.ts': `import { sveltekit } from '@sveltejs/kit/vite'
        export const plugins = (base: string) => [sveltekit({ paths: { base }, files: { src: 'web' } })]`,
      'svelte.config.js': svelteConfig("files: { routes: 'old' }"),
      ...pages('web/routes', 'about'),
      ...pages('old', 'unused'),
    },
    { base: true },
  )
  expect(await builtUrls(app)).toEqual({ urls: ['/v3/about'], warnings: [] })
  expect(app.has('web/paths.d.ts')).toBe(true)
})

test('a base that depends on the command line and the environment is read as a build sees it', async () => {
  const config = svelteConfig("paths: { base: process.argv.includes('dev') ? '' : process.env.BASE_PATH }")
  const app = kit({ 'svelte.config.js': config, ...pages('src/routes', 'about') }, { base: true })
  await app.start([process.execPath, CLI, 'generate', '--module'], { env: { BASE_PATH: '/repo' } }).done
  expect(app.read('src/paths.ts')).toContain('/repo')
})

test('a base that only a run gives is taken from the plugin, and is an error if the config cannot run', async () => {
  const files = {
    'vite.config.js': `import os from 'node:os'\n${viteConfig("{ paths: { base: os.EOL && '/ran' } }")}`,
    ...pages('src/routes', 'about'),
  }
  const app = kit(files, { base: true })
  await expect(builtUrls(app)).rejects.toThrow('Could not read `paths.base` in vite.config.js')
  app.write({
    'node_modules/@sveltejs/kit/package.json': '{ "type": "module", "exports": { "./vite": "./vite.js" } }',
    'node_modules/@sveltejs/kit/vite.js':
      "export const sveltekit = async (options) => [{ name: 'vite-plugin-sveltekit-setup', api: { options } }]",
  })
  expect((await builtUrls(app)).urls).toEqual(['/ran/about'])
})

test.each([
  ["{ router: { type: 'hash' } }", undefined, '#/about'],
  ["{ router: { type: 'hash' } }", false, '/about'],
  ["{ router: { type: 'hash' }, paths: { base: '/shop' } }", true, '/shop/#/about'],
])('with %s and base %s, a URL is %s', async (options, base, url) => {
  const app = kit({ 'vite.config.js': viteConfig(options), ...pages('src/routes', 'about') }, { base })
  expect(await builtUrls(app)).toEqual({ urls: [url], warnings: [] })
})

const slash = (value: string) => `export const trailingSlash = '${value}'`
const SLASHES = {
  ...pages('src/routes', 'about', 'docs/intro', 'docs/own', 'docs/either', 'docs/bare/deep', 'shared'),
  'src/routes/docs/+layout.server.ts': slash('always'),
  'src/routes/docs/own/+page.js': slash('never'),
  'src/routes/docs/own/+page.server.js': slash('always'),
  'src/routes/docs/either/+page.ts': slash('ignore'),
  'src/routes/docs/reset/+page@.svelte': '',
  'src/routes/docs/bare/+layout@.svelte': '',
  'src/routes/docs/bare/back/+page@docs.svelte': '',
  'src/routes/docs/feed.xml/+server.ts': '',
  'src/routes/api/+server.ts': slash('always'),
  'src/routes/shared/+page.ts': "export * from '$lib/page-options'",
  'src/lib/page-options.ts': slash('always'),
}

test('a route has the trailing slash that its page or its nearest layout exports', async () => {
  expect(await builtUrls(kit(SLASHES))).toEqual({
    urls: [
      '/about',
      '/api/',
      '/docs/bare/back/',
      '/docs/bare/deep',
      '/docs/either',
      '/docs/feed.xml',
      '/docs/intro/',
      '/docs/own',
      '/docs/reset',
      '/shared/',
    ],
    warnings: [],
  })
})

test('the trailingSlash option overrules what files export', async () => {
  const { urls } = await builtUrls(kit(SLASHES, { trailingSlash: false }))
  expect(urls.filter((url) => url.endsWith('/'))).toEqual([])
})

test('a layout that is added or changed while watching reaches the routes below it', async () => {
  const app = kit(pages('src/routes', 'docs/intro'))
  app.start([process.execPath, CLI, 'generate', '--watch', '--module'])
  await expect.poll(() => app.read('src/paths.ts')).toContain('docsIntro')
  const before = app.read('src/paths.ts')
  app.write({ 'src/routes/+layout.ts': slash('always') })
  await expect.poll(() => app.read('src/paths.ts')).toContain("slashExceptions: ['/docs/intro']")
  app.write({ 'src/routes/+layout.ts': slash('never') })
  await expect.poll(() => app.read('src/paths.ts')).toBe(before)
})

test('the command names what only running code can know, once', async () => {
  const app = kit({
    ...pages('src/routes', 'a', 'b'),
    'src/routes/+layout.ts': "import { setting } from 'cms'\nexport const trailingSlash = setting()",
    'src/hooks.ts': 'export const reroute = ({ url }) => url.pathname.toLowerCase()',
  })
  expect((await builtUrls(app)).warnings).toEqual([
    expect.stringContaining('src/hooks.ts: The URLs that `reroute` adds'),
    expect.stringContaining('src/routes/+layout.ts:2: Could not read `trailingSlash`'),
  ])
})
