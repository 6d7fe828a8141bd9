import { BASE } from './shared.js'
import sveltekit from './sveltekit.js'

// Plain anchors, with the base in each built URL.
export default {
  ...sveltekit,
  doc: 'sveltekit',
  only: ['links', 'production', 'dev'],
  plainLink: `${BASE}/cellar`,
  files: {
    ...sveltekit.files,
    'vite.config.ts': `import { sveltekit } from '@sveltejs/kit/vite'
      import typedPaths from 'vite-plugin-typed-paths'
      export default { plugins: [typedPaths({ base: true }), sveltekit({ paths: { base: '${BASE}' } })] }`,
    'src/routes/+page.svelte': `<script lang="ts">
        import * as paths from 'virtual:paths'
        import { links } from '../links'
      </script>
      <a href={paths.user({ id: '1' })}>User</a>
      <a href="${BASE}/docs/plain">By hand</a>
      <nav>{#each links as { pattern, url } (pattern)}<a href={url}>{pattern}</a>{/each}</nav>`,
  },
}
