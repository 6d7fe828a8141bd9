import { createLinkedApp } from '../apps.js'
import { CLI, column, generate, interleave, OURS, report, SIZES, timeNode } from '../measure.js'

const BASELINE = 'reading and parsing'

const READ_AND_PARSE = `
  import fs from 'node:fs'
  import fastGlob from 'fast-glob'
  import { parseSync } from 'oxc-parser'
  for (const file of fastGlob.sync('src/**/*.tsx')) parseSync(file, fs.readFileSync(file, 'utf8')).program`

const REPORT_PEAK = "data:text/javascript,process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))"

function run(args, cwd) {
  const { ms, stdout } = timeNode(['--import', REPORT_PEAK, ...args], { cwd })
  return { ms, megabytes: Number(/^peak (\d+)/m.exec(stdout)?.[1] ?? Infinity) / 1024 }
}

export default async function linkCheck() {
  // Ten times apart, to show how time and memory grow.
  for (const size of SIZES.filter((each) => each <= 1000)) {
    const root = createLinkedApp(size)
    generate(OURS, root)
    const results = await interleave(5, {
      'typed-paths check': () => run([CLI, 'check'], root),
      [BASELINE]: () => run(['--input-type=module', '-e', READ_AND_PARSE], root),
    })
    report(`Checking the links of ${size * 5} source files`, 'ms', column(results, 'ms'), BASELINE)
    report(`Peak memory, ${size * 5} source files`, 'MB', column(results, 'megabytes'), BASELINE)
  }
}
