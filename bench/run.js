// Runs this project and its peers side by side. Usage: npm run bench [-- measure…]
// `BENCH_SIZES=1000` narrows the route counts, and `BENCH_ROUNDS=3` the rounds.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { repository, run } from '../scripts/run.js'

const MEASURES = fs.readdirSync(path.join(import.meta.dirname, 'measures')).map((file) => path.parse(file).name)
const chosen = process.argv.length > 2 ? process.argv.slice(2) : MEASURES
if (!chosen.every((name) => MEASURES.includes(name))) throw Error(`The measures are: ${MEASURES.join(', ')}`)

const link = path.join(import.meta.dirname, 'node_modules/vite-plugin-typed-paths')
if (!fs.existsSync(link)) {
  run(['npm', 'ci', '--ignore-scripts'], { cwd: import.meta.dirname })
  fs.symlinkSync(path.join(repository, 'packages/plugin'), link, 'junction')
}

// Reading extra certificates would add the same fifth of a second to every process, and flatten each ratio.
delete process.env.NODE_EXTRA_CA_CERTS

console.log(`Node ${process.version}, ${os.type()}, ${os.availableParallelism()} × ${os.cpus()[0].model}`)
for (const name of chosen) await (await import(`./measures/${name}.js`)).default()
