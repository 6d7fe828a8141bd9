import { BASE, REACT, tsconfig } from './shared.js'
import tanstack, { filesIn, toPattern } from './tanstack.js'

// The folders are moved, the tokens are the app's own, and the options are split over two files.
export default {
  ...tanstack,
  doc: 'tanstack',
  only: ['build', 'types', 'bytes', 'table', 'production', 'dev'],
  packages: ['@tanstack/react-start', '@tanstack/react-router', '@vitejs/plugin-react', 'vite', ...REACT],
  links: 'web/links.ts',
  pages: {
    'web/pages/user.$id.tsx': '/user/:id',
    'web/pages/shop/layout.tsx': '/shop',
    'web/pages/route.tsx': '/route',
    'web/pages/api/ping.ts': '/api/ping',
  },
  added: 'web/pages/added.tsx',
  // The browser's router lacks the routes that only the server has.
  table(app) {
    const [, list] = /interface FileRoutesByTo \{(.*?)\n\}/s.exec(app.read('web/routeTree.gen.ts'))
    return [...list.matchAll(/'(.*)':/g)].map(([, path]) => toPattern(path))
  },
  files: {
    'vite.config.ts': `import { tanstackStart } from '@tanstack/react-start/plugin/vite'
      import react from '@vitejs/plugin-react'
      import typedPaths from 'vite-plugin-typed-paths'

      const start = tanstackStart({ srcDirectory: 'web', router: { routesDirectory: 'pages', routeToken: 'layout' } })
      export default { base: '${BASE}/', plugins: [start, react(), typedPaths()] }`,
    'tsr.config.json': '{ "routeFileIgnorePattern": "^draft" }',
    'tsconfig.json': tsconfig({ jsx: 'react-jsx' }, ['web', 'vite.config.ts']),
    'web/router.tsx': `import { createRouter } from '@tanstack/react-router'
      import { routeTree } from './routeTree.gen'
      export const getRouter = () => createRouter({ routeTree })`,
    'web/pages/__root.tsx': `import { createRootRoute, HeadContent, Outlet, Scripts } from '@tanstack/react-router'
      export const Route = createRootRoute({
        component: () => <html><head><HeadContent /></head><body><Outlet /><Scripts /></body></html>,
      })`,
    'web/pages/drafts/next.tsx': "export const Route = 'ignored'",
    'web/pages/api/ping.ts': `import { createFileRoute } from '@tanstack/react-router'
      export const Route = createFileRoute('/api/ping')({ server: { handlers: { GET: () => new Response('/api/ping') } } })`,
    ...filesIn('web', 'web/pages'),
  },
}
