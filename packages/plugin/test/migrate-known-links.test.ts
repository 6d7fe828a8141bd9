import { expect, test } from 'vitest'
import { createApp, routeFiles, viteConfig, type Files } from '../../../test/support/app.ts'
import { appWith } from './check-app.ts'

const IMPORT = "import * as paths from 'virtual:paths'\n"
const appOf = (files: Files) =>
  createApp({ ...routeFiles('index.js', 'inn.js', 'yard.js', 'bed/[id].js'), 'vite.config.js': viteConfig(), ...files })

test.each([
  ["redirect(new URL('/inn', request.url))", 'redirect(new URL(paths.inn(), request.url))'],
  [
    'const to = { bed: (id) => `/bed/${id}` }\nnavigate(to.bed(1))',
    'const to = { bed: (id) => paths.bedById({ id }) }\nnavigate(to.bed(1))',
  ],
  ["const INN = '/inn'\nnavigate(INN)", 'const INN = paths.inn()\nnavigate(INN)'],
  [
    "use([{ path: '/inn', n: 1 }, { path: '/yard', n: 2 }])",
    'use([{ path: paths.inn(), n: 1 }, { path: paths.yard(), n: 2 }])',
  ],
])('%s is rewritten', async (before, after) => {
  const app = appOf({ 'src/a.js': before })
  expect((await app.cli('migrate', '--write')).stderr).toContain('and 0 left')
  expect(app.read('src/a.js')).toBe(IMPORT + after)
})

test.each([
  ['src/a.ts', "enum At { Inn = '/inn' }\nnavigate(At.Inn)", 'an enum cannot hold a call'],
  ['src/a.ts', "const AT = { inn: '/inn' } as const\nnavigate(AT.inn)", 'under `as const`'],
  ['src/a.js', "navigate('/bed/' + id)", 'joined to other text'],
  ['src/a.js', 'navigate(`${location.origin}/inn`)', 'a value stands before it'],
  ['src/a.js', 'show(\'<a href="/inn">\')', 'inside a string of HTML'],
  ['src/a.md', '[a](/inn)', 'Markdown is not rewritten'],
])('in %s, %s is listed', async (file, text, reason) => {
  const { stderr } = await appOf({ [file]: text }).cli('migrate')
  expect(stderr).toMatch(new RegExp(`^${file}:1:\\d+ .* stays: .*${reason}.*\\nNothing to rewrite, and 1 left`, 'm'))
})

test('a path that check does not take for a link is neither rewritten nor listed', async () => {
  expect((await appOf({ 'src/a.js': "mount('/inn')" }).cli('migrate')).stderr).toContain(
    'Nothing to rewrite, and 0 left',
  )
})

test('an Astro file gets the import in its front matter, which its scripts for the browser do not see', async () => {
  const app = appWith('astro', {
    'astro.config.mjs':
      "import typedPaths from 'vite-plugin-typed-paths/astro'\nexport default { integrations: [typedPaths()] }",
    'src/pages/index.astro': '<a href="/inn" /><a href=`/inn` />\n<script>location.assign("/inn")</script>',
    'src/pages/inn.astro': "---\nconst home = '/'\n---\n<a href={home} />",
  }).link('vite-plugin-typed-paths')
  expect((await app.cli('migrate', '--write')).stderr).toMatch(
    /index.astro:2:\d+ \/inn stays: it is in a script for the browser/,
  )
  expect(app.read('src/pages/index.astro')).toContain(
    `---\n${IMPORT}---\n\n<a href={paths.inn()} /><a href={paths.inn()} />`,
  )
  expect(app.read('src/pages/inn.astro')).toContain(`---\n${IMPORT}const home = paths.index()\n---`)
})

test('the import goes below a comment that turns a linter off for the file', async () => {
  const comment = '// biome-ignore-all lint/style: old\n'
  const app = appOf({ 'src/a.js': `${comment}navigate('/inn')` })
  await app.cli('migrate', '--write')
  expect(app.read('src/a.js')).toBe(`${comment}${IMPORT}navigate(paths.inn())`)
})

test('a lint that resolves imports gets the setting that it needs, until it has it', async () => {
  const app = appOf({ 'src/a.js': "navigate('/inn')", '.eslintrc.json': '{ "extends": ["plugin:import/errors"] }' })
  const [setting] = /'import\/no-unresolved'.*/.exec((await app.cli('migrate')).stderr)!
  expect(setting).toBe("'import/no-unresolved': ['error', { ignore: ['^virtual:'] }]")
  app.write({ '.eslintrc.json': `{ rules: { ${setting} } }` })
  expect((await app.cli('migrate')).stderr).not.toContain('ESLint')
  app.write({ '.eslintrc.json': '{ "extends": "plugin:prettier/recommended" }' })
  expect((await app.cli('migrate')).stderr).toContain('eslint --fix')
})

test("a declaration's imports show nothing of the app's style", async () => {
  const app = appWith('next', {
    'app/inn/page.tsx': 'export default () => <a href="/inn" />',
    'env.d.ts': "import './types/routes.d.ts'",
    'types/routes.d.ts': '',
  })
  await app.cli('migrate', '--module', 'paths.ts', '--write')
  expect(app.read('app/inn/page.tsx')).toContain(`from '../../paths'\n`)
})
