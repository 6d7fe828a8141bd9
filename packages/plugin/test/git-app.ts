import { execFileSync } from 'node:child_process'
import type { App, Files } from '../../../test/support/app.ts'
import { appWith } from './check-app.ts'

const SETTINGS = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false', 'core.autocrlf=false']

export const git = (app: App, ...args: string[]) =>
  execFileSync('git', [...SETTINGS.flatMap((each) => ['-c', each]), ...args], {
    cwd: app.root,
    encoding: 'utf8',
    stdio: 'pipe',
  })

export function commit(app: App) {
  if (!app.has('.git')) git(app.write({ '.gitignore': 'node_modules\n' }), 'init', '-b', 'main')
  git(app, 'add', '-A')
  git(app, 'commit', '--allow-empty', '-m', 'Save')
  return app
}

/** An app whose files are all committed. */
export const committedApp = (dependencies: string, files: Files) => commit(appWith(dependencies, files))

export async function since(app: App, ...args: string[]) {
  const { status, stdout, stderr } = await app.cli('check', '--json', ...(args.length > 0 ? args : ['--since', 'HEAD']))
  const rows: any[] = stdout ? JSON.parse(stdout) : []
  return { status, stderr, rows, places: rows.map(({ file, line }) => `${file}:${line}`) }
}
