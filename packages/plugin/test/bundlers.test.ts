import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { createApp, packageFolder, routeFiles, viteConfig } from '../../../test/support/app.ts'
import { bundle, startVite } from '../../../test/support/vite.ts'

const MAIN = `import * as paths from 'virtual:paths'\nconsole.log(paths.user({ id: 'a b' }))`
const ROUTES = routeFiles('index.js', 'unused-page.js', 'new.js', 'user/[id].js')
const ROLLUP_CONFIG = `import typedPaths from 'vite-plugin-typed-paths'
  export default { input: 'src/main.js', output: { file: 'dist/main.js' }, plugins: [typedPaths()] }`
const SSR_BUILD = "build: { ssr: 'src/main.js' }"

describe.each([
  ['Vite', { 'vite.config.js': viteConfig('', SSR_BUILD) }, ['vite', 'bin/vite.js', 'build'], /built in/g],
  ['Rollup', { 'rollup.config.js': ROLLUP_CONFIG }, ['rollup', 'dist/bin/rollup', '-c'], /created dist/g],
] as const)('%s', (_, config, [tool, program, command], built) => {
  test('builds a working app without its unused routes, writes the types, and exits', async () => {
    const app = createApp({ ...ROUTES, ...config, 'src/main.js': MAIN })
    expect(await app.tool(tool, program, command)).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/warn|\(!\)/i),
    })
    expect((await app.node('dist/main.js')).stdout).toBe('/user/a%20b\n')
    expect(app.read('dist/main.js')).not.toMatch(/unused-page|createMatcher|vite-plugin-typed-paths\/runtime['"]/)
    expect(app.read('src/paths.d.ts')).toContain('$unusedPage')
  })

  test('fails on a conflict, with the message and no stack trace of ours', async () => {
    const app = createApp({ ...ROUTES, ...config, ...routeFiles('new/index.js'), 'src/main.js': MAIN })
    const { status, stderr } = await app.tool(tool, program, command)
    expect([status, stderr]).toEqual([1, expect.stringContaining('both serve /new')])
    expect(stderr).not.toContain('plugin/dist')
  })

  test('with no routes folder, says so once, with no stack trace', async () => {
    const { status, stderr } = await createApp({ ...config, 'src/main.js': '' }).tool(tool, program, command)
    expect([status, stderr.match(/Found no routes/g)?.length]).toEqual([1, 1])
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  test('two of the plugin are an error that points to a list in dir', async () => {
    const [file, text] = Object.entries(config)[0]!
    const twice = text.replace('typedPaths()', "typedPaths(), typedPaths({ dir: 'src/admin' })")
    const app = createApp({ ...ROUTES, [file]: twice, 'src/admin/a.js': '', 'src/main.js': MAIN })
    const { status, stderr } = await app.tool(tool, program, command)
    expect([status, stderr]).toEqual([1, expect.stringMatching(/typedPaths\(\) twice.*`dir: \[/)])
    expect(app.has('src/paths.d.ts')).toBe(false)
  })

  test('in watch mode, a new nested route makes one rebuild that has it, and a conflict can be mended', async () => {
    const app = createApp({
      ...ROUTES,
      ...config,
      'src/main.js': `import * as paths from 'virtual:paths'\nconsole.log(paths)`,
    })
    const { output } = app.start([process.execPath, `${packageFolder(tool)}/${program}`, command, '--watch'])
    const builds = () => (output.stdout + output.stderr).match(built)?.length ?? 0
    await expect.poll(builds).toBe(1)
    // No bundler says when its watcher has started, so a first route is saved again until it is seen.
    await expect
      .poll(() => app.read('dist/main.js').includes('/first') || !app.write(routeFiles('first.js')), { interval: 1000 })
      .toBe(true)
    await expect.poll(builds).toBeGreaterThan(1)
    const before = builds()
    app.write({ 'staging/deep/page.js': '' }).rename('staging', 'src/routes/nested')
    await expect.poll(() => app.read('dist/main.js')).toContain('/nested/deep/page')
    // A further change, once it has come through, shows that nothing else was built in between.
    app.write(routeFiles('new/index.js'))
    await expect.poll(() => output.stderr).toContain('both serve /new')
    expect(builds()).toBe(before + 1)
    app.rename('src/routes/new/index.js', 'src/routes/new/mended.js')
    await expect.poll(() => app.read('dist/main.js')).toContain('/new/mended')
  })
})

describe('bundle size, minified and gzipped', () => {
  test('an app that imports only path gets at most 1,024 bytes', async () => {
    const app = createApp({
      ...ROUTES,
      'src/main.js': `import { path } from 'typed-paths'\nconsole.log(path('/user/:id')({ id: '1' }))`,
    }).link('typed-paths')
    expect(gzipSync(await bundle(app)).length).toBeLessThanOrEqual(1024)
  })

  test('one link among 1,000 routes gets at most 1,024 bytes', async () => {
    const app = createApp({
      ...ROUTES,
      ...routeFiles(...Array.from({ length: 1000 }, (_, index) => `p${index}/[id].js`)),
      'src/main.js': MAIN,
    })
    expect(gzipSync(await bundle(app)).length).toBeLessThanOrEqual(1024)
  })

  test('href and a base ship no route table', async () => {
    const app = createApp({
      ...ROUTES,
      'src/main.js': `${MAIN}\nimport { href } from 'virtual:paths/href'\nconsole.log(href('/new'))`,
    })
    expect(await bundle(app, { base: '/app' })).not.toMatch(/unused-page|RangeError|import\(/)
  })
})

describe('the other modules', () => {
  test('href, match and routes agree with paths, under a base and a trailing slash', async () => {
    const app = createApp({
      ...routeFiles('index.js', '[...all].js', 'user/[id].js', 'user/[id].json.js'),
      'src/routes/user/new.js': "export default 'page'",
    })
    const { server } = await startVite(app, { base: '/app/', trailingSlash: true, routes: { logout: '/logout' } })
    const paths = await server.ssrLoadModule('virtual:paths')
    const { href } = await server.ssrLoadModule('virtual:paths/href')
    const { match } = await server.ssrLoadModule('virtual:paths/match')
    const { routes } = await server.ssrLoadModule('virtual:paths/routes')
    expect([paths.index(), paths.user({ id: '1' }, { query: { q: 1 } }), href('/user/:id', { id: '1' })]).toEqual([
      '/app/',
      '/app/user/1/?q=1',
      '/app/user/1/',
    ])
    expect(match('https://example.com/app/user/a%20b/?x#y')).toEqual({
      name: 'userById',
      pattern: '/user/:id',
      params: { id: 'a b' },
    })
    expect([match('/app/logout').name, match('/user/1')]).toEqual(['logout', null])
    expect(routes.map(({ pattern }: any) => pattern)).toEqual([
      '/',
      '/user/new',
      '/user/:id.json',
      '/user/:id',
      '/*all',
    ])
    expect([routes[1].name, routes[1].path, (await routes[1].load()).default]).toEqual([
      'userNew',
      paths.userNew,
      'page',
    ])
    expect(paths).not.toHaveProperty('default')
  })

  test('a web worker can import them in a build', async () => {
    const app = createApp({
      ...ROUTES,
      'src/worker.js': MAIN,
      'src/main.js': "import Job from './worker.js?worker&inline'\nnew Job()",
    })
    expect(await bundle(app)).toContain('/user/:id')
  })

  test('a misspelt one is an error that suggests the right one', async () => {
    const app = createApp({ ...ROUTES, 'src/main.js': `import 'virtual:paths/route'` })
    await expect(bundle(app)).rejects.toThrow('Did you mean "virtual:paths/routes"?')
  })
})

test.each([
  [undefined, '/new', 1],
  [false, '/new', 0],
  [true, '/shop/new', 0],
])("with Vite's base at /shop/, base: %s builds %s and warns %i times", async (base, url, warnings) => {
  const app = createApp(ROUTES)
  const { server, logs, ssrNames } = await startVite(app, { base }, { base: '/shop/' })
  app.write(routeFiles('added.js'))
  await expect.poll(ssrNames).toContain('added')
  expect((await server.ssrLoadModule('virtual:paths')).new()).toBe(url)
  expect(logs.filter((line) => line.includes("Vite's base"))).toHaveLength(warnings)
})
