import { expect, test } from 'vitest'
import { builtUrls, cloneOf } from '../../../test/clones.ts'

const IMPORT = "import { createRootRouteWithContext, createRoute, createRouter } from '@tanstack/react-router'\n"

test('routes that createRoute makes are read through their parents, and an unknown one is named', async () => {
  const files = {
    'src/routes/root.tsx': `${IMPORT}export const root = createRootRouteWithContext<{}>()({})
      export const frame = createRoute({ getParentRoute: () => root, id: 'frame' })`,
    'src/routes/Posts.tsx': `${IMPORT}import { frame } from './root'
      const posts = createRoute({ getParentRoute: () => frame, path: 'posts' }).lazy(() => import('./lazy'))
      export const list = createRoute({ getParentRoute: () => posts, path: '/' })
      export const post = createRoute({ getParentRoute: () => posts, path: '$id/edit' })
      export const other = createRoute({ getParentRoute: () => posts, path: window.PATH })`,
    'src/main.tsx': `${IMPORT}createRouter({ routeTree, basepath: '/shop' })`,
  }
  expect(await builtUrls(cloneOf(['@tanstack/react-router'], files, { base: true }))).toEqual({
    urls: ['/shop/posts', '/shop/posts/1/edit'],
    warnings: [expect.stringContaining("src/routes/Posts.tsx:6: Could not read this route's path")],
  })
})

test('route files decide where the app has some', async () => {
  const app = cloneOf(['@tanstack/react-router'], {
    'src/routes/about.tsx': "export const Route = createFileRoute('/about')({})",
    'src/preview.tsx': `${IMPORT}createRoute({ getParentRoute: () => createRootRouteWithContext()(), path: 'story' })`,
  })
  expect(await builtUrls(app)).toEqual({ urls: ['/about'], warnings: [] })
})
