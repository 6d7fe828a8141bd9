// Builds and type-checks a small real app of each framework with the packed plugin, then opens every URL that `paths`
// builds in Chromium. Usage: npm run test:frameworks [-- part of a name…]
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { findChromium } from '../scripts/chromium.js'
import astro from './apps/astro.js'
import next from './apps/next.js'
import reactRouter from './apps/react-router.js'
import sveltekit from './apps/sveltekit.js'
import tanstack from './apps/tanstack.js'
import vueRouter from './apps/vue-router.js'
import { createApp, eventually, freePort, runChecks, tarball } from './workbench.js'

const { chromium } = createRequire(new URL('../playground/', import.meta.url))('playwright-core')

/** Each app's home page shows this list. Each page shows its own pattern, which the app's author wrote by hand. */
const linksModule = (specifier) => `import * as paths from '${specifier}'

const everyParam = new Proxy({}, { get: () => 'one' }) as never
export const links = JSON.stringify([...new Set(Object.values(paths))].map((path) => [path.pattern, path(everyParam, {})]))

export const typed = () => paths.user({ id: 'one' })
// @ts-expect-error
export const wrong = () => paths.user({})
`

async function visitAll(origin, expected) {
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    const page = await browser.newPage()
    await eventually(() => page.goto(origin))
    const links = JSON.parse(await page.locator('pre').textContent())
    assert.deepEqual(new Set(links.map(([pattern]) => pattern)), new Set(['/', ...Object.values(expected)]))
    for (const [pattern, url] of links.filter(([each]) => each !== '/')) {
      assert.equal((await page.goto(origin + url)).status(), 200, url)
      assert.equal(await page.locator('h1').textContent(), pattern, url)
    }
    return links.length
  } finally {
    await browser.close()
  }
}

async function check(name, { packages, files, pages, page, links, specifier = 'virtual:paths', steps, serve }) {
  const pageFiles = Object.entries(pages).map(([file, pattern]) => [file, page(`{${JSON.stringify(pattern)}}`, file)])
  const app = createApp(name, '24', {
    'package.json': '{ "type": "module" }',
    [links]: linksModule(specifier),
    ...Object.fromEntries(pageFiles),
    ...files,
  })
  app.run('npm', 'install', tarball, 'typescript@6', ...packages)
  for (const step of steps) app.run(...step.split(' '))
  const port = await freePort()
  const visited = await app.during(
    serve.replace('PORT', port).split(' '),
    () => visitAll(`http://127.0.0.1:${port}`, pages),
    { HOST: '127.0.0.1', PORT: port },
  )
  const { version } = JSON.parse(app.read(`node_modules/${packages[0]}/package.json`))
  return `${packages[0]} ${version} builds, type-checks and serves all ${visited} URLs`
}

const APPS = { 'react-router': reactRouter, sveltekit, astro, tanstack, 'vue-router': vueRouter, next }
await runChecks(Object.fromEntries(Object.entries(APPS).map(([name, app]) => [name, () => check(name, app)])))
