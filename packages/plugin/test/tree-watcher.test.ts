import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { emptyApp, routeFiles, type App } from '../../../test/support/app.ts'
import { overlaps } from '../src/support/file-paths.ts'
import { TreeWatcher, type WatchMethod } from '../src/project/tree-watcher.ts'

function watch(app: App, method: WatchMethod) {
  const routes = app.path('src/routes')
  const changed: string[] = []
  const watcher = new TreeWatcher(
    {
      concerns: (file) => overlaps(routes, file),
      onChange: (file) => changed.push(path.relative(routes, file).replaceAll(path.sep, '/')),
      onError: expect.unreachable,
    },
    method,
  )
  onTestFinished(() => watcher.close())
  watcher.add(app.root, [routes])
  return changed
}

function spyOnWatch() {
  const spy = vi.spyOn(fs, 'watch')
  onTestFinished(() => spy.mockRestore())
  return spy
}

test.each(['tree', 'folders', 'poll'] as const)(
  'an add, an edit, a rename and a removal are seen by %s',
  async (method) => {
    const app = emptyApp().write(routeFiles('a/one.ts'))
    const changed = watch(app, method)
    const steps = [
      ['a/two.ts', () => app.write({ 'src/other.ts': '', ...routeFiles('a/two.ts') })],
      ['a/one.ts', () => app.write({ 'src/routes/a/one.ts': 'edited' })],
      ['b', () => app.rename('src/routes/a', 'src/routes/b')],
      ['b/two.ts', () => app.remove('src/routes/b/two.ts')],
    ] as const
    for (const [file, act] of steps) {
      changed.length = 0
      act()
      await expect.poll(() => changed).toContain(file)
      expect(changed).not.toContain('../other.ts')
    }
  },
)

test('a tree takes one watcher, and one more for each link to a folder', () => {
  const app = emptyApp().write({ ...routeFiles('a/b/one.ts'), '../shared/deep/two.ts': '' })
  fs.symlinkSync(app.path('../shared'), app.path('src/routes/linked'), 'junction')
  const spy = spyOnWatch()
  watch(app, 'tree')
  const recursive = spy.mock.calls.filter(([, options]: any[]) => options.recursive)
  expect(recursive.map(([folder]) => folder)).toEqual([app.root, app.path('src/routes/linked')])
})

test('polling asks the system for no events', () => {
  const spy = spyOnWatch()
  watch(emptyApp().write(routeFiles('a.ts')), 'poll')
  expect(spy).not.toHaveBeenCalled()
})
