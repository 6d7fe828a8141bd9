import { createLinkedApp } from '../apps.js'
import { CLI, generate, interleave, SMALL_SIZES, timeAndMemory, timeNode } from '../measure.js'
import { OURS, reportGrowth } from '../report.js'

const BASELINE = 'Reading and parsing alone'

const READ_AND_PARSE = `
  import fs from 'node:fs'
  import fastGlob from 'fast-glob'
  import { parseSync } from 'oxc-parser'
  for (const file of fastGlob.sync('src/**/*.tsx')) parseSync(file, fs.readFileSync(file, 'utf8')).program`

export default async function linkCheck() {
  const sizes = SMALL_SIZES.map((routes) => routes * 5)
  await reportGrowth('`typed-paths check`', sizes, 'files', async (files) => {
    const cwd = createLinkedApp(files)
    generate(OURS, cwd)
    const contenders = {
      [BASELINE]: () => timeNode(['--input-type=module', '-e', READ_AND_PARSE], { cwd }),
      [OURS]: () => timeNode([CLI, 'check'], { cwd }),
    }
    return timeAndMemory(await interleave(5, contenders, 8), BASELINE, OURS)
  })
}
