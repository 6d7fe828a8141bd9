import { describe, expect, test } from 'vitest'
import { CLI, createApp, emptyApp, routeFiles, viteConfig } from '../../../test/support/app.ts'

const IMPORT = "import typedPaths from 'vite-plugin-typed-paths'\n"
const RAN = "import fs from 'node:fs'\nfs.writeFileSync('ran', '')\n"
const PAGES = { 'pages/a.ts': '', ...routeFiles('default.ts') }

describe('a config is read from its text', () => {
  test.each([
    ['a literal', "export default { plugins: [typedPaths({ dir: 'pages', links: { ignore: [/x/] } })] }"],
    [
      'an imported constant',
      "import { options } from './shared.js'\nexport default () => ({ plugins: [typedPaths(options)] })",
    ],
    [
      'merged configs',
      `import { defineConfig, mergeConfig } from 'vite'
      import { options } from './shared.js'
      export default mergeConfig(defineConfig({ plugins: [typedPaths(options)] }), { plugins: [other()] })`,
    ],
    [
      'a path',
      "import path from 'node:path'\nexport default { plugins: [typedPaths({ dir: path.join(import.meta.dirname, 'pages') })] }",
    ],
  ])('with %s, in a clone with nothing installed', async (_, config) => {
    const app = emptyApp().write({
      ...PAGES,
      'shared.js': "export const options = { dir: 'pages' }",
      'vite.config.ts': `import other from 'not-installed'\n${IMPORT}${RAN}${config}`,
    })
    expect(await app.cli('list')).toMatchObject({ status: 0, stderr: '1 route from pages (files)\n' })
    expect(app.has('ran')).toBe(false)
  })

  test('and run where the text leaves an option open, without its output in the data', async () => {
    const app = createApp({
      ...PAGES,
      'vite.config.js': `console.log('noise')\n${viteConfig("{ dir: atob('cGFnZXM=') }")}`,
    })
    expect(await app.routes()).toEqual({ a: '/a' })
  })

  test("and run where a package's plugin may bring ours", async () => {
    const app = createApp({
      ...PAGES,
      'node_modules/preset/package.json': '{ "name": "preset", "main": "index.js" }',
      'node_modules/preset/index.js': "module.exports = () => [require('vite-plugin-typed-paths')({ dir: 'pages' })]",
      'vite.config.js': "import preset from 'preset'\nexport default { plugins: [preset()] }",
    })
    expect(await app.routes()).toEqual({ a: '/a' })
  })

  test('and one line says what could not be read', async () => {
    const app = emptyApp().write({
      ...PAGES,
      'vite.config.js': `import { site } from 'not-installed'\n${viteConfig("{ dir: 'pages' }", 'base: site.base')}`,
    })
    const { status, stderr } = await app.cli('list')
    expect([status, stderr.split('\n')]).toEqual([
      0,
      [
        expect.stringMatching(/^Running vite.config.js, since its text does not give `base`/),
        expect.stringMatching(/^Warning: Could not read `base` in vite.config.js, .* is not installed/),
        '1 route from pages (files)',
        '',
      ],
    ])
  })

  test('but a base that is wanted and cannot be read is an error', async () => {
    const app = createApp({
      ...PAGES,
      'vite.config.js': `import { site } from 'not-installed'\n${viteConfig('{ base: true }', 'base: site.base')}`,
    })
    expect(await app.cli('generate')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Could not read `base`'),
    })
    expect(app.has('src/paths.d.ts')).toBe(false)
  })
})

test.each([
  ['NODE_ENV', "process.env.NODE_ENV === 'production' ? '/built/' : '/'", [], '/built'],
  ['the mode', '`/${mode}/`', ['--mode', 'staging'], '/staging'],
  ['.env', "loadEnv(mode, process.cwd(), '').SITE_BASE", ['--mode', 'staging'], '/from-staging'],
  ['.env with a variable in it', 'loadEnv(mode, process.cwd()).VITE_BASE', [], '/from-all/more'],
])('with a base that depends on %s, the command writes what the build writes', async (_, base, flags, expected) => {
  const app = createApp({
    ...routeFiles('a.ts'),
    'index.html': '',
    '.env': 'SITE_BASE=/from-all\nVITE_BASE=${SITE_BASE}/more',
    '.env.staging': 'SITE_BASE=/from-staging',
    'vite.config.js': `import { loadEnv } from 'vite'\n${IMPORT}export default ({ mode }) => ({ base: ${base}, plugins: [typedPaths({ base: true, module: true })] })`,
  }).link('vite')
  expect(await app.tool('vite', 'bin/vite.js', 'build', ...flags)).toMatchObject({ status: 0 })
  expect(app.read('src/paths.ts')).toContain(`base: '${expected}'`)
  expect(await app.cli('generate', '--check', ...flags)).toMatchObject({ status: 0 })
})

test.each([
  ['written', "{ '/api': 'http://127.0.0.1:1' }"],
  ['computed', 'JSON.parse(\'{ "/api": "http://127.0.0.1:1" }\')'],
])('a %s proxy that only the dev server has keeps its links alive', async (_, proxy) => {
  const app = createApp({
    ...routeFiles('a.ts'),
    'src/a.html': '<a href="/api/login"></a><a href="/gone"></a>',
    'vite.config.js': `${IMPORT}export default ({ command }) => ({ plugins: [typedPaths({ dts: false })], server: command === 'serve' ? { proxy: ${proxy} } : {} })`,
  })
  expect(JSON.parse((await app.cli('check', '--json')).stdout).map(({ href }: any) => href)).toEqual(['/gone'])
})

test.each([
  ['throws', `throw Error('boom')\n${viteConfig("{ dir: 'pages' }")}`, 'boom'],
  ['does not parse', `${viteConfig("{ dir: 'pages' }")} (`, 'Cannot load vite.config.js'],
])('an imported config that has the plugin and %s is an error, and the files stay', async (_, broken, message) => {
  const app = createApp({
    ...PAGES,
    'vite.config.js': "export { default } from './shared.js'",
    'shared.js': viteConfig("{ dir: 'pages' }"),
  })
  await app.cli('generate')
  const written = app.read('paths.d.ts')
  expect(await app.write({ 'shared.js': broken }).cli('generate')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
  expect([written.includes("'/a'"), app.read('paths.d.ts'), app.has('src/paths.d.ts')]).toEqual([true, written, false])
})

test('the command ends, with all its output, though a config leaves a handle open', async () => {
  const routes = routeFiles(...Array.from({ length: 1500 }, (_, index) => `page${index}.ts`))
  const app = createApp({
    ...routes,
    'vite.config.js': `setInterval(() => {}, 1000)\n${viteConfig('JSON.parse("{}")')}`,
  })
  expect(Object.keys(await app.routes())).toHaveLength(1500)
})

describe('"typedPaths" in package.json', () => {
  const manifestWith = (typedPaths: object) => ({ 'package.json': JSON.stringify({ type: 'module', typedPaths }) })

  test("holds options, which the plugin's own override", async () => {
    const app = createApp({ ...PAGES, ...manifestWith({ dir: 'pages', names: { '/a': 'first' } }) })
    expect(await app.routes()).toEqual({ first: '/a' })
    expect(await app.write({ 'vite.config.js': viteConfig("{ names: { '/a': 'second' } }") }).routes()).toEqual({
      second: '/a',
    })
  })

  test('is named if one is wrong', async () => {
    expect(await createApp({ ...PAGES, ...manifestWith({ dri: 'pages' }) }).cli('list')).toMatchObject({
      status: 2,
      stderr: 'In "typedPaths" of package.json: Unknown option `dri`. Did you mean "dir"?\n',
    })
  })

  test('is followed by generate --watch, which can poll', async () => {
    const app = createApp({
      ...routeFiles('a.ts'),
      'no-events.cjs': "require('node:fs').watch = () => Object.assign(new (require('node:events'))(), { close() {} })",
    })
    const { output } = app.start([
      process.execPath,
      '--require',
      './no-events.cjs',
      CLI,
      'generate',
      '--watch',
      '--poll',
    ])
    await expect.poll(() => output.stderr).toContain('Watching')
    app.write(routeFiles('added.ts'))
    await expect.poll(() => app.read('src/paths.d.ts')).toContain("'/added'")
    app.write(manifestWith({ routes: { login: '/login' } }))
    await expect.poll(() => app.read('src/paths.d.ts')).toContain("'/login'")
  })
})

test('the routes option works with no folder', async () => {
  const app = createApp({ 'src/main.ts': '', 'vite.config.js': viteConfig("{ routes: { user: '/user/:id' } }") })
  expect((await app.cli('generate')).stderr).toBe('1 route from the `routes` option. Wrote src/paths.d.ts.\n')
})

test("ignore takes brackets and parentheses as a file's own, and warns of an entry that matches nothing", async () => {
  const ignore = ['[...404].tsx', '(old)/**', 'src/routes/a/[[b]]', '**/[[...c]].tsx', '[xy].tsx', 'tpyo.tsx']
  const app = createApp({
    ...routeFiles('kept.tsx', '[...404].tsx', '(old)/b.tsx', 'a/[[b]]/c.tsx', 'd/[[...c]].tsx', 'x.tsx'),
    'vite.config.js': viteConfig(JSON.stringify({ ignore })),
  })
  expect((await app.cli('list')).stderr).toBe(
    'Warning: The option `ignore` has "tpyo.tsx", which matches no file in src/routes. Mend or remove it.\n1 route from src/routes (files)\n',
  )
})
