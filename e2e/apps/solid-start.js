import { BASE, tsconfig, VITE_DEV, VITE_PREVIEW } from './shared.js'

/** SolidStart's own router, over its own table of routes. */
const appEntry = `import { Router } from '@solidjs/router'
import { FileRoutes } from '@solidjs/start/router'
import { Suspense } from 'solid-js'

Object.assign(globalThis, { FileRoutes })

export default function App() {
  return (
    <Router base="${BASE}" root={(props) => <Suspense>{props.children}</Suspense>}>
      <FileRoutes />
    </Router>
  )
}`

export const entries = (folder) => ({
  [`${folder}/app.tsx`]: appEntry,
  [`${folder}/entry-client.tsx`]: `import { mount, StartClient } from '@solidjs/start/client'
    mount(() => <StartClient />, document.getElementById('app')!)`,
  [`${folder}/entry-server.tsx`]: `import { createHandler, StartServer } from '@solidjs/start/server'
    export default createHandler(() => (
      <StartServer
        document={({ assets, children, scripts }) => (
          <html><head><meta charset="utf-8" />{assets}</head><body><div id="app">{children}</div>{scripts}</body></html>
        )}
      />
    ))`,
})

export const pagesIn = (folder) => ({
  [`${folder}/user/[id].tsx`]: '/user/:id',
  [`${folder}/(store)/shop/[[lang]]/cart.tsx`]: '/shop/:lang?/cart',
  [`${folder}/files/[...path].tsx`]: '/files/*path?',
  [`${folder}/users.tsx`]: '/users',
  [`${folder}/blog/[slug].tsx`]: '/blog/:slug',
})

export const otherFilesIn = (folder) => ({
  [`${folder}/index.tsx`]: `import { A } from '@solidjs/router'
    import { For } from 'solid-js'
    import * as paths from 'virtual:paths'
    import { links } from '../links'

    export default function Home() {
      return (
        <main>
          <A href={paths.user({ id: '1' })}>User</A>
          <nav>
            <For each={links}>{({ pattern, url }) => <a href={'${BASE}' + url}>{pattern}</a>}</For>
          </nav>
        </main>
      )
    }`,
  [`${folder}/users/Card.tsx`]: 'export const Card = () => <p>No page, so users.tsx is no layout</p>',
  [`${folder}/blog.tsx`]: `import type { ParentProps } from 'solid-js'
    export default (props: ParentProps) => <article>{props.children}</article>`,
  [`${folder}/api.ts`]: 'export const isHandler = false',
})

export async function readPages(page) {
  const leaves = (routes, above) =>
    routes.flatMap(({ path, children }) => (children?.length ? leaves(children, above + path) : [above + path]))
  const routes = await page.evaluate(() => JSON.parse(JSON.stringify(globalThis.FileRoutes())))
  return leaves(routes, '').map((path) => path.replace(/\/+/g, '/').replace(/\*\w+$/, '$&?'))
}

export default {
  packages: ['@solidjs/start@2', '@solidjs/router@1', 'solid-js@1', 'vite', '@types/node'],
  links: 'src/links.ts',
  page: (heading) => `export default function Page() { return <h1>${heading}</h1> }`,
  pages: { ...pagesIn('src/routes'), 'src/routes/api/ping.ts': '/api/ping' },
  added: 'src/routes/added.tsx',
  files: {
    'vite.config.ts': `import { solidStart } from '@solidjs/start/config'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        base: '${BASE}/',
        plugins: [solidStart(), typedPaths()],
      })`,
    'tsconfig.json': tsconfig({ jsx: 'preserve', jsxImportSource: 'solid-js' }, ['src', '*.config.ts']),
    ...entries('src'),
    ...otherFilesIn('src/routes'),
    'src/routes/api/ping.ts': "export const GET = () => new Response('/api/ping')",
  },
  dev: VITE_DEV,
  build: 'vite build',
  serve: VITE_PREVIEW,
  types: 'tsc',
  // The browser's table has no API routes.
  table: async (app, page) => [...(await readPages(page)), '/api/ping'],
}
