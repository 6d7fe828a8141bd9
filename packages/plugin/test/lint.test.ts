import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import {
  createApp,
  manifest,
  routeFiles,
  tsconfig,
  viteConfig,
  type App,
  type Files,
} from '../../../test/support/app.ts'
import { openOxlint } from './language-servers.ts'

const CONFIG = `import typedPaths from 'vite-plugin-typed-paths/eslint'
export default [typedPaths.configs.recommended, { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }]`

const EVERY_KIND_CONFIG = `import markdown from '@eslint/markdown'
import { parseForESLint } from 'astro-eslint-parser'
import svelte from 'svelte-eslint-parser'
import typescript from 'typescript-eslint'
import typedPaths from 'vite-plugin-typed-paths/eslint'
import vueParser from 'vue-eslint-parser'
const withoutScopes = (parse) => ({ parseForESLint: (...args) => ({ ...parse(...args), scopeManager: undefined }) })
// The scope managers of these two parsers lack a method that ESLint 10 calls.
const [astro, vue] = [parseForESLint, vueParser.parseForESLint].map(withoutScopes)
const parse = (files, parser) => ({ files: [files], languageOptions: { parser } })
export default [
  typedPaths.configs.recommended,
  parse('**/*.{ts,tsx,jsx}', typescript.parser), parse('**/*.vue', vue), parse('**/*.svelte', svelte), parse('**/*.astro', astro),
  { files: ['**/*.md'], plugins: { markdown }, language: 'markdown/commonmark' },
]`

const OXLINT_CONFIG = JSON.stringify({
  categories: { correctness: 'off' },
  jsPlugins: ['vite-plugin-typed-paths/eslint'],
  rules: { 'typed-paths/no-dead-links': 'error' },
})

const lintedApp = (files: Files) =>
  createApp({
    ...routeFiles('index.js', 'about.js', 'user/[id].js'),
    'vite.config.js': viteConfig(),
    'eslint.config.js': CONFIG,
    '.oxlintrc.json': OXLINT_CONFIG,
    ...files,
  })

const linkTo = (url: string) => `export const Nav = () => <a href="${url}" />\n`

/** The text that a message underlines. */
function spanOf(text: string, { line, column, endLine, endColumn }: any) {
  const lines = text.replace(/^\uFEFF/, '').split(/\r?\n/)
  return line === endLine ? lines[line - 1]!.slice(column - 1, endColumn - 1) : 'several lines'
}

/** Runs ESLint's command to its end, and gives each message with its file. */
async function runEslint(app: App, version: string, ...args: string[]) {
  const { stdout, stderr } = await app.tool(version, 'bin/eslint.js', '--format', 'json', ...args)
  expect(stderr).toBe('')
  return (JSON.parse(stdout) as any[]).flatMap(({ filePath, messages }) => {
    const file = filePath.slice(app.root.length + 1).replaceAll('\\', '/')
    return (messages as any[]).map((message) => ({ file, ...message, span: spanOf(app.read(file), message) }))
  })
}

/** One ESLint that stays up, as in an editor. It gives the messages for a file with some unsaved text. */
function openEditor(app: App, version = 'eslint') {
  app.link(version).write({
    'editor.mjs': `import { ESLint } from '${version}'
      const eslint = new ESLint()
      process.on('message', async ({ filePath, text }) => process.send((await eslint.lintText(text, { filePath }))[0].messages))`,
  })
  const { child } = app.start([process.execPath, 'editor.mjs'], { stdio: ['ignore', 'pipe', 'pipe', 'ipc'] })
  return (filePath: string, text = app.read(filePath)) =>
    new Promise<string[]>((resolve) => {
      child.once('message', (messages: any[]) => resolve(messages.map(({ message }) => message)))
      child.send({ filePath, text })
    })
}

const about = (text: string) => [expect.stringContaining(text)]

const EVERY_KIND = {
  'src/a.js': "\uFEFF// é 😀\r\nexport const go = () => location.assign('/abuot')\r\n",
  'src/b.tsx': 'export const B = ({ id }: { id: string }) => <a href={`/usr/${id}`} title="/about" />\n',
  'src/c.vue':
    '<script setup>\nlocation.assign("/gone-1")\n</script>\n<template>\n  <a href="/gone-2" />\n</template>\n',
  'src/d.svelte': '<a href="/about">a</a>\n<a href="/gone-3">b</a>\n',
  'src/e.astro': '---\nconst title = "x"\n---\n<a href="/gone-4">{title}</a>\n',
  'src/f.md': '# Title\n\nSee <a href="/gone-5">this</a>.\n',
  'src/g.ts': "import * as paths from 'virtual:paths'\nexport const url: string = paths.abuot()\n",
  'src/h.jsx': "import { HELP } from './urls.js'\nexport const H = () => <a href={HELP} />\n",
  'src/urls.js': "export const HELP = '/gone-6'\n",
}

describe.each(['eslint', 'eslint-10'])('%s', (version) => {
  test('reports what check reports, at its span, in every kind of file', async () => {
    const app = lintedApp({ ...EVERY_KIND, 'eslint.config.js': EVERY_KIND_CONFIG })
    app.link(
      '@eslint/markdown',
      'astro-eslint-parser',
      'svelte-eslint-parser',
      'typescript-eslint',
      'vue-eslint-parser',
    )
    app.link('vue', 'svelte', '@astrojs/compiler-rs')
    await app.cli('generate')
    const messages = await runEslint(app, version, 'src')
    const rowOf = ({ file, line, column, message }: any) => ({ file, line, column, message })
    const byPlace = (a: any, b: any) => a.file.localeCompare(b.file) || a.line - b.line
    expect(messages.map(rowOf).sort(byPlace)).toEqual(
      JSON.parse((await app.cli('check', '--json')).stdout)
        .map(rowOf)
        .sort(byPlace),
    )
    expect(messages.sort(byPlace).map(({ span }) => span)).toEqual([
      "'/abuot'",
      '`/usr/${id}`',
      '"/gone-1"',
      '"/gone-2"',
      '"/gone-3"',
      '"/gone-4"',
      '"/gone-5"',
      'abuot',
      "'/gone-6'",
    ])
  })

  test('suggests the nearest route, and --fix leaves the link alone', async () => {
    const text = linkTo('/abuot?tab=1')
    const app = lintedApp({ 'src/nav.jsx': text })
    const [{ suggestions, fix }] = await runEslint(app, version, '--fix', 'src')
    const { range, text: replacement } = suggestions[0].fix
    expect(text.slice(0, range[0]) + replacement + text.slice(range[1])).toBe(linkTo('/about?tab=1'))
    expect([fix, app.read('src/nav.jsx')]).toEqual([undefined, text])
  })

  test('--cache ends when a result would change, and only then', async () => {
    const app = lintedApp({
      'src/nav.jsx': linkTo('/about') + 'export const logo = <a href="/terms.pdf" />',
      'public/terms.pdf': '',
    })
    const run = async () => (await runEslint(app, version, '--cache', 'src/nav.jsx')).map(({ span }) => span)
    expect(await run()).toEqual([])
    const cache = app.read('.eslintcache')
    app.write(routeFiles('new.js'))
    expect([await run(), app.read('.eslintcache')]).toEqual([[], cache])
    app.remove('src/routes/about.js')
    expect(await run()).toEqual(['"/about"'])
    app.write(routeFiles('about.js')).remove('public/terms.pdf')
    expect(await run()).toEqual(['"/terms.pdf"'])
  })

  test('an editor sees unsaved text, and routes as they come and go', async () => {
    const app = lintedApp({ 'src/nav.jsx': linkTo('/about') })
    const lint = openEditor(app, version)
    expect(await lint('src/nav.jsx')).toEqual([])
    expect(await lint('src/nav.jsx', linkTo('/shop/cart'))).toEqual(about('/shop/cart'))
    expect(await lint('src/never-saved.jsx', linkTo('/gone'))).toEqual(about('/gone'))
    app.write(routeFiles('shop/cart.js'))
    await expect.poll(() => lint('src/nav.jsx', linkTo('/shop/cart'))).toEqual([])
    app.remove('src/routes/about.js')
    await expect.poll(() => lint('src/nav.jsx')).toEqual(about('/about'))
  })
})

test('an editor follows the options, other files, and forgets text that was never saved', async () => {
  const app = lintedApp({ 'src/nav.jsx': 'export {}', 'src/urls.js': "export const OLD = '/old'" })
  const lint = openEditor(app)
  const user = "import { OLD } from './urls.js'\nexport const Nav = () => <a href={OLD} />"
  expect(await lint('src/nav.jsx', user)).toEqual([])
  expect(await lint('src/urls.js')).toEqual([])
  app.write({ 'src/nav.jsx': user })
  await expect.poll(() => lint('src/urls.js')).toEqual(about('/old'))
  app.write({ 'vite.config.js': viteConfig("{ links: { ignore: ['/old'] } }") })
  await expect.poll(() => lint('src/urls.js')).toEqual([])
})

test('routes that cannot be read are reported once, until they can', async () => {
  const app = lintedApp({
    'src/a.jsx': linkTo('/gone'),
    'src/b.jsx': linkTo('/gone'),
    'vite.config.js': viteConfig('{ dri: 1 }'),
  })
  const messages = await runEslint(app, 'eslint', 'src')
  expect(messages).toMatchObject([{ line: 1, message: expect.stringMatching(/^Links are not checked: .*dri/) }])
  const lint = openEditor(app)
  expect(await lint('src/a.jsx')).toEqual(about('Links are not checked'))
  expect(await lint('src/b.jsx')).toEqual([])
  expect(await lint('src/a.jsx')).toEqual(about('Links are not checked'))
  app.write({ 'vite.config.js': viteConfig() })
  await expect.poll(() => lint('src/a.jsx')).toEqual(about('/gone'))
})

test("a config runs in its app's folder, and can neither print, hold nor end the linter", async () => {
  const options = "JSON.parse(fs.readFileSync('options.json', 'utf8'))"
  const app = lintedApp({
    'src/nav.jsx': linkTo('/gone') + 'export const other = <a href="/old" />',
    'options.json': '{ "links": { "ignore": ["/old"] } }',
    'vite.config.js': `import fs from 'node:fs'\nconsole.log('noise')\nsetInterval(() => {}, 1000)\n${viteConfig(options)}`,
  })
  expect(await runEslint(app, 'eslint', 'src')).toMatchObject([{ span: '"/gone"' }])
  app.write({ 'vite.config.js': `${app.read('vite.config.js')}\nprocess.exit(3)` })
  expect(await runEslint(app, 'eslint', 'src')).toMatchObject([
    { message: expect.stringContaining('ended with code 3') },
  ])
})

test('in a monorepo, each file is judged by its own app', async () => {
  const both = linkTo('/cart') + 'export const other = <a href="/users" />'
  const app = createApp({
    'package.json': '{ "type": "module", "workspaces": ["apps/*", "packages/*"] }',
    'eslint.config.js': CONFIG,
    'apps/shop/package.json': manifest('next'),
    'apps/shop/app/cart/page.jsx': both,
    'apps/admin/package.json': manifest('next'),
    'apps/admin/app/users/page.jsx': both,
    'packages/tools/package.json': '{ "name": "tools", "main": "index.jsx" }',
    'packages/tools/index.jsx': linkTo('/nowhere'),
  })
  const run = async () => (await runEslint(app, 'eslint', '--cache')).map(({ file, span }) => `${file} ${span}`).sort()
  expect(await run()).toEqual(['apps/admin/app/users/page.jsx "/cart"', 'apps/shop/app/cart/page.jsx "/users"'])
  app.write({ 'apps/admin/app/cart/page.jsx': '' })
  expect(await run()).toEqual(['apps/shop/app/cart/page.jsx "/users"'])
})

describe('oxlint', () => {
  const COMPONENT = `<script>\nexport const a = () => location.assign('/gone-1')\n</script>\n<script setup>\nlocation.assign('/gone-2')\n</script>\n<template><a href="/gone-3" /></template>\n`

  test('reports each finding once, and says where one in the markup stands', async () => {
    const app = lintedApp({
      'src/nav.jsx': linkTo('/abuot'),
      'src/a.vue': COMPONENT,
      'src/b.astro':
        "---\nconst go = () => location.assign('/gone-4')\n---\n<p />\n<script>\n  console.log(1)\n</script>\n",
    }).link('vue', '@astrojs/compiler-rs')
    const { status, stdout } = await app.tool('oxlint', 'bin/oxlint', '--format', 'json', 'src')
    const rows = (JSON.parse(stdout).diagnostics as any[]).map(({ filename, message, labels: [{ span }] }) => {
      const underlined = fs.readFileSync(app.path(filename)).toString('utf8', span.offset, span.offset + span.length)
      return `${filename.replaceAll('\\', '/')} ${underlined || message.split(' matches')[0]}`
    })
    expect([status, ...rows.sort()]).toEqual([
      1,
      "src/a.vue '/gone-1'",
      "src/a.vue '/gone-2'",
      'src/a.vue In the markup, at 7:19: /gone-3',
      "src/b.astro '/gone-4'",
      'src/nav.jsx "/abuot"',
    ])
  })

  test('its language server shows unsaved text, offers the nearest route, and follows the routes', async () => {
    const app = lintedApp({
      'src/nav.jsx': linkTo('/about'),
      'src/a.svelte': '<script>\n  let a\n</script>\n<p>{a}</p>',
    })
    const editor = await openOxlint(app.link('svelte'))
    expect(await editor.type('src/nav.jsx', linkTo('/about'))).toEqual([])
    const diagnostics = await editor.type('src/nav.jsx', linkTo('/abuot'))
    expect(diagnostics).toMatchObject([
      { range: { start: { line: 0, character: 33 }, end: { line: 0, character: 41 } } },
    ])
    expect(JSON.stringify(await editor.actions('src/nav.jsx', diagnostics[0]))).toMatch(/"newText":"[^,]*about/)
    const component = "<script>\n  let a\n  location.assign('/gone')\n</script>\n<p>{a}</p>"
    expect(await editor.type('src/a.svelte', component)).toMatchObject([
      { range: { start: { line: 2, character: 18 } } },
    ])
    app.write(routeFiles('abuot.js'))
    await expect.poll(() => editor.type('src/nav.jsx', linkTo('/abuot'))).toEqual([])
  })
})

test("the plugin loads both ways, and fits ESLint's types", async () => {
  const use = `import type { ESLint, Linter } from 'eslint'
    import typedPaths from 'vite-plugin-typed-paths/eslint'
    export const plugin: ESLint.Plugin = typedPaths
    export const configs: Linter.Config[] = [typedPaths.configs.recommended]`
  const app = createApp({
    'tsconfig.json': tsconfig({ module: 'nodenext', moduleResolution: 'nodenext' }),
    'src/a.mts': use,
    'src/a.cts': use.replace("'eslint'", "'eslint-10'"),
    'a.cjs': "console.log(Object.keys(require('vite-plugin-typed-paths/eslint').rules))",
  }).link('eslint', 'eslint-10')
  expect(await app.tool('typescript', 'bin/tsc')).toMatchObject({ status: 0, stdout: '' })
  expect((await app.node('a.cjs')).stdout).toBe("[ 'no-dead-links' ]\n")
})
