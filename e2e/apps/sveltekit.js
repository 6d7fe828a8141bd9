import { BASE, VITE_DEV, VITE_PREVIEW } from './shared.js'

export const SVELTE = ['@sveltejs/vite-plugin-svelte', 'svelte', 'svelte-check', 'vite', '@types/node']
export const ESLINT = ['eslint', '@eslint/js', 'eslint-plugin-svelte', 'typescript-eslint', 'globals']

/** The rules that `sv create` sets up. */
const eslintConfig = `import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

export default defineConfig(
  { ignores: ['.svelte-kit'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { 'no-undef': 'off' } },
  {
    files: ['**/*.svelte'],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'], parser: ts.parser } },
  },
)`

export const linkFiles = (folder) => ({
  'src/lib/to.ts': `import { resolve } from '$app/paths'
    import type { ResolvedPathname } from '$app/types'

    export const to = (url: string) => (resolve('/') + url.slice(1)) as ResolvedPathname`,
  [`${folder}/+page.svelte`]: `<script lang="ts">
      import { goto } from '$app/navigation'
      import * as paths from 'virtual:paths'
      import { to } from '../lib/to'
      import { links } from '../links'
    </script>

    <a href={to(paths.user({ id: '1' }))}>User</a>
    <button onclick={() => goto(to(paths.shopCart({}, { query: { step: 2 } })))}>Pay</button>

    <nav>
      {#each links as { pattern, url } (pattern)}
        <a href={to(url)}>{pattern}</a>
      {/each}
    </nav>`,
})

export const pagesIn = (folder) => ({
  [`${folder}/user/[id]/+page.svelte`]: '/user/:id',
  [`${folder}/(store)/shop/[[lang]]/cart/+page.svelte`]: '/shop/:lang?/cart',
  [`${folder}/files/[...path]/edit/+page.svelte`]: '/files/*path?/edit',
  [`${folder}/img/[w]x[h]/+page.svelte`]: '/img/:{w}x:h',
  [`${folder}/café[x+3a]/+page.svelte`]: '/café\\:',
})

/** Reads the route ids that SvelteKit compiled into its server. */
function table(app) {
  const manifest = app.read('.svelte-kit/output/server/manifest-full.js')
  return [...manifest.matchAll(/^\s*id: (".*"),$/gm)].map(([, id]) =>
    JSON.parse(id)
      .replace(/\/\(\w+\)/g, '')
      .replace('[x+3a]', '\\:')
      .replace(/\[\.\.\.(\w+)\]/g, '*$1?')
      .replace(/\[\[(\w+)\]\]/g, ':$1?')
      .replace(/\[(\w+)\](?=\w)/g, ':{$1}')
      .replace(/\[(\w+)\]/g, ':$1'),
  )
}

export const slashFiles = (folder) => ({
  [`${folder}/docs/+layout.ts`]: "export const trailingSlash = 'always'",
  [`${folder}/docs/plain/+page.ts`]: "export const trailingSlash = 'never'",
  [`${folder}/docs/feed.xml/+server.ts`]: "export const GET = () => new Response('/docs/feed.xml')",
})

export const slashPages = (folder) => ({
  [`${folder}/docs/intro/+page.svelte`]: '/docs/intro',
  [`${folder}/docs/plain/+page.svelte`]: '/docs/plain',
  [`${folder}/docs/feed.xml/+server.ts`]: '/docs/feed.xml',
})

/** SvelteKit redirects a URL with the wrong trailing slash, so a page that opens does not show that it was right. */
async function browse(page, home) {
  await page.goto(home)
  for (const url of await page.locator('nav a').evaluateAll((all) => all.map((link) => link.href))) {
    const response = await fetch(url, { redirect: 'manual' })
    if (response.status !== 200) throw Error(`${url} answers ${response.status}`)
  }
}

export default {
  packages: ['@sveltejs/kit@3', ...SVELTE, ...ESLINT],
  links: 'src/links.ts',
  page: (heading) => `<!-- eslint-disable svelte/no-useless-mustaches -->\n<h1>${heading}</h1>`,
  pages: { ...pagesIn('src/routes'), ...slashPages('src/routes') },
  added: 'src/routes/added/+page.svelte',
  guard: {
    'src/hooks.server.js': `import { redirect } from '@sveltejs/kit'
      export function handle({ event, resolve }) {
        if (event.route.id?.startsWith('/cellar') && event.url.searchParams.has('stranger')) redirect(303, '${BASE}/')
        return resolve(event)
      }`,
  },
  files: {
    'vite.config.ts': `import { sveltekit } from '@sveltejs/kit/vite'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        plugins: [
          sveltekit({ paths: { base: '${BASE}' } }),
          typedPaths({ base: false }),
        ],
      })`,
    'eslint.config.js': eslintConfig,
    'tsconfig.json':
      '{ "extends": "$app/tsconfig", "compilerOptions": { "strict": true, "skipLibCheck": true }, "include": ["src", "vite.config.ts"] }',
    'src/app.html':
      '<!doctype html><html><head><meta charset="utf-8">%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    ...linkFiles('src/routes'),
    ...slashFiles('src/routes'),
  },
  dev: VITE_DEV,
  build: 'vite build',
  serve: VITE_PREVIEW,
  types: 'svelte-check',
  lint: 'eslint --max-warnings 0',
  table,
  browse,
}
