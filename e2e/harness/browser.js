import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import net from 'node:net'
import { findChromium } from '../../scripts/chromium.js'
import { eventually, freePort } from '../workbench.js'

const { chromium } = createRequire(new URL('../../playground/', import.meta.url))('playwright-core')

let browser
export const closeBrowser = () => browser?.close()

/** Runs a server, and calls `use` with a new page and the URL of the app's home. */
export async function serving(app, command, home, use) {
  const port = await freePort()
  const visit = async (server) => {
    await eventually(async () => {
      if (server.hasEnded()) return
      const socket = net.connect(Number(port), '127.0.0.1')
      await once(socket, 'connect')
      socket.destroy()
    }, 300)
    assert(!server.hasEnded(), `${command} has ended`)
    browser ??= await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] })
    const page = await browser.newPage()
    page.setDefaultTimeout(20_000)
    page.setDefaultNavigationTimeout(180_000)
    try {
      return await use(page, `http://127.0.0.1:${port}${home}`)
    } finally {
      await page.close()
    }
  }
  return app.during(command.replace('PORT', port).split(' '), visit, { HOST: '127.0.0.1', PORT: port })
}

/** Tries again while a dev server settles: it may answer before it is ready, and reloads when it finds a dependency. */
async function settled(page, attempt) {
  let errors
  const record = (error) => errors.push(error.message)
  page.on('pageerror', record)
  try {
    return await eventually(async () => {
      errors = []
      const result = await attempt().catch((error) => assert.fail([error.message, page.url(), ...errors].join('\n')))
      assert.deepEqual(errors, [], `${page.url()} threw: ${errors.join('\n')}`)
      return result
    }, 90)
  } finally {
    page.off('pageerror', record)
  }
}

/** Loads a new document, which `goto` does not for a URL that differs only in its hash. */
async function load(page, url, options) {
  // A dev server's reload can overtake this, and then it never ends. The caller tries again.
  await page.goto('about:blank', { timeout: 10_000 })
  return page.goto(url, options)
}

export async function expectHeading(page, pattern) {
  await page.getByRole('heading', { level: 1, name: pattern, exact: true }).waitFor()
}

/** Opens each link of the home page's `<nav>` as a new document. */
export async function openAll(page, home, patterns) {
  const links = await settled(page, async () => {
    await page.goto(home)
    await page.locator('nav a').first().waitFor()
    const all = await page
      .locator('nav a')
      .evaluateAll((each) => each.map((link) => [link.textContent.trim(), link.href]))
    return all.filter(([text]) => text.startsWith('/'))
  })
  assert.deepEqual(new Set(links.map(([pattern]) => pattern)), new Set(['/', ...patterns]))
  for (const [pattern, url] of links) {
    assert(`${url}/`.startsWith(home), `${url} is not under ${home}`)
    await settled(page, async () => {
      const response = await load(page, url)
      assert.equal(response.status(), 200)
      if (pattern === '/') await page.locator('nav a').first().waitFor()
      else if ((await page.evaluate(() => document.contentType)) === 'text/html') await expectHeading(page, pattern)
      else assert.equal(await response.text(), pattern)
    })
  }
  return links.length
}

/** Clicks a link on the home page. Unless the app `reloads`, its router must take the click. */
export function click(page, home, { text, pattern, reloads }) {
  return settled(page, async () => {
    await load(page, home, { waitUntil: 'networkidle' })
    await page.evaluate(() => (globalThis.isSameDocument = true))
    await page.getByRole('link', { name: text, exact: true }).click()
    await expectHeading(page, pattern)
    assert(page.url().startsWith(home), `The click left ${home}`)
    if (!reloads) assert(await page.evaluate(() => globalThis.isSameDocument), 'The click loaded a new document')
  })
}
