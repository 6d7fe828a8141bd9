import { BASE, indexHtml, tsconfig, VITE_DEV, VITE_PREVIEW } from './shared.js'

// The plugin's own convention, in an app with no framework and no router.
export default {
  packages: ['vite'],
  node: '20',
  links: 'src/links.ts',
  page: (heading, file, pattern) => `export default () => ${JSON.stringify(`<h1>${pattern}</h1>`)}`,
  pages: {
    'src/routes/user/[id].ts': '/user/:id',
    'src/routes/(store)/shop/[[lang]]/cart.ts': '/shop/:lang?/cart',
    'src/routes/files/[...path].ts': '/files/*path',
    'src/routes/files/new.ts': '/files/new',
    'src/routes/img/[w]x[h].ts': '/img/:{w}x:h',
    'src/routes/café/$slug.ts': '/café/:slug',
  },
  added: 'src/routes/added.ts',
  plainLink: `${BASE}/cellar`,
  redirects: false,
  reloads: true,
  files: {
    'vite.config.ts': `import { defineConfig } from 'vite'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        base: '${BASE}/',
        plugins: [typedPaths({ base: true })],
      })`,
    'tsconfig.json': tsconfig({}, ['src']),
    'index.html': indexHtml('/src/main.ts'),
    'src/main.ts': `import { match } from 'virtual:paths/match'
      import { routes } from 'virtual:paths/routes'

      const found = match(location)
      const page = await routes.find(({ name }) => name === found?.name)?.load()
      document.getElementById('app')!.innerHTML = page?.default() ?? 'Not found'`,
    'src/routes/index.ts': `import * as paths from 'virtual:paths'
      import { links } from '../links'

      export default () => \`
        <a href="\${paths.user({ id: '1' })}">User</a>
        <nav>\${links.map(({ pattern, url }) => \`<a href="\${url}">\${pattern}</a>\`).join('')}</nav>\``,
    'src/routes/_parts/card.ts': 'export const isRoute = false',
    'src/routes/index.test.ts': 'export const isRoute = false',
  },
  dev: VITE_DEV,
  build: 'vite build',
  serve: VITE_PREVIEW,
  types: 'tsc',
}
