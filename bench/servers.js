import { fork } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { writeFiles } from '../scripts/files.js'
import { TIME_LIMIT_MS } from './measure.js'

/** Lets the server that was just measured finish its work before the next one is. */
const REST_MS = 400

/** Resolves to the time at which a file first holds a text. It reads the file only when it has changed. */
export async function whenWritten(file, text) {
  const start = performance.now()
  for (let seen; performance.now() - start < TIME_LIMIT_MS; await setTimeout(1)) {
    const now = performance.now()
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    const version = stats && `${stats.mtimeMs} ${stats.size}`
    if (version !== seen && fs.readFileSync(file).includes(text)) return now
    seen = version
  }
  return Infinity
}

/** Starts a Vite dev server with a tool's plugin. What it warns of goes to `log`. */
export function startServer(tool, root, options = {}) {
  const log = `${root}.log`
  fs.writeFileSync(log, '')
  const child = fork(path.join(import.meta.dirname, 'serve.js'), [tool, JSON.stringify(options), log], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  /** The time from saving some files until `output` holds a text, and the server's peak memory so far. */
  async function save(files, output, text) {
    await setTimeout(REST_MS)
    const start = performance.now()
    writeFiles(root, files)
    const ms = (await whenWritten(path.resolve(root, output), text)) - start
    child.send('peak')
    return { ms, megabytes: (await once(child, 'message'))[0] / 1024 }
  }
  return { log, save, stop: () => child.kill() }
}
