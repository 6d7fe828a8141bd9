import { pathToFileURL } from 'node:url'
import { build, createLogger, createServer, type InlineConfig } from 'vite'
import { onTestFinished } from 'vitest'
import typedPaths, { type Options } from '../../packages/plugin/dist/index.js'
import { findChromium } from '../../scripts/chromium.js'
import { packageFolder, type App } from './app.ts'

export { typedPaths }

export function recordingLogger(logs: string[]) {
  const record = (message: string) => void logs.push(message)
  return { ...createLogger('silent'), info: record, warn: record, warnOnce: record, error: record }
}

/** A real dev server on a free port. It is closed with the test. */
export async function startVite(app: App, options: Options = {}, config: InlineConfig = {}) {
  const logs: string[] = []
  const server = await createServer({
    root: app.root,
    configFile: false,
    customLogger: recordingLogger(logs),
    ...config,
    server: { host: '127.0.0.1', port: 0, ...config.server },
    plugins: [typedPaths(options), config.plugins],
  })
  onTestFinished(() => server.close())
  await server.listen()
  const url = server.resolvedUrls!.local[0]!
  return {
    server,
    logs,
    url,
    /** The export names that server-side code sees. */
    ssrNames: async () => Object.keys(await server.ssrLoadModule('virtual:paths')).sort(),
    /** The code that a browser gets. */
    clientCode: async () => (await fetch(`${url}@id/__x00__virtual:paths`)).text(),
  }
}

/** The minified code of a real build of `src/main.js`. */
export async function bundle(app: App, options: Options = {}, config: InlineConfig = {}) {
  const result: any = await build({
    root: app.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [typedPaths(options)],
    build: { write: false, modulePreload: false, rolldownOptions: { input: app.path('src/main.js') } },
    ...config,
  })
  return result.output.map((chunk: any) => chunk.code).join('') as string
}

export const hasBrowser = !!(findChromium() ?? process.env.REQUIRE_BROWSER)

/** A page in Chromium, with how often it has loaded and what its console has complained of. */
export async function openPage(url: string) {
  const { chromium } = await import(pathToFileURL(`${packageFolder('playwright-core')}/index.mjs`).href)
  const args = ['--disable-gpu', '--disable-quic']
  const browser = await chromium.launch({ executablePath: findChromium(), args })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const seen = { loads: 0, complaints: [] as string[] }
  await page.route('**/favicon.ico', (route: any) => route.fulfill())
  page.on('request', (request: any) => (seen.loads += Number(request.isNavigationRequest())))
  page.on('pageerror', (error: Error) => seen.complaints.push(error.message))
  page.on('console', (message: any) => /error|warn/.test(message.type()) && seen.complaints.push(message.text()))
  await page.goto(url)
  return { page, seen }
}
