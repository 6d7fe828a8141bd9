import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, test } from 'vitest'
import { createApp, repository, tsconfig, type App } from './support/app.ts'

const page = fs.readFileSync(path.join(repository, 'docs/getting-started.md'), 'utf8')

function run(app: App, line: string) {
  const [program, ...args] = [...line.matchAll(/"(.*?)"|\S+/g)].map(([word, quoted]) => quoted ?? word)
  if (program === 'git') return app.start(['git', '-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args]).done
  const [tool, ...rest] = args
  if (tool === 'typed-paths') return app.cli(...rest)
  return tool === 'tsc' ? app.tool('typescript', 'bin/tsc') : app.tool('vite', 'bin/vite.js', ...rest)
}

test('the walk-through prints what it shows, and only the build after the rename fails', async () => {
  const app = createApp({
    'index.html': '<link rel="icon" href="/favicon.svg" /><script type="module" src="/src/main.ts"></script>',
    'public/favicon.svg': '',
    'tsconfig.json': tsconfig(),
    '.gitignore': 'node_modules',
  }).link('vite')
  const failed: string[] = []
  for (const [, language, code] of page.matchAll(/^```(ts|console)\n(.*?)^```/gms)) {
    if (language === 'ts') app.write({ [/^\/\/ (\S+)/.exec(code!)![1]!]: code! })
    for (const step of language === 'console' ? code!.split(/^\$ /m).slice(1) : []) {
      const [command, ...shown] = step.trim().split('\n')
      const { status, stdout, stderr } = await run(app, command!)
      for (const line of shown) expect(stripVTControlCharacters(stdout + stderr)).toContain(line)
      if (status !== 0) failed.push(command!)
    }
  }
  expect([failed, app.read('src/main.ts')]).toEqual([['npx vite build'], expect.stringContaining("'/company#team'")])
})
