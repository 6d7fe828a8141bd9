import fs from 'node:fs'
import { createServer } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createApp, manifest, REACT, repository, routeFiles, viteConfig, type App } from '../../../test/support/app.ts'
import { hasBrowser, openPage, recordingLogger, startVite, typedPaths } from '../../../test/support/vite.ts'

const html = (main: string) => ({ 'index.html': `<div id="root"></div><script type="module" src="/${main}"></script>` })

/** Starts a dev server from the app's own config. */
async function serve(app: App) {
  const server = await createServer({ root: app.root, logLevel: 'silent', server: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  return (await server.listen()).resolvedUrls!.local[0]!
}

const INSTALLED = {
  'node_modules/menu/package.json': '{ "name": "menu", "version": "1.0.0", "type": "module", "main": "index.js" }',
  'node_modules/menu/index.js': "import * as paths from 'virtual:paths'\nexport const home = paths.about()",
}

test('on the server, an installed package can import virtual:paths once it is in ssr.noExternal', async () => {
  const app = createApp({ ...routeFiles('about.js'), ...INSTALLED, 'src/main.js': "export { home } from 'menu'" })
  const { server } = await startVite(app, {}, { ssr: { noExternal: ['menu'] } })
  expect((await server.ssrLoadModule('/src/main.js')).home).toBe('/about')
})

test('a server that neither listens nor watches prints nothing', async () => {
  const logs: string[] = []
  const server = await createServer({
    root: createApp(routeFiles('a.js')).root,
    customLogger: recordingLogger(logs),
    plugins: [typedPaths()],
    server: { middlewareMode: true, ws: false, watch: null },
  })
  await server.close()
  expect(logs).toEqual([])
})

describe.skipIf(!hasBrowser)('in Chromium', () => {
  test('Link renders with no React plugin and no import of React, beside a package that imports virtual:paths', async () => {
    const app = createApp({
      ...routeFiles('about.js'),
      ...INSTALLED,
      ...html('src/main.jsx'),
      'package.json': manifest('react', 'react-dom'),
      'src/main.jsx': `import { createRoot } from 'react-dom/client'
        import { Link } from 'virtual:paths/react'
        import { home } from 'menu'
        createRoot(document.getElementById('root')).render(<Link href="/about">{home}</Link>)`,
    }).link(...REACT)
    // Vite treats the runtime differently once it is inside node_modules, so a link will not do.
    app.remove('node_modules/vite-plugin-typed-paths')
    const installed = app.path('node_modules/vite-plugin-typed-paths')
    for (const name of ['dist', 'package.json'])
      fs.cpSync(`${repository}/packages/plugin/${name}`, `${installed}/${name}`, { recursive: true })
    app.link('fast-glob', 'get-tsconfig', 'magic-string', 'oxc-parser')
    app.write({ 'vite.config.js': viteConfig() })
    const { page, seen } = await openPage(await serve(app))
    await expect.poll(() => page.innerHTML('#root')).toBe('<a href="/about">/about</a>')
    expect(seen.complaints).toEqual([])
  })

  test("the docs' router recipe has a 404 page and a clean console, and keeps its state when a route is added", async () => {
    const examples = fs
      .readFileSync(`${repository}/docs/links.md`, 'utf8')
      .matchAll(/^\/\/ (src\/(?:App|page-for)\S+)\n(.*?)^```/gms)
    const app = createApp({
      ...Object.fromEntries([...examples].map(([, file, code]) => [file, code])),
      ...html('src/main.tsx'),
      'vite.config.js': `import react from '@vitejs/plugin-react'\n${viteConfig().replace('[', '[react(), ')}`,
      'src/main.tsx': `import { createRoot } from 'react-dom/client'
        import { App } from './App'
        createRoot(document.getElementById('root')).render(<App />)`,
      'src/routes/index.tsx': 'export default function Home() { return <input /> }',
    }).link(...REACT, 'react-router', '@vitejs/plugin-react')
    const { page, seen } = await openPage(await serve(app))
    const go = (url: string) =>
      page.evaluate(`history.pushState(0, '', '${url}'), dispatchEvent(new Event('popstate'))`)
    await page.fill('input', 'typed')
    const updated = page.waitForEvent('console', (message: any) => message.text().includes('hot updated'))
    app.write({ 'src/routes/added.tsx': 'export default function Added() { return <h1>Added</h1> }' })
    await updated
    expect(await page.inputValue('input')).toBe('typed')
    await go('/added')
    await expect.poll(() => page.textContent('h1')).toBe('Added')
    await go('/nowhere')
    await expect.poll(() => page.textContent('h1')).toBe('Not found')
    expect(seen).toEqual({ loads: 1, complaints: [] })
  })

  test('with experimental.bundledDev, a new route reaches the types and the page', async () => {
    const app = createApp({
      ...routeFiles('a.js'),
      ...html('src/main.js'),
      'src/worker.js': "import * as paths from 'virtual:paths'\npostMessage(paths.a())",
      'src/main.js': `import * as paths from 'virtual:paths'
        new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => (document.title = data)
        document.getElementById('root').textContent = Object.keys(paths).join()`,
    })
    const { url } = await startVite(app, {}, { experimental: { bundledDev: true } })
    const { page } = await openPage(url)
    // A page misses an update that comes while it connects, so it is loaded anew for each look.
    const shown = () =>
      page
        .reload()
        .then(() => page.textContent('#root', { timeout: 1000 }))
        .catch(() => '')
    await expect.poll(shown).toBe('a')
    for (const [file, names] of [
      ['deep/b.js', 'a,deepB'],
      ['deep/c.js', 'a,deepB,deepC'],
    ]) {
      app.write(routeFiles(file!))
      await expect.poll(shown).toBe(names)
    }
    expect(app.read('src/paths.d.ts')).toContain('deepC')
    await expect.poll(() => page.title()).toBe('/a')
  })
})

test('a dev server points to check --fix when a route has gone', async () => {
  const app = createApp(routeFiles('index.js', 'cellar.js'))
  const { logs } = await startVite(app)
  app.rename('src/routes/cellar.js', 'src/routes/vault.js')
  await expect.poll(() => logs.join()).toContain('typed-paths check --fix')
})
