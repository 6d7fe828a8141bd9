import { describe, expect, test } from 'vitest'
import { CLI, createApp, type Files } from '../../../test/support/app.ts'
import { checkFiles, filesIn } from './check-app.ts'

const links = (...hrefs: string[]): Files => ({ 'src/a.ts': hrefs.map((href) => `navigate(\`${href}\`)`).join('\n') })
const routes = (names: string) => filesIn('src/routes', names)

describe('a catch-all', () => {
  const withPage = (page: string) => ({
    ...routes('kettles.ts'),
    ...links('/kettles', '/ketles'),
    'src/routes/[...rest].tsx': page,
  })
  const CONTENT = 'export default async ({ params }) => (await find(params.rest)) ?? <h1>Not found</h1>'
  const NOT_FOUND = 'export default () => <h1>Not found</h1>'

  test.each([NOT_FOUND, 'export function loader({ params }) { throw new Response(params.rest, { status: 404 }) }'])(
    'is no destination if it is the 404 page: %s',
    async (page) => {
      const { dead, report } = await checkFiles('', withPage(page))
      expect([dead, report.notes]).toEqual([['/ketles'], [expect.stringContaining('counts as a 404 page')]])
    },
  )

  test('takes its links, as doubts, if it serves content', async () => {
    const { dead, doubts, report } = await checkFiles('', withPage(CONTENT))
    expect([dead, doubts, report.notes]).toEqual([[], ['/ketles'], [expect.stringContaining('counts as content')]])
  })

  test('is what `links.notFound` says', async () => {
    expect((await checkFiles('', withPage(CONTENT), { links: { notFound: ['/*rest'] } })).dead).toEqual(['/ketles'])
    expect((await checkFiles('', withPage(NOT_FOUND), { links: { notFound: [] } })).dead).toEqual([])
  })
})

describe('with routes in code', () => {
  const checkWith = (element: string, page: string, source = "navigate('/ketles')") =>
    checkFiles('react react-router', {
      'src/main.tsx': `import { Route, Routes } from 'react-router'\nimport Rest from './Rest'
        export default () => <Routes><Route path="kettles" element={<p />} /><Route path="*" element={${element}} /></Routes>`,
      'src/Rest.tsx': `export default () => ${page}`,
      'src/a.ts': source,
    })

  test.each([
    ['<Page404 />', 'null', ['/ketles']],
    ['find(useParams()) ?? <h1>Not found</h1>', 'null', []],
    ['<ErrorScreen />', 'null', ['/ketles']],
    ['<Rest />', '<h1>Oops</h1>', ['/ketles']],
    ['<Rest />', "<Article name={useParams()['*']} />", []],
  ])('a catch-all %s that shows %s leaves these dead: %j', async (element, page, dead) => {
    expect((await checkWith(element, page)).dead).toEqual(dead)
  })

  test.each([
    `<Routes><Route path="kettles" /><Route element={<Navigate to="/kettles" />} path="*" /></Routes>`,
    `useRoutes([{ path: 'kettles' }, {\n element: <Navigate to="/kettles" />,\n path: '*',\n }])`,
  ])('a fallback is known wherever its path stands: %s', async (router) => {
    const { dead } = await checkFiles('react react-router', {
      'src/main.tsx': `import { Navigate, Route, Routes, useRoutes } from 'react-router'\nexport default () => ${router}`,
      ...links('/ketles'),
    })
    expect(dead).toEqual(['/ketles'])
  })

  test('a section with a splat is no 404 page, and a fallback takes the start of its section', async () => {
    const { dead } = await checkFiles('react react-router', {
      'src/main.tsx': `import { Navigate, Route, Routes } from 'react-router'\nimport Access from './Access'
        export default () => <Routes>
          <Route path="access/*" element={<Access />} />
          <Route index element={<Navigate to="/access" />} />
          <Route path="settings/name" element={<p />} />
          <Route path="settings/*" element={<Navigate to="/settings/name" />} />
        </Routes>`,
      'src/Access.tsx': 'export default () => <Table />',
      ...links('/access', '/access/new', '/settings', '/settings/nmae'),
    })
    expect(dead).toEqual(['/settings/nmae'])
  })

  test('a request is for another server', async () => {
    expect((await checkWith('<Page404 />', 'null', "fetch('/kettles/stock')")).dead).toEqual([])
  })
})

describe('a doubt', () => {
  test('is a word that only a bare param takes', async () => {
    const files = { ...routes('[[shop]].ts kettles.ts'), ...links('/kettles', '/ketles', '/${shop}') }
    expect(await checkFiles('', files)).toMatchObject({ dead: [], doubts: ['/ketles'] })
  })

  test('is a link to an API where the app has none, and names `links.ignore`', async () => {
    const { dead, report } = await checkFiles('', { ...routes('index.ts'), ...links('/api/token') })
    expect([dead, report.doubts[0]!.message]).toEqual([[], expect.stringContaining('add it to `links.ignore`')])
  })

  test("is not raised by a hole that would have to hold another route's name", async () => {
    const files = {
      ...routes('[slug]/kettles.ts manual/[...rest].ts'),
      ...links('/${slug}/kettles', '/${slug}/ketles/old'),
    }
    expect((await checkFiles('', files)).dead).toEqual(['/${slug}/ketles/old'])
  })
})

describe('a link is alive if it leads to', () => {
  test('a public file that a build makes', async () => {
    const files = { ...routes('index.ts'), '.gitignore': 'public/feed.xml', ...links('/feed.xml', '/fed.xml') }
    expect((await checkFiles('', files)).dead).toEqual(['/fed.xml'])
  })

  test.each([
    ['express', "app.get('/auth/token', issueToken)"],
    ['express', "app.route('/auth/token').post(issueToken)"],
    ['hono', "app.get('/auth/token', issueToken)"],
  ])("a route of the app's own %s server: %s", async (server, route) => {
    const { dead } = await checkFiles(server, {
      ...routes('index.ts'),
      ...links('/auth/token', '/auth/tokn'),
      'server.ts': `import { app } from '${server}'\n${route}`,
    })
    expect(dead).toEqual(['/auth/tokn'])
  })

  test("a path that a dev server's middleware compares with", async () => {
    const { dead } = await checkFiles('', {
      ...routes('index.ts'),
      ...links('/preview', '/preveiw'),
      'preview.ts': `const PATH = '/preview'
        export default { configureServer(server) { server.middlewares.use((req) => req.url === PATH) } }`,
    })
    expect(dead).toEqual(['/preveiw'])
  })

  test('a folder that middleware serves its host from, and one note names the option', async () => {
    const files = {
      ...filesIn('app', 'shop.test/cart/page.tsx admin.shop.test/users/page.tsx'),
      ...links('/cart', '/users', '/crat'),
      'middleware.ts': "export default (req) => NextResponse.rewrite(`/${req.headers.get('host')}${req.path}`)",
    }
    const { dead, report } = await checkFiles('next', files)
    expect(dead).toEqual(['/crat'])
    expect(report.notes).toEqual([expect.stringContaining("links: { prefixes: ['/admin.shop.test', '/shop.test'] }")])
    const told = await checkFiles('next', files, { links: { prefixes: ['/shop.test'] } })
    expect([told.dead, told.report.notes]).toEqual([['/users', '/crat'], []])
  })
})

describe('the report', () => {
  test('makes no guess where no route is near', async () => {
    const { messages } = await checkFiles('', { ...routes('404.ts [...notFound].ts'), ...links('/zebra') })
    expect(messages).toEqual(['/zebra matches no route and no public file.'])
  })

  test('does not take a route of other words for a guess', async () => {
    const files = { ...routes('settings/presets/[id].ts'), ...links('/settings/apps', '/settings/presest/1') }
    expect((await checkFiles('', files)).messages).toEqual([
      '/settings/apps matches no route and no public file.',
      expect.stringContaining('did you mean /settings/presets/:id?'),
    ])
  })

  const run = (files: Files, ...flags: string[]) =>
    createApp({ ...routes('cart.ts shop/[[name]].ts shop/sale.ts'), ...files }).cli('check', '--dts', 'false', ...flags)

  test('says that all is well only if nothing is left over', async () => {
    expect(await run(links('/cart'))).toMatchObject({ status: 0, stderr: expect.stringContaining('all is well') })
    expect(await run(links('/cart', '/shop/sael', '${next}'))).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/Checked 2 links .*: no findings, 1 doubt .*, 1 link whose value is unknown\.$/m),
    })
  })

  test('fails for a file that was not read', async () => {
    expect(await run({ 'src/a.ts': "navigate('/cart'" })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no findings, 1 file not read.'),
    })
  })

  test('fails once if the parser does not load', async () => {
    const app = createApp({ ...routes('cart.ts'), ...links('/cart'), 'src/b.ts': "goto('/cart')" })
    const { status, stderr } = await app.node('--no-addons', CLI, 'check')
    expect([status, stderr.match(/does not load/g)]).toEqual([1, ['does not load']])
  })

  test('lists doubts only with --doubts, and never fails for them', async () => {
    expect(await run(links('/shop/sael'), '--json')).toMatchObject({ status: 0, stdout: '[]\n' })
    const { status, stdout } = await run(links('/shop/sael'), '--json', '--doubts')
    expect([status, JSON.parse(stdout)]).toMatchObject([0, [{ href: '/shop/sael', doubt: true }]])
  })

  test('shows the links to one removed route as one problem', async () => {
    const { stdout, stderr } = await run(links('/gone/1', '/gone/2', '/gone/3'))
    expect(stdout.match(/matches no route|and \d+ more links/g)).toEqual(['matches no route', 'and 2 more links'])
    expect(stderr).toContain('3 findings in 1 problem')
  })
})
