import { writeFiles } from '../../scripts/files.js'
import { createApp } from '../apps.js'
import { generate, interleave, SMALL_SIZES, timeAndMemory } from '../measure.js'
import { OURS, reportGrowth } from '../report.js'
import { routeTree } from '../tree.js'

const BASELINE = 'No config'
const CONFIGURED = 'A Vite config whose options are literals'

const CONFIG = `import { defineConfig } from 'vite'
import typedPaths from 'vite-plugin-typed-paths'

export default defineConfig({ base: '/app/', plugins: [typedPaths({ base: true, trailingSlash: true })] })
`

export default async function generationWithConfig() {
  await reportGrowth('`typed-paths generate`', SMALL_SIZES, 'routes', async (size) => {
    const [bare, configured] = [OURS, 'configured'].map((name) => createApp(OURS, routeTree(size), name))
    writeFiles(configured, { 'vite.config.ts': CONFIG })
    const contenders = { [BASELINE]: () => generate(OURS, bare), [CONFIGURED]: () => generate(OURS, configured) }
    return timeAndMemory(await interleave(21, contenders), BASELINE)
  })
}
