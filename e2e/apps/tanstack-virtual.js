import { BASE } from './shared.js'
import tanstack, { filesIn, main, root } from './tanstack.js'

const routes = `import { index, layout, physical, rootRoute, route } from '@tanstack/virtual-file-routes'

export const routes = rootRoute('root.tsx', [
  index('index.tsx'),
  layout('shell.tsx', [route('/user/$id', 'user.$id.tsx')]),
  route('/help', [route('v1.0', 'old-help.tsx')]),
  physical('/blog', 'posts'),
])`

// Virtual file routes, behind a hash, with trailing slashes.
export default {
  ...tanstack,
  doc: 'tanstack',
  only: ['table', 'production'],
  home: `${BASE}/#/`,
  router: { file: 'routes.ts', after: "index('index.tsx'),", entry: (name) => `route('/${name}', '${name}.tsx'),` },
  redirects: false,
  packages: [...tanstack.packages, '@tanstack/virtual-file-routes'],
  pages: {
    'src/routes/user.$id.tsx': '/user/:id',
    'src/routes/old-help.tsx': '/help/v1.0',
    'src/routes/posts/$slug.tsx': '/blog/:slug',
    'src/routes/posts/tags/any.tsx': '/blog/tags/:tag',
  },
  files: {
    'vite.config.ts': `import { tanstackRouter } from '@tanstack/router-plugin/vite'
      import typedPaths from 'vite-plugin-typed-paths'

      const router = tanstackRouter({ virtualRouteConfig: './routes.ts' })
      export default { base: '${BASE}/', plugins: [router, typedPaths()] }`,
    'routes.ts': routes,
    'tsconfig.json': tanstack.files['tsconfig.json'],
    'index.html': tanstack.files['index.html'],
    'src/main.tsx': main(
      "import { createHashHistory } from '@tanstack/react-router'",
      "history: createHashHistory(), trailingSlash: 'always'",
    ),
    'src/routes/root.tsx': root,
    'src/routes/shell.tsx': `import { createFileRoute } from '@tanstack/react-router'
      export const Route = createFileRoute('/_shell')({})`,
    'src/routes/posts/tags/__virtual.ts': `import { defineVirtualSubtreeConfig, route } from '@tanstack/virtual-file-routes'
      export default defineVirtualSubtreeConfig([route('$tag', 'any.tsx')])`,
    ...filesIn('src'),
  },
}
