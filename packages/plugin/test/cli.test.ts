import { expect, test } from 'vitest'
import { CLI, createApp, emptyApp, routeFiles, viteConfig } from '../../../test/support/app.ts'
import manifest from '../package.json' with { type: 'json' }

const ROUTES = routeFiles('index.ts', 'user/[id].ts', '日本.ts')

test('list prints an aligned table, and says on stderr what it chose', async () => {
  expect(await emptyApp().write(ROUTES).cli('list')).toEqual({
    status: 0,
    stderr: '3 routes from src/routes (files)\n',
    stdout: [
      'NAME             PATTERN    FILE',
      'index            /          src/routes/index.ts',
      'userById (user)  /user/:id  src/routes/user/[id].ts',
      '日本             /日本      src/routes/日本.ts\n',
    ].join('\n'),
  })
})

test('list --json prints only data, whatever the config prints, and writes nothing', async () => {
  const app = createApp({ ...routeFiles('a.ts'), 'vite.config.ts': `console.log('noise')\n${viteConfig()}` })
  expect(JSON.parse((await app.cli('list', '--json')).stdout)).toEqual([
    { name: 'a', pattern: '/a', files: ['src/routes/a.ts'] },
  ])
  expect(app.has('src/paths.d.ts')).toBe(false)
})

test.each([
  [
    'vite.config.ts',
    "export default async () => ({ plugins: [false, [Promise.resolve(typedPaths({ dir: 'pages' }))]] })",
  ],
  ['astro.config.mjs', "export default { vite: { plugins: [typedPaths({ dir: 'pages' })] } }"],
  ['nuxt.config.ts', "export default defineNuxtConfig({ vite: { plugins: [typedPaths({ dir: 'pages' })] } })"],
  ['rollup.config.js', "export default [{ plugins: [] }, { plugins: [typedPaths({ dir: 'pages' })] }]"],
])('the options come from %s, and flags override them', async (file, config) => {
  const app = createApp({
    'pages/a.ts': '',
    'other/b.c.ts': '',
    [file]: `import typedPaths from 'vite-plugin-typed-paths'\n${config}`,
  })
  expect(await app.routes()).toEqual({ a: '/a' })
  expect(await app.routes('--dir', 'other', '--convention', 'tanstack')).toEqual({ bC: '/b/c' })
})

test('a CommonJS config can require the plugin', async () => {
  const app = createApp({
    'pages/a.ts': '',
    'rollup.config.cjs': "module.exports = { plugins: [require('vite-plugin-typed-paths')({ dir: 'pages' })] }",
  })
  expect(await app.routes()).toEqual({ a: '/a' })
})

test('--root, --config, --dts and --module say where to read and write', async () => {
  const app = createApp({ 'web/pages/a.ts': '', 'web/config/vite.js': viteConfig("{ dir: 'pages' }") })
  const { stderr } = await app.cli(
    'generate',
    '--root',
    'web',
    '--config',
    'web/config/vite.js',
    '--module',
    '--dts',
    'types/links.d.ts',
  )
  expect(stderr).toBe('1 route from pages (files). Wrote types/links.d.ts and paths.ts.\n')
  expect([app.has('web/types/links.d.ts'), app.has('web/paths.ts')]).toEqual([true, true])
})

test('--help and --version print to stdout', async () => {
  const app = emptyApp()
  expect(await app.cli('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: typed-paths') })
  expect(await app.cli('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` })
})

test.each([
  [[], 'Name a command'],
  [['genrate'], 'Did you mean "generate"?'],
  [['list', '--jsno'], 'Did you mean "--json"?'],
  [['list', '--write'], '--write is a flag of migrate, not of list'],
  [['list', '--dir'], '--dir needs a value'],
  [['list', '--dir', '--json'], '--dir needs a value'],
  [['list', 'src'], 'Unexpected argument "src"'],
  [['list', '--root', 'nowhere'], '--root nowhere is not a folder'],
  [['list', '--config', 'nowhere.js'], '--config nowhere.js is not a file'],
  [['list', '--convention', 'nxt'], 'Did you mean "nuxt"?'],
  [['generate', '--watch', '--check'], 'Use one of them'],
])('%j is wrong usage', async (args, message) => {
  const { status, stdout, stderr } = await emptyApp()
    .write(ROUTES)
    .cli(...args)
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)])
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('a wrong option in the config is one line, with no stack trace', async () => {
  const app = createApp({ ...ROUTES, 'vite.config.js': viteConfig('{ dri: 1 }') })
  expect(await app.cli('list')).toMatchObject({
    status: 2,
    stderr: 'Cannot load vite.config.js: Unknown option `dri`. Did you mean "dir"?\n',
  })
})

test('a broken config that has no part in it is only a warning', async () => {
  const app = createApp({ ...ROUTES, 'vite.config.js': "import 'not-installed'" })
  expect(await app.cli('list')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('the default options apply'),
  })
})

test('a config that never finishes loading is no success', async () => {
  const app = createApp({ ...ROUTES, 'rollup.config.js': 'export default new Promise(() => {})' })
  expect(await app.cli('generate')).toMatchObject({ status: 1 })
})

test('the command also runs as dist/cli.js', async () => {
  const { status, stdout } = await createApp(ROUTES).node(CLI.replace(/cjs$/, 'js'), 'list', '--json')
  expect([status, JSON.parse(stdout).length]).toEqual([0, Object.keys(ROUTES).length])
})

test('a reader that closes the pipe early is no fault', async () => {
  const { child, done } = createApp(ROUTES).start([process.execPath, CLI, 'list'])
  child.stdout.destroy()
  expect(await done).toMatchObject({ status: 0, stderr: expect.not.stringContaining('EPIPE') })
})
