import assert from 'node:assert/strict'
import fs from 'node:fs'
import { BASE, indexHtml, tsconfig } from './shared.js'
import tanstack, { main, root } from './tanstack.js'

const manifest = (name, dependencies, more) =>
  JSON.stringify({ name: `@shop/${name}`, private: true, type: 'module', dependencies, ...more }, null, 2)

const appFiles = (name, viteOptions, options, dependencies) => ({
  [`apps/${name}/package.json`]: manifest(name, { '@tanstack/router-plugin': '*', ...dependencies }),
  [`apps/${name}/vite.config.ts`]: `import { tanstackRouter } from '@tanstack/router-plugin/vite'
    import typedPaths from 'vite-plugin-typed-paths'

    export default {
      ${viteOptions}
      plugins: [
        tanstackRouter(),
        typedPaths({
          ${options}
        }),
      ],
    }`,
  [`apps/${name}/tsconfig.json`]: tsconfig({ jsx: 'react-jsx' }, ['src']),
  [`apps/${name}/index.html`]: indexHtml('/src/main.tsx'),
  [`apps/${name}/src/routes/__root.tsx`]: root,
})

const MENU = '../../packages/ui/Menu.tsx'
const ORDER = '../admin/src/routes/orders.$id.tsx'

/** Runs `use` while some files are changed. */
function withFiles(app, files, use) {
  const before = Object.fromEntries(Object.keys(files).map((file) => [file, app.read(file)]))
  app.write(files)
  try {
    use()
  } finally {
    app.write(before)
  }
}

// `ui` links to the web app, and the web app to the admin app on another origin.
export default {
  ...tanstack,
  doc: 'monorepos',
  only: ['types', 'links', 'bytes', 'production', 'dev'],
  root: 'apps/web',
  specifier: '@shop/paths/web',
  generated: ['src/paths.d.ts', '../../packages/paths/web.ts'],
  pages: { 'src/routes/user.$id.tsx': '/user/:id' },
  reloads: true,
  addQueryLink: undefined,
  plainLink: `${BASE}/cellar`,
  files: {
    'package.json': '{ "workspaces": ["apps/*", "packages/*"] }',
    'packages/paths/package.json': manifest(
      'paths',
      { 'vite-plugin-typed-paths': '*' },
      { sideEffects: false, exports: { './*': './*.ts' } },
    ),
    'packages/ui/package.json': manifest('ui', { '@shop/paths': '*' }, { exports: './Menu.tsx' }),
    'packages/ui/tsconfig.json': tsconfig({ jsx: 'react-jsx' }),
    'packages/ui/Menu.tsx': `import * as web from '@shop/paths/web'

      export const Menu = () => <a href={web.user({ id: '1' })}>User</a>`,
    ...appFiles(
      'web',
      `base: '${BASE}/',`,
      `base: true,
      module: '../../packages/paths/web.ts',
      links: { include: ['../../packages/ui'] },`,
      { '@shop/paths': '*', '@shop/ui': '*' },
    ),
    'apps/web/src/main.tsx': main('', `basepath: '${BASE}'`),
    'apps/web/src/Manage.tsx': `import * as admin from '@shop/paths/admin'

      const ADMIN = 'https://admin.example.com'
      export const Manage = () => <a href={ADMIN + admin.orders({ id: '7' })}>Manage</a>`,
    'apps/web/src/routes/index.tsx': `import { Menu } from '@shop/ui'
      import { createFileRoute } from '@tanstack/react-router'
      import { links } from '../links'
      import { Manage } from '../Manage'
      export const Route = createFileRoute('/')({
        component: () => <main>
          <Menu /><Manage />
          <nav>{links.map(({ pattern, url }) => <a key={pattern} href={url}>{pattern}</a>)}</nav>
        </main>,
      })`,
    ...appFiles('admin', '', "module: '../../packages/paths/admin.ts',"),
    'apps/admin/src/main.tsx': main('', ''),
    'apps/admin/src/routes/orders.$id.tsx': tanstack.page('For staff only'),
    'apps/admin/src/routes/payroll.tsx': tanstack.page('For staff only'),
  },
  dev: ['typed-paths generate --root ../admin', tanstack.dev],
  build: ['vite build ../admin', 'vite build'],
  types: ['tsc', 'tsc -p ../admin', 'tsc -p ../../packages/ui'],
  async browse(page, home) {
    await page.goto(home)
    assert.equal(await page.getByText('Manage').getAttribute('href'), 'https://admin.example.com/orders/7')
  },
  checks: {
    bundle(app) {
      const codeOf = (folder) => fs.readdirSync(app.path(folder)).map((file) => app.read(`${folder}/${file}`))
      assert.match(codeOf('../admin/dist/assets').join(), /For staff only/)
      assert.match(codeOf('dist/assets').join(), /\/orders\//)
      assert.doesNotMatch(codeOf('dist/assets').join(), /For staff only|payroll/)
      return "the web app has neither the admin's pages nor the paths that it does not link to"
    },
    shared(app) {
      withFiles(app, { [MENU]: `export const Menu = () => <a href="${BASE}/usre/1" />` }, () =>
        assert.throws(() => app.run('typed-paths', 'check'), /packages\/ui\/Menu\.tsx:1:\d+ \/base\/usre\/1/),
      )
      return 'check finds a dead link in the shared package'
    },
    dropped(app) {
      withFiles(
        app,
        { [ORDER]: 'export {}', '../../packages/paths/admin.ts': app.read('../../packages/paths/admin.ts') },
        () => {
          assert.throws(() => app.run('typed-paths', 'generate', '--check', '--root', '../admin'), /admin\.ts/)
          app.run('typed-paths', 'generate', '--root', '../admin')
          assert.throws(() => app.run('tsc'), /Manage\.tsx.*orders/)
        },
      )
      return "a route that the admin app drops fails the web app's type check"
    },
  },
}
