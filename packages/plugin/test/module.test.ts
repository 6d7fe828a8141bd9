import { expect, test } from 'vitest'
import { createApp, manifest, routeFiles, tsconfig, viteConfig } from '../../../test/support/app.ts'
import { bundle, startVite } from '../../../test/support/vite.ts'

const ROUTES = routeFiles('index.ts', 'new.ts', 'module.ts', 'user/[id].ts')

test('the real module is readable, has the exports of virtual:paths, and follows files', async () => {
  const app = createApp(ROUTES)
  const { server, ssrNames } = await startVite(app, { module: 'src/links.ts' })
  expect(app.read('src/links.ts')).toContain("export const userById = /* @__PURE__ */ $path('/user/:id')")
  expect(Object.keys(await server.ssrLoadModule('/src/links.ts')).sort()).toEqual((await ssrNames()).sort())
  app.write(routeFiles('added.ts'))
  await expect.poll(() => app.read('src/links.ts')).toContain('export const added')
})

test('it imports typed-paths when the app depends on it', async () => {
  const app = createApp({ ...ROUTES, 'package.json': manifest('typed-paths') })
  await app.cli('generate', '--module')
  expect(app.read('src/paths.ts')).toContain("import { path as $path } from 'typed-paths'")
})

test('in another package, it imports what that package depends on', async () => {
  const app = createApp({ ...ROUTES, 'package.json': manifest('typed-paths'), 'shared/package.json': '{}' })
  await app.cli('generate', '--module', 'shared/web.ts')
  expect(app.read('shared/web.ts')).toContain("from 'vite-plugin-typed-paths/runtime'")
  expect(app.read('shared/web.ts')).not.toContain("from 'typed-paths'")
})

test('Jest can use it in place of virtual:paths', async () => {
  const app = createApp({
    ...ROUTES,
    'package.json': JSON.stringify({
      jest: { preset: 'ts-jest', moduleNameMapper: { '^virtual:paths$': '<rootDir>/src/paths.ts' } },
    }),
    'tsconfig.json': tsconfig({ module: 'nodenext', moduleResolution: 'nodenext', isolatedModules: true }),
    'src/a.test.ts': `import * as paths from 'virtual:paths'
      test('links', () => expect([paths.user({ id: 'a b' }), paths.new(), paths.module()]).toEqual(['/user/a%20b', '/new', '/module']))`,
  }).link('ts-jest', 'typescript')
  await app.cli('generate', '--module')
  expect(await app.tool('jest', 'bin/jest.js', '--no-cache', '--no-watchman')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 passed'),
  })
})

test('an Express server shares its paths with the client', async () => {
  const app = createApp({
    ...ROUTES,
    'vite.config.js': viteConfig('{ module: true }'),
    'tsconfig.json': tsconfig({
      module: 'nodenext',
      moduleResolution: 'nodenext',
      noEmit: false,
      outDir: 'out',
      types: ['node'],
    }),
    'src/server.ts': `import express from 'express'
      import type { AddressInfo } from 'node:net'
      import * as paths from './paths.js'
      const app = express().get(paths.user.pattern, (request, response) => response.send(request.params.id.toUpperCase()))
      const server = app.listen(0, '127.0.0.1', () => console.log((server.address() as AddressInfo).port))`,
    'src/main.js': `import * as paths from 'virtual:paths'
      fetch('http://127.0.0.1:' + process.argv[2] + paths.user({ id: 'a/b' })).then((response) => response.text()).then(console.log)`,
  }).link('express', '@types/express', '@types/node')
  expect(await app.typeErrors()).toBe('')
  const { output } = app.start([process.execPath, 'out/server.js'])
  app.write({ 'client.js': await bundle(app, { module: true }) })
  await expect.poll(() => output.stdout).toMatch(/\d+\n/)
  expect((await app.node('client.js', output.stdout.trim())).stdout).toBe('A/B\n')
})
