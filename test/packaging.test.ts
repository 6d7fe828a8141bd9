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
