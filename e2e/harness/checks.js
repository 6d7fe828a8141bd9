import assert from 'node:assert/strict'
import { eventually } from '../workbench.js'
import { linksModule } from './adapter.js'
import { click, openAll, serving } from './browser.js'
import { checkRename, checkUrls } from './changes.js'
import { install, reset } from './install.js'
import { addPage } from './pages.js'

/** Runs `make` once, and from then on gives its result. Only the first caller is told why it failed. */
function lazy(make) {
  let result
  return () => result?.catch(() => assert.fail('see above')) ?? (result = Promise.resolve().then(make))
}

/** The checks that every app must pass. Each can run alone; together they share one install and one build. */
export function checksOf(adapter) {
  const { home, reloads, generated } = adapter
  const installed = lazy(() => install(adapter))
  const readGenerated = (app) => generated.map((file) => app.read(file))

  function runAll(app, commands) {
    for (const command of [commands].flat()) app.run(...command.split(' '))
    return [commands].flat().join(', ')
  }

  const built = lazy(async () => {
    const app = (await installed()).in(adapter.root)
    runAll(app, adapter.build)
    return app
  })

  async function browse(page, url) {
    const count = await openAll(page, url, Object.values(adapter.pages))
    await click(page, url, { text: 'User', pattern: '/user/:id', reloads })
    await adapter.browse?.(page, url)
    return `${count} URLs open under ${home}, and a click navigates`
  }

  /** The app as its adapter has it, with nothing that an earlier check has left. */
  async function fresh() {
    reset(await installed(), adapter)
    return (await installed()).in(adapter.root)
  }

  const changing = (check) => async () => {
    const app = await fresh()
    return check(app, adapter, () => runAll(app, adapter.build))
  }

  const own = Object.entries(adapter.checks ?? {}).map(([name, check]) => [name, async () => check(await built())])
  const all = {
    async build() {
      await built()
      const name = /^.[^@]*/.exec(adapter.packages[0])[0]
      return `${name} ${JSON.parse((await installed()).read(`node_modules/${name}/package.json`)).version}`
    },
    types: async () => runAll(await built(), adapter.types),
    ...(adapter.lint && { lint: async () => runAll(await built(), adapter.lint) }),
    links: async () => runAll(await built(), 'typed-paths check'),
    async bytes() {
      const app = await built()
      const byBuild = readGenerated(app)
      for (const file of generated) app.remove(file)
      app.run('typed-paths', 'generate')
      assert.deepEqual(readGenerated(app), byBuild)
      return `the command and the build agree on ${generated.join(', ')}`
    },
    ...(adapter.table && {
      async table() {
        const app = await built()
        const ours = JSON.parse(app.run('typed-paths', 'list', '--json')).map(({ pattern }) => pattern)
        const theirs = await serving(app, adapter.serve, home, async (page, url) => {
          await page.goto(url, { waitUntil: 'networkidle' })
          return adapter.table(app, page)
        })
        assert.deepEqual(new Set(ours), new Set(theirs))
        return `${ours.length} routes, as in the framework's own table`
      },
    }),
    production: async () => serving(await built(), adapter.serve, home, browse),
    ...Object.fromEntries(own),
    // The rest change the app. The dev server gets a clean folder, so that it cannot lean on what a build left.
    async stale() {
      const app = (await installed()).in(adapter.root)
      app.write({ [adapter.links]: `${linksModule(adapter)}export const stale = paths.gone()\n` })
      assert.throws(() => runAll(app, adapter.build), /No route is named "gone"/)
      return 'a link to no route fails the build'
    },
    urls: changing(checkUrls),
    rename: changing(checkRename),
    async dev() {
      const app = await fresh()
      const commands = [adapter.dev].flat()
      runAll(app, commands.slice(0, -1))
      return serving(app, commands.at(-1), home, async (page, url) => {
        const result = await browse(page, url)
        addPage(app, adapter, 'added')
        app.write({ [adapter.links]: linksModule(adapter, true) })
        await eventually(() => readGenerated(app).forEach((text) => assert.match(text, /\badded\b/)))
        await click(page, url, { text: '/added', pattern: '/added', reloads })
        await adapter.browseAdded?.(page, url)
        return `${result}; a new route can be linked`
      })
    },
  }
  if (!adapter.only) return all
  for (const name of adapter.only) assert(name in all, `${adapter.name} has no check "${name}"`)
  const wanted = [...adapter.only, 'urls', 'rename', ...own.map(([name]) => name)]
  return Object.fromEntries(Object.entries(all).filter(([name]) => wanted.includes(name)))
}
