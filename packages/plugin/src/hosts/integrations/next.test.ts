// The wrapper alone, loaded as Next loads a config. e2e/apps has it under Next itself.
import { expect, test } from 'vitest'
import { emptyApp, manifest, type App, type Files } from '../../../../../test/support/app.ts'

const LOADER = `const { default: exported } = await import('./web/next.config.mjs')
const config = await (typeof exported === 'function' ? exported('a phase', {}) : exported)
console.log(JSON.stringify(config))`

const appWith = (config: string, files: Files = {}) =>
  emptyApp()
    .write({
      'next.js': LOADER,
      'server.js': LOADER,
      'package.json': '{ "type": "module" }',
      'web/package.json': manifest('next', 'react'),
      'web/next.config.mjs': `import { withTypedPaths } from 'vite-plugin-typed-paths/next'\nexport default ${config}`,
      'web/app/about/page.tsx': '',
      ...files,
    })
    .link('vite-plugin-typed-paths')

const run = (app: App, command: string, env = {}) =>
  app.start([process.execPath, ...command.split(' ')], { env: { NODE_ENV: 'production', ...env } }).done

test.each([
  "withTypedPaths({ basePath: '/x' }, { base: true })",
  "withTypedPaths(async () => ({ basePath: '/x' }), { base: true })",
  "withTypedPaths(Promise.resolve({ basePath: '/x' }), { base: true })",
  "({ ...withTypedPaths({}, { base: true }), basePath: '/x' })",
  "async () => withTypedPaths({ basePath: '/x' }, { base: true })",
])('a build from another folder writes what the command does: %s', async (config) => {
  const app = appWith(config)
  const { stdout } = await run(app, 'next.js build')
  const { basePath, turbopack, ...rest } = JSON.parse(stdout)
  expect([basePath, rest]).toEqual(['/x', {}])
  expect(app.read(`web/${turbopack.resolveAlias['virtual:paths']}`)).toContain("base: '/x'")
  const declared = [...app.read('web/paths.d.ts').matchAll(/^declare module '(.*)'/gm)].map(([, id]) => id)
  expect(declared).toEqual(Object.keys(turbopack.resolveAlias))
  expect(await app.cli('generate', '--check', '--root', 'web')).toMatchObject({ status: 0 })
})

test.each(['next.js start', 'next.js dev', 'server.js'])('%s reads and writes nothing', async (command) => {
  const app = appWith("withTypedPaths({}, { dir: 'not-deployed' })")
  expect(await run(app, command)).toMatchObject({ status: 0, stderr: '' })
  expect(app.has('web/paths.d.ts')).toBe(false)
})

test("the dev server's watcher keeps no process alive", async () => {
  const app = appWith('withTypedPaths({})')
  expect(await run(app, 'server.js', { NODE_ENV: 'development' })).toMatchObject({ status: 0 })
  expect(app.has('web/paths.d.ts')).toBe(true)
})

test('a stale link fails a build, and not typegen', async () => {
  const app = appWith('withTypedPaths({})', {
    'web/lib/nav.js': "import * as paths from 'virtual:paths'\nexport const url = paths.abuot()",
  })
  expect(await run(app, 'next.js typegen')).toMatchObject({ status: 0 })
  expect(await run(app, 'next.js build')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/lib\/nav.js:2:\d+ No route is named "abuot"/),
  })
})

test("deadLinks: 'error' fails a build on a plain link", async () => {
  const app = appWith("withTypedPaths({}, { deadLinks: 'error' })", {
    'web/app/page.tsx': 'export default () => <a href="/abuot" />',
  })
  expect(await run(app, 'next.js build')).toMatchObject({ status: 1, stderr: expect.stringContaining('/abuot') })
})

test("the app's own aliases stay, under the key that its Next has", async () => {
  const app = appWith("withTypedPaths({ experimental: { turbo: { resolveAlias: { a: 'b' } } } })", {
    'web/node_modules/next/package.json': '{ "version": "15.2.1" }',
  })
  const { turbopack, experimental } = JSON.parse((await run(app, 'next.js start')).stdout)
  expect(turbopack).toBeUndefined()
  expect(experimental.turbo.resolveAlias).toMatchObject({ a: 'b', 'virtual:paths': expect.any(String) })
})

test.each([
  ['{ webpack: (config) => config }', true],
  ['{ webpack: (config) => config, turbopack: {} }', false],
])('a webpack hook that Turbopack would pass over in silence gets a warning: %s', async (config, isWarned) => {
  const { stderr } = await run(appWith(`withTypedPaths(${config})`), 'next.js build', { TURBOPACK: 'auto' })
  expect(stderr.includes('hook, which does not run')).toBe(isWarned)
})
