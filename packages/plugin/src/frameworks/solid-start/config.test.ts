import { expect, test } from 'vitest'
import { CLI, type Files } from '../../../../../test/support/app.ts'
import { builtUrls, cloneOf, deadAmong } from '../../../test/clones.ts'

const PAGE = 'export default function Page() { return <p /> }'
const solid = (files: Files, options?: object) => cloneOf(['@solidjs/start'], files, options)
const viteConfig = (options: string, more = '') =>
  `import { solidStart } from '@solidjs/start/config'\nexport default { plugins: [solidStart(${options})], ${more} }`
const entry = (tag: string, props: string) => `import { ${tag} } from '@solidjs/router'
  export default () => <${tag} root={(props) => <main>{props.children}</main>} ${props} />`

test('what a file exports decides whether it is a page, an API route, a layout or nothing', async () => {
  const app = solid({
    'src/routes/users.tsx': PAGE,
    'src/routes/users/Card.tsx': 'export const Card = () => <p>no default</p>',
    'src/routes/api.ts': '/*\nexport function GET() {}\n*/\nexport const helper = 1',
    'src/routes/blog.tsx': PAGE,
    'src/routes/blog/post.ts': "export { Post as default } from '~/Post'",
    'src/routes/shop.tsx': PAGE,
    'src/routes/shop/stock.tsx': 'export async function POST() {}',
    'src/routes/feed.tsx': `${PAGE}\nexport const GET = () => {}`,
    'src/routes/feed/old.tsx': PAGE,
    'src/routes/new.tsx': '',
    'src/routes/edited.tsx': '  export default function Page( {',
  })
  expect(await builtUrls(app)).toEqual({
    urls: ['/blog/post', '/edited', '/feed', '/feed/old', '/new', '/shop', '/shop/stock', '/users'],
    warnings: [],
  })
})

test('a file that gains a default export while watching turns its neighbour into a layout', async () => {
  const app = solid({ 'src/routes/users.tsx': PAGE, 'src/routes/users/card.tsx': 'export const a = 1' })
  app.start([process.execPath, CLI, 'generate', '--watch', '--module'])
  await expect.poll(() => app.read('src/paths.ts')).toMatch(/\/users['"]/)
  app.write({ 'src/routes/users/card.tsx': PAGE })
  await expect.poll(() => app.read('src/paths.ts')).toContain('/users/card')
  expect(app.read('src/paths.ts')).not.toMatch(/\/users['"]/)
})

test("app.config gives SolidStart 1's folders, base and redirects, and the plugin's options", async () => {
  const app = solid({
    'app.config.ts': `import { defineConfig } from '@solidjs/start/config'
      import typedPaths from 'vite-plugin-typed-paths'
      export default defineConfig({
        appRoot: './web', routeDir: './pages', extensions: ['mdx'], publicDir: './assets',
        server: { baseURL: '/shop', routeRules: { '/old/**': { redirect: '/' }, '/cached': { swr: true } } },
        vite: () => ({ plugins: [typedPaths({ base: true })] }),
      })`,
    'web/pages/about.tsx': PAGE,
    'web/pages/notes.mdx': '# Notes',
    'assets/terms.pdf': '',
  })
  expect(await builtUrls(app)).toEqual({ urls: ['/shop/about', '/shop/notes'], warnings: [] })
  expect(await deadAmong(app, ['/shop/old/a', '/shop/terms.pdf', '/shop/cached'])).toEqual(['/shop/cached'])
})

test("the Vite config gives SolidStart 2's folder, and Nitro's redirects", async () => {
  const app = solid({
    'vite.config.ts': `import { solidStart } from '@solidjs/start/config'
      import { nitro } from 'nitro/vite'
      export default {
        plugins: [solidStart({ routeDir: 'pages' }), nitro({ routeRules: { '/old': { redirect: '/' } } })],
        nitro: { routeRules: { '/cms/**': { proxy: 'https://cms.example.com/**' } } },
      }`,
    'src/pages/about.tsx': PAGE,
  })
  expect(await deadAmong(app, ['/about', '/old', '/cms/a/b', '/old/a'])).toEqual(['/old/a'])
})

test.each([
  ["base: '/a/'", entry('Router', 'base={import.meta.env.SERVER_BASE_URL}'), undefined, '/about'],
  ["base: '/a/'", entry('Router', 'base={import.meta.env.SERVER_BASE_URL}'), true, '/a/about'],
  ["base: 'https://cdn.example.com/a/'", entry('Router', ''), true, '/about'],
  ["base: '/assets/', server: { baseURL: '/b' }", entry('Router', ''), true, '/b/about'],
  ['', entry('Router', 'base="/c"'), true, '/c/about'],
  ['', entry('HashRouter', ''), true, '#/about'],
])('with %s and its router, the base is the app’s own (%#)', async (config, source, base, url) => {
  const files = { 'vite.config.ts': viteConfig('', config), 'src/app.tsx': source, 'src/routes/about.tsx': PAGE }
  expect(await builtUrls(solid(files, { base }))).toEqual({ urls: [url], warnings: [] })
})

test('the earlier package, solid-start, has the same rules under other option names', async () => {
  const app = cloneOf(['solid-start', '@solidjs/router'], {
    'vite.config.ts': `import solid from 'solid-start/vite'
      export default { plugins: [solid({ routesDir: 'pages', extensions: ['.mdx'] })] }`,
    'src/pages/blog.tsx': PAGE,
    'src/pages/blog/first(draft).mdx': '# First',
  })
  expect(await builtUrls(app)).toEqual({ urls: ['/blog/first'], warnings: [] })
})

const SOLID_BASE = "import { createSolidBase, withSolidBase } from '@kobalte/solidbase/config'"

test.each([
  ['vite.config.ts', viteConfig("createSolidBase(theme).startConfig({ routeDir: 'pages' })")],
  [
    'app.config.ts',
    `import { defineConfig } from '@solidjs/start/config'
    export default defineConfig(withSolidBase({ routeDir: 'pages' }, { title: 'Docs' }))`,
  ],
])('SolidBase in %s keeps the options, and makes pages of Markdown', async (file, config) => {
  const files = { [file]: `${SOLID_BASE}\n${config}`, 'src/pages/(0)intro.mdx': '# A', 'src/pages/faq.md': '# B' }
  const app = cloneOf(['@solidjs/start', '@kobalte/solidbase'], files)
  expect(await builtUrls(app)).toEqual({ urls: ['/faq', '/intro'], warnings: [] })
})

test('an option that only a run gives is named', async () => {
  const app = solid({ 'vite.config.ts': viteConfig('{ routeDir: pick() }'), 'src/routes/about.tsx': PAGE })
  expect((await builtUrls(app)).warnings).toContainEqual(expect.stringContaining('Could not read `routeDir`'))
})
