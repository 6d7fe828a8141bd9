import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createApp, LAYOUTS } from '../apps.js'
import { interleave, SIZES, timeAndMemory } from '../measure.js'
import { OURS, reportGrowth } from '../report.js'
import { startServer, whenWritten } from '../servers.js'
import { routeTree } from '../tree.js'

function serveRoutes(tool, routes) {
  const { route, output } = LAYOUTS[tool]
  const root = createApp(tool, routes)
  const { save, stop } = startServer(tool, root)
  return {
    stop,
    output: path.join(root, output),
    save: (name) => save(Object.fromEntries([route(['shop', name])]), output, name),
  }
}

export default async function hotUpdate() {
  await reportGrowth('From a new route file to new types', SIZES, 'routes', async (size) => {
    // At the largest size the peers take minutes, so it only shows how this project's time grows.
    const tools = size > 1000 ? [OURS] : [OURS, 'vue-router', 'kit-routes', 'TanStack']
    const servers = tools.map((tool) => serveRoutes(tool, routeTree(size)))
    try {
      await Promise.all(servers.map(({ output }) => whenWritten(output, 'shop')))
      // No server says when its watcher has started.
      await setTimeout(4000 + size)
      for (const { save } of servers) await save('warmup')
      const contenders = tools.map((tool, index) => [tool, (round) => servers[index].save(`added${round}x`)])
      return timeAndMemory(await interleave(7, Object.fromEntries(contenders)), OURS)
    } finally {
      for (const { stop } of servers) stop()
    }
  })
}
