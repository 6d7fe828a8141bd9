// Puts each app in apps/ through one set of checks, with the packed plugin. harness/adapter.js says what an app exports.
// Usage: npm run test:frameworks [-- app app:check,check :check …], where `*` in an app's name stands for any text.
// With E2E_KEEP=<folder>, the apps stay there, and the next run reuses their packages and replaces only the plugin.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { loadAdapters } from './harness/adapter.js'
import { pagesOf } from './harness/examples.js'

const RUN = new URL('./harness/run.js', import.meta.url)
const AT_ONCE = 2

/** Runs the apps of each folder in a process of their own, some side by side. */
async function runAll() {
  const adapters = await loadAdapters()
  const names = adapters.map(({ name }) => name)
  const folders = [...new Set(adapters.map(({ folder }) => folder))]
  const groups = folders.map((folder) => adapters.filter((each) => each.folder === folder).map(({ name }) => name))
  // A page that has an app's name is checked with that app.
  const waiting = [pagesOf(adapters).filter((page) => !names.includes(page)), ...groups].filter(({ length }) => length)
  const failed = []
  async function work() {
    for (let group; (group = waiting.shift());) {
      const [status] = await once(fork(RUN, group), 'exit')
      if (status !== 0) failed.push(...group)
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))
  console.log(failed.length > 0 ? `Checks failed among: ${failed.join(' ')}` : `All ${names.length} apps passed`)
  process.exitCode = failed.length > 0 ? 1 : 0
}

await (process.argv.length > 2 ? import(RUN) : runAll())
