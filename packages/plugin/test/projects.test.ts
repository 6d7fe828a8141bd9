import fs from 'node:fs'
import { expect, test } from 'vitest'
import { App, CLI, createApp, routeFiles, tsconfig, viteConfig } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'

const ROUTES = routeFiles('index.ts', 'user/[id].ts')
const TYPED = {
  ...ROUTES,
  'tsconfig.json': tsconfig(),
  'src/main.ts': `import * as paths from 'virtual:paths'\npaths.user({ id: '1' })\n// @ts-expect-error\npaths.user({})`,
}

test.each(['test (old) [1]', "o'neil", process.platform === 'win32' ? '{a,b}!' : '{a,b}!*'])(
  'a project in %s has the same routes, and the same bytes',
  async (folder) => {
    const [plain, odd] = [createApp(ROUTES), createApp(ROUTES, folder)]
    await plain.cli('generate')
    const { ssrNames } = await startVite(odd)
    expect(odd.read('src/paths.d.ts')).toBe(plain.read('src/paths.d.ts'))
    odd.write(routeFiles('new.ts'))
    await expect.poll(ssrNames).toEqual(['index', 'new', 'user', 'userById'])
  },
)

test("folders resolve from the Vite root when Vite starts at a monorepo's root", async () => {
  const app = createApp({
    'apps/web/src/routes/web.ts': '',
    'apps/web/index.html': '',
    ...routeFiles('wrong.ts'),
    'vite.config.js': viteConfig('', "root: 'apps/web'"),
  })
  expect((await app.tool('vite', 'bin/vite.js', 'build')).status).toBe(0)
  expect([app.read('apps/web/src/paths.d.ts'), app.has('src/paths.d.ts')]).toEqual([
    expect.stringContaining('$web'),
    false,
  ])
  expect(await app.routes()).toEqual({ web: '/web' })
})

test('two apps that share node_modules keep their own types', async () => {
  const shared = createApp({})
  const apps = ['one', 'two'].map((name) =>
    new App(shared.path(name)).write({
      ...routeFiles(`${name}.ts`),
      'tsconfig.json': tsconfig(),
      'src/main.ts': `import * as paths from 'virtual:paths'\nconst only: Record<keyof typeof paths, 1> = { ${name}: 1 }`,
    }),
  )
  for (const app of apps) await app.cli('generate')
  for (const app of apps) expect(await app.tool('typescript', 'bin/tsc')).toMatchObject({ status: 0, stdout: '' })
})

test.each(['src/paths.ts', 'src/paths.d.ts', 'src/paths/index.ts'])(
  'types still load beside a hand-written %s, which is never touched',
  async (file) => {
    const app = createApp({ ...TYPED, [file]: 'export type Mine = 1' })
    expect((await app.cli('generate')).stderr).toContain(
      `The declaration is src/virtual-paths.d.ts, since ${file} has its usual name`,
    )
    expect((await app.cli('generate')).stderr).not.toContain('usual name')
    expect([await app.typeErrors(), app.read(file)]).toEqual(['', 'export type Mine = 1'])
  },
)

test('the declaration moves aside for a new paths.ts, and back', async () => {
  const app = createApp(TYPED)
  const declarations = () => fs.readdirSync(app.path('src')).filter((name) => name.endsWith('.d.ts'))
  await startVite(app)
  app.write({ 'src/paths.ts': 'export {}' })
  await expect.poll(declarations).toEqual(['virtual-paths.d.ts'])
  app.remove('src/paths.ts')
  await expect.poll(declarations).toEqual(['paths.d.ts'])
})

test.each([
  ['--dts', 'src/mine.d.ts'],
  ['--module', 'src/mine.ts'],
])('%s never overwrites a file that is not ours', async (flag, file) => {
  const app = createApp({ ...ROUTES, [file]: 'mine' })
  const { status, stderr } = await app.cli('generate', flag, file)
  expect([status, app.read(file), stderr]).toEqual([1, 'mine', expect.stringContaining(`(${flag})`)])
})

test('dts: false writes nothing', async () => {
  const app = createApp(ROUTES)
  await startVite(app, { dts: false })
  expect(fs.readdirSync(app.path('src'))).toEqual(['routes'])
})

test('generate --check fails on missing and stale types, and passes after Git has made them CRLF', async () => {
  const app = createApp(ROUTES)
  expect(await app.cli('generate', '--check')).toMatchObject({
    status: 1,
    stderr: 'src/paths.d.ts is missing. Run `typed-paths generate`.\n',
  })
  await app.cli('generate')
  const crlf = app.read('src/paths.d.ts').replaceAll('\n', '\r\n')
  app.write({ 'src/paths.d.ts': crlf })
  expect((await app.cli('generate', '--check')).status).toBe(0)
  app.write(routeFiles('new.ts'))
  expect(await app.cli('generate', '--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('out of date'),
  })
  expect(app.read('src/paths.d.ts')).toBe(crlf)
})

test('vitest run can import virtual:paths, and exits', async () => {
  const app = createApp({
    ...ROUTES,
    'vite.config.js': viteConfig(),
    'a.test.js': `import * as paths from 'virtual:paths'\ntest('link', () => expect(paths.user({ id: '1' })).toBe('/user/1'))`,
  })
  expect(await app.tool('vitest', 'vitest.mjs', 'run', '--globals')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 passed'),
  })
})

test('the command and the dev server can write at once, and the file is always whole', async () => {
  const app = createApp(routeFiles(...Array.from({ length: 300 }, (_, index) => `page${index}.ts`)))
  await startVite(app)
  const watcher = app.start([process.execPath, CLI, 'generate', '--watch'])
  await expect.poll(() => watcher.output.stderr).toContain('Watching')
  for (let round = 0; round < 15; round++) {
    app.write(routeFiles(`round${round}.ts`))
    for (let text = ''; !text.includes(`'/round${round}'`); await new Promise(setImmediate)) {
      text = fs.readFileSync(app.path('src/paths.d.ts'), 'utf8')
      expect(text.slice(text.lastIndexOf('\n//#'))).toMatch(/^\n\/\/# sourceMappingURL=\S+\n$/)
    }
  }
  expect(watcher.output.stderr).not.toContain('Cannot')
})
