// Runs this project and its peers side by side. Usage: npm run bench [-- measure… --write]
// `BENCH_SIZES=1000` narrows the route counts, and `BENCH_ROUNDS=3` sets the rounds.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { repository, run } from '../scripts/run.js'

const MEASURES = fs.readdirSync(path.join(import.meta.dirname, 'measures')).map((file) => path.parse(file).name)
const named = process.argv.slice(2).filter((each) => each !== '--write')
const chosen = named.length > 0 ? named : MEASURES
if (!chosen.every((name) => MEASURES.includes(name))) throw Error(`The measures are: ${MEASURES.join(', ')}`)

const at = (file) => path.join(import.meta.dirname, file)
const [lockfile, installed] = [at('package-lock.json'), at('node_modules/.installed-lock.json')]
if (!fs.existsSync(installed) || !fs.readFileSync(installed).equals(fs.readFileSync(lockfile))) {
  run(['npm', 'ci', '--ignore-scripts'], { cwd: import.meta.dirname, stdio: 'pipe' })
  fs.symlinkSync(path.join(repository, 'packages/plugin'), at('node_modules/vite-plugin-typed-paths'), 'junction')
  fs.copyFileSync(lockfile, installed)
}

// Reading extra certificates would add the same fifth of a second to every process, and flatten each ratio.
delete process.env.NODE_EXTRA_CA_CERTS

console.log(`Node ${process.version}, ${os.type()}, ${os.availableParallelism()} × ${os.cpus()[0].model}`)
for (const name of chosen) {
  const start = performance.now()
  await (await import(`./measures/${name}.js`)).default()
  console.error(`\n(${name} took ${Math.round((performance.now() - start) / 1000)} s)`)
}
