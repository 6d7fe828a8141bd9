import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import {
  CLI,
  createApp,
  manifest,
  routeFiles,
  tsconfig,
  viteConfig,
  type App,
  type Files,
} from '../../../test/support/app.ts'
import { bundle, startVite } from '../../../test/support/vite.ts'

const ROUTES = routeFiles(
  'index.ts',
  'about.ts',
  'café.ts',
  'lessons/[id].ts',
  'lessons/[id]/edit.ts',
  'docs/[...page].ts',
  '[[lang]]/shop/cart.ts',
  'data/[id].json.ts',
)

async function check(app: App) {
  await app.cli('generate')
  const { status, stdout, stderr } = await app.cli('check', '--json')
  return { status, stderr, findings: JSON.parse(stdout) as any[] }
}

/** The links that are reported, as they are written. */
const deadIn = async (files: Files) =>
  (await check(createApp({ ...ROUTES, ...files }))).findings.map(({ href }) => href)

/** The links in a source whose path starts with `/dead`, which are the ones that must be reported. */
const markedDead = (source: string) => source.match(/\/dead\d+/g)

describe('the finder reads', () => {
  test.each([
    [
      'a.tsx',
      `// <a href="/comment">
      const text = '/text', ok = { path: '/path', [href]: '/computed' }, sum = { href: '/lessons/' + id }
      const nav = [{ href: '/dead1' }, { 'to': a ? '/dead2' : b || \`/dead3\` }, { action: '/dead4' as const }]
      navigate('/dead5'); redirect(303, '/dead6'); res.redirect('/dead7'); goto('/dead8'); router?.push('/dead9')
      this.$router.replace({ path: '/dead10' }); useRouter().push('/dead11'); window.location.href = '/dead12'
      list.push('/list'); text.replace('/a', '/b'); fetch('/fetch'); navigate(tag\`/tagged\`)
      export default <form action="/dead13"><a href={'/dead14'} title="/title" /><a href="//cdn.example" /><a href="relative" /></form>`,
    ],
    ['a.ts', `const a = <string>b; @Component({ href: '/dead1' }) export class A { go() { navigate('/dead2') } }`],
    ['a.js', `const é = '😀'; export default <a href="/dead1" />`],
    ['a.cjs', `if (a) return\nres.redirect('/dead1')`],
    [
      'a.vue',
      `<template><!-- <a href="/comment"> --><a href="/dead1">é '/text'</a><RouterLink :to="a ? '/dead2' : { path: '/dead3' }" />
        <b @click="a(); $router.push('/dead4')" v-for="x in [{ to: '/dead5' }]" v-bind="{ href: '/dead6' }">{{ goto('/dead7') }}</b></template>
      <script setup lang="ts">const a: string = navigateTo('/dead8')</script><style>a[href="/style"] {}</style>`,
    ],
    [
      'a.svelte',
      `<script lang="ts">const a: number = goto('/dead1')</script><!-- <a href="/comment"> -->
      {#if a > 1}<a href="/dead2">é</a>{:else}<Nav to={a ? '/dead3' : b} items={[{ href: '/dead4' }]} onclick={() => goto('/dead5')} />{/if}
      <a href="/lessons/{a}/edit">x</a>\n<style lang="scss">$a: 1; // b</style>`,
    ],
    [
      'a.astro',
      `---\nif (é) return Astro.redirect('/dead1')\n---\n<!-- <a href="/comment"> --><a href="/dead2">😀</a>{list.map(() => <a href={'/dead3'} />)}<script>navigate('/dead4')</script>`,
    ],
    [
      'a.html',
      `<base href="/base/"><!-- <a href="/comment"> --><a href=/dead1>a</a><template><A HREF='/dead2'></template><a href="/{{ page }}"><script>navigate('/dead3')</script>`,
    ],
  ])('%s, and only what stands where links do', async (file, source) => {
    const { findings, stderr } = await check(createApp({ ...ROUTES, [`src/${file}`]: source }))
    expect([findings.map(({ href }) => href), stderr]).toEqual([
      markedDead(source),
      expect.not.stringContaining('passed over'),
    ])
    for (const { line, column, href } of findings)
      expect(
        source
          .split('\n')
          [line - 1]!.slice(column - 1)
          .replace(/^["'`]/, ''),
      ).toMatch(new RegExp(`^${href}`))
  })

  test('the attributes and functions that the options add', async () => {
    const source = `nav.go('/dead1'); other.go('/other'); <Tab link="/dead2" />`
    expect(
      await deadIn({
        'src/a.jsx': source,
        'vite.config.js': viteConfig("{ links: { attributes: ['link'], functions: ['nav.go'] } }"),
      }),
    ).toEqual(markedDead(source))
  })

  test('no file that Git ignores, that a build made, that another package owns, or that the options exclude', async () => {
    const names = [
      'src/kept.ts',
      'src/a.gen.ts',
      'src/sub/b.gen.ts',
      'src/sub/local.ts',
      'tmp/a.ts',
      'dist/a.js',
      '.next/a.js',
      'public/a.js',
      'site/a.ts',
      'legacy/a.ts',
    ]
    const files = Object.fromEntries(names.map((name) => [name, `navigate('/in/${name}')`]))
    const config = {
      '.gitignore': '/tmp\r\n*.gen.ts\r\n',
      'src/sub/.gitignore': 'local.ts\n!b.gen.ts',
      'site/package.json': '{}',
      'vite.config.js': viteConfig("{ links: { exclude: ['legacy'] } }"),
    }
    expect(await deadIn({ ...files, ...config })).toEqual(['/in/src/kept.ts', '/in/src/sub/b.gen.ts'])
  })
})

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

describe('the deadLinks option', () => {
  const FILES = { ...ROUTES, 'src/main.js': "location.assign('/lesons/1')" }

  test("'error' fails a Vite build until the link is mended", async () => {
    const app = createApp(FILES)
    await expect(bundle(app, { deadLinks: 'error' })).rejects.toThrow('src/main.js:1:17 /lesons/1 matches no route')
    expect(
      await bundle(app.write({ 'src/main.js': "location.assign('/lessons/1')" }), { deadLinks: 'error' }),
    ).toContain('/lessons/1')
  })

  test.each([
    ['warn', 0],
    ['error', 1],
  ])("'%s' reports it in Rollup, which exits with %i", async (level, status) => {
    const app = createApp({
      ...FILES,
      'rollup.config.js': viteConfig(`{ deadLinks: '${level}' }`, "input: 'src/main.js'"),
    })
    expect(await app.tool('rollup', 'dist/bin/rollup', '-c')).toMatchObject({
      status,
      stderr: expect.stringContaining('did you mean /lessons/:id?'),
    })
  })

  test('warns once in dev: at the start, for an edit, and when a route goes', async () => {
    const app = createApp({ ...FILES, 'src/other.js': "goto('/about')" })
    const { logs, server } = await startVite(app, { deadLinks: 'error' })
    const warned = () => logs.flatMap((line) => /(\S+) matches no route/.exec(line)?.[1] ?? [])
    await expect.poll(warned).toEqual(['/lesons/1'])
    await expect.poll(() => server.watcher.getWatched()[app.path('src')]).toContain('main.js')
    fs.appendFileSync(app.path('src/main.js'), "\ngoto('/typo')")
    await expect.poll(warned).toEqual(['/lesons/1', '/typo'])
    app.remove('src/routes/about.ts')
    await expect.poll(warned).toEqual(['/lesons/1', '/typo', '/about'])
  })
})
