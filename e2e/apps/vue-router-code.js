import { BASE, indexHtml, tsconfig } from './shared.js'
import { common, HOME, MAIN } from './vue-router.js'

export default {
  ...common,
  packages: ['vue-router@4', 'vue', '@vitejs/plugin-vue', 'vue-tsc', 'vite'],
  home: `${BASE}/#/`,
  pages: {
    'src/pages/User.vue': '/user/:id',
    'src/pages/Cart.vue': '/shop/:lang?/cart',
    'src/pages/Help.vue': '/help',
    'src/pages/Tags.vue': '/tags/*names',
  },
  added: 'src/pages/added.vue',
  router: {
    file: 'src/router.ts',
    after: 'routes: [',
    entry: (name, file) => `{ path: '/${encodeURI(name)}', component: () => import('${file}') },`,
  },
  files: {
    'vite.config.ts': `import vue from '@vitejs/plugin-vue'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        base: '${BASE}/',
        plugins: [vue(), typedPaths()],
      })`,
    'tsconfig.json': tsconfig({ jsx: 'preserve' }, ['src', 'vite.config.ts']),
    'index.html': indexHtml('/src/main.ts'),
    'src/main.ts': MAIN,
    'src/shop.ts': `export default {
        path: '/shop',
        children: [
          { path: ':lang?/cart', alias: 'basket', component: () => import('./pages/Cart.vue') },
          { path: '/help', component: () => import('./pages/Help.vue') },
        ],
      }`,
    'src/router.ts': `import { createRouter, createWebHashHistory } from 'vue-router'
      import Home from './pages/Home.vue'
      import shop from './shop'

      export const router = createRouter({
        history: createWebHashHistory(),
        routes: [
          { path: '/', component: Home },
          { path: '/user/:id(\\\\w+)', name: 'user', component: () => import('./pages/User.vue') },
          { path: '/tags/:names+', component: () => import('./pages/Tags.vue') },
          shop,
        ],
      })`,
    'src/pages/Home.vue': HOME,
  },
}
