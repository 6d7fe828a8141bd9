import { BASE } from './shared.js'
import solidStart, { entries, otherFilesIn, pagesIn, readPages } from './solid-start.js'

// Built by Vinxi, with the options in app.config.ts and the routes folder moved. This version serves no API route under a base.
export default {
  ...solidStart,
  doc: 'solid-start',
  only: ['build', 'types', 'bytes', 'table', 'production', 'dev'],
  node: '22',
  packages: ['@solidjs/start@1', '@solidjs/router@0.15', 'solid-js@1', 'vinxi', '@types/node'],
  pages: pagesIn('src/pages'),
  added: 'src/pages/added.tsx',
  files: {
    'app.config.ts': `import { defineConfig } from '@solidjs/start/config'
      import typedPaths from 'vite-plugin-typed-paths'

      export default defineConfig({
        routeDir: './pages',
        server: { baseURL: '${BASE}' },
        vite: {
          plugins: [typedPaths()],
          server: { hmr: { host: '127.0.0.1' } },
        },
      })`,
    'tsconfig.json': solidStart.files['tsconfig.json'],
    ...entries('src'),
    ...otherFilesIn('src/pages'),
  },
  dev: 'vinxi dev --port PORT',
  build: 'vinxi build',
  serve: 'node .output/server/index.mjs',
  table: (app, page) => readPages(page),
}
