import { setTimeout } from 'node:timers/promises'
import { writeFiles } from '../../scripts/files.js'
import { createApp, LAYOUTS } from '../apps.js'
import { interleave, SMALL_SIZES, timeAndMemory } from '../measure.js'
import { OURS, reportGrowth } from '../report.js'
import { startServer, whenWritten } from '../servers.js'
import { patternOf, routeTree } from '../tree.js'

const BASELINE = 'A route file'
const ROUTER = 'A router file with all the routes'
const { route, output } = LAYOUTS[OURS]

const routerFile = (routes) => ({
  'src/router.tsx': `import { createBrowserRouter } from 'react-router'
import Page from './Page'

export const router = createBrowserRouter([
${routes.map((segments) => `  { path: '${patternOf(segments)}', element: <Page /> },\n`).join('')}])
`,
})

export default async function routerUpdate() {
  await reportGrowth('From a save to new types, by kind of file', SMALL_SIZES, 'routes', async (size) => {
    const routes = routeTree(size)
    const roots = [createApp(OURS, routes), createApp(OURS, [], 'router')]
    writeFiles(roots[1], {
      ...routerFile(routes),
      'src/Page.tsx': route([])[1],
      'package.json': '{ "type": "module", "dependencies": { "react": "*", "react-router": "*" } }',
    })
    const [files, code] = roots.map((root) => startServer(OURS, root, { dts: output }))
    const contenders = {
      [BASELINE]: (round) => files.save(Object.fromEntries([route([`added${round}x`])]), output, `added${round}x`),
      [ROUTER]: (round) => code.save(routerFile([...routes, [`added${round}x`]]), output, `added${round}x`),
    }
    try {
      for (const root of roots) await whenWritten(`${root}/${output}`, 'shop')
      // No server says when its watcher has started.
      await setTimeout(2000 + size)
      for (const save of Object.values(contenders)) await save('warmup')
      return timeAndMemory(await interleave(9, contenders), BASELINE, ROUTER)
    } finally {
      for (const { stop } of [files, code]) stop()
    }
  })
}
