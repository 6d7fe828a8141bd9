// Puts each app in apps/ through one set of checks, with the packed plugin. harness/adapter.js says what an app exports.
// Usage: npm run test:frameworks [-- app app:check,check :check …], where `*` in an app's name stands for any text.
// With E2E_KEEP=<folder>, the apps stay there, and the next run reuses their packages and replaces only the plugin.
import { loadAdapters } from './harness/adapter.js'
import { closeBrowser } from './harness/browser.js'
import { checksOf } from './harness/checks.js'
import { checkExamples, documented } from './harness/examples.js'
import { runChecks } from './workbench.js'

function isNamed(name, filter) {
  const [app, check] = name.split(':')
  const [apps, checks] = filter.split(':')
  return RegExp(`^${(apps || '*').replaceAll('*', '.*')}$`).test(app) && (!checks || checks.split(',').includes(check))
}

const adapters = await loadAdapters()
const checks = adapters.flatMap((adapter) =>
  Object.entries(checksOf(adapter, adapters)).map(([check, run]) => [`${adapter.name}:${check}`, run]),
)
const pages = new Set([...adapters.map(({ doc }) => doc), ...documented()])
const examples = [...pages].map((page) => [`${page}:docs`, () => checkExamples(page, adapters)])

await runChecks(Object.fromEntries([...checks, ...examples]), isNamed)
await closeBrowser()
