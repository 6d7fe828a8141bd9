import { expect, test } from 'vitest'
import { createApp, routeFiles, tsconfig, viteConfig, type App, type Files } from '../../../test/support/app.ts'

const ROUTES = routeFiles('index.ts', 'about.ts')

async function messagesOf(app: App, ...args: string[]) {
  const { status, stdout } = await app.cli('check', '--json', ...args)
  const messages = (JSON.parse(stdout) as { message: string }[]).map(({ message }) => message)
  expect(status).toBe(messages.length > 0 ? 1 : 0)
  return messages
}

test('in an app that does not use the plugin, check judges only links', async () => {
  const app = createApp({
    ...ROUTES,
    'vite.config.js': 'export default {}',
    'tsconfig.json': tsconfig({}, ['src/routes']),
    'src/a.tsx': 'export const a = <a href="/about" />',
  })
  expect(await messagesOf(app)).toEqual([])
  expect(await messagesOf(app.write({ 'src/b.tsx': 'export const b = <a href="/abuot" />' }))).toEqual([
    expect.stringContaining('/abuot'),
  ])
})

test.each<[Files, string]>([
  [{ 'vite.config.js': viteConfig() }, 'src/paths.d.ts'],
  [{ 'package.json': '{ "typedPaths": { "module": true, "dts": false } }' }, 'src/paths.ts'],
])('with %j, check misses %s', async (files, file) => {
  expect(await messagesOf(createApp({ ...ROUTES, ...files }))).toEqual([expect.stringContaining(`${file} is missing`)])
})

const REFERENCE = '/// <reference path="../src/paths.d.ts" />\n'

test.each<[string, Files, number]>([
  ['a module that tsconfig includes', { 'app/main.ts': REFERENCE }, 0],
  ['a module that one of those imports', { 'app/main.ts': "import '../lib/a.js'", 'lib/a.ts': REFERENCE }, 0],
  ['a chain of references', { 'app/a.d.ts': '/// <reference path="../.x/b.d.ts" />', '.x/b.d.ts': REFERENCE }, 0],
  ['a file that nothing loads', { 'app/main.ts': '', 'src/env.d.ts': REFERENCE }, 1],
])('a reference to the declaration from %s counts only if TypeScript sees it', async (_, files, count) => {
  const app = createApp({ ...ROUTES, ...files, 'tsconfig.json': tsconfig({}, ['app']) })
  await app.cli('generate')
  expect(await messagesOf(app)).toEqual(Array(count).fill(expect.stringContaining('does not load src/paths.d.ts')))
})

test("check reports two apps' declarations in one tsconfig, until each has its own", async () => {
  const app = createApp({
    'apps/web/src/routes/index.ts': '',
    'apps/admin/src/routes/users.ts': '',
    'tsconfig.json': tsconfig({}, ['apps/*/src']),
  })
  for (const root of ['apps/web', 'apps/admin']) await app.cli('generate', '--root', root)
  expect(await messagesOf(app, '--root', 'apps/web')).toEqual([
    expect.stringMatching(
      /^\.\.\/\.\.\/tsconfig.json loads both apps\/web\/src\/paths.d.ts and apps\/admin\/src\/paths.d.ts\..* Give each app a tsconfig/,
    ),
  ])
  app.write({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./web.json" }, { "path": "./admin.json" }] }',
    'web.json': tsconfig({}, ['apps/web']),
    'admin.json': tsconfig({}, ['apps/admin']),
  })
  expect(await messagesOf(app, '--root', 'apps/web')).toEqual([])
})
