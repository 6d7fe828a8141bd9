import { createApp, LAYOUTS } from '../apps.js'
import { column, generate, interleave, OURS, report, SIZES } from '../measure.js'
import { routeTree } from '../tree.js'

const BARE = 'fast-glob alone'
const FLOOR = 'reading alone'

export default async function coldGeneration() {
  for (const size of SIZES) {
    const roots = Object.fromEntries(Object.keys(LAYOUTS).map((tool) => [tool, createApp(tool, routeTree(size))]))
    const contenders = Object.entries({ ...roots, [BARE]: roots[OURS], [FLOOR]: roots[OURS] }).map(([tool, root]) => [
      tool,
      () => generate(tool, root),
    ])
    const results = await interleave(21, Object.fromEntries(contenders), ({ ms }) => ms > 2500)
    report(`Cold generation in a fresh process, ${size} routes`, 'ms', column(results, 'ms'))
    report(
      `Peak memory, ${size} routes`,
      'MB',
      column({ [OURS]: results[OURS], [BARE]: results[BARE] }, 'megabytes'),
      BARE,
    )
  }
}
