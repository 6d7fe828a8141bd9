import fs from 'node:fs'
import path from 'node:path'
import { chromium, type Browser } from 'playwright-core'
import { createServer } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { findChromium } from '../../scripts/chromium.js'
import { createApp, REACT, repository } from '../../test/support/app.ts'
import { recordingLogger } from '../../test/support/vite.ts'

const executablePath = findChromium()
if (!executablePath) {
  const advice = 'no Chromium found. Install it, or set CHROMIUM_PATH.'
  if (process.env.REQUIRE_BROWSER) throw Error(`The browser tests must run, but ${advice}`)
  process.stderr.write(`Skipped the browser tests: ${advice}\n`)
}

describe.skipIf(!executablePath)('the playground in Chromium', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  })
  afterAll(() => browser.close())

  /** Opens a copy of the playground, with an empty Vite cache. */
  async function open() {
    const app = createApp({}).link(...REACT, 'react-router', 'vite', '@vitejs/plugin-react')
    for (const name of ['src', 'index.html', 'vite.config.ts'])
      fs.cpSync(path.join(repository, 'playground', name), app.path(name), { recursive: true })
    const logs: string[] = []
    const server = await createServer({
      root: app.root,
      customLogger: recordingLogger(logs),
      server: { host: '127.0.0.1', port: 0 },
    })
    onTestFinished(() => server.close())
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    const seen = { loads: 0, errors: [] as string[] }
    page.on('request', (request) => (seen.loads += Number(request.isNavigationRequest())))
    page.on('pageerror', (error) => seen.errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && seen.errors.push(message.text()))
    await page.goto((await server.listen()).resolvedUrls!.local[0]!)
    await page.getByRole('heading', { name: 'A wrong link' }).waitFor()
    const click = (name: string) => page.getByRole('link', { name }).first().click()
    const heading = () => page.locator('h1:visible').textContent()
    return { app, page, logs, seen, click, heading, filter: page.getByLabel('Filter routes') }
  }

  test('every page is reached without a page load, and the optimizer reloads nothing', async () => {
    const { page, logs, seen, click, heading } = await open()
    const steps = [
      ['Routes as files', 'Routes as files', '/courses/routes', 'Courses'],
      ['Catch-alls', 'Catch-alls', '/courses/routes/lessons/catch-alls', 'Courses'],
      ['Users', 'Users', '/users', 'Users'],
      ['Docs team', 'Docs team', '/users/docs%20team', 'Users'],
      ['Docs', 'Docs', '/docs', 'Docs'],
      ['guide/break-a-link', 'Docs', '/docs/guide/break-a-link', 'Docs'],
    ] as const
    for (const [link, title, url, section] of steps) {
      await click(link)
      await expect
        .poll(async () => [
          await heading(),
          new URL(page.url()).pathname,
          await page.locator('header [aria-current]').textContent(),
        ])
        .toEqual([title, url, section])
    }
    expect(seen).toEqual({ loads: 1, errors: [] })
    expect(logs.join()).not.toMatch(/reloading|matches no route/)
  })

  test('a route that is added, renamed and deleted while the page is open keeps its state, and can be linked to', async () => {
    const { app, page, seen, click, heading, filter } = await open()
    const listed = () => page.locator('.rows a').allTextContents()
    await filter.fill('pri')
    app.write({ 'src/routes/pricing.tsx': 'export default function Pricing() { return <h1>Pricing</h1> }' })
    await expect.poll(listed).toEqual(['/pricing'])
    app.write({
      'src/routes/index.tsx': app
        .read('src/routes/index.tsx')
        .replace('<CourseCards', '<RouterLink to={paths.pricing()}>Buy</RouterLink><CourseCards'),
    })
    await page.getByRole('link', { name: 'Buy' }).waitFor()
    expect(await filter.inputValue()).toBe('pri')
    await click('Buy')
    await expect.poll(heading).toBe('Pricing')

    await click('typed-paths')
    await filter.fill('pri')
    app.write({ 'src/routes/index.tsx': app.read('src/routes/index.tsx').replace('paths.pricing()', 'paths.index()') })
    await page.locator('a[href="/"]', { hasText: 'Buy' }).waitFor()
    app.rename('src/routes/pricing.tsx', 'src/routes/prices.tsx')
    await expect.poll(listed).toEqual(['/prices'])
    app.remove('src/routes/prices.tsx')
    await expect.poll(listed).toEqual([])
    expect([await filter.inputValue(), seen]).toEqual(['pri', { loads: 1, errors: [] }])
  })

  test("the search page's filters and paging live in the URL, and follow an edit to an imported type", async () => {
    const { app, page, seen, click } = await open()
    const found = () => page.locator('.rows a').allTextContents()
    const search = () => new URL(page.url()).search
    await click('Search')
    await expect.poll(found).toEqual(['Params', 'Catch-alls'])

    await page.getByLabel('with video').check()
    await page.getByLabel('Added since').fill('2026-01-31')
    await page.getByLabel('basic').check()
    await page.getByLabel('advanced').check()
    await page.getByRole('button', { name: 'Search' }).click()
    await expect.poll(found).toEqual(['Catch-alls', 'The Link component'])
    expect(search()).toBe('?text=&maxMinutes=&since=2026-01-31&levels=basic&levels=advanced&hasVideo=on')

    await page.getByRole('link', { name: '2', exact: true }).click()
    await expect.poll(found).toEqual(['Matching'])
    expect(search()).toBe('?text=&since=2026-01-31T00%3A00%3A00.000Z&levels=basic&levels=advanced&hasVideo=true&page=2')
    await page.goBack()
    await expect.poll(found).toEqual(['Catch-alls', 'The Link component'])
    await page.getByLabel('Text').fill('a file named')
    await page.getByLabel('Added since').fill('')
    await page.getByLabel('At most minutes').fill('9')
    await page.getByRole('button', { name: 'Search' }).click()
    await expect.poll(found).toEqual(['Params'])
    expect(seen).toEqual({ loads: 1, errors: [] })

    await page.reload()
    await expect.poll(found).toEqual(['Params'])
    expect(await page.getByLabel('Text').inputValue()).toBe('a file named')

    await page.goto(new URL('/search?levels=expert', page.url()).href)
    expect(await page.getByRole('alert').textContent()).toBe('Expected basic or advanced for "levels"')
    app.write({ 'src/data.ts': app.read('src/data.ts').replace("'advanced']", "'advanced', 'expert']") })
    await page.getByText('No lesson fits.').waitFor()
    expect(seen.errors).toEqual([])
  })

  test('a conflict shows in the overlay, which goes away once it is mended', async () => {
    const { app, page, seen, filter } = await open()
    await filter.fill('users')
    app.write({ 'src/routes/users.tsx': '' })
    await page.locator('vite-error-overlay').getByText('both serve /users').waitFor()
    app.remove('src/routes/users.tsx')
    await page.locator('vite-error-overlay').waitFor({ state: 'detached' })
    expect([await filter.inputValue(), seen.loads]).toEqual(['users', 1])
  })
})
