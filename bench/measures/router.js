import { setTimeout } from 'node:timers/promises'
import { writeFiles } from '../../scripts/files.js'
import { createApp, LAYOUTS } from '../apps.js'
import { interleave, OURS, report, SIZES } from '../measure.js'
import { startServer, whenWritten } from '../servers.js'
import { patternOf, routeTree } from '../tree.js'

const BASELINE = 'a route file'
const { route, output } = LAYOUTS[OURS]

const routerFile = (routes) => ({
  'src/router.tsx': `import { createBrowserRouter } from 'react-router'
import Page from './Page'

export const router = createBrowserRouter([
${routes.map((segments) => `  { path: '${patternOf(segments)}', element: <Page /> },\n`).join('')}])
`,
})

export default async function routerUpdate() {
  for (const size of SIZES.filter((each) => each <= 1000)) {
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
      'a router file': (round) => code.save(routerFile([...routes, [`added${round}x`]]), output, `added${round}x`),
    }
    try {
      for (const root of roots) await whenWritten(`${root}/${output}`, 'shop')
      // No server says when its watcher has started.
      await setTimeout(2000 + size)
      for (const save of Object.values(contenders)) await save('warmup')
      report(`Saved → declaration updated, ${size} routes`, 'ms', await interleave(9, contenders), BASELINE)
    } finally {
      for (const { stop } of [files, code]) stop()
    }
  }
}
