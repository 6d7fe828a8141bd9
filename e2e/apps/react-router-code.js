import { homePage, patternsOf } from './react-router.js'
import { BASE, indexHtml, REACT, reactPage, tsconfig, VITE_DEV, VITE_PREVIEW } from './shared.js'

const URLS = "export const URLS = { user: 'user/:id', cart: ':lang?/cart' } as const"

export default {
  doc: 'react-router',
  packages: ['react-router', '@vitejs/plugin-react', 'vite', ...REACT],
  links: 'src/links.ts',
  page: reactPage,
  pages: {
    'src/routes/User.tsx': '/user/:id',
    'src/routes/Cart.tsx': '/:lang?/cart',
    'src/routes/Files.tsx': '/files/*splat?',
    'src/routes/Overview.tsx': '/admin',
    'src/routes/Logs.tsx': '/admin/logs/:day',
  },
  added: 'src/routes/added.tsx',
  router: {
    file: 'src/router.tsx',
    after: '[',
    entry: (name, file) =>
      `{ path: '/${name}', lazy: async () => ({ Component: (await import('${file.replace('.tsx', '')}')).default }) },`,
  },
  files: {
    'vite.config.ts': `import react from '@vitejs/plugin-react'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        base: '${BASE}/',
        plugins: [react(), typedPaths()],
      })`,
    'tsconfig.json': tsconfig({ jsx: 'react-jsx', types: ['vite/client'] }, ['src', 'vite.config.ts']),
    'index.html': indexHtml('/src/main.tsx'),
    'src/main.tsx': `import { createRoot } from 'react-dom/client'
      import { RouterProvider } from 'react-router/dom'
      import { router } from './router'
      Object.assign(window, { router })
      createRoot(document.getElementById('app')!).render(<RouterProvider router={router} />)`,
    'src/urls.ts': URLS,
    'src/router.tsx': `import { createBrowserRouter, Navigate } from 'react-router'
      import Admin from './routes/Admin'
      import Cart from './routes/Cart'
      import Home from './routes/Home'
      import User from './routes/User'
      import { URLS } from './urls'

      export const router = createBrowserRouter(
        [
          { index: true, Component: Home },
          { path: URLS.user, element: <User /> },
          { children: [{ path: URLS.cart, Component: Cart }] },
          { path: 'files/*', lazy: async () => ({ Component: (await import('./routes/Files')).default }) },
          { path: 'admin/*', Component: Admin },
        ],
        { basename: import.meta.env.BASE_URL },
      )`,
    'src/routes/Home.tsx': homePage('react-router', '../links'),
    'src/routes/Admin.tsx': `import { Route, Routes } from 'react-router'
      import Logs from './Logs'
      import Overview from './Overview'
      export default function Admin() {
        return <Routes><Route index element={<Overview />} /><Route path="logs/:day" element={<Logs />} /></Routes>
      }`,
  },
  dev: VITE_DEV,
  build: 'vite build',
  serve: VITE_PREVIEW,
  types: 'tsc',
  async table(app, page) {
    const routes = await page.evaluate(() => JSON.stringify(globalThis.router.routes, ['path', 'index', 'children']))
    // The router's own table does not know the routes in a component.
    return patternsOf(JSON.parse(routes)).flatMap((each) =>
      each === '/admin/*splat?' ? ['/admin', '/admin/logs/:day'] : each,
    )
  },
}
