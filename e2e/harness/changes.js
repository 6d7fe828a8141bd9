// The checks that change an app and build it again: awkward URLs, and a rename.
import assert from 'node:assert/strict'
import { runnerImport } from 'vite'
import { linksModule } from './adapter.js'
import { click, expectHeading, openAll, serving } from './browser.js'
import { addPage, paste, renamePage } from './pages.js'

const AWKWARD_NAME = 'grün & gelb'
const QUERY = { code: '41E7', zip: '01234', tags: ['one'], since: new Date('2020-01-02T03:04:05Z') }
const QUERY_CODE = "{ code: '41E7', zip: '01234', tags: ['one'], since: new Date('2020-01-02T03:04:05Z') }"
const QUERY_TYPE = 'export type PathQuery = { code?: string; zip?: string; tags?: string[]; since?: Date }'

/** The `links` module with more entries, each a text and the code of its URL. */
const linksWith = (adapter, more) =>
  `${linksModule(adapter)}links.push(${more.map(([text, url]) => `{ pattern: '${text}' as never, url: ${url} as never }`).join(', ')})\n`

/** The app's own `parse`, from a real module, since only some apps can run code on their pages. */
async function parseOf(app) {
  app.write({ 'parsing/index.ts': "export { parse } from './paths.ts'" })
  app.run('typed-paths', 'generate', '--dts', 'false', '--module', 'parsing/paths.ts')
  const { NODE_ENV } = process.env
  const { module } = await runnerImport(app.path('parsing/paths.ts'), { root: app.path('parsing') })
  // Vite sets this to `development`, which later builds would inherit.
  if (NODE_ENV === undefined) delete process.env.NODE_ENV
  return module.parse
}

/** A route with awkward fixed text opens, and an awkward query gets from a link to the page as it was given. */
export async function checkUrls(app, adapter, build) {
  addPage(app, adapter, AWKWARD_NAME)
  addPage(app, adapter, 'search', { code: QUERY_TYPE })
  if (adapter.addQueryLink) adapter.addQueryLink(app, QUERY_CODE)
  else app.write({ [adapter.links]: linksWith(adapter, [['Query', `paths.search({}, { query: ${QUERY_CODE} })`]]) })
  build()
  const reached = await serving(app, adapter.serve, adapter.home, async (page, home) => {
    await openAll(page, home, [...Object.values(adapter.pages), `/${AWKWARD_NAME}`, '/search'])
    await click(page, home, { text: `/${AWKWARD_NAME}`, pattern: `/${AWKWARD_NAME}`, reloads: adapter.reloads })
    await click(page, home, { text: 'Query', pattern: '/search', reloads: adapter.reloads })
    // As the router has it.
    return adapter.home.includes('#') ? page.url().split('#')[1] : page.url()
  })
  const { query, issues } = (await parseOf(app))('/search', reached)
  assert.deepEqual({ query: { ...query }, issues }, { query: QUERY, issues: undefined }, `${reached} is read otherwise`)
  return `the home link and /${AWKWARD_NAME} open, and parse reads back ${reached.split('?')[1]}`
}

/** For an app with no server of its own. It sends strangers away from the section, and from nowhere else. */
function guardInBrowser(home) {
  const [base, hash] = home.replace(/\/$/, '').split('/#')
  const test =
    hash === undefined ? `location.pathname.startsWith('${base}/cellar')` : "location.hash.startsWith('#/cellar')"
  return `if (typeof location !== 'undefined' && ${test} && location.href.includes('stranger')) location.replace('${home.replace('#', '?sent#')}')`
}

/** Adds each redirect that `check` has printed, where it says. */
function pasteRedirects(app, adapter, output) {
  const notes = [...output.matchAll(/add this (?:as ([^,:\n]+))?.*:\n((?: {4}.*\n)+)/g)]
  assert.equal(notes.length, 1, output)
  const [[, file, code]] = notes
  if (file) app.write({ [file]: code.replace(/^ {4}/gm, '') })
  else paste(app, adapter.redirects ?? adapter.router, code)
}

/** A linked, guarded section is renamed. After `--fix`, its links and its old URL lead to it, and its guard holds. */
export async function checkRename(app, adapter, build) {
  const { home, guard, reloads } = adapter
  const plain = adapter.plainLink ?? '/cellar'
  addPage(app, adapter, 'cellar', guard ? {} : { code: guardInBrowser(home), isForBrowser: true })
  app.write({
    ...guard,
    [adapter.links]: linksWith(adapter, [
      ['Typed', 'paths.cellar()'],
      ['Plain', `'${plain}'`],
    ]),
  })
  const top = app.in(adapter.root.replace(/[^/]+/g, '..'))
  const git = (...args) => top.run('git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args)
  app.run('typed-paths', 'generate')
  git('init')
  top.write({ '.git/info/exclude': 'node_modules\n' })
  git('add', '-A')
  git('commit', '-m', 'Before the rename')
  renamePage(app, adapter, 'cellar', 'vault')
  const output = app.run('sh', '-c', 'typed-paths check --fix 2>&1')
  assert.match(app.read(adapter.links), /paths\.vault\(\).*\/vault/)
  const keepsUrl = adapter.redirects !== false
  if (keepsUrl) {
    pasteRedirects(app, adapter, output)
    assert.doesNotMatch(app.run('sh', '-c', 'typed-paths check --fix 2>&1'), /Note:|Rewrote/)
  }
  build()
  await serving(app, adapter.serve, home, async (page, url) => {
    // The heading is text, and may have been mended or not.
    const pattern = /^\/(?:cellar|vault)$/
    for (const text of ['Typed', 'Plain']) {
      await click(page, url, { text, pattern, reloads })
      assert.match(page.url(), /\/vault\/?$/)
    }
    const section = page.url()
    if (keepsUrl) {
      await page.goto('about:blank')
      await page.goto(section.replace('vault', 'cellar'))
      await page.waitForURL(/\/vault\/?$/)
      await expectHeading(page, pattern)
    }
    await page.goto('about:blank')
    await page.goto(`${section}?stranger`, { waitUntil: 'commit' })
    await page.locator('nav a').first().waitFor()
  })
  return `both links${keepsUrl ? ' and the redirect' : ''} open the renamed page, and its guard holds`
}
