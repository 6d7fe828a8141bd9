import { createApp, LAYOUTS } from '../apps.js'
import { generate, interleave, SIZES, timeAndMemory } from '../measure.js'
import { OURS, reportGrowth } from '../report.js'
import { routeTree } from '../tree.js'

const BARE = 'fast-glob alone'
const FLOOR = 'Reading alone'

export default async function coldGeneration() {
  await reportGrowth('Cold generation', SIZES, 'routes', async (size) => {
    const roots = Object.fromEntries(Object.keys(LAYOUTS).map((tool) => [tool, createApp(tool, routeTree(size))]))
    const contenders = Object.entries({ ...roots, [BARE]: roots[OURS], [FLOOR]: roots[OURS] }).map(([tool, root]) => [
      tool,
      () => generate(tool, root),
    ])
    return timeAndMemory(await interleave(15, Object.fromEntries(contenders), 2.5), OURS, OURS, BARE)
  })
}
