import { BASE } from './shared.js'
import { pagesIn } from './sveltekit.js'
import plain from './sveltekit-base.js'

const { 'tsconfig.json': tsconfig, 'src/app.html': template } = plain.files

// The hash router, which has no server and so no trailing slashes.
export default {
  ...plain,
  only: ['production'],
  home: `${BASE}/#/`,
  guard: undefined,
  plainLink: '#/cellar',
  pages: pagesIn('src/routes'),
  files: {
    'vite.config.ts': `import { sveltekit } from '@sveltejs/kit/vite'
      import typedPaths from 'vite-plugin-typed-paths'
      const kit = sveltekit({ paths: { base: '${BASE}' }, router: { type: 'hash' } })
      export default { plugins: [kit, typedPaths({ base: true })] }`,
    'tsconfig.json': tsconfig,
    'src/app.html': template,
    'src/routes/+page.svelte': `<script lang="ts">
        import * as paths from 'virtual:paths'
        import { links } from '../links'
      </script>
      <a href={paths.user({ id: '1' })}>User</a>
      <nav>{#each links as { pattern, url } (pattern)}<a href={url}>{pattern}</a>{/each}</nav>`,
    // The heading is what `match` makes of the address.
    'src/routes/user/[id]/+page.svelte': `<script lang="ts">
        import { page } from '$app/state'
        import { match } from 'virtual:paths/match'
      </script>
      <h1>{match(page.url.href)?.pattern}</h1>`,
  },
  browse: undefined,
}
