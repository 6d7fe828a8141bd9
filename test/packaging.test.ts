import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { pack } from '../scripts/pack.js'
import { PNPM } from '../scripts/run.js'
import { emptyApp, repository, routeFiles, tsconfig } from './support/app.ts'

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'typed-paths-tarballs-'))
const tarballs: Record<string, string> = {}
beforeAll(() => {
  for (const name of ['runtime', 'plugin']) tarballs[name] = pack(name, folder)
})
afterAll(() => fs.rmSync(folder, { recursive: true }))

const manifestOf = (file: string) => JSON.parse(fs.readFileSync(path.join(repository, file), 'utf8'))

test.each(['runtime', 'plugin'])('publint and attw find nothing in the %s', async (name) => {
  const app = emptyApp()
  expect(await app.tool('publint', 'src/cli.js', 'run', '--strict', tarballs[name]!)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('All good'),
  })
  expect(await app.tool('@arethetypeswrong/cli', 'dist/index.js', tarballs[name]!)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No problems found'),
  })
})

test("the root manifest, which a git install uses, is a facade of the plugin's", () => {
  const { private: _, scripts, devDependencies: __, ...root } = manifestOf('package.json')
  const { devDependencies: ___, ...plugin } = manifestOf('packages/plugin/package.json')
  expect(JSON.parse(JSON.stringify(root).replaceAll('packages/plugin/', ''))).toEqual(plugin)
  expect(scripts.prepare).toBe(scripts.build)
})

test("the frameworks' entries load both ways, and their types need no framework", async () => {
  const use = `import { withTypedPaths } from 'vite-plugin-typed-paths/next'
    import nuxt from 'vite-plugin-typed-paths/nuxt'
    import astro from 'vite-plugin-typed-paths/astro'
    export const config: { basePath: string } = withTypedPaths({ basePath: '/a' }, { base: true })
    export const name: string = astro({ base: true }).name
    export const options: Parameters<typeof nuxt>[0] = { base: true }
    // @ts-expect-error
    export const wrong = () => astro({ base: 1 })`
  const app = emptyApp()
    .write({
      'tsconfig.json': tsconfig({ skipLibCheck: false, module: 'nodenext', moduleResolution: 'nodenext', types: [] }),
      'src/a.mts': use,
      'src/a.cts': use,
      'a.cjs': `const [next, nuxt, astro] = ['next', 'nuxt', 'astro'].map((name) => require('vite-plugin-typed-paths/' + name))
        console.log(typeof next.withTypedPaths, typeof nuxt, typeof astro)`,
      'a.mjs': `import { withTypedPaths } from 'vite-plugin-typed-paths/next'
        import nuxt from 'vite-plugin-typed-paths/nuxt'
        import astro from 'vite-plugin-typed-paths/astro'
        console.log(typeof withTypedPaths, typeof nuxt, typeof astro)`,
    })
    .link('vite-plugin-typed-paths')
  expect(await app.tool('typescript', 'bin/tsc')).toMatchObject({ status: 0, stdout: '' })
  for (const file of ['a.cjs', 'a.mjs']) expect((await app.node(file)).stdout).toBe('function function function\n')
  const types = fs.readdirSync(path.join(repository, 'packages/plugin/dist')).filter((file) => /\.d\.c?ts$/.test(file))
  for (const file of types)
    expect(fs.readFileSync(path.join(repository, 'packages/plugin/dist', file), 'utf8')).not.toMatch(
      /^import .* "[^.]/m,
    )
})

test.each([
  ['npm', ['npm', 'install', '--prefer-offline']],
  ['pnpm', [...PNPM, 'add', '--prefer-offline']],
])("the plugin's tarball alone, under %s, gives code and types that resolve", async (_, install) => {
  const app = emptyApp().write({
    ...routeFiles('user/[id].ts'),
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig({ skipLibCheck: false }),
    'vite.config.js':
      "import typedPaths from 'vite-plugin-typed-paths'\nexport default { plugins: [typedPaths()], build: { ssr: 'src/main.ts' } }",
    'src/main.ts':
      "import * as paths from 'virtual:paths'\nconsole.log(paths.user({ id: '1' }))\n// @ts-expect-error\nconst notAny: number = paths.user.path('a').pattern",
    'src/link.vue': '<template><a href="/user/1" /></template>',
  })
  expect(await app.start([...install, '-D', tarballs.plugin!]).done).toMatchObject({ status: 0 })
  const command = (...args: string[]) => app.start(['npx', '--no', 'typed-paths', ...args]).done
  expect(await command('generate')).toMatchObject({ status: 0 })
  expect(await app.tool('typescript', 'bin/tsc')).toMatchObject({ status: 0, stdout: '' })
  expect(await command('check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('src/link.vue is passed over, since reading it takes vue, which is not installed'),
  })
  expect(await app.tool('vite', 'bin/vite.js', 'build')).toMatchObject({ status: 0 })
  expect((await app.node('dist/main.js')).stdout).toBe('/user/1\n')
})
