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

/** The folder of a Node binary from the npm registry. */
function nodeFolder(version) {
  const executable = run(['npx', '-y', `node@${version}`, '-p', 'process.execPath'], { cwd: scratch, stdio: 'pipe' })
  return path.dirname(executable.trim())
}

/** A new app, whose commands run on the given version of Node. */
export function createApp(name, nodeVersion, files) {
  const cwd = path.join(scratch, name.replace(/\W+/g, '-'))
  // What `npm run` adds to the environment would make the checkout's tools and settings the app's.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^(?:npm_(?!config_(?:registry|cache))|INIT_CWD)/.test(key),
  )
  const systemPath = process.env.PATH.split(path.delimiter).filter((folder) => !folder.endsWith('.bin'))
  const PATH = [nodeFolder(nodeVersion), path.join(cwd, 'node_modules/.bin'), ...systemPath].join(path.delimiter)
  const telemetry = { ASTRO_TELEMETRY_DISABLED: '1', NEXT_TELEMETRY_DISABLED: '1' }
  const options = { cwd, env: { ...Object.fromEntries(inherited), ...telemetry, PATH }, stdio: 'pipe' }
  writeFiles(cwd, files)
  return {
    write: (more) => writeFiles(cwd, more),
    read: (file) => fs.readFileSync(path.join(cwd, file), 'utf8'),
    run: (...command) => run(command, options),
    /** Runs `use` while a command is running, then ends that command and its children. */
    async during([command, ...args], use, env = {}) {
      const child = spawn(command, args, { ...options, env: { ...options.env, ...env }, detached: true })
      let output = ''
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
      try {
        return await use()
      } catch (error) {
        throw Error(`${error.message}\n${output}`, { cause: error })
      } finally {
        if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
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

/** Tries until `attempt` stops throwing, for a minute at most. */
export async function eventually(attempt) {
  for (const deadline = Date.now() + 60_000; ; await setTimeout(200)) {
    try {
      return await attempt()
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
  }
}

/** Runs the checks that the command line names, or all, and prints what each one says. */
export async function runChecks(checks) {
  const filters = process.argv.slice(2)
  const chosen = Object.entries(checks).filter(
    ([name]) => filters.length === 0 || filters.some((filter) => name.includes(filter)),
  )
  let failed = 0
  for (const [name, check] of chosen) {
    try {
      console.log(`ok    ${name}: ${await check(name)}`)
    } catch (error) {
      failed++
      console.log(`FAIL  ${name}: ${error.message}`)
    }
  }
  console.log(`${chosen.length - failed} passed, ${failed} failed`)
  if (failed > 0) console.log(`The apps are in ${scratch}`)
  else fs.rmSync(scratch, { recursive: true })
  process.exitCode = failed > 0 || chosen.length === 0 ? 1 : 0
}
