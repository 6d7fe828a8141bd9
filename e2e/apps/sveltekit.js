import { VITE_PREVIEW, viteConfig } from './shared.js'

export default {
  packages: ['@sveltejs/kit', '@sveltejs/vite-plugin-svelte', 'svelte', 'svelte-check', 'vite', '@types/node'],
  links: 'src/links.ts',
  page: (heading) => `<h1>${heading}</h1>`,
  pages: {
    'src/routes/user/[id]/+page.svelte': '/user/:id',
    'src/routes/(shop)/[[lang]]/cart/+page.svelte': '/:lang?/cart',
    'src/routes/files/[...path]/edit/+page.svelte': '/files/*path?/edit',
    'src/routes/img/[w]x[h]/+page.svelte': '/img/:{w}x:h',
    'src/routes/café[x+3a]/+page.svelte': '/café\\:',
  },
  files: {
    'vite.config.ts': viteConfig("import { sveltekit } from '@sveltejs/kit/vite'", 'sveltekit()'),
    'tsconfig.json':
      '{ "extends": "$app/tsconfig", "compilerOptions": { "strict": true, "skipLibCheck": true }, "include": ["src", "vite.config.ts"] }',
    'src/app.html':
      '<!doctype html><html><head><meta charset="utf-8">%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    'src/routes/+page.svelte': `<script lang="ts">import { links } from '../links'</script><pre>{links}</pre><a href="/user/1">User</a>`,
  },
  steps: ['vite build', 'svelte-check', 'typed-paths check'],
  serve: VITE_PREVIEW,
}
