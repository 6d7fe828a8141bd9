import fs from 'node:fs'
import path from 'node:path'
import { repository } from '../../scripts/run.js'
import { createApp, tarball } from '../workbench.js'
import { filesOf, manifestOf, needsOf } from './adapter.js'

const PLUGIN = 'vite-plugin-typed-paths'
const STAMP = 'node_modules/.installed-for'
const keep = process.env.E2E_KEEP ? path.resolve(process.env.E2E_KEEP) : undefined

/** Puts the app's files back as the adapter has them, and drops all that was built from them. */
export function reset(app, adapter) {
  for (const name of fs.existsSync(app.path()) ? fs.readdirSync(app.path()) : [])
    if (name !== 'node_modules' && name !== 'package-lock.json') app.remove(name)
  for (const cache of ['.vite', '.cache', '.astro']) app.remove(`node_modules/${cache}`)
  const manifest = manifestOf(adapter)
  manifest.dependencies[PLUGIN] = `file:${tarball}`
  app.write({ ...filesOf(adapter), 'package.json': JSON.stringify(manifest, null, 2) })
}

/** Writes the app, and installs its packages unless its folder has the same ones. */
export function install(adapter) {
  const app = createApp(adapter.folder, adapter.node, {}, keep)
  reset(app, adapter)
  const plugin = JSON.parse(fs.readFileSync(path.join(repository, 'packages/plugin/package.json'), 'utf8'))
  const [dependencies, ...rest] = needsOf(adapter)
  const stamp = JSON.stringify([dependencies, plugin.dependencies, ...rest])
  if (fs.existsSync(app.path(STAMP)) && app.read(STAMP) === stamp) {
    app.remove(`node_modules/${PLUGIN}/dist`)
    app.run('tar', '-xzf', tarball, '--strip-components=1', '-C', `node_modules/${PLUGIN}`)
    fs.chmodSync(app.path('node_modules/.bin/typed-paths'), 0o755)
  } else {
    for (const old of ['node_modules', 'package-lock.json']) app.remove(old)
    app.run('npm', 'install', '--no-audit', '--no-fund', tarball)
    app.write({ [STAMP]: stamp })
  }
  return app
}
