import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createApp, LAYOUTS } from '../apps.js'
import { interleave, OURS, report, SIZES } from '../measure.js'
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
  for (const size of SIZES) {
    // At the largest size the peers take minutes, so it only shows how this project's time grows.
    const tools = size > 1000 ? [OURS] : [OURS, 'vue-router', 'kit-routes', 'TanStack']
    const servers = tools.map((tool) => serveRoutes(tool, routeTree(size)))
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
      for (const { stop } of servers) stop()
    }
  }
}
