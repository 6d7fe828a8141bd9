// Runs the checks that the command line names, one after the other.
import { loadAdapters } from './adapter.js'
import { closeBrowser } from './browser.js'
import { checksOf } from './checks.js'
import { checkExamples, pagesOf } from './examples.js'
import { runChecks } from '../workbench.js'

function isNamed(name, filter) {
  const [app, check] = name.split(':')
  const [apps, checks] = filter.split(':')
  return RegExp(`^${(apps || '*').replaceAll('*', '.*')}$`).test(app) && (!checks || checks.split(',').includes(check))
}

const adapters = await loadAdapters()
const checks = adapters.flatMap((adapter) =>
  Object.entries(checksOf(adapter)).map(([check, run]) => [`${adapter.name}:${check}`, run]),
)
const examples = pagesOf(adapters).map((page) => [`${page}:docs`, () => checkExamples(page, adapters)])

await runChecks(Object.fromEntries([...checks, ...examples]), isNamed)
await closeBrowser()
