import assert from 'node:assert/strict'
import { BASE } from './shared.js'
import sveltekit, { ESLINT, linkFiles, pagesIn, slashFiles, slashPages, SVELTE } from './sveltekit.js'

const { 'eslint.config.js': eslintConfig, 'src/app.html': template } = sveltekit.files

// The options are in svelte.config.js, the folders are moved, and a service worker uses the paths.
export default {
  ...sveltekit,
  doc: 'sveltekit',
  only: ['build', 'types', 'lint', 'links', 'table', 'production'],
  node: '20',
  packages: ['@sveltejs/kit@2', ...SVELTE, ...ESLINT],
  pages: { ...pagesIn('src/pages'), ...slashPages('src/pages'), 'src/pages/notes/+page.page': '/notes' },
  added: 'src/pages/added/+page.svelte',
  generated: ['src/paths.d.ts', 'src/lib/paths.ts'],
  files: {
    'svelte.config.js': `export default {
      extensions: ['.svelte', '.page'],
      kit: { paths: { base: '${BASE}' }, files: { routes: 'src/pages', assets: 'assets' } },
    }`,
    'vite.config.ts': `import { sveltekit } from '@sveltejs/kit/vite'
      import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        plugins: [
          sveltekit(),
          typedPaths({ base: false, literalUrls: true, module: 'src/lib/paths.ts' }),
        ],
      })`,
    'eslint.config.js': eslintConfig,
    'tsconfig.json':
      '{ "extends": "./.svelte-kit/tsconfig.json", "compilerOptions": { "strict": true, "skipLibCheck": true } }',
    'assets/terms.txt': '',
    'src/app.html': template,
    ...linkFiles('src/pages'),
    'src/lib/Direct.svelte': `<script lang="ts">
        import { resolve } from '$app/paths'
        import * as paths from 'virtual:paths'
      </script>

      <a href={resolve(paths.user({ id: '1' }))}>User</a>
      <a href={resolve(paths.shopCart({}, { query: { step: 2 } }))}>Pay</a>`,
    'src/lib/terms.ts': `export const terms = { href: '${BASE}/terms.txt' }`,
    'src/service-worker.ts': `import { base } from '$service-worker'
      import * as paths from '$lib/paths'

      console.log(base + paths.docsIntro())`,
    ...slashFiles('src/pages'),
  },
  checks: {
    worker(app) {
      assert.match(app.read('.svelte-kit/output/client/service-worker.js'), /\/docs\/intro/)
      return 'the service worker builds with the real module'
    },
  },
}
