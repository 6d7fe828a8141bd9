import { indexHtml, tsconfig, VITE_PREVIEW, viteConfig } from './shared.js'

export default {
  packages: ['vue-router', 'vue', '@vitejs/plugin-vue', 'vue-tsc', 'vite'],
  links: 'src/links.ts',
  page: (heading) => `<template><h1>{${heading}}</h1></template>`,
  pages: {
    'src/pages/user/[id].vue': '/user/:id',
    'src/pages/(shop)/[[lang]]/cart.vue': '/:lang?/cart',
    'src/pages/posts.[id].edit.vue': '/posts/:id/edit',
    'src/pages/files/[...path].vue': '/files/*path',
    'src/pages/img/[w]x[h].vue': '/img/:{w}x:h',
  },
  files: {
    'vite.config.ts': viteConfig(
      "import vue from '@vitejs/plugin-vue'\nimport router from 'vue-router/vite'",
      'router(), vue()',
    ),
    'tsconfig.json': tsconfig({ jsx: 'preserve' }, ['src', 'typed-router.d.ts', 'vite.config.ts']),
    'index.html': indexHtml('/src/main.ts'),
    'src/main.ts': `import { createApp } from 'vue'
      import { createRouter, createWebHistory, RouterView } from 'vue-router'
      import { routes } from 'vue-router/auto-routes'
      createApp(RouterView).use(createRouter({ history: createWebHistory(), routes })).mount('#app')`,
    'src/pages/index.vue': `<script setup lang="ts">
      import { makeLinkComponent } from 'virtual:paths/vue'
      import { RouterLink } from 'vue-router'
      import { links } from '../links'
      const Link = makeLinkComponent({ component: RouterLink, hrefProp: 'to' })
      </script>
      <template><pre>{{ links }}</pre><Link href="/user/:id" :params="{ id: '1' }">User</Link></template>`,
  },
  steps: ['vite build', 'vue-tsc', 'typed-paths check'],
  serve: VITE_PREVIEW,
}
