import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createApp, manifest, REACT, routeFiles, tsconfig, viteConfig, type Files } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'

const ROUTES = routeFiles(
  'index.ts',
  'about.ts',
  'new.ts',
  'user/[id].ts',
  'user/[id]/posts/[post-id].ts',
  'team/new.ts',
  'team/[id].ts',
  'docs/[...page].ts',
  'data/[id].json.ts',
  '[[lang]]/shop/cart.ts',
  'range/[from]-[to].ts',
)
const IMPORT = "import * as paths from 'virtual:paths'"

/** Migrates one file, and checks that a second run changes nothing. */
async function migrated(file: string, source: string, more: Files = {}) {
  const app = createApp({ ...ROUTES, [file]: source, ...more })
  const { status, stderr } = await app.cli('migrate', '--write')
  const text = app.read(file)
  expect([status, stderr]).toEqual([0, expect.not.stringContaining('passed over')])
  expect(await app.cli('migrate', '--write')).toMatchObject({
    stdout: '',
    stderr: expect.not.stringContaining('passed over'),
  })
  return { text, stderr }
}

const LINKS = [
  '"/"',
  '"/about"',
  "'/new'",
  '"/about#top"',
  '"/about?a=1&amp;b=2"',
  '"/about?s=a&s=b"',
  '"/about?next=/a&flag"',
  '"/about?q=a+b"',
  '"/about?q=a%20b#x"',
  '"/user/7"',
  '"/user/a%20b"',
  '"/user/@me"',
  '"/team/new"',
  '"/docs/a/b"',
  '"/data/1.json"',
  '"/shop/cart"',
  '"/de/shop/cart"',
  '"/range/1-2"',
  "{'/about'}",
  '{`/user/${u.id}?tab=a#top`}',
  '{`/user/${n}`}',
  '{`/user/${n + 1}/posts/${u.id}`}',
  '{`/user/u-${n}`}',
  '{`/user/${encodeURIComponent(text)}`}',
  '{`/user/${encodeURIComponent(n)}`}',
  '{`/data/${n}.json`}',
  '{`/range/${n}-${n * 2}`}',
  '{`/team/${u.id}`}',
  '{`/about?page=${n}&q=${encodeURIComponent(text)}`}',
  '{`/about?${new URLSearchParams({ a: text })}`}',
  '{`/about#part-${n}`}',
  '{`/about?of=${maybe}&ids=${ids}`}',
  "{n > 1 ? '/about' : `/user/${n}`}",
  "{maybe ?? '/new'}",
]

test('in an app of varied links, every URL renders as before, and tsc passes', async () => {
  const app = createApp({
    ...ROUTES,
    'tsconfig.json': tsconfig(),
    'src/data.ts':
      "export const u = { id: 'u1' }, n = 3, text = 'a b/c', ids = [1], maybe = undefined as string | undefined",
    'src/page.tsx': `import { renderToStaticMarkup } from 'react-dom/server'\nimport { ids, maybe, n, text, u } from './data'
      export const html = renderToStaticMarkup(<>\n${LINKS.map((link) => `<a href=${link} />`).join('\n')}</>)`,
  }).link(...REACT)
  const render = async () => (await (await startVite(app)).server.ssrLoadModule('/src/page.tsx')).html.split('</a>')
  const before = await render()
  const source = app.read('src/page.tsx')

  const preview = await app.cli('migrate')
  expect([preview.stdout, app.read('src/page.tsx')]).toEqual([expect.stringContaining('+++ b/src/page.tsx'), source])
  expect(preview.stdout).toContain('\n-<a href="/about" />')
  expect(preview.stdout).toContain("\n+<a href={paths.userById({ id: u.id }, { query: { tab: 'a' }, hash: 'top' })} />")

  expect((await app.cli('migrate', '--write')).stderr).toContain('Rewrote 35 links in 1 file, and 0 left')
  expect(await render()).toEqual(before)
  expect(await app.typeErrors()).toBe('')
})

describe('all else stays as it is', () => {
  test.each([
    [
      'quotes and semicolons',
      'import a from "a"; // why\n\tgoto("/user/1");\n',
      'import a from "a"; // why\nimport * as paths from "virtual:paths";\n\tgoto(paths.userById({ id: "1" }));\n',
    ],
    [
      'a directive',
      "// header\n'use client'\n\ngoto('/')",
      `// header\n'use client'\n${IMPORT}\n\ngoto(paths.index())`,
    ],
    [
      'line ends and a byte-order mark',
      "\uFEFFconst a = 1\r\ngoto('/')\r\n",
      `\uFEFF${IMPORT}\r\nconst a = 1\r\ngoto(paths.index())\r\n`,
    ],
    [
      'comments that must stay on top',
      "#!/usr/bin/env node\n// @ts-nocheck\n/** Doc. */\ngoto('/')",
      `#!/usr/bin/env node\n// @ts-nocheck\n${IMPORT}\n/** Doc. */\ngoto(paths.index())`,
    ],
    ['code on the line of an import', "import 'a'; goto('/')", `import 'a'; ${IMPORT}; goto(paths.index())`],
    [
      'an import that is there',
      "import * as p from 'virtual:paths'\ngoto(p.new()); goto('/')",
      "import * as p from 'virtual:paths'\ngoto(p.new()); goto(p.index())",
    ],
    [
      'a variable named paths',
      "function f({ paths }) { goto('/') }",
      "import * as routePaths from 'virtual:paths'\nfunction f({ paths }) { goto(routePaths.index()) }",
    ],
    [
      'an import that is shadowed',
      `${IMPORT}\nf((paths) => goto('/'))`,
      `${IMPORT}\nimport * as routePaths from 'virtual:paths'\nf((paths) => goto(routePaths.index()))`,
    ],
    [
      'a global named paths',
      "goto('/', paths.length)",
      "import * as routePaths from 'virtual:paths'\ngoto(routePaths.index(), paths.length)",
    ],
    [
      'a property named paths',
      "// paths\ngoto('/', a.paths, { paths: 1 })",
      `${IMPORT}\n// paths\ngoto(paths.index(), a.paths, { paths: 1 })`,
    ],
    [
      'a query with a hole that may be more than a value',
      'goto(`/about?q=x${more}`)',
      `${IMPORT}\ngoto(\`\${paths.about()}?q=x\${more}\`)`,
    ],
    [
      'a query with a hole that may be prepared for a URL',
      'goto(`/about?q=${plus(q)}`)',
      `${IMPORT}\ngoto(\`\${paths.about()}?q=\${plus(q)}\`)`,
    ],
    ['a comma in a hole', 'goto(`/user/${(f(), id)}`)', `${IMPORT}\ngoto(paths.userById({ id: (f(), id) }))`],
  ])('%s', async (_, before, after) => {
    expect((await migrated('src/a.js', before)).text).toBe(after)
  })

  test('UTF-16 and the mode of a file, while a legacy code page is named and left', async () => {
    const encode = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()
    const legacy = Buffer.from("goto('/') // é", 'latin1')
    const app = createApp({ ...ROUTES, 'src/wide.ts': encode("goto('/') // é"), 'src/legacy.ts': legacy })
    fs.chmodSync(app.path('src/wide.ts'), 0o750)
    expect((await app.cli('migrate', '--write')).stderr).toContain('src/legacy.ts is passed over')
    expect(['wide', 'legacy'].map((name) => fs.readFileSync(app.path(`src/${name}.ts`)))).toEqual([
      encode(`${IMPORT}\ngoto(paths.index()) // é`),
      legacy,
    ])
    expect(fs.statSync(app.path('src/wide.ts')).mode & 0o777).toBe(process.platform === 'win32' ? 0o666 : 0o750)
  })
})

describe('components', () => {
  test.each([
    [
      'a.vue',
      '<script setup lang="ts">\nconst n = 1\n</script>\n<template><a href="/user/1" /><b :to="`/user/${n}`" @click=\'goto("/user/it")\' /></template>',
      `<script setup lang="ts">\n${IMPORT}\nconst n = 1\n</script>\n<template><a :href="paths.userById({ id: '1' })" /><b :to="paths.userById({ id: String(n) })" @click='goto(paths.userById({ id: "it" }))' /></template>`,
    ],
    [
      'a.vue',
      `<template><a href='/user/a"b' /></template>`,
      `<script setup>\n${IMPORT}\n</script>\n\n<template><a :href='paths.userById({ id: "a\\"b" })' /></template>`,
    ],
    [
      'a.vue',
      `<template><a href="/user/it's" /></template>`,
      `<script setup>\n${IMPORT}\n</script>\n\n<template><a :href="paths.userById({ id: 'it\\'s' })" /></template>`,
    ],
    [
      'a.vue',
      `<template><a v-for="paths in a" href="/" /></template><script setup></script>`,
      `<template><a v-for="paths in a" :href="routePaths.index()" /></template><script setup>\nimport * as routePaths from 'virtual:paths'</script>`,
    ],
    [
      'a.svelte',
      "<script>\n\timport a from 'a';\n\tgoto('/');\n</script>\n<a href=\"/user/{id}?tab=a\">x</a><a href={`/user/${id}`}>y</a>",
      `<script>\n\timport a from 'a';\n\t${IMPORT};\n\tgoto(paths.index());\n</script>\n<a href={paths.userById({ id }, { query: { tab: 'a' } })}>x</a><a href={paths.userById({ id })}>y</a>`,
    ],
    [
      'a.svelte',
      '<a href="/about?q={q}">x</a>',
      `<script>\n  ${IMPORT}\n</script>\n\n<a href={paths.about({}, { query: { q } })}>x</a>`,
    ],
    ['a.svelte', '<a href=/about>x</a>', `<script>\n  ${IMPORT}\n</script>\n\n<a href={paths.about()}>x</a>`],
  ])('%s: %s', async (file, before, after) => {
    expect((await migrated(`src/${file}`, before)).text).toBe(after)
  })
})

test.each([
  ['src/a.ts', 'goto(`/${kind}/1`)', 'it is ambiguous: it could be'],
  ['src/a.ts', 'goto(`/team/${tab}`)', 'it could be /team/:id or /team/new'],
  ['src/a.ts', 'goto(`/docs/${page}`)', 'a hole may span segments'],
  ['src/a.ts', 'goto(`/user/${subPath}`)', 'a hole may span segments'],
  ['src/a.ts', 'goto(`/user/${id}${more}`)', 'a hole may span segments'],
  ['src/a.ts', 'const id = encodeURIComponent(a)\ngoto(`/user/${id}`)', 'encoded twice'],
  ['src/a.ts', 'goto(`/user/me${filters}`)', 'a hole may span segments'],
  ['src/a.ts', 'const o = {\nt: encodeURIComponent(a) }\ngoto(`/about?q=${o.t}`)', 'encoded twice'],
  ['src/a.ts', 'const enc =\nencodeURIComponent\ngoto(`/user/${enc(a)}`)', 'encoded twice'],
  ['src/a.ts', "const a: { to: '/about' | '/new' } = { to: '/about' }", 'types for literal paths'],
  ['src/a.ts', "vi.hoisted(() => ({ to: '/about' }))", 'before any import'],
  ['api/a.js', "export default (_, res) => res.redirect('/about')", 'run without the bundler'],
  ['src/a.vue', '<template><p v-pre><a href="/about" /></p></template>', 'under v-pre'],
  ['src/a.ts', "goto(`/about?next=${f({ to: '/new' })}`)", 'holds another link'],
  ['src/a.ts', "goto('/nowhere')", 'it matches no route'],
  ['src/a.ts', "goto('/about/')", 'its trailing slash differs'],
  ['src/a.ts', "goto('/about' as const)", 'type assertion'],
  ['src/a.tsx', '<Link to="/user/$id" params={p} />', "a router's own pattern"],
  ['src/a.tsx', `import { Link } from 'virtual:paths/react'\n;<Link href="/about" />`, 'a pattern for a typed Link'],
  ['src/a.tsx', `import { Nav as A } from './nav'\n;<A href="/about" />`, 'a pattern for a typed Link'],
  ['src/a.ts', "goto('/typed/1')", 'has a PathParams type'],
  ['src/a.vue', '<template><a href="/about" /></template><script>export default {}</script>', 'no <script setup>'],
  ['src/a.html', '<a href="/about">', 'cannot take an import'],
  ['src/a.js', "module.exports = { href: '/about' }", 'CommonJS'],
  ['src/a.js', "import express from 'express'\nres.redirect('/about')", 'run without the bundler'],
])('%s with %s is left, since %s', async (file, source, reason) => {
  const { text, stderr } = await migrated(file, source, {
    'src/nav.ts': "import { makeLinkComponent } from 'virtual:paths/react'\nexport const Nav = makeLinkComponent()",
    'src/routes/typed/[id].ts': 'export type PathParams = { id: number }',
  })
  expect([text, stderr]).toEqual([source, expect.stringMatching(new RegExp(`^${file}:\\d+:\\d+ /.* stays: `))])
  expect(stderr).toContain(reason)
})

test('a base is never added twice, nor added to a link that had none', async () => {
  const { text } = await migrated('src/a.ts', "goto('/app/about'); goto('/about')", {
    'vite.config.js': viteConfig("{ base: '/app' }"),
  })
  expect(text).toBe(`${IMPORT}\ngoto(paths.about()); goto('/about')`)
})

test('a link that only a root catch-all takes is left, since it may be dead', async () => {
  expect((await migrated('src/a.ts', "goto('/typo/x')", routeFiles('[...all].ts'))).stderr).toContain(
    'so it may be dead',
  )
})

test('a Next app imports the real module, and is told so if it has none', async () => {
  const app = createApp({
    'package.json': manifest('next'),
    'app/about/page.tsx': 'export default <a href="/about" />',
  })
  expect(await app.cli('migrate', '--write')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Pass --module'),
  })
  await app.cli('migrate', '--write', '--module')
  expect([app.read('app/about/page.tsx'), app.has('paths.ts')]).toEqual([
    "import * as paths from '../../paths'\nexport default <a href={paths.about()} />",
    true,
  ])
})
