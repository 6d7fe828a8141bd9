import { describe, expect, test } from 'vitest'
import { CLI, createApp, manifest, routeFiles, tsconfig, viteConfig } from '../../../test/support/app.ts'
import { check, deadIn, markedDead, ROUTES } from './check-command.ts'

describe('check', () => {
  test('raises no false alarm', async () => {
    const alive = [
      '/',
      '/about/',
      '/about?a=/b#c',
      '/#top',
      '/caf%C3%A9',
      '/café',
      '/shop/cart',
      '/de/shop/cart',
      '/docs/a/b',
      '/lessons/100%',
      '/app/about',
      '/app',
      '/app${rest}',
      '/lessons/:id',
      '/:lang?/shop/cart',
      '/docs/*page',
      '/lessons/$id',
      '/lessons/${id}',
      '/lessons/${id}/${tab}',
      '/${page}',
      '/about${search}',
      '/about?q=${q}',
      '/${basePath}/edit',
      '/data/${file}',
      '/data/${id}.json',
      '/docs/${a}/${b}',
      '/logo.svg',
      '/app/logo.svg',
      '/img/${name}.png',
      '/guide/',
      '/src/style.css',
      '/api/users',
      '/apiv2',
      '/auth/1',
      '/legacy',
      '/legacy/a',
      '/old-7',
    ]
    const dead = [
      '/lesons/1',
      '/abuot?a=1',
      '/lessons',
      '/lessons/${id}/edti',
      '/lesons/${id}',
      '/about/${id}',
      '/data/${id}.xml',
      '/app/nowhere',
      '/logo.png',
      '/legacy2',
      '/lessons/:id/nowhere',
    ]
    const found = await deadIn({
      'src/a.ts': [...alive, ...dead].map((link) => `navigate(\`${link}\`)`).join('\n'),
      ...Object.fromEntries(
        ['public/logo.svg', 'public/img/a.png', 'public/guide/index.html', 'src/style.css'].map((file) => [file, '']),
      ),
      'vite.config.js': viteConfig(
        "{ base: true, links: { ignore: ['/legacy', /^\\/old-\\d/] } }",
        "base: '/app/', server: { proxy: { '/api': 'http://127.0.0.1', '^/auth/\\\\d': 'http://127.0.0.1' } }",
      ),
    })
    expect(found).toEqual(dead)
  })

  test("knows SvelteKit's static folder, Nuxt's server routes, and routers that ignore case", async () => {
    const links = (...hrefs: string[]) => hrefs.map((href) => `goto('${href}')`).join('\n')
    const kit = createApp({
      'package.json': manifest('@sveltejs/kit'),
      'src/routes/a/+page.ts': links('/a.pdf', '/A'),
      'static/a.pdf': '',
    })
    const nuxt = createApp({
      'package.json': manifest('nuxt'),
      'app/pages/a.ts': links('/A', '/api/b', '/feed.xml', '/b'),
      'server/api/b.ts': '',
      'server/routes/feed.xml.ts': '',
    })
    expect([(await check(kit)).findings, (await check(nuxt)).findings]).toMatchObject([
      [{ href: '/A' }],
      [{ href: '/b' }],
    ])
  })

  test('obeys the ignore comment', async () => {
    const source = `navigate('/a') // typed-paths-ignore
      navigate('/dead1')
      // typed-paths-ignore
      navigate('/b')
      ;<p>
        {/* typed-paths-ignore */}
        <a
          href="/c" />
        <a href="/dead2" />
      </p>`
    expect(
      await deadIn({ 'src/a.tsx': source, 'src/b.html': '<!-- typed-paths-ignore-file -->\n\n<a href="/d">' }),
    ).toEqual(markedDead(source))
  })

  test('shows the place, a code frame and the nearest route, and exits with 1', async () => {
    const app = createApp({ ...ROUTES, 'src/a.tsx': 'const a = 1\n;<a href="/lesons/1" />\n' })
    const message = '/lesons/1 matches no route and no public file; did you mean /lessons/:id?'
    expect(await check(app)).toMatchObject({
      status: 1,
      findings: [{ file: 'src/a.tsx', line: 2, column: 10, href: '/lesons/1', message }],
    })
    expect((await app.cli('check')).stdout).toBe(
      `src/a.tsx:2:10 ${message}\n  1 | const a = 1\n> 2 | ;<a href="/lesons/1" />\n    |          ^^^^^^^^^^^\n\n`,
    )
    const { stdout } = await app.start([process.execPath, CLI, 'check'], {
      env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: app.path('..') },
    }).done
    expect(stdout).toContain(`\n::error file=app/src/a.tsx,line=2,col=10,title=typed-paths::${message}\n`)
  })

  test('names each file that does not parse, and checks the rest', async () => {
    const broken = {
      'src/a.ts': "goto('/about')\nconst = 1",
      'src/b.vue': '<template><a href="/about"></template>',
      'src/c.svelte': '{#if}<a href="/about" />',
      'src/d.astro': '---\nconst = 1\n---\n<a href="/about" />',
    }
    const { findings, stderr } = await check(createApp({ ...ROUTES, ...broken, 'src/z.ts': "goto('/dead')" }))
    expect(findings).toMatchObject([{ file: 'src/z.ts' }])
    expect(stderr.match(/src\/\S+:\d+(?=:\d+ is passed over, since it does not parse)/g)).toEqual([
      'src/a.ts:2',
      'src/b.vue:1',
      'src/c.svelte:1',
      'src/d.astro:2',
    ])
  })

  test('reads a byte-order mark, CRLF and UTF-16, and a legacy code page', async () => {
    const text = "goto('/café')\r\ngoto('/dead')"
    const files = {
      'src/bom.ts': `\uFEFF${text}`,
      'src/le.ts': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'src/be.ts': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
      'src/legacy.ts': Buffer.from(text, 'latin1'),
    }
    const { findings, stderr } = await check(createApp({ ...ROUTES, ...files }))
    expect(findings).toMatchObject(
      ['be', 'bom', 'le', 'legacy'].map((name) => ({ file: `src/${name}.ts`, line: 2, column: 6, href: '/dead' })),
    )
    expect(stderr).not.toContain('passed over')
  })

  test('reports stale types and conflicts', async () => {
    const app = createApp(ROUTES)
    expect(await check(app)).toMatchObject({ status: 0, findings: [] })
    expect(await app.write(routeFiles('new.ts')).cli('check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('src/paths.d.ts is out of date'),
    })
    expect(await check(app.write(routeFiles('new/index.ts')))).toMatchObject({
      status: 1,
      findings: [{ file: 'src/routes/new.ts', href: null, message: expect.stringContaining('both serve') }],
    })
  })

  test.each([
    [
      { 'tsconfig.json': tsconfig({}, ['src/routes']) },
      [
        'tsconfig.json does not load src/paths.d.ts, so virtual:paths has no types. Add "src/paths.d.ts" to its "include"',
      ],
    ],
    [{ 'tsconfig.json': '{ "exclude": ["**/*.d.ts"], /* a comment */ }' }, ['does not load']],
    [{ 'tsconfig.json': '{ "files": [], "references": [{ "path": "./app.json" }] }', 'app.json': tsconfig() }, []],
    [{ 'tsconfig.json': '{ "extends": "./base/a.json" }', 'base/a.json': tsconfig({}, ['../src/**/*.ts']) }, []],
    [{ 'tsconfig.json': tsconfig({}, ['env.d.ts']), 'env.d.ts': '/// <reference path="./src/paths.d.ts" />' }, []],
  ])('knows whether %j loads the declaration', async (files, messages) => {
    const { findings } = await check(createApp({ ...ROUTES, ...files }))
    expect(findings.map(({ message }) => message)).toEqual(messages.map((message) => expect.stringContaining(message)))
  })

  test('generate loads none of the parsers', async () => {
    const app = createApp({
      ...ROUTES,
      'src/a.ts': "goto('/about')",
      'spy.cjs': "process.on('exit', () => console.log(Object.keys(require.cache).join()))",
    })
    expect((await app.node('--require', './spy.cjs', CLI, 'generate')).stdout).not.toContain('oxc-parser')
    expect((await app.node('--require', './spy.cjs', CLI, 'check')).stdout).toContain('oxc-parser')
  })
})
