// Installs the workspace if the lockfile has changed, and builds both packages.
import fs from 'node:fs'
import path from 'node:path'
import { PNPM, repository, run } from './run.js'

const read = (file) =>
  fs.existsSync(path.join(repository, file)) && fs.readFileSync(path.join(repository, file), 'utf8')

// pnpm keeps a copy of the lockfile that it installed.
if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
  // Without a terminal to ask on, pnpm would refuse to replace a node_modules that npm made.
  run([...PNPM, 'install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'])
}
run(['npm', 'run', '--silent', 'build'])
