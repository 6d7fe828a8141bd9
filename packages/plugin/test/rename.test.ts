import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createApp, routeFiles, viteConfig, type Files } from '../../../test/support/app.ts'
import { commit, committedApp, since } from './git-app.ts'

const page = (name: string) => `export default function ${name}() { return null }\n`
const NEXT = {
  'app/page.jsx': page('Home'),
  'app/cellar/page.jsx': page('Cellar'),
  'app/cellar/[bin]/page.jsx': page('Bin'),
  'app/[maker]/page.jsx': page('Maker'),
}

/** `«old|new»` marks what must be rewritten. Each line with one must be reported, and no other. */
async function expectMended(dependencies: string, marked: Files, rename: (app: any) => void) {
  const side = (group: string) =>
    Object.fromEntries(
      Object.entries(marked).map(([file, text]) => [file, String(text).replace(/«(.*?)\|(.*?)»/g, group)]),
    )
  const app = committedApp(dependencies, side('$1'))
  rename(app)
  const places = Object.entries(marked).flatMap(([file, text]) =>
    String(text)
      .split('\n')
      .flatMap((line, index) => (line.includes('«') ? `${file}:${index + 1}` : [])),
  )
  const before = await since(app)
  expect([before.status, [...new Set(before.places)].sort()]).toEqual([1, places.sort()])
  expect(await since(app, '--fix')).toMatchObject({ status: 0, rows: [] })
  const linking = Object.keys(marked).filter(
    (file) => !/page\.jsx$|router\./.test(file) || String(marked[file]).includes('«'),
  )
  const read = () => Object.fromEntries(linking.filter((file) => app.has(file)).map((file) => [file, app.read(file)]))
  expect(side('$2')).toMatchObject(read())
  const once = read()
  expect((await since(app, '--fix')).stderr).toContain('0 texts rewritten')
  expect(read()).toEqual(once)
  return before
}

const renameCellar = (app: any) => app.rename('app/cellar', 'app/vault')

test('a renamed section is mended in links, guards, matchers, rules, tests, Markdown and data', async () => {
  const { rows } = await expectMended(
    'next react',
    {
      ...NEXT,
      'middleware.js': `const guarded = '/«cellar|vault»'
        export function middleware({ nextUrl: { pathname }, url }) {
          if (pathname.startsWith(guarded)) return Response.redirect(new URL('/', url))
          if (/^\\/«cellar|vault»(\\/|$)/.test(pathname)) return
          if (['/', '/«cellar|vault»'].includes(pathname)) return
        }
        export const config = { matcher: [
          '/«cellar|vault»/:rest*',
          '/(«cellar|vault»|attic)/:rest*',
          '/((?!api|«cellar|vault»).*)',
        ] }`.replace(/«cellar\|vault»/g, '«cellar|vault»'),
      'next.config.mjs': `export default { redirects: () => [{ source: '/wine', destination: '/«cellar|vault»', permanent: true }],
        headers: () => [{ source: '/«cellar|vault»/:path*', headers: [] }] }`,
      'app/nav.jsx': `export const Nav = ({ bin, site }) => [
        <a href="/«cellar|vault»" aria-current={usePathname() === '/«cellar|vault»'} />,
        <a href={\`/«cellar|vault»/\${bin}?from=/cellar\`} />,
        <a href={'/«cellar|vault»/' + bin} />,
        \`Open \${site}/«cellar|vault» or [this](/«cellar|vault»/1) now\`,
        { '/«cellar|vault»': 'icon' },
        // <a href="/cellar" />
        <a href="https://other.test/cellar">/cellar</a>,
        api.get('/cellar'), fetch(\`\${API_URL}/cellar\`), file.includes('/cellar/'), '/cellars',
      ]`,
      'e2e/cellar.spec.ts':
        "import { test } from '@playwright/test'\ntest('x', ({ page }) => page.goto('/«cellar|vault»/3'))",
      'content/tour.md':
        "---\nlink: /«cellar|vault»\n---\nSee [it](/«cellar|vault»#top).\n\n```js\nopen('/cellar')\n```\n",
      'messages/en.json': '{ "hint": "Go [down](/«cellar|vault»)", "word": "cellar" }',
      'public/_redirects': '/wines /«cellar|vault» 301\n',
    },
    renameCellar,
  )
  expect(rows.find(({ file }) => file === 'app/nav.jsx')).toMatchObject({
    rule: 'moved-route',
    message: '/cellar is now /vault.',
  })
})

test('a route that moves deeper, or that grows a segment after its param, is followed', () =>
  expectMended(
    'next react',
    {
      ...NEXT,
      'app/nav.jsx':
        'export const Nav = ({ bin }) => [<a href="/«cellar|shop/cellar»" />,\n<a href={`/«cellar|shop/cellar»/${bin}«|/view»`} />]',
    },
    (app) => {
      app.rename('app/cellar/[bin]/page.jsx', 'app/shop/cellar/[bin]/view/page.jsx')
      app.rename('app/cellar/page.jsx', 'app/shop/cellar/page.jsx')
    },
  ))

test('a package of the workspace is mended too', async () => {
  const app = committedApp('', {
    'package.json': '{ "workspaces": ["apps/*", "libs/*"] }',
    'apps/web/package.json': '{ "dependencies": { "next": "*", "menu": "*" } }',
    ...Object.fromEntries(Object.entries(NEXT).map(([file, text]) => [`apps/web/${file}`, text])),
    'libs/menu/package.json': '{ "name": "menu" }',
    'libs/menu/index.js': "export const MENU = [{ href: '/cellar' }]",
  })
  app.rename('apps/web/app/cellar', 'apps/web/app/vault')
  expect((await since(app)).places).toEqual(['libs/menu/index.js:1'])
  expect((await since(app, '--fix', '--root', 'apps/web')).status).toBe(0)
  expect(app.read('libs/menu/index.js')).toContain("'/vault'")
})

test('a path and a name that change in a router are mended, with unread routes beside them', () =>
  expectMended(
    'vue vue-router',
    {
      'src/router.js': `import { createRouter } from 'vue-router'
        export const router = createRouter({ routes: [
          { path: '/mill', component: {}, children: [
            { path: 'wheel/:id', name: 'wheel', component: {} },
          ] },
          { path: '/kiln', name: 'kiln', component: {} },
          ...window.more,
        ] })`,
      'src/Nav.vue': `<template>
        <RouterLink :to="{ name: '«kiln|oven»' }" />
        <RouterLink to="/«mill|works»/wheel/1" :class="{ on: $route.name === '«kiln|oven»' }" />
        <RouterLink :to="{ name: 'wheel', params: { «id|no: id» } }" />
        </template>
        <script>export default { name: 'kiln', data: () => ({ kind: 'kiln' }) }</script>`,
    },
    (app) =>
      app.write({
        'src/router.js': app
          .read('src/router.js')
          .replace('/mill', '/works')
          .replace("name: 'kiln'", "name: 'oven'")
          .replace(':id', ':no'),
      }),
  ))

test("a renamed param is mended in the links that give it and in the route's own reads", async () => {
  const app = committedApp('@sveltejs/kit svelte', {
    'src/routes/+page.svelte':
      "<script>import { resolve } from '$app/paths'</script>\n<a href={resolve('/jar/[sku]', { sku: '1' })}>a</a><a href=\"/jar/1\">b</a>",
    'src/routes/jar/[sku]/+page.server.js':
      'export const load = ({ params }) => {\n  const { sku } = params\n  return { sku: params.sku, other: sku }\n}',
  })
  app.rename('src/routes/jar/[sku]', 'src/routes/jar/[code]')
  const own = 'src/routes/jar/[code]/+page.server.js'
  expect((await since(app)).places).toEqual([
    'src/routes/+page.svelte:2',
    'src/routes/+page.svelte:2',
    `${own}:2`,
    `${own}:3`,
  ])
  const { status, stderr } = await since(app, '--fix')
  expect([status, stderr.includes('Note:')]).toEqual([0, false])
  expect(app.read(own)).toContain('const { code: sku } = params\n  return { sku: params.code, other: sku }')
  expect(app.read('src/routes/+page.svelte')).toContain("resolve('/jar/[code]', { code: '1' })")
})

test('typed links are mended with their params, and the types are written', async () => {
  const app = createApp({
    ...routeFiles('index.js'),
    'src/routes/jar/[sku].js': page('Jar'),
    'vite.config.js': viteConfig('', "build: { ssr: 'src/main.js' }"),
    'src/main.js': `import * as paths from 'virtual:paths'
import { jar } from 'virtual:paths'
import { href } from 'virtual:paths/href'
const sku = 'a'
console.log(paths.jarBySku({ sku }), jar({ sku: 'b' }), href('/jar/:sku', { sku }))`,
  })
  await app.cli('generate')
  commit(app).rename('src/routes/jar/[sku].js', 'src/routes/pot/[code].js')
  expect(await since(app, '--fix')).toMatchObject({ status: 0, rows: [] })
  expect(app.read('src/paths.d.ts')).toContain('potByCode')
  expect((await app.tool('vite', 'bin/vite.js', 'build')).status).toBe(0)
  expect((await app.node('dist/main.js')).stdout).toBe('/pot/a /pot/b /pot/a\n')
})

describe('what cannot be mended is listed with its reason', () => {
  const NAV = { 'app/nav.jsx': 'export const Nav = () => <a href="/cellar" />' }

  test.each([
    ['nothing shows what the route became', NAV, (app: any) => app.remove('app/cellar')],
    ['the route has other params now', NAV, (app: any) => app.rename('app/cellar', 'app/[maker]/cellar')],
    [
      'other routes still start with it',
      { 'app/nav.jsx': "export const isOpen = location.pathname.startsWith('/cellar')" },
      (app: any) => app.rename('app/cellar/page.jsx', 'app/vault/page.jsx'),
    ],
    [
      'another link needs the same text as it is',
      {
        'app/nav.jsx':
          "const at = '/cellar'\nexport const Nav = () => <a href={at} onClick={() => fetch(`/api${at}`)} />",
      },
      renameCellar,
    ],
  ])('%s', async (reason, files, change) => {
    const app = committedApp('next react', { ...NEXT, ...files })
    change(app)
    const { status, rows } = await since(app, '--fix')
    expect([status, rows.map(({ message }) => message)]).toEqual([1, [expect.stringContaining(reason)]])
    expect(app.read('app/nav.jsx')).toBe(files['app/nav.jsx'])
  })

  test('a doubt is never rewritten, and fails nothing', async () => {
    const text = 'export const Nav = () => <a href={`${partnerUrl}/cellar`} />'
    const app = committedApp('next react', { ...NEXT, 'app/nav.jsx': text })
    renameCellar(app)
    expect(await since(app, '--fix')).toMatchObject({ status: 0, rows: [{ doubt: true }] })
    expect(app.read('app/nav.jsx')).toBe(text)
  })
})

test('every other byte stays: the encoding, the line ends and the mode', async () => {
  const text = (word: string) => `\uFEFF// é 😀\r\nlocation.assign('/${word}')\r\n`
  const app = committedApp('next react', {
    ...NEXT,
    'app/a.js': text('cellar'),
    'app/b.js': Buffer.from(text('cellar'), 'utf16le'),
  })
  fs.chmodSync(app.path('app/a.js'), 0o755)
  const { mode } = fs.statSync(app.path('app/a.js'))
  app.rename('app/cellar', "app/wine 'n' $ü")
  await since(app, '--fix')
  const mended = text('wine%20%27n%27%20%24ü')
  expect([app.read('app/a.js'), fs.readFileSync(app.path('app/b.js'), 'utf16le')]).toEqual([mended, mended])
  expect(fs.statSync(app.path('app/a.js')).mode).toBe(mode)
})

test('only what the change broke or added fails the run', async () => {
  const nav = (...urls: string[]) => urls.map((url) => `location.assign('${url}')`).join('\n')
  const app = committedApp('next react', {
    ...NEXT,
    'public/docs/list.pdf': '',
    'app/nav.js': nav('/was/dead', '/docs/list.pdf'),
  })
  expect(await since(app)).toMatchObject({ status: 0, stderr: expect.stringContaining('1 older finding') })
  app.write({ 'app/nav.js': nav('/is/new', '/was/dead', '/docs/list.pdf') }).remove('public/docs/list.pdf')
  app.rename('app/nav.js', 'app/menu.js')
  const { status, rows } = await since(app)
  expect([status, rows.map(({ href }) => href)]).toEqual([1, ['/is/new', '/docs/list.pdf']])
})

test('a moved group folder loses nothing', async () => {
  const app = committedApp('next react', { ...NEXT, 'app/nav.jsx': 'export const Nav = () => <a href="/cellar" />' })
  app.rename('app/cellar', 'app/(shop)/cellar')
  const { status, stderr } = await since(app)
  expect([status, stderr.includes('Note:')]).toEqual([0, false])
})

test('a lost URL is a note with its redirect, a finding under keepUrls, and neither once it is redirected', async () => {
  const options = (links: object) => JSON.stringify({ dependencies: { next: '*' }, typedPaths: { links } })
  const app = committedApp('next react', NEXT)
  renameCellar(app)
  const noted = await since(app)
  const snippets = noted.stderr.match(/\{ source.*/g)!
  expect([noted.status, snippets]).toEqual([
    0,
    [
      "{ source: '/cellar', destination: '/vault', permanent: true },",
      "{ source: '/cellar/:bin', destination: '/vault/:bin', permanent: true },",
    ],
  ])
  app.write({ 'package.json': options({ keepUrls: true }) })
  expect(await since(app)).toMatchObject({ status: 1, rows: [{ rule: 'lost-url' }, { rule: 'lost-url' }] })
  app.write({ 'package.json': options({ keepUrls: true, ignore: ['/cellar'] }) })
  expect((await since(app)).status).toBe(0)
  const config = `export default { redirects: () => [${snippets.join('')}] }`
  app.write({ 'package.json': options({ keepUrls: true }), 'next.config.mjs': config })
  expect(await since(app, '--fix')).toMatchObject({ status: 0, rows: [] })
  expect(app.read('next.config.mjs')).toBe(config)
})

test('a guard is still stale where a page now redirects from the old path', async () => {
  const app = committedApp('next react', {
    ...NEXT,
    'middleware.js': "export const config = { matcher: '/cellar/:rest*' }",
  })
  renameCellar(app)
  app.write({ 'app/cellar/page.jsx': "export default () => redirect('/vault')" })
  expect((await since(app)).places).toEqual(['middleware.js:1'])
})

test('a page is known again once its own path in it is mended', async () => {
  const app = committedApp('next', {
    ...NEXT,
    'app/cellar/page.jsx': "navigate('/cellar?all')",
    'a.js': "navigate('/cellar')",
  })
  app.remove('app/cellar')
  app.write({ 'app/vault/page.jsx': "navigate('/vault?all')" })
  await since(app, '--fix')
  expect(app.read('a.js')).toBe("navigate('/vault')")
})

test('a lost page in a .js file gets its note, and a handler gets none', async () => {
  const app = committedApp('next', { 'app/cellar/page.js': page('Cellar'), 'app/cellar/feed/route.js': page('Feed') })
  app.rename('app/cellar', 'app/vault')
  const { stdout, stderr } = await app.cli('check', '--fix')
  expect((stdout + stderr).match(/Note: \S+/g)).toEqual(['Note: /cellar'])
})

test('a page that redirects from the old URL keeps its own path', async () => {
  const route = (path: string, options: string) => `export const Route = createFileRoute('${path}')({ ${options} })`
  const app = committedApp('@tanstack/react-router', {
    'src/routes/__root.tsx': '',
    'src/routes/cellar.tsx': route('/cellar', 'component: Cellar'),
  })
  app.write({
    'src/routes/vault.tsx': route('/vault', 'component: Cellar'),
    'src/routes/cellar.tsx': route('/cellar', "beforeLoad() { throw redirect({ to: '/vault' }) }"),
  })
  expect(await since(app)).toMatchObject({ status: 0, rows: [] })
})

test.each([
  ['change places', 'user/[user]/post/[post]', 'post/[post]/user/[user]', 'navigate(`/user/${u}/post/${p}`)', [1]],
  ['are no longer optional', 'docs/[[...slug]]', 'docs/[...slug]', "navigate('/docs/a')\nnavigate('/docs')", [2]],
])('params that %s are left to mend by hand, with no redirect to paste', async (_, from, to, code, lines) => {
  const app = committedApp('next', { 'app/page.jsx': '', [`app/${from}/page.jsx`]: page('Moved'), 'a.js': code })
  app.remove(`app/${from}`)
  app.write({ [`app/${to}/page.jsx`]: page('Moved') })
  const { status, places, stderr } = await since(app, '--fix')
  expect([status, places, app.read('a.js')]).toEqual([1, lines.map((line) => `a.js:${line}`), code])
  expect(stderr).not.toContain('destination')
})
