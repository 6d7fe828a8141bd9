import { describe, expect, test } from 'vitest'
import type { Files } from '../../../test/support/app.ts'
import { appWith, checkApp, checkFiles, filesIn } from './check-app.ts'

const SHOP = filesIn('src/routes', 'index.ts cart.ts help.ts kettles/index.ts kettles/[id].ts team/[team]/members.ts')
const checkShop = (files: Files) => checkFiles('', { ...SHOP, ...files })

test.each([
  ["const go = useNavigate(); go('/sale')", ['/sale']],
  ["const r = useRouter(); r.replace('/sale')", ['/sale']],
  ["const { push } = useRouter(); push('/sale')", ['/sale']],
  ["function A() { const { replace: swap } = useRouter(); return () => swap('/sale') }", ['/sale']],
  ["import { redirect as leave } from 'router'; leave(303, '/sale')", ['/sale']],
  ["const { push } = useStack(); push('/sale')", []],
  ["const go = useNavigate(); const read = (go) => go('/sale')", []],
])('navigation is known under a local name: %s', async (code, dead) => {
  expect((await checkShop({ 'src/a.ts': code })).dead).toEqual(dead)
})

test('the path of a JSON Patch is no link, though other paths are', async () => {
  const { dead } = await checkShop({
    'src/a.ts': `const menu = [{ path: '/cart' }, { path: '/help' }, { path: '/kettles' }, { path: '/kettles/1' }, { path: '/sale' }]
      save([{ op: 'replace', path: '/stale', value: true }])`,
  })
  expect(dead).toEqual(['/sale'])
})

describe('a value is followed', () => {
  test('through a constant, and reported once, where it is written', async () => {
    const { places } = await checkShop({
      'src/urls.ts': "export const CART = '/cart'\nexport const URLS = { sale: '/sale' }",
      'src/a.tsx': "import { CART, URLS } from './urls'\n;<><a href={CART} /><a href={URLS.sale} /></>",
      'src/b.ts': "import * as urls from './urls'\nnavigate(urls.URLS.sale)",
    })
    expect(places).toEqual(['src/urls.ts:2'])
  })

  test.each([
    ['a helper', 'const to = (id) => `/ketles/${id}`; navigate(to(1))', '/ketles/${id}'],
    ['a prefix', "const TEAM = `/team/${id}`; navigate(`${TEAM}/members`); navigate(TEAM + '/staff')", '/staff'],
    ['a sum', "navigate('/kettles/' + id); navigate('/ketles/' + id)", '/ketles/'],
    ['new URL', "fetch(new URL('/v1/x', other)); redirect(new URL('/crat', request.url))", '/crat'],
    [
      "the page's own host",
      'window.open(`${location.protocol}//${location.host}/crat`)',
      '${location.protocol}//${location.host}/crat',
    ],
    ['an enum', "enum Page { Cart = '/cart', Sale = '/sale' }; navigate(Page.Cart); navigate(Page.Sale)", '/sale'],
    [
      'a wrapper that adds a prefix',
      "function inTeam(page) { navigate(`/team/${id}${page}`) }; inTeam('/members'); inTeam('/cart')",
      '/cart',
    ],
    [
      'a prop that ends in an href',
      'const Card = ({ target }) => <a href={target} />; <Card target="/sale" title="/title" />',
      '/sale',
    ],
    [
      'a helper that may add a prefix',
      "const local = (to) => (lang ? `/${lang}${to}` : to); <a title={local('/cart')} />; local('/help'); local('/sale')",
      '/sale',
    ],
    [
      'a sentence around it',
      "const cite = (to) => `<a href='${to}'>`; cite('/cart'); cite('/help'); note(`${who} ${cite('/sale')}`)",
      '/sale',
    ],
    ['a decorator', "@Menu({ to: '/gone' }) export class A {}", '/gone'],
  ])('through %s', async (_, source, link) => {
    expect((await checkShop({ 'src/a.tsx': source })).dead).toEqual([link])
  })

  test("through SvelteKit's base and resolve", async () => {
    const { dead } = await checkFiles('@sveltejs/kit', {
      ...filesIn('src/routes', 'cart/+page.svelte'),
      'src/lib/Nav.svelte': `<script>import { base, resolve as to } from '$app/paths'</script>
        <a href="{base}/cart">a</a><a href={\`\${base}/crat\`}>b</a><a href={to('/cart')}>c</a><a href={to('/sale')}>d</a>`,
    })
    expect(dead).toEqual(['${base}/crat', '/sale'])
  })

  test('to the longer link that it is part of', async () => {
    const source = `const steps = [{ href: '/setup/one' }]
      export default ({ shop }) => steps.map((step) => <a href={\`/\${shop}\${step.href}\`} />)`
    const { dead, report } = await checkShop({ 'src/routes/[shop]/setup/one.ts': '', 'src/a.tsx': source })
    expect([dead, [...report.partialLinks()]]).toEqual([[], [`src/a.tsx:${source.indexOf("'/setup")}`]])
  })

  test("but not taken for the app's after a server's address that may be empty", async () => {
    const source =
      "const server = () => (building ? '' : env.SERVER); navigate(`${server()}/invoices/${id}`); navigate(new URL(`${server()}/pdf`, location.href))"
    expect((await checkShop({ 'src/a.ts': source })).dead).toEqual([])
  })

  test('again after a change to the file that it comes from', async () => {
    const app = appWith('', {
      ...SHOP,
      'src/urls.ts': "export const page = 'cart'",
      'src/a.ts': "import { page } from './urls'\nnavigate(`/${page}`)",
    })
    const { checker, routes, dead } = await checkApp(app)
    await checker.scan([app.write({ 'src/urls.ts': "export const page = 'crat'" }).path('src/urls.ts')])
    expect([dead, checker.report(routes).dead]).toMatchObject([[], [{ file: 'src/urls.ts', href: 'crat' }]])
  })
})

describe('a name holds links', () => {
  test.each([
    ['a prop', (link: string) => `;<Crumb parent="${link}" />`],
    ['a key', (link: string) => `menu.push({ spot: '${link}' })`],
    ['a function', (link: string) => `leave('${link}')`],
  ])('if its other values are routes: %s', async (_, write) => {
    const { dead } = await checkShop({ 'src/a.tsx': ['/cart', '/help', '/sale'].map(write).join('\n') })
    expect(dead).toEqual(['/sale'])
  })

  test('even if most of them lead to one route that has gone', async () => {
    const links = ['/cart', '/help', ...Array.from({ length: 50 }, (_, index) => `/sale/${index}`)]
    const { report } = await checkShop({ 'src/a.ts': links.map((link) => `leave('${link}')`).join('\n') })
    expect([report.dead.length, new Set(report.dead.map(({ problem }) => problem)).size]).toEqual([50, 1])
  })

  test('if props that end in the same word do', async () => {
    const { dead } = await checkShop({
      'src/a.tsx': '<Auth doneUrl="/cart" />',
      'src/b.tsx': '<Auth helpUrl="/help" />',
      'src/c.tsx': '<Auth leaveUrl="/sale" />',
    })
    expect(dead).toEqual(['/sale'])
  })

  test("not for a path that one of the app's API routes ends in", async () => {
    const source = ['/cart', '/help', '/cart/items', '/cart/itmes'].map((link) => `;<Form target="${link}" />`)
    const { dead } = await checkShop({ 'src/routes/api/cart/items.ts': '', 'src/a.tsx': source.join('\n') })
    expect(dead).toEqual(['/cart/itmes'])
  })

  test('not where it declares a route', async () => {
    const source = "route('/cart', a); route('/help', b, [route('/faq', c)]); go({ path: '/faq', component })"
    expect((await checkShop({ 'src/a.ts': source })).dead).toEqual([])
  })

  test('not if its other values are something else', async () => {
    const folders = ['/tmp', '/var/log', '/etc/hosts', '/help'].map((folder) => `mount('${folder}')`)
    expect((await checkShop({ 'src/a.ts': folders.join('\n') })).dead).toEqual([])
  })
})

describe('check also reads', () => {
  test('requests, where the app serves that prefix', async () => {
    const source =
      "fetch('/api/stock'); fetch('/api/stok'); axios.post('/api/oder'); fetch('/v2/stock'); const key = '/api/crat'; useSWR(key)"
    expect((await checkShop({ 'src/routes/api/stock.ts': '', 'src/a.ts': source })).dead).toEqual([
      '/api/stok',
      '/api/oder',
      '/api/crat',
    ])
    expect((await checkShop({ 'src/a.ts': source })).dead).toEqual([])
  })

  test("what an API's client is given, but not where it only mirrors the pages", async () => {
    const calls = (prefix: string) => ['', '/1', '/1/likes'].map((end) => `api.get('${prefix}/posts${end}')`).join('\n')
    const pages = filesIn('src/routes', 'posts/index.tsx posts/[id].tsx api/posts/index.ts api/posts/[id].ts')
    const { dead } = await checkFiles('', { ...pages, 'src/a.ts': calls(''), 'src/b.ts': calls('/api') })
    expect(dead).toEqual(['/api/posts/1/likes'])
  })

  test('Markdown and MDX that the app renders, but not their code', async () => {
    const { dead } = await checkShop({
      'src/content/a.md': '[a](/cart) [b](/dead1) `[c](/code)`\n\n```\n[d](/fence)\n```\n\n[e]: /dead2',
      'src/content/b.mdx': '[a](/help)\n\n<Card href="/dead3" />',
      'README.md': '[a](/docs/setup.md)',
      'notes/plan.md': '[a](/notes/other)',
    })
    expect(dead).toEqual(['/dead1', '/dead2', '/dead3'])
  })

  test('a relative link in a route', async () => {
    const { messages } = await checkFiles('@remix-run/react @remix-run/dev', {
      'app/routes/kettles.tsx': 'export default () => <><Link to="new" /><Link to="nwe" /></>',
      'app/routes/kettles.new.tsx': 'export default () => <Link to=".." />',
    })
    expect(messages).toEqual([expect.stringMatching(/^\/kettles\/nwe matches no route/)])
  })

  test("Vue Router's named routes", async () => {
    const { messages } = await checkFiles('vue vue-router', {
      'src/router.ts': `import { createRouter } from 'vue-router'
        export default createRouter({ routes: [{ path: '/kettles', name: 'kettles', component: {} }] })`,
      'src/Nav.vue': `<template><RouterLink :to="{ name: 'kettles' }" /><RouterLink :to="{ name: 'ketles' }" /></template>`,
    })
    expect(messages).toEqual(['No route is named "ketles"; did you mean "kettles"?'])
  })

  test("TanStack's patterns", async () => {
    const { dead } = await checkFiles('@tanstack/react-router @tanstack/router-plugin', {
      ...filesIn('src/routes', 'kettles.$id.tsx'),
      'src/a.tsx': '<><Link to="/kettles/$id" /><Link to="/kettles/$slug" /><Link to="/ketles/$id" /></>',
    })
    expect(dead).toEqual(['/kettles/$slug', '/ketles/$id'])
  })

  test("SvelteKit's route ids", async () => {
    const { dead } = await checkFiles('@sveltejs/kit', {
      ...filesIn('src/routes', '(shop)/kettle-[id]/+page.svelte'),
      'src/a.ts': `import { resolve } from '$app/paths'
        goto(resolve('/(shop)/kettle-[id]', { id })); goto(resolve('/(store)/kettle-[id]', { id }))`,
    })
    expect(dead).toEqual(['/(store)/kettle-[id]'])
  })

  test('an Astro script with define:vars and a top-level return', async () => {
    const { dead, report } = await checkShop({
      'src/a.astro': "<a href='/dead1' /><script define:vars={{ a }}>if (a) return\nnavigate('/dead2')</script>",
    })
    expect([dead, report.unread]).toEqual([['/dead1', '/dead2'], []])
  })

  test('a file with a Latin-1 byte in a comment', async () => {
    const { dead, report } = await checkShop({ 'src/a.ts': Buffer.from("// caf\xe9\nnavigate('/dead')", 'latin1') })
    expect([dead, report.unread]).toEqual([['/dead'], []])
  })
})

describe('check passes over', () => {
  test('what Git ignores, by all of its rules', async () => {
    const { places } = await checkShop({
      '.git/info/exclude': 'scratch.ts',
      '.gitignore': 'build/',
      'src/kept/.gitignore': '!build/',
      ...Object.fromEntries(
        ['scratch.ts', 'build/a.ts', 'kept/build/a.ts'].map((file) => [`src/${file}`, "navigate('/dead')"]),
      ),
    })
    expect(places).toEqual(['src/kept/build/a.ts:1'])
  })

  test('typed links, which the type checker judges', async () => {
    const source = "import { href } from 'virtual:paths/href'\nhref('/cart')\n// @ts-expect-error\nhref('/nowhere')"
    expect((await checkShop({ 'src/a.ts': source })).dead).toEqual([])
  })

  test('tests and stories, unless `links.tests` is set', async () => {
    const names = ['src/__tests__/a.tsx', 'src/a.stories.tsx', 'src/a.test.tsx']
    const files = { ...SHOP, ...Object.fromEntries(names.map((name) => [name, '<a href="/dummy" />'])) }
    expect((await checkFiles('', files)).dead).toEqual([])
    expect((await checkFiles('', files, { links: { tests: true } })).places).toEqual(names.map((name) => `${name}:1`))
  })
})

test("a framework's own names for the app's origin and for a component's props are followed", async () => {
  const origins = ['request.nextUrl', 'request.nextUrl.origin', 'Astro.url', 'request.otherUrl']
  const { dead } = await checkFiles('', {
    ...filesIn('src/routes', 'index.ts about.ts'),
    'src/go.ts': origins.map((origin, index) => `redirect(new URL('/dead${index}', ${origin}))`).join('\n'),
    'src/Card.astro': '---\nconst { place } = Astro.props\n---\n<a href={place} />',
    'src/Page.astro': '---\nimport Card from "./Card.astro"\n---\n<Card place="/given" />',
  })
  expect(dead).toEqual(['/given', '/dead0', '/dead1', '/dead2'])
})
