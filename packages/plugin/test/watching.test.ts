import fs from 'node:fs'
import path from 'node:path'
import { createServer } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { CLI, createApp, routeFiles, type App } from '../../../test/support/app.ts'
import { startVite, typedPaths } from '../../../test/support/vite.ts'

const declared = (app: App, file = 'src/paths.d.ts') =>
  [...app.read(file).matchAll(/name: '(\w+)'/g)].map(([, name]) => name)

/** Counts the writes of the declaration, by the renames that put it in place. */
function countWrites(app: App) {
  const { renameSync } = fs
  const writes = { count: 0 }
  fs.renameSync = (from, to) => {
    if (to === app.path('src/paths.d.ts')) writes.count++
    renameSync(from, to)
  }
  onTestFinished(() => void (fs.renameSync = renameSync))
  return writes
}

/** Does something to a file, and waits until the watcher has said so and the plugin has had its turn. */
async function afterEvent(server: any, file: string, act: () => void) {
  await expect.poll(() => server.watcher.getWatched()[path.dirname(file)]).toContain(path.basename(file))
  let seen = false
  server.watcher.on('all', (_: string, changed: string) => (seen ||= changed === file))
  act()
  await expect.poll(() => seen).toBe(true)
  await new Promise(setImmediate)
  await new Promise(setImmediate)
}

describe('in a dev server', () => {
  test.each([[true], [false]])(
    'client, SSR and declaration follow an add, a rename and a delete, with hmr: %s',
    async (hmr) => {
      const app = createApp(routeFiles('a.ts'))
      const { ssrNames, clientCode, logs } = await startVite(app, {}, { server: { hmr } })
      const everywhere = async () => [
        declared(app),
        await ssrNames(),
        [...(await clientCode()).matchAll(/export const (\w+)/g)].map(([, name]) => name),
      ]
      expect(await everywhere()).toEqual(Array(3).fill(['a']))
      expect(logs).toContain('[typed-paths] 1 route from src/routes (files)')
      app.write(routeFiles('deep/er/b.ts'))
      await expect.poll(everywhere).toEqual(Array(3).fill(['a', 'deepErB']))
      app.rename('src/routes/deep', 'src/routes/high')
      await expect.poll(everywhere).toEqual(Array(3).fill(['a', 'highErB']))
      app.remove('src/routes/a.ts')
      await expect.poll(everywhere).toEqual(Array(3).fill(['highErB']))
    },
  )

  test("editing a route's body writes nothing and invalidates nothing", async () => {
    const app = createApp(routeFiles('a.ts'))
    const { server, clientCode } = await startVite(app)
    await clientCode()
    const writes = countWrites(app)
    await afterEvent(server, app.path('src/routes/a.ts'), () => app.write({ 'src/routes/a.ts': 'export default 1' }))
    expect(writes.count).toBe(0)
    expect(server.environments.client.moduleGraph.getModuleById('\0virtual:paths')!.transformResult).not.toBeNull()
  })

  test('a file event reads only the folders on its way', async () => {
    const app = createApp(routeFiles('a/one.ts', 'b/two.ts'))
    await startVite(app)
    app.write(routeFiles('a/first.ts'))
    await expect.poll(() => declared(app)).toContain('aFirst')
    const { readdirSync } = fs
    const read: string[] = []
    fs.readdirSync = ((folder: string, options: any) => (read.push(folder), readdirSync(folder, options))) as never
    onTestFinished(() => void (fs.readdirSync = readdirSync))
    app.write(routeFiles('a/second.ts'))
    await expect.poll(() => declared(app)).toContain('aSecond')
    expect(new Set(read.map((folder) => path.resolve(folder)))).toEqual(
      new Set([app.path('src/routes'), app.path('src/routes/a')]),
    )
  })

  test('a branch switch makes few writes, and ends equal to a cold scan', async () => {
    const names = (branch: string) =>
      Array.from({ length: 300 }, (_, index) => `${branch}${index % 30}/page${index}.ts`)
    const app = createApp(routeFiles(...names('old')))
    await startVite(app)
    const writes = countWrites(app)
    for (let index = 0; index < 30; index++) app.remove(`src/routes/old${index}`)
    app.write(routeFiles(...names('new')))
    await expect.poll(() => declared(app).map((name) => name!.slice(0, 3))).toEqual(Array(300).fill('new'))
    expect((await app.cli('generate', '--check')).status).toBe(0)
    expect(writes.count).toBeLessThan(20)
  })

  test('a save by rename, with swap and backup files, leaves the routes as they are', async () => {
    const app = createApp(routeFiles('a.ts'))
    const { server } = await startVite(app)
    const writes = countWrites(app)
    await afterEvent(server, app.path('src/routes/a.ts'), () => {
      app.write(routeFiles('.a.ts.swp', '4913', 'a.ts___jb_tmp___', '#a.ts#'))
      app.rename('src/routes/a.ts', 'src/routes/a.ts~')
      app.rename('src/routes/a.ts___jb_tmp___', 'src/routes/a.ts')
    })
    expect([writes.count, declared(app)]).toEqual([0, ['a']])
  })

  test('moving a page into its folder is no conflict', async () => {
    const app = createApp(routeFiles('users.ts'))
    const { logs } = await startVite(app)
    app.rename('src/routes/users.ts', 'src/routes/users/index.ts')
    await expect.poll(() => app.read('src/paths.d.ts')).toContain('users/index.ts')
    expect(logs.join()).not.toContain('both serve')
  })

  test('the last good routes stay during a conflict, and the server recovers by itself', async () => {
    const app = createApp(routeFiles('a.ts'))
    const { logs, ssrNames } = await startVite(app)
    app.write(routeFiles('a/index.ts'))
    await expect.poll(() => logs.join()).toContain('src/routes/a.ts and src/routes/a/index.ts both serve /a')
    app.write(routeFiles('b.ts'))
    expect([declared(app), await ssrNames()]).toEqual([['a'], ['a']])
    app.remove('src/routes/a.ts')
    await expect.poll(ssrNames).toEqual(['a', 'b'])
  })

  test('a server that starts on a conflict serves the error, then the routes', async () => {
    const app = createApp(routeFiles('a.ts', 'a/index.ts'))
    const { ssrNames } = await startVite(app)
    await expect(ssrNames()).rejects.toThrow('both serve /a')
    app.remove('src/routes/a.ts')
    await expect.poll(ssrNames).toEqual(['a'])
  })

  test('the routes folder can go and come back', async () => {
    const app = createApp(routeFiles('a.ts'))
    const { logs } = await startVite(app)
    app.remove('src/routes')
    await expect.poll(() => logs.join()).toContain('Found no routes folder')
    app.write(routeFiles('b.ts'))
    await expect.poll(() => declared(app)).toEqual(['b'])
  })

  test('two servers that share one plugin object both follow', async () => {
    const app = createApp(routeFiles('a.ts'))
    const config = {
      root: app.root,
      configFile: false,
      logLevel: 'silent',
      plugins: [typedPaths()],
      server: { middlewareMode: true, ws: false },
    } as const
    const servers = [await createServer(config as never), await createServer(config as never)]
    for (const server of servers) onTestFinished(() => server.close())
    const names = () =>
      Promise.all(servers.map(async (server) => Object.keys(await server.ssrLoadModule('virtual:paths')).join()))
    expect(await names()).toEqual(['a', 'a'])
    app.write(routeFiles('b.ts'))
    await expect.poll(names).toEqual(['a,b', 'a,b'])
  })

  test('a deleted declaration comes back', async () => {
    const app = createApp(routeFiles('a.ts'))
    await startVite(app)
    app.remove('src/paths.d.ts')
    await expect.poll(() => declared(app)).toEqual(['a'])
  })

  test('a folder outside the root is watched', async () => {
    const app = createApp({ '../shared/routes/a.ts': '' })
    const { ssrNames } = await startVite(app, { dir: '../shared/routes' })
    app.write({ '../shared/routes/b.ts': '' })
    await expect.poll(ssrNames).toEqual(['a', 'b'])
  })

  test('adding and removing a PathQuery updates the declaration', async () => {
    const app = createApp(routeFiles('a.ts'))
    await startVite(app)
    app.write({ 'src/routes/a.ts': 'export interface PathQuery { q: string }' })
    await expect.poll(() => app.read('src/paths.d.ts')).toContain("import('./routes/a.js').PathQuery")
    app.write({ 'src/routes/a.ts': '// export interface PathQuery {}' })
    await expect.poll(() => app.read('src/paths.d.ts')).not.toContain('import(')
  })

  test('the log says when a name moves to another route', async () => {
    const app = createApp(routeFiles('user/[id].ts'))
    const { logs } = await startVite(app)
    app.write(routeFiles('user/index.ts'))
    await expect.poll(() => logs).toContain('[typed-paths] paths.user is now /user; it was /user/:id.')
  })
})

test('generate --watch follows files, outlives a conflict, and restores the declaration', async () => {
  const app = createApp(routeFiles('a.ts'))
  const { output } = app.start([process.execPath, CLI, 'generate', '--watch'])
  await expect.poll(() => output.stderr).toContain('1 route from src/routes (files). Watching')
  app.write(routeFiles('a/index.ts'))
  await expect.poll(() => output.stderr).toContain('both serve /a')
  app.rename('src/routes/a', 'src/routes/b')
  await expect.poll(() => declared(app)).toEqual(['a', 'b'])
  app.remove('src/paths.d.ts')
  await expect.poll(() => declared(app)).toEqual(['a', 'b'])
})
