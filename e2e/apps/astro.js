import assert from 'node:assert/strict'
import fs from 'node:fs'
import { BASE } from './shared.js'

const staticPaths = (file) => {
  const params = [...file.matchAll(/(\w+)\]/g)].map(([, name]) => `${name}: 'one'`).join(', ')
  return params && `export const getStaticPaths = () => [{ params: { ${params} } }]`
}

/** An integration that saves the routes that Astro has resolved. */
const saveRoutes = `import fs from 'node:fs'
import type { AstroIntegration } from 'astro'

export const saveRoutes: AstroIntegration = {
  name: 'save-routes',
  hooks: {
    'astro:routes:resolved': ({ routes }) => {
      const own = routes.filter(({ origin, type }) => origin === 'project' && type !== 'redirect')
      fs.writeFileSync('node_modules/.routes.json', JSON.stringify(own.map(({ pattern }) => pattern)))
    },
  },
}`

export const configWith = (imports, set) => `import { defineConfig } from 'astro/config'
${imports}
import { saveRoutes } from './save-routes'

export default defineConfig({
  base: '${BASE}',
  ${set}
  trailingSlash: 'always',
  redirects: { '/coffee': '${BASE}/café/' },
  i18n: { locales: ['en', 'fr'], defaultLocale: 'en' },
})`

export default {
  packages: ['astro', '@astrojs/check', '@types/node'],
  links: 'src/links.ts',
  page: (heading, file) => `---\n${staticPaths(file)}\n---\n<meta charset="utf-8" /><h1>${heading}</h1>`,
  pages: {
    'src/pages/user/[id].astro': '/user/:id',
    'src/pages/docs/[...path].astro': '/docs/*path?',
    'src/pages/[lang]-[version]/info.astro': '/:lang-:version/info',
    'src/pages/café/index.astro': '/café',
    'src/pages/feed.txt.ts': '/feed.txt',
  },
  added: 'src/pages/added.astro',
  plainLink: `${BASE}/cellar/`,
  redirects: { file: 'astro.config.ts', after: 'redirects: {' },
  files: {
    'astro.config.ts': configWith(
      "import typedPaths from 'vite-plugin-typed-paths/astro'",
      'integrations: [\n typedPaths({ base: true }),\n saveRoutes,\n ],',
    ),
    'save-routes.ts': saveRoutes,
    'tsconfig.json':
      '{ "extends": "astro/tsconfigs/strict", "compilerOptions": { "types": ["node"] }, "include": [".astro/types.d.ts", "**/*"], "exclude": ["dist"] }',
    'src/pages/feed.txt.ts': "export const GET = () => new Response('/feed.txt')",
    'src/pages/index.astro': `---
import * as paths from 'virtual:paths'
import { links } from '../links'
---

<meta charset="utf-8" />
<a href={paths.user({ id: 'one' })}>User</a>
<a href="${BASE}/coffee/">Coffee</a>
<nav>{links.map(({ pattern, url }) => <a href={url}>{pattern}</a>)}</nav>`,
  },
  dev: 'astro dev --host 127.0.0.1 --port PORT',
  build: 'astro build',
  serve: 'astro preview --host 127.0.0.1 --port PORT',
  types: 'astro check',
  reloads: true,
  table: (app) =>
    JSON.parse(app.read('node_modules/.routes.json')).map((pattern) =>
      pattern.replace(/\[\.\.\.(\w+)\]/g, '*$1?').replace(/\[(\w+)\]/g, ':$1'),
    ),
  checks: {
    sync(app) {
      app.remove('src/paths.d.ts')
      app.run('astro', 'sync')
      assert(fs.existsSync(app.path('src/paths.d.ts')))
      return 'astro sync writes the types'
    },
  },
}
