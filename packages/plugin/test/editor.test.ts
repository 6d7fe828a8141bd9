import { expect, test } from 'vitest'
import { createApp, manifest, routeFiles, tsconfig, viteConfig, type App } from '../../../test/support/app.ts'
import { openLsp, openTsserver } from './language-servers.ts'

const LONG = 'a-name-long-enough-for-two-digits-in-the-map'
const LINES = [
  "import * as paths from 'virtual:paths'",
  "import { href } from 'virtual:paths/href'",
  "paths.user({ id: '1' })",
  'paths.café()',
  'paths.new()',
  'paths.logout()',
  "href('/user/:id', { id: '1' })",
  'paths.userById.pattern',
  'paths.aNameLongEnoughForTwoDigitsInTheMap()',
  'paths.search()',
  'paths.zebra()',
  'paths.x()',
]

const EDITORS = [
  ['TypeScript 5', openTsserver],
  ['TypeScript 7.0', (app: App, name: string) => openLsp(app, name, 'typescript-7.0')],
  ['TypeScript 7.1', openLsp],
] as const

test.each(EDITORS)(
  'in %s, go to definition opens the route file, a hover shows it, and Rename never edits it',
  async (_, open) => {
    const page = 'export default function Page() {}\n'
    const app = createApp({
      ...Object.fromEntries(
        ['user/[id].ts', 'x.ts', 'café.ts', 'new.ts', 'zebra.ts', `${LONG}.ts`].map((name) => [
          `src/routes/${name}`,
          page,
        ]),
      ),
      'src/routes/search.ts': `${page}export interface PathQuery { q?: string }\n`,
      'vite.config.js': viteConfig("{ routes: { logout: '/logout' } }"),
      'tsconfig.json': tsconfig(),
      'src/main.ts': LINES.join('\n'),
    })
    await app.cli('generate')
    const editor = await open(app, 'src/main.ts')

    const opened = []
    for (const line of [2, 3, 4, 5, 7, 8, 9, 10, 11])
      opened.push([...new Set(await editor.definition(line, 7))].filter((file) => file.startsWith('src/')))
    expect(opened).toEqual([
      ['src/routes/user/[id].ts:1'],
      ['src/routes/café.ts:1'],
      ['src/routes/new.ts:1'],
      [expect.stringMatching(/^src\/paths.d.ts:/)],
      ['src/routes/user/[id].ts:1'],
      [`src/routes/${LONG}.ts:1`],
      ['src/routes/search.ts:1'],
      ['src/routes/zebra.ts:1'],
      ['src/routes/x.ts:1'],
    ])
    expect(await editor.hover(2, 7)).toContain('`/user/:id` from `src/routes/user/[id].ts`')

    // The export, its full name, a param, and a pattern.
    const edited = []
    for (const [line, column] of [
      [2, 7],
      [7, 7],
      [2, 14],
      [6, 8],
      [8, 7],
      [9, 7],
    ] as const)
      edited.push(...(await editor.rename(line, column)))
    expect(new Set(edited)).toEqual(new Set(['src/main.ts', 'src/paths.d.ts']))
  },
)

test.each(EDITORS)("in %s, href completes patterns, and the chosen route's params", async (_, open) => {
  const calls = ["href('|')", "href('|', {})", "href('/user/:id', { | })", "href('/user/:id', { | }, {})"]
  const app = createApp({
    ...routeFiles('about.ts', 'user/[id].ts', 'post/[slug].ts'),
    'tsconfig.json': tsconfig(),
    'src/main.ts': [...calls, "import { href } from 'virtual:paths/href'"].join('\n').replaceAll('|', ''),
  })
  await app.cli('generate')
  const editor = await open(app, 'src/main.ts')

  const offered = []
  for (const [line, call] of calls.entries()) offered.push(new Set(await editor.completions(line, call.indexOf('|'))))
  const patterns = new Set(['/about', '/post/:slug', '/user/:id'])
  expect(offered).toEqual([patterns, patterns, new Set(['id']), new Set(['id'])])
})

test.each(EDITORS)('in %s, a map that a pull has left behind opens no wrong route file', async (_, open) => {
  const app = createApp({
    ...routeFiles('basket.ts', 'checkout/[step].ts', 'user/[id].ts'),
    'tsconfig.json': tsconfig(),
    'src/main.ts': "import * as paths from 'virtual:paths'\npaths.about\npaths.basket\npaths.checkout",
  })
  await app.cli('generate')
  const map = { '.typed-paths/src-paths.d.ts.map': app.read('.typed-paths/src-paths.d.ts.map') }
  await app.write(routeFiles('about.ts')).cli('generate')
  const editor = await open(app.write(map), 'src/main.ts')
  const opened = []
  for (const line of [1, 2, 3]) opened.push(...(await editor.definition(line, 7)))
  expect(new Set(opened.map((place) => place.split(':')[0]))).toEqual(new Set(['src/paths.d.ts']))
})

test.each(EDITORS)('in %s, go to definition opens the line that declares a route in code', async (_, open) => {
  const app = createApp({
    'package.json': manifest('react-router'),
    'tsconfig.json': tsconfig(),
    'src/router.ts': `import { createBrowserRouter } from 'react-router'
      export const router = createBrowserRouter([
        { path: '/zebra', element: 'zebra' },

        { path: '/user/:id', element: 'user' },
        { path: '/about', element: 'about' },
      ])`,
    'src/main.ts': "import * as paths from 'virtual:paths'\npaths.about\npaths.user\npaths.zebra",
  })
  await app.cli('generate')
  const editor = await open(app, 'src/main.ts')
  const opened = []
  for (const line of [1, 2, 3]) opened.push(...new Set(await editor.definition(line, 7)))
  expect(opened).toEqual(['src/router.ts:6', 'src/router.ts:5', 'src/router.ts:3'])
})
