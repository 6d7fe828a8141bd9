// No file makes a command crash or hang. Each runs in a process of its own, under a cap on its memory.
import fc from 'fast-check'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { CLI, createApp, routeFiles, viteConfig, type App, type Files } from '../../../test/support/app.ts'
import { runs } from '../../../test/support/properties.ts'
import { typedPaths } from '../../../test/support/vite.ts'
import { appWith } from './check-app.ts'

const capped = (app: App, ...args: string[]) =>
  app.start([process.execPath, '--max-old-space-size=512', CLI, ...args], { timeout: 60_000 }).done

const nested = (open: string, close: string, depth: number) => open.repeat(depth) + close.repeat(depth)
const LINK = "location.assign('/gone')\n"

test.each([
  ['brackets', 'src/a.js', LINK + nested('[', ']', 30_000)],
  ['parentheses', 'src/a.ts', `${LINK}a = ${'('.repeat(50_000)}1${')'.repeat(50_000)}`],
  ['elements', 'src/a.jsx', LINK + nested('<i>', '</i>', 50_000)],
  ['a sum', 'src/a.js', `${LINK}a = 1${' + a'.repeat(200_000)}`],
  ['a Vue template', 'src/a.vue', `<template><a href="/gone" />${nested('<i>', '</i>', 30_000)}</template>`],
  ['an Astro template', 'src/a.astro', `<a href="/gone" />${nested('<i>', '</i>', 50_000)}`],
  ['quotes in Markdown', 'src/a.md', `[a](/gone)\n\n${'> '.repeat(100_000)}a`],
])('%s past the limit of nesting is named as not read', async (_, file, text) => {
  const app = appWith('', { ...routeFiles('index.js'), [file]: text })
  expect(await capped(app, 'check')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(new RegExp(`${file}.* is passed over[^]*1 file not read`)),
  })
  expect((await capped(app, 'migrate')).status).toBe(0)
})

test('tangled emphasis in Markdown is read', async () => {
  const text = `[a](/gone)\n\n${'*a **a '.repeat(8000)}${' a** a*'.repeat(8000)}`
  expect((await capped(appWith('', { 'src/routes/a.md': text }), 'check')).stdout).toContain('/gone matches no route')
})

test('a link of 3,000 segments is judged', async () => {
  const app = appWith('', { ...routeFiles('index.js'), 'src/a.js': `location.assign('${'/b'.repeat(3000)}')` })
  expect((await capped(app, 'check')).stdout).toContain('matches no route')
})

test('an endless line in .gitignore is passed over', async () => {
  const app = appWith('', { ...routeFiles('index.js'), 'src/a.js': LINK, '.gitignore': 'abcdefghij*'.repeat(8000) })
  expect((await capped(app, 'check')).stdout).toContain('/gone matches no route')
})

test('a type that is too deep does not stop generate, nor a build', async () => {
  const app = createApp({
    'src/routes/a.ts': `export type PathQuery = ${nested('{ a: ', '}', 30_000)}`,
    'src/main.js': '',
  })
  expect((await capped(app, 'generate')).status).toBe(0)
  const settings = { write: false, ssr: 'src/main.js' }
  const plugins = [typedPaths({ deadLinks: 'warn' })]
  await expect(
    build({ root: app.root, configFile: false, logLevel: 'silent', plugins, build: settings }),
  ).resolves.toBeDefined()
})

test('check refuses too many routes as list does', async () => {
  const routes = Array.from({ length: 60_000 }, (_, index) => `{ path: '/p${index}' }`).join(',\n')
  const app = appWith('react-router', {
    'src/main.js': `import { createBrowserRouter } from 'react-router'\ncreateBrowserRouter([${routes}])`,
  })
  expect(await capped(app, 'check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('the limit is 50,000'),
  })
})

test('a config that runs is announced, and --no-run forbids that', async () => {
  const config = `import fs from 'node:fs'\nfs.writeFileSync('ran', '')\n${viteConfig('', "base: fs.readFileSync('ran', 'utf8') + '/'")}`
  const app = createApp({ ...routeFiles('index.js'), 'vite.config.js': config })
  expect([(await app.cli('list', '--no-run')).stderr, app.has('ran')]).toEqual([
    expect.stringContaining('Could not read `base`'),
    false,
  ])
  expect([(await app.cli('list')).stderr, app.has('ran')]).toEqual([
    expect.stringContaining('Running vite.config.js, since'),
    true,
  ])
})

const SCRIPT = `import * as paths from 'virtual:paths'
import { OTHER } from './m0.tsx'
export const AT = { a: '/a', b: (id) => \`/b/\${id}?x=1\` } as const
enum Tab { A = 'a' }
const Card = ({ to, ...rest }) => <a href={to ?? OTHER} {...rest} />
export default () => [<Card to={AT.b(1)} />, fetch('/api' + AT.a), paths.a({ id }), pathname.startsWith('/a'), new URL('/b', base)]`

/** Files of each kind, to be cut up and spliced. */
const SEEDS: Record<string, string> = {
  tsx: SCRIPT,
  vue: `<script setup lang="tsx">${SCRIPT.split('\nexport default')[0]}</script><template><a v-for="(a, b) in AT" :href="a" to="/a">{{ b }}</a></template>`,
  svelte: '<script>let { a } = $props()</script>{#each ["/a"] as href}<a {href} /><a href="/b/{a}">b</a>{/each}',
  astro: '---\nconst { a } = Astro.props\n---\n<a href={`/b/${a}`} /><script>location.assign("/a")</script>',
  html: '<!-- a --><a href="/a"><script type="module">open("/b")</script><form action=/b></form>',
  mdx: '---\nslug: a\n---\n# A\n\n[a](/a) ![b](</b c>) <Link to="/b" />\n\n> - [c]:\n  /c\n\n```\n[d](/d)\n```',
}
const CONFIGS: Files = {
  'next.config.mjs':
    "const a = ['/a']\nexport default { basePath: '/x', i18n: { locales: ['en'] }, redirects: () => a.map((source) => ({ source: source + '/:p(\\\\d+)*', destination: '/b/:p*' })) }",
  'src/router.jsx':
    "import { createBrowserRouter } from 'react-router'\ncreateBrowserRouter([{ path: '/c/:id?', children: ['a'].map((path) => ({ path })) }])",
  'vercel.json': '{ "redirects": [{ "source": "/v/:a", "destination": "/" }] }',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  '.gitignore': 'dist\n!src/**\n',
}

const mutated = (seed: string) =>
  fc
    .array(
      fc.record({
        at: fc.nat(seed.length),
        length: fc.nat(12),
        times: fc.constantFrom(0, 0, 2, 2, 3, 40, 3000),
        extra: fc.constantFrom(
          '',
          '',
          '',
          '',
          '/',
          '"',
          '`',
          '${',
          '(',
          '<',
          '\\',
          '\0',
          '%',
          '\ud800',
          '__proto__',
          '/..',
          ':*',
        ),
      }),
      { maxLength: 3 },
    )
    .map((cuts) =>
      cuts.reduce(
        (text, { at, length, times, extra }) =>
          text.slice(0, at) + (text.slice(at, at + length) + extra).repeat(times) + text.slice(at + length),
        seed,
      ),
    )

test('fuzzed source, configs and Markdown get an answer or a plain error', async () => {
  const sources = Object.entries(SEEDS).flatMap(([ending, seed]) =>
    [0, 1, 2].map((index) => [`src/m${index}.${ending}`, mutated(seed)] as const),
  )
  const configs = Object.entries(CONFIGS).map(([file, seed]) => [file, mutated(String(seed))] as const)
  const property = fc.asyncProperty(
    fc.record(Object.fromEntries([...sources, ...configs])),
    fc.constantFrom('next', 'react-router'),
    async (files, framework) => {
      const app = appWith(framework, { 'pages/a.jsx': '', 'pages/b/[id].jsx': '', ...files })
      for (const command of [
        ['check', '--doubts'],
        ['migrate', '--module'],
      ]) {
        const { status, stderr } = await capped(app, ...command, '--no-run')
        expect([
          [0, 1, 2].includes(status!),
          /^\s+at .*:\d+:\d+\)?$|(?:Type|Range|URI)Error/m.test(stderr) && stderr,
        ]).toEqual([true, false])
      }
    },
  )
  await fc.assert(property, { ...runs(4), endOnFailure: true })
})
