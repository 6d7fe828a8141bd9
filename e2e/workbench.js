// What the slow checks share: fresh apps outside the checkout, other versions of Node, and waiting on conditions.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { writeFiles } from '../scripts/files.js'
import { pack } from '../scripts/pack.js'
import { run } from '../scripts/run.js'

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'typed-paths-e2e-')))
export const tarball = pack('plugin', scratch)

const nodeFolders = new Map()

/** The folder of a Node binary from the npm registry. */
function nodeFolder(version) {
  if (!nodeFolders.has(version)) {
    const command = ['npx', '-y', '--prefer-offline', `node@${version}`, '-p', 'process.execPath']
    nodeFolders.set(version, path.dirname(run(command, { cwd: scratch, stdio: 'pipe' }).trim()))
  }
  return nodeFolders.get(version)
}

// Servers run in process groups of their own, which an interrupt does not reach.
const running = new Set()
function stop(child) {
  if (!running.delete(child)) return
  try {
    process.kill(-child.pid, 'SIGKILL')
  } catch (error) {
    if (error.code !== 'ESRCH') throw error
  }
}
process.on('exit', () => running.forEach(stop))
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

/** A new app, whose commands run on the given version of Node. */
export function createApp(name, nodeVersion, files, parent = scratch) {
  const folder = path.join(parent, name.replace(/\W+/g, '-'))
  // What `npm run` adds to the environment would make the checkout's tools and settings the app's.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^(?:npm_(?!config_(?:registry|cache))|INIT_CWD)/.test(key),
  )
  const systemPath = process.env.PATH.split(path.delimiter).filter((each) => !each.endsWith('.bin'))
  const PATH = [nodeFolder(nodeVersion), path.join(folder, 'node_modules/.bin'), ...systemPath].join(path.delimiter)
  const telemetry = { ASTRO_TELEMETRY_DISABLED: '1', NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' }
  writeFiles(folder, files)
  return appAt(folder, { ...Object.fromEntries(inherited), ...telemetry, PATH })
}

function appAt(cwd, env) {
  const options = { cwd, env, stdio: 'pipe' }
  return {
    path: (file = '') => path.join(cwd, file),
    write: (more) => writeFiles(cwd, more),
    read: (file) => fs.readFileSync(path.join(cwd, file), 'utf8'),
    remove: (file) => fs.rmSync(path.join(cwd, file), { recursive: true, force: true }),
    run: (...command) => run(command, options),
    /** The same, for a folder inside the app. */
    in: (folder) => appAt(path.join(cwd, folder), env),
    /** Runs `use` while a command is running, then ends that command and its children. */
    async during([command, ...args], use, more = {}) {
      const child = spawn(command, args, { ...options, env: { ...env, ...more }, detached: true })
      await once(child, 'spawn')
      running.add(child)
      let output = ''
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
      try {
        return await use({ output: () => output, hasEnded: () => child.exitCode !== null })
      } catch (error) {
        throw Error(`${error.message}\n${output}`, { cause: error })
      } finally {
        stop(child)
      }
    },
  }
}

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return String(port)
}

/** Tries until `attempt` stops throwing, by default for a minute at most. */
export async function eventually(attempt, seconds = 60) {
  for (const deadline = Date.now() + seconds * 1000; ; await setTimeout(200)) {
    try {
      return await attempt()
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
  }
}

/** Runs the checks that the command line names, or all, and prints what each one says. */
export async function runChecks(checks, isNamed = (name, filter) => name.includes(filter)) {
  const filters = process.argv.slice(2)
  const chosen = Object.entries(checks).filter(
    ([name]) => filters.length === 0 || filters.some((filter) => isNamed(name, filter)),
  )
  let failed = 0
  for (const [name, check] of chosen) {
    const start = Date.now()
    try {
      const result = await check(name)
      console.log(`ok    ${name}: ${result} (${Math.round((Date.now() - start) / 1000)} s)`)
    } catch (error) {
      failed++
      console.log(`FAIL  ${name}: ${error.message}`)
    }
  }
  console.log(`${chosen.length - failed} passed, ${failed} failed`)
  const hasApps = fs.readdirSync(scratch).length > 1
  if (failed > 0 && hasApps) console.log(`The apps are in ${scratch}`)
  else fs.rmSync(scratch, { recursive: true })
  process.exitCode = failed > 0 || chosen.length === 0 ? 1 : 0
}
