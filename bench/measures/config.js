import { writeFiles } from '../../scripts/files.js'
import { createApp } from '../apps.js'
import { generate, interleave, OURS, report } from '../measure.js'
import { routeTree } from '../tree.js'

const BASELINE = 'no config'

const CONFIG = `import { defineConfig } from 'vite'
import typedPaths from 'vite-plugin-typed-paths'

export default defineConfig({ base: '/app/', plugins: [typedPaths({ base: true, trailingSlash: true })] })
`

export default async function generationWithConfig() {
  const [bare, configured] = [BASELINE, 'with a config'].map((name) => createApp(OURS, routeTree(100), name))
  writeFiles(configured, { 'vite.config.ts': CONFIG })
  const contenders = {
    [BASELINE]: () => generate(OURS, bare).ms,
    'a Vite config of literals': () => generate(OURS, configured).ms,
  }
  report('Cold generation, 100 routes', 'ms', await interleave(21, contenders), BASELINE)
}
