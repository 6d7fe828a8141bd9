import fs from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { CLI, createApp, packageFolder, routeFiles, viteConfig, type App } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'

/** Runs the command with `setup` loaded first, which changes how `fs` behaves at one exact moment. */
function cliWith(app: App, setup: string, ...args: string[]) {
  app.write({ '.setup.cjs': `const fs = require('node:fs')\n${setup}` })
  return app.node('--require', './.setup.cjs', CLI, ...args)
}

/** Root may read and write anything, so as root the process becomes `nobody` once the tools are loaded. */
function unprivileged(app: App, code: string) {
  fs.chmodSync(app.path('..'), 0o755)
  app.write({
    '.run.mjs': `import { build } from '${packageFolder('vite')}/dist/node/index.js'
      import typedPaths from 'vite-plugin-typed-paths'
      const run = (options) => build({ configFile: false, logLevel: 'silent', plugins: options ? [typedPaths(options)] : [], build: { write: false } })
      await run().catch(() => {})
      if (process.getuid() === 0) process.setuid(65534)
      ${code}.then(() => console.log('built'), (error) => console.log(error.message))`,
    'index.html': `<script type="module">import * as paths from 'virtual:paths'; console.log(paths.a())</script>`,
  })
  return async () => (await app.node('.run.mjs')).stdout
}

function restrict(app: App, folder: string, mode: number) {
  fs.chmodSync(app.path(folder), mode)
  onTestFinished(() => fs.chmodSync(app.path(folder), 0o755))
}

const isWindows = process.platform === 'win32'

test.skipIf(isWindows)(
  'a read-only source tree builds while its types are up to date, and says what is wrong once they are not',
  async () => {
    const app = createApp(routeFiles('a.ts'))
    await app.cli('generate')
    const before = app.read('src/paths.d.ts')
    const build = unprivileged(app, 'run({})')
    restrict(app, 'src', 0o555)
    expect(await build()).toBe('built\n')
    app.write(routeFiles('b.ts'))
    expect(await build()).toContain('Cannot write src/paths.d.ts (EACCES). Check that its folder is writable')
    expect(app.read('src/paths.d.ts')).toBe(before)
  },
)

test.skipIf(isWindows)('an unreadable folder is an error, and ignoring it is a way out', async () => {
  const app = createApp(routeFiles('a.ts', 'secret/b.ts'))
  restrict(app, 'src/routes/secret', 0o000)
  expect(await unprivileged(app, 'run({ dts: false })')()).toContain(
    'Cannot read the folder src/routes/secret (EACCES)',
  )
  expect(await unprivileged(app, "run({ dts: false, ignore: ['secret'] })")()).toBe('built\n')
})

test('a file and a folder that vanish during the scan are no routes, and no fault', async () => {
  const app = createApp(routeFiles('a.ts', 'gone.ts', 'folder/b.ts'))
  const vanish = `const { readdirSync } = fs
    fs.readdirSync = (folder, options) => {
      const entries = readdirSync(folder, options)
      if (/routes.?$/.test(folder)) for (const name of ['gone.ts', 'folder']) fs.rmSync(folder + '/' + name, { recursive: true })
      return entries
    }`
  const { status, stdout } = await cliWith(app, vanish, 'list', '--json')
  expect([status, JSON.parse(stdout).map(({ name }: any) => name)]).toEqual([0, ['a']])
})

const halfWrite = (then: string) => `const { writeFileSync } = fs
  fs.writeFileSync = (file, text) => {
    writeFileSync(file, text.slice(0, 100))
    ${then}
  }`

test('a write that fails leaves the old file, and nothing else', async () => {
  const app = createApp(routeFiles('a.ts'))
  await app.cli('generate')
  const before = app.read('src/paths.d.ts')
  app.write(routeFiles('b.ts'))
  const result = await cliWith(app, halfWrite("throw Object.assign(Error(), { code: 'ENOSPC' })"), 'generate')
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot write src\/paths.d.ts \(ENOSPC\).*\n$/),
  })
  expect([app.read('src/paths.d.ts'), fs.readdirSync(app.path('src'))]).toEqual([before, ['paths.d.ts', 'routes']])
})

test('a kill in the middle of a write leaves the old file, and the next run clears up', async () => {
  const app = createApp(routeFiles('a.ts'))
  await app.cli('generate')
  const before = app.read('src/paths.d.ts')
  app.write(routeFiles('b.ts'))
  await cliWith(app, halfWrite("process.kill(process.pid, 'SIGKILL')"), 'generate')
  expect([app.read('src/paths.d.ts'), fs.readdirSync(app.path('src'))]).toEqual([
    before,
    [expect.stringMatching(/^\.paths\.d\.ts.*\.tmp$/), 'paths.d.ts', 'routes'],
  ])
  await app.cli('generate')
  expect([app.read('src/paths.d.ts'), fs.readdirSync(app.path('src'))]).toEqual([
    expect.stringContaining('$b'),
    ['paths.d.ts', 'routes'],
  ])
})

test('a dev server that restarts leaves no listener on its old watchers, and still follows files', async () => {
  const app = createApp(routeFiles('a.ts'))
  const { server, ssrNames } = await startVite(app, { deadLinks: 'warn' })
  const first = server.watcher
  const listeners = first.listenerCount('all')
  for (let restart = 0; restart < 3; restart++) await server.restart()
  expect([listeners, first.listenerCount('all'), server.watcher.listenerCount('all')]).toEqual([1, 0, 1])
  app.write(routeFiles('b.ts'))
  await expect.poll(ssrNames).toEqual(['a', 'b'])
})

test('a process whose dev server has restarted and closed exits by itself', async () => {
  const app = createApp({
    'outside/a.ts': '',
    'web/vite.config.js': viteConfig("{ dir: '../outside', deadLinks: 'warn' }"),
    'run.js': `import { createServer } from 'vite'
      const server = await (await createServer({ root: 'web', server: { host: '127.0.0.1', port: 0 } })).listen()
      await server.restart()
      await server.close()`,
  }).link('vite')
  expect(await app.node('run.js')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 route from ../outside'),
  })
})

test.each([
  ['folder depth', `${'d/'.repeat(65)}a.ts`, 'is more than 64 folders deep'],
  ['pattern length', `${`${'x'.repeat(200)}/`.repeat(5)}a.ts`, 'longer than the limit of 900 characters'],
])('past the limit on %s, the refusal names it', async (_, file, message) => {
  expect(await createApp(routeFiles(file)).cli('list')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  })
})

test('a huge tree is refused, not scanned to its end', async () => {
  const app = createApp({
    'src/routes/a.ts': '',
    ...Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`level9/${index}.txt`, ''])),
  })
  // Ten links a level make a tree of half a trillion files.
  for (let level = 0; level < 9; level++) {
    fs.mkdirSync(app.path(`level${level}`))
    for (let link = 0; link < 10; link++) fs.symlinkSync(`../level${level + 1}`, app.path(`level${level}/${link}`))
  }
  expect(await app.cli('list', '--dir', 'level0')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('more than 200,000 files and folders'),
  })
})

test('a source file past the size limit is named, and the rest goes on', async () => {
  const app = createApp({ 'src/routes/big.ts': ' '.repeat(5_000_001) })
  await app.cli('generate')
  const { status, stderr } = await app.cli('check')
  expect(status).toBe(1)
  expect(stderr).toContain(
    'src/routes/big.ts: Its PathParams and PathQuery are not read (it is larger than the limit of 5,000,000 bytes)',
  )
  expect(stderr).toContain('src/routes/big.ts is passed over')
})
