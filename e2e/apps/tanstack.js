import { indexHtml, REACT, tsconfig, VITE_PREVIEW, viteConfig } from './shared.js'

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
  files: {
    'vite.config.ts': viteConfig("import { tanstackRouter } from '@tanstack/router-plugin/vite'", 'tanstackRouter()'),
    'tsconfig.json': tsconfig({ jsx: 'react-jsx' }, ['src', 'vite.config.ts']),
    'index.html': indexHtml('/src/main.tsx'),
    'src/main.tsx': `import { createRouter, RouterProvider } from '@tanstack/react-router'
      import { createRoot } from 'react-dom/client'
      import { routeTree } from './routeTree.gen'
      createRoot(document.getElementById('app')!).render(<RouterProvider router={createRouter({ routeTree })} />)`,
    'src/routes/__root.tsx':
      "import { createRootRoute } from '@tanstack/react-router'\nexport const Route = createRootRoute()",
    'src/routes/index.tsx': route('<pre>{links}</pre>', "import { links } from '../links'"),
  },
  steps: ['vite build', 'tsc', 'typed-paths check'],
  serve: VITE_PREVIEW,
}
