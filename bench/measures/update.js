import { fork } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createApp, LAYOUTS } from '../apps.js'
import { writeFiles } from '../../scripts/files.js'
import { interleave, OURS, report, SIZES } from '../measure.js'
import { routeTree } from '../tree.js'

const TIME_LIMIT_MS = 45_000
/** Lets the server that was just measured finish its work before the next one is. */
const REST_MS = 700

/** Resolves to the time at which a file first holds a text. It reads the file only when it has changed. */
async function whenWritten(file, text) {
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

function startServer(tool, routes) {
  const root = createApp(tool, routes)
  const child = fork(path.join(import.meta.dirname, '../serve.js'), [tool], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  const output = path.join(root, LAYOUTS[tool].output)
  const save = async (name) => {
    await setTimeout(REST_MS)
    const start = performance.now()
    writeFiles(root, Object.fromEntries([LAYOUTS[tool].route(['shop', name])]))
    return (await whenWritten(output, name)) - start
  }
  return { child, output, save }
}

export default async function hotUpdate() {
  for (const size of SIZES) {
    // At the largest size the peers take minutes, so it only shows how this project's time grows.
    const tools = size > 1000 ? [OURS] : [OURS, 'vue-router', 'kit-routes', 'TanStack']
    const servers = tools.map((tool) => startServer(tool, routeTree(size)))
    try {
      await Promise.all(servers.map(({ output }) => whenWritten(output, 'shop')))
      // No server says when its watcher has started.
      await setTimeout(4000 + size)
      for (const { save } of servers) await save('warmup')
      const contenders = tools.map((tool, index) => [tool, (round) => servers[index].save(`added${round}x`)])
      report(
        `Route file saved → declaration updated, ${size} routes`,
        'ms',
        await interleave(9, Object.fromEntries(contenders), (ms) => ms === Infinity),
      )
    } finally {
      for (const { child } of servers) child.kill()
    }
  }
}
