import path from 'node:path'
import { createLinkedApp } from '../apps.js'
import { CLI, generate, interleave, SMALL_SIZES, timeNode } from '../measure.js'
import { medians, OURS, reportGrowth } from '../report.js'

const CHECK = 'A whole `check`'
const ESLINT = path.join(import.meta.dirname, '../../packages/plugin/node_modules/eslint/lib/api.js')

/** As an editor lints: unsaved text, one file after the other. The median of the later ones counts. */
const LINT = `
  const { Linter } = require(${JSON.stringify(ESLINT)})
  const plugin = require('vite-plugin-typed-paths/eslint')
  const config = { ...(plugin.default ?? plugin).configs.recommended, files: ['**/*.tsx'] }
  const linter = new Linter()
  const times = Array.from({ length: 12 }, (_, index) => {
    const start = performance.now()
    const file = require('node:path').resolve('src/components/group0/Panel' + index + '.tsx')
    const messages = linter.verify("location.assign('/dead-" + index + "')", [config], file)
    if (!messages[0]?.message.includes('/dead-' + index)) throw Error(JSON.stringify(messages))
    return performance.now() - start
  })
  console.log(JSON.stringify([times.shift(), times.sort((a, b) => a - b)[5]]))`

export default async function lintRule() {
  const sizes = SMALL_SIZES.map((routes) => routes * 5)
  await reportGrowth('The lint rule', sizes, 'files', async (files) => {
    const cwd = createLinkedApp(files)
    generate(OURS, cwd)
    const { checks, lints } = await interleave(
      5,
      {
        checks: () => timeNode([CLI, 'check'], { cwd }).ms,
        lints: () => JSON.parse(timeNode(['--input-type=commonjs', '-e', LINT], { cwd }).stdout),
      },
      15,
    )
    const [first, later] = [0, 1].map((index) => lints.map((times) => times[index]))
    return medians('ms', { [CHECK]: checks, 'The first file': first, 'Each later file': later }, CHECK)
  })
}
