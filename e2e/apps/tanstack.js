import { BASE, indexHtml, REACT, tsconfig, VITE_DEV, VITE_PREVIEW } from './shared.js'

// TanStack's plugin writes each route's path into its file.
const route = (markup, imports = '') => `import { createFileRoute } from '@tanstack/react-router'
${imports}
export const Route = createFileRoute('/')({ component: () => ${markup} })`

export default {
  packages: ['@tanstack/react-router', '@tanstack/router-plugin', 'vite', ...REACT],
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
  files: {
    'vite.config.ts': `import { tanstackRouter } from '@tanstack/router-plugin/vite'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'
      export default defineConfig({ base: '${BASE}/', plugins: [tanstackRouter(), typedPaths({ base: false })] })`,
    'tsconfig.json': tsconfig({ jsx: 'react-jsx' }, ['src', 'vite.config.ts']),
    'index.html': indexHtml('/src/main.tsx'),
    'src/main.tsx': `import { createRouter, RouterProvider } from '@tanstack/react-router'
      import { createRoot } from 'react-dom/client'
      import { routeTree } from './routeTree.gen'
      const router = createRouter({ routeTree, basepath: '${BASE}' })
      Object.assign(window, { router })
      createRoot(document.getElementById('app')!).render(<RouterProvider router={router} />)`,
    'src/routes/__root.tsx':
      "import { createRootRoute } from '@tanstack/react-router'\nexport const Route = createRootRoute()",
    'src/routes/index.tsx': route(
      `<>
        <nav>{links.map(({ pattern, url }) => <Link key={pattern} to={url}>{pattern}</Link>)}</nav>
        <Link to={paths.user({ id: '1' })}>User</Link>
      </>`,
      `import { Link } from '@tanstack/react-router'
      import * as paths from 'virtual:paths'
      import { links } from '../links'`,
    ),
  },
  dev: VITE_DEV,
  build: 'vite build',
  serve: VITE_PREVIEW,
  types: 'tsc',
  async table(app, page) {
    const paths = await page.evaluate(() => Object.keys(globalThis.router.routesByPath))
    return paths.map((path) =>
      path
        .replace(/\{-\$(\w+)\}/g, ':$1?')
        .replace(/\{?\$(\w+)\}?/g, ':$1')
        .replace(/\$$/, '*splat?'),
    )
  },
}
