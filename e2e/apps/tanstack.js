import assert from 'node:assert/strict'
import fs from 'node:fs'
import { BASE, indexHtml, REACT, tsconfig, VITE_DEV, VITE_PREVIEW } from './shared.js'

// TanStack's plugin writes each route's path into its file.
const route = (markup, imports = '') => `import { createFileRoute } from '@tanstack/react-router'
${imports}
export const Route = createFileRoute('/')({ component: () => ${markup} })`

const AWKWARD = '$5 a/b?é 100%'

const link = `import { Link as RouterLink } from '@tanstack/react-router'
import { makeLinkComponent } from 'virtual:paths/react'

export const Link = makeLinkComponent({
  component: RouterLink,
  toProps: ({ pathname, query, hash }) => ({ to: pathname.replaceAll('$', '%24'), search: query, hash }),
})`

const home = `import { createFileRoute, Link as RouterLink } from '@tanstack/react-router'
import { Link } from '../Link'
import { links } from '../links'

export const Route = createFileRoute('/')({
  component: () => (
    <main>
      <Link href="/user/:id" params={{ id: '1' }}>User</Link>
      <Link href="/user/:id" params={{ id: '${AWKWARD}' }} query={{ tags: ['red'], zip: '10115' }}>Awkward</Link>
      <nav>{links.map(({ pattern, url }) => <RouterLink key={pattern} to={url}>{pattern}</RouterLink>)}</nav>
    </main>
  ),
})`

const user = `import { createFileRoute } from '@tanstack/react-router'
import { Link } from '../Link'

export type PathQuery = { tags?: string[]; zip?: string }

export const Route = createFileRoute('/user/$id')({ loader: ({ params }) => params.id, component: User })

function User() {
  const id = Route.useLoaderData()
  const search = Route.useSearch()
  return (
    <main>
      <h1>/user/:id</h1>
      <output>{JSON.stringify({ id, search })}</output>
      <Link href="/user/:id" params={{ id: '${AWKWARD}' }} query={{ tags: ['red'], zip: '10115' }}>Self</Link>
    </main>
  )
}`

export const filesIn = (source, routes = `${source}/routes`) => ({
  [`${source}/Link.tsx`]: link,
  [`${routes}/index.tsx`]: home,
  [`${routes}/user.$id.tsx`]: user,
})

/** The wrapped link must give the router what its own link would. */
async function browse(page, url) {
  await page.goto(url, { waitUntil: 'networkidle' })
  await page.getByText('Awkward').click()
  for (const reloads of [false, true]) {
    if (reloads) await page.reload()
    const seen = JSON.parse(await page.locator('output').textContent())
    assert.deepEqual(seen, { id: AWKWARD, search: { tags: ['red'], zip: '10115' } })
    assert.equal(await page.getByText('Self').getAttribute('data-status'), 'active')
  }
}

export const main = (imports, options) => `import { createRouter, RouterProvider } from '@tanstack/react-router'
import { createRoot } from 'react-dom/client'
import { routeTree } from './routeTree.gen'
${imports}
const router = createRouter({ routeTree, ${options} })
declare module '@tanstack/react-router' { interface Register { router: typeof router } }
createRoot(document.getElementById('app')!).render(<RouterProvider router={router} />)`

export const root = "import { createRootRoute } from '@tanstack/react-router'\nexport const Route = createRootRoute()"

export const toPattern = (path) =>
  path
    .replace(/\{-\$(\w+)\}/g, ':$1?')
    .replace(/\{?\$(\w+)\}?/g, ':$1')
    .replace(/\$$/, '*splat?')

export default {
  packages: [
    '@tanstack/react-router',
    '@tanstack/router-plugin',
    'vite',
    ...REACT,
    'eslint',
    '@tanstack/eslint-plugin-router',
    'typescript-eslint',
  ],
  links: 'src/links.ts',
  page: (heading) => route(`<h1>${heading}</h1>`),
  pages: {
    'src/routes/user.$id.tsx': '/user/:id',
    'src/routes/(shop)/{-$lang}/cart.tsx': '/:lang?/cart',
    'src/routes/posts_.$postId.edit.tsx': '/posts/:postId/edit',
    'src/routes/files/$.tsx': '/files/*splat?',
    'src/routes/data/{$id}[.]view.tsx': '/data/:id.view',
  },
  added: 'src/routes/added.tsx',
  addQueryLink(app, query) {
    const file = ['src/routes', 'web/pages', 'src/pages']
      .map((folder) => `${folder}/index.tsx`)
      .find((each) => fs.existsSync(app.path(each)))
    app.write({ [file]: app.read(file).replace('<nav>', `<Link href="/search" query={${query}}>Query</Link><nav>`) })
  },
  files: {
    'vite.config.ts': `import { tanstackRouter } from '@tanstack/router-plugin/vite'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        base: '${BASE}/',
        plugins: [tanstackRouter(), typedPaths()],
      })`,
    'tsconfig.json': tsconfig({ jsx: 'react-jsx' }, ['src', 'vite.config.ts']),
    'eslint.config.js': `import router from '@tanstack/eslint-plugin-router'
      import ts from 'typescript-eslint'
      export default [{ ignores: ['**/routeTree.gen.ts'] }, ...ts.configs.recommended, ...router.configs['flat/recommended']]`,
    'index.html': indexHtml('/src/main.tsx'),
    'src/main.tsx': main('', `basepath: '${BASE}'`),
    'src/routes/__root.tsx': root,
    'src/routes/about.test.tsx': 'export const isRoute = false',
    ...filesIn('src'),
  },
  dev: VITE_DEV,
  build: 'vite build',
  serve: VITE_PREVIEW,
  types: 'tsc',
  lint: 'eslint src --max-warnings 0',
  browse,
  table: async (app, page) =>
    (await page.evaluate(() => Object.keys(globalThis.__TSR_ROUTER__.routesByPath))).map(toPattern),
}
