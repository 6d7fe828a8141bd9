import { homePage, patternsOf, rootRoute } from './react-router.js'
import { BASE, REACT, reactPage, tsconfig } from './shared.js'

export default {
  doc: 'react-router',
  packages: [
    ...['dev', 'node', 'react', 'serve'].map((name) => `@remix-run/${name}@2`),
    'remix-flat-routes',
    'isbot',
    'vite@6',
    'typescript@5',
    ...REACT.map((name) => `${name}@18`),
  ],
  links: 'app/links.ts',
  page: reactPage,
  pages: {
    'app/routes/user+/$id.tsx': '/user/:id',
    'app/routes/_shop+/($lang).cart.tsx': '/:lang?/cart',
    'app/routes/blog+/_index.tsx': '/blog',
    'app/routes/blog+/$slug_.edit/route.tsx': '/blog/:slug/edit',
    'app/routes/files+/$.tsx': '/files/*splat?',
  },
  added: 'app/routes/added.tsx',
  files: {
    'vite.config.ts': `import { vitePlugin as remix } from '@remix-run/dev'
      import { flatRoutes } from 'remix-flat-routes'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        base: '${BASE}/',
        plugins: [
          remix({
            basename: '${BASE}/',
            ignoredRouteFiles: ['**/*'],
            routes: (defineRoutes) => flatRoutes('routes', defineRoutes, { ignoredRouteFiles: ['**/*.test.*'] }),
          }),
          typedPaths(),
        ],
      })`,
    'tsconfig.json': tsconfig({ jsx: 'react-jsx' }, ['app', 'vite.config.ts']),
    'app/root.tsx': rootRoute('@remix-run/react'),
    'app/routes/_index.tsx': homePage('@remix-run/react', '../links'),
    'app/routes/blog+/list.test.ts': 'export {}',
  },
  dev: 'remix vite:dev --host 127.0.0.1 --port PORT',
  build: 'remix vite:build',
  serve: 'remix-serve build/server/index.js',
  types: 'tsc',
  table: (app) => patternsOf(JSON.parse(app.run('remix', 'routes', '--json'))),
}
