import { describe, expect, test } from 'vitest'
import { emptyApp, manifest, type Files } from '../../../test/support/app.ts'
import { appOf, findApps } from '../src/options/apps.ts'
import { ImportResolver } from '../src/source/import-resolver.ts'
import { findWorkspace } from '../src/source/workspace.ts'
import { NoRoutesError } from '../src/support/errors.ts'
import { relativePath } from '../src/support/file-paths.ts'
import { readApp } from './read-app.ts'

const json = JSON.stringify
const WORKSPACE = { 'package.json': json({ workspaces: ['web', 'libs/*'] }), 'web/package.json': '{}' }

test.each<Files>([
  { 'package.json': json({ workspaces: ['web', './libs/*/', '!libs/old'] }) },
  { 'package.json': json({ workspaces: { packages: ['web', 'libs/ui'] } }) },
  {
    'pnpm-workspace.yaml': `packages:\r\n  # all\r\n  - web # app\r\n\r\n  - 'libs/**'\r\n  - "!**/old/**"\r\nother:\r\n  - spare`,
  },
  { 'pnpm-workspace.yaml': `catalog:\n  a: 1\npackages: [web, 'libs/ui']\n` },
  { 'pnpm-workspace.yaml': `packages:\n- .\n- web\n- libs/ui\n` },
])('a workspace is read from %j', (files) => {
  const folders = ['web', 'libs/ui', 'libs/old', 'libs/ui/node_modules/x', 'spare']
  const app = emptyApp().write({
    ...Object.fromEntries(folders.map((each) => [`${each}/package.json`, '{}'])),
    ...files,
  })
  const { packages } = findWorkspace(app.path('web/src'))!
  expect(packages.map(({ folder }) => relativePath(app.root, folder))).toEqual(['libs/ui', 'web'])
  expect(findWorkspace(app.path('spare'))).toBeUndefined()
})

describe('with nothing installed, an import leads', () => {
  function resolve(specifier: string, files: Files) {
    const app = emptyApp().write({ ...WORKSPACE, ...files })
    const file = new ImportResolver(app.path('web')).resolve(specifier, app.path('web/main.ts'))
    return file && relativePath(app.root, file)
  }

  test.each([
    ['', {}, 'index.ts'],
    ['', { main: 'entry.js' }, 'entry.js'],
    ['', { main: 'dist/bundle.umd.js' }, 'src/index.ts'],
    ['', { exports: { types: './dist/all.d.ts', import: './dist/esm/all.mjs' } }, 'src/all.ts'],
    ['/urls', {}, 'urls.ts'],
    ['/lib/urls', { main: 'lib/index.js' }, 'src/urls.ts'],
    ['/urls', { exports: { './*': './src/parts/*.ts' } }, 'src/parts/urls.ts'],
    ['/urls', { exports: { './urls': { default: './build/shared/urls.js' } } }, 'src/shared/urls.tsx'],
  ])('into a package of the workspace: %j with %j', (subpath, fields, file) => {
    const files = { 'libs/ui/package.json': json({ name: '@acme/ui', ...fields }), [`libs/ui/${file}`]: '' }
    expect(resolve(`@acme/ui${subpath}`, files)).toBe(`libs/ui/${file}`)
  })

  test('never to what a build wrote, nor past an installed version', () => {
    const built = { 'libs/ui/package.json': json({ name: 'ui', main: 'dist/index.js' }), 'libs/ui/dist/index.js': '' }
    const withSource = { ...built, 'libs/ui/src/index.ts': '' }
    expect(resolve('ui', built)).toBeUndefined()
    expect(resolve('ui', withSource)).toBe('libs/ui/src/index.ts')
    expect(resolve('ui', { ...withSource, 'web/node_modules/ui/package.json': '{}' })).toBeUndefined()
  })

  test.each([
    ['../libs/config/base.json', 'libs/config', '${configDir}/code/*'],
    ['@acme/config/base', 'libs/config', '../../web/code/*'],
    ['shared/base.json', 'node_modules/shared', '${configDir}/code/*'],
  ])('through the paths of a tsconfig that extends %s', (name, folder, target) => {
    const files = {
      'web/tsconfig.json': json({ extends: name }),
      [`${folder}/package.json`]: json({ name: '@acme/config' }),
      [`${folder}/base.json`]: json({ compilerOptions: { paths: { '~/*': [target] } } }),
      'web/code/urls.ts': '',
    }
    expect(resolve('~/urls', files)).toBe('web/code/urls.ts')
  })
})

describe('the apps of a monorepo', () => {
  const site = (folder: string) => ({ [`${folder}/package.json`]: manifest('next'), [`${folder}/app/page.tsx`]: '' })
  const spa = (folder: string) => ({ [`${folder}/package.json`]: manifest('vue-router'), [`${folder}/index.html`]: '' })
  const appsIn = (files: Files) => {
    const { root } = emptyApp().write(files)
    return findApps(root).map((folder) => relativePath(root, folder))
  }
  const library = {
    exports: './index.js',
    peerDependencies: { svelte: '*' },
    devDependencies: { '@sveltejs/kit': '*' },
  }
  const MONOREPO = {
    'package.json': json({ workspaces: ['*/*'] }),
    ...site('apps/site'),
    ...spa('apps/admin'),
    ...site('examples/blog'),
    'apps/api/package.json': json({ scripts: { dev: 'node .' }, dependencies: { express: '*' } }),
    'libs/links/package.json': manifest('next'),
    'libs/widgets/package.json': json(library),
    'libs/widgets/src/routes/+page.svelte': '',
  }

  test('are its packages with routes, but for libraries and examples', () => {
    expect(appsIn(MONOREPO)).toEqual(['apps/admin', 'apps/site'])
  })

  test('are near subfolders where there is no workspace', () => {
    const nested = { 'ui/package.json': json({ workspaces: ['a/b/*'] }), ...site('ui/a/b/shop') }
    expect(appsIn({ ...spa('frontend'), ...spa('tests/fixtures/app'), ...nested })).toEqual(['frontend', 'ui/a/b/shop'])
  })

  test('each have their files', () => {
    const app = emptyApp().write({ ...MONOREPO, 'apps/site/lib/package.json': '{}' })
    expect(appOf(app.path('apps/site/lib/a.ts'))).toBe(app.path('apps/site'))
    expect(appOf(app.path('libs/links/a.ts'))).toBe(app.path('libs/links'))
  })

  test('are looked for after an error of its own kind, which a wrong `dir` is not', async () => {
    const app = emptyApp().write(MONOREPO)
    await expect(readApp(app)).rejects.toBeInstanceOf(NoRoutesError)
    await expect(readApp(app, { dir: 'pages' })).rejects.not.toBeInstanceOf(NoRoutesError)
  })
})
