import { expect, test } from 'vitest'
import { createApp, routeFiles } from '../../../../../test/support/app.ts'

test("compiled links bundle the runtime, though a plugin like Nuxt's makes the files of packages external", async () => {
  const app = createApp({
    ...routeFiles('user/[id].ts'),
    'src/main.ts':
      "import * as paths from 'virtual:paths'\nconsole.log(paths.user({ id: process.title }), paths.user.pattern)",
    'vite.config.js': `import typedPaths from 'vite-plugin-typed-paths'
      const externals = { name: 'externals', enforce: 'pre', resolveId: (id) => (id.includes('/dist/') ? { id, external: 'absolute' } : null) }
      export default { plugins: [externals, typedPaths()], build: { ssr: 'src/main.ts' } }`,
  })
  expect(await app.tool('vite', 'bin/vite.js', 'build')).toMatchObject({ status: 0 })
  expect(app.read('dist/main.js')).not.toMatch(/^import /m)
})
