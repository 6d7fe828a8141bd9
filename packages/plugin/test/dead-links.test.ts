import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createApp, viteConfig } from '../../../test/support/app.ts'
import { bundle, startVite } from '../../../test/support/vite.ts'
import { ROUTES } from './check-command.ts'

describe('the deadLinks option', () => {
  const FILES = { ...ROUTES, 'src/main.js': "location.assign('/lesons/1')" }

  test("'error' fails a Vite build until the link is mended", async () => {
    const app = createApp(FILES)
    await expect(bundle(app, { deadLinks: 'error' })).rejects.toThrow('src/main.js:1:17 /lesons/1 matches no route')
    expect(
      await bundle(app.write({ 'src/main.js': "location.assign('/lessons/1')" }), { deadLinks: 'error' }),
    ).toContain('/lessons/1')
  })

  test.each([
    ['warn', 0],
    ['error', 1],
  ])("'%s' reports it in Rollup, which exits with %i", async (level, status) => {
    const app = createApp({
      ...FILES,
      'rollup.config.js': viteConfig(`{ deadLinks: '${level}' }`, "input: 'src/main.js'"),
    })
    expect(await app.tool('rollup', 'dist/bin/rollup', '-c')).toMatchObject({
      status,
      stderr: expect.stringContaining('did you mean /lessons/:id?'),
    })
  })

  test('warns once in dev: at the start, for an edit, and when a route goes', async () => {
    const app = createApp({ ...FILES, 'src/other.js': "goto('/about')" })
    const { logs, server } = await startVite(app, { deadLinks: 'error' })
    const warned = () => logs.flatMap((line) => /(\S+) matches no route/.exec(line)?.[1] ?? [])
    await expect.poll(warned).toEqual(['/lesons/1'])
    await expect.poll(() => server.watcher.getWatched()[app.path('src')]).toContain('main.js')
    fs.appendFileSync(app.path('src/main.js'), "\ngoto('/typo')")
    await expect.poll(warned).toEqual(['/lesons/1', '/typo'])
    app.remove('src/routes/about.ts')
    await expect.poll(warned).toEqual(['/lesons/1', '/typo', '/about'])
  })
})
