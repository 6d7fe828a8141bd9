import { BASE, indexHtml, tsconfig, VITE_DEV, VITE_PREVIEW } from './shared.js'

export const MAIN = `import { createApp } from 'vue'
  import { RouterView } from 'vue-router'
  import { router } from './router'
  Object.assign(window, { router })
  createApp(RouterView).use(router).mount('#app')`

export const HOME = `<script setup lang="ts">
  import * as paths from 'virtual:paths'
  import { links } from '../links'
  </script>

  <template>
    <nav><RouterLink v-for="{ pattern, url } in links" :key="pattern" :to="url">{{ pattern }}</RouterLink></nav>
    <RouterLink :to="paths.user({ id: '1' })">User</RouterLink>
  </template>`

/** What both apps of Vue Router have. */
export const common = {
  doc: 'vue-router',
  links: 'src/links.ts',
  page: (heading) => `<template><h1>{${heading}}</h1></template>`,
  dev: VITE_DEV,
  build: 'vite build',
  serve: VITE_PREVIEW,
  types: 'vue-tsc',
  async table(app, page) {
    const paths = await page.evaluate(() =>
      globalThis.router.getRoutes().flatMap(({ path, aliasOf, components }) => (aliasOf || !components ? [] : path)),
    )
    return paths.map((path) =>
      path
        .replace(/:(\w+)(?:\(\.\*\)|\+)/g, '*$1')
        .replace(/:(\w+)\(\)(?=\w)/g, ':{$1}')
        .replace(/\(.*?\)/g, ''),
    )
  },
}

export default {
  ...common,
  packages: ['vue-router', 'vue', '@vitejs/plugin-vue', 'vue-tsc', 'vite'],
  pages: {
    'src/pages/user/[id].vue': '/user/:id',
    'src/pages/(shop)/[[lang]]/cart.vue': '/:lang?/cart',
    'src/pages/posts.[id].edit.vue': '/posts/:id/edit',
    'src/pages/files/[...path].vue': '/files/*path',
    'src/pages/img/[w]x[h].vue': '/img/:{w}x:h',
    'src/pages/old.vue': '/moved',
    'src/pages/team/block.vue': '/team/:name',
    'src/manual/intro.vue': '/docs/intro',
  },
  added: 'src/pages/added.vue',
  files: {
    'vite.config.ts': `import vue from '@vitejs/plugin-vue'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'
      import router from 'vue-router/vite'

      export default defineConfig({
        base: '${BASE}/',
        plugins: [
          router({ routesFolder: ['src/pages', { src: 'src/manual', path: 'docs/' }], exclude: ['**/parts/**'] }),
          vue(),
          typedPaths(),
        ],
      })`,
    'tsconfig.json': tsconfig({ jsx: 'preserve', types: ['vite/client'] }, ['src', '*.ts']),
    'index.html': indexHtml('/src/main.ts'),
    'src/main.ts': MAIN,
    'src/router.ts': `import { createRouter, createWebHistory } from 'vue-router'
      import { routes } from 'vue-router/auto-routes'
      export const router = createRouter({ history: createWebHistory(import.meta.env.BASE_URL), routes })`,
    'src/pages/index.vue': HOME,
    'src/pages/parts/Card.vue': '<template><p /></template>',
    'src/pages/old.vue': `<script setup lang="ts">definePage({ path: '/moved', alias: '/also' })</script>
      <template><h1>/moved</h1><RouterLink to="/also" /><RouterLink :to="{ name: '/docs/intro' }" /></template>`,
    'src/pages/team/block.vue':
      '<template><h1>/team/:name</h1></template>\n<route lang="yaml">\npath: ":name"\n</route>',
  },
}
