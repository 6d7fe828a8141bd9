import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { App, CLI, emptyApp } from '../../../test/support/app.ts'
import { appWith } from './check-app.ts'
import { commit, committedApp, git, since } from './git-app.ts'

const FILES = {
  'src/routes/index.js': 'export default 0',
  'src/routes/shed.js': 'export default 1',
  'src/nav.js': "location.assign('/shed')",
}

function renamedApp() {
  const app = committedApp('', FILES)
  app.rename('src/routes/shed.js', 'src/routes/barn.js')
  return app
}

const refusal = (text: string | RegExp) => ({
  status: expect.toSatisfy(Boolean),
  rows: [],
  stderr: expect.stringMatching(text),
})

test('each reason why there is nothing to compare with is named, with its fix', async () => {
  expect(await since(appWith('', FILES))).toMatchObject(refusal(/in no Git repository.*git init/))
  const app = commit(renamedApp())
  expect(await since(app, '--since', 'nowhere')).toMatchObject(refusal(/no commit called "nowhere".*fetch this one/))
  const withoutGit = await app.start([process.execPath, CLI, 'check', '--fix'], { env: { PATH: '', Path: '' } }).done
  expect(withoutGit).toMatchObject({ status: 2, stderr: expect.stringContaining('need Git') })

  const clone = emptyApp()
  git(clone, 'clone', '--depth', '1', pathToFileURL(app.root).href, '.')
  expect(await since(clone, '--since', 'HEAD~1')).toMatchObject(refusal(/shallow clone.*fetch-depth: 0/))
  git(clone, 'fetch', '--unshallow')
  expect((await since(clone, '--since', 'HEAD~1')).places).toEqual(['src/nav.js:1'])

  const young = commit(committedApp('', { 'src/nav.js': '' }).write(FILES))
  expect(await since(young, '--since', 'HEAD~1')).toMatchObject(
    refusal(/routes cannot be read at HEAD~1.*later commit/),
  )
})

test.each(['--output=written', '$(touch written)', 'HEAD; touch written'])('the ref %s is only text', async (ref) => {
  const app = renamedApp()
  expect(await since(app, `--since=${ref}`)).toMatchObject(refusal('knows no commit'))
  expect(app.has('written')).toBe(false)
})

test('the index and the stash stay as they are', async () => {
  const app = committedApp('', FILES)
  git(app.write({ 'src/routes/index.js': 'stashed' }), 'stash')
  git(app, 'mv', 'src/routes/shed.js', 'src/routes/barn.js')
  const state = () => [fs.readFileSync(app.path('.git/index')), git(app, 'stash', 'list')]
  const before = state()
  expect((await since(app, '--fix')).status).toBe(0)
  expect([state(), app.read('src/nav.js')]).toEqual([before, "location.assign('/barn')"])
})

test('a branch is compared with where it parted, also from a worktree and a subfolder', async () => {
  const inWeb = Object.fromEntries(Object.entries(FILES).map(([file, text]) => [`web/${file}`, text]))
  const main = committedApp('', inWeb)
  const tree = new App(path.join(main.root, '../tree'))
  git(main, 'worktree', 'add', '-b', 'rename', tree.root)
  commit(main.write({ 'web/src/routes/later.js': 'export default 2' }))
  tree.rename('web/src/routes/shed.js', 'web/src/routes/barn.js')
  const { places, stderr } = await since(new App(commit(tree).path('web')), '--since', 'main')
  expect([places, stderr.includes('/later')]).toEqual([['src/nav.js:1'], false])
})
