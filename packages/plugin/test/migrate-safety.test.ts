import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import {
  createApp,
  manifest,
  packageFolder,
  REACT,
  routeFiles,
  tsconfig,
  viteConfig,
  type App,
  type Files,
} from '../../../test/support/app.ts'

const ROUTES = routeFiles('index.ts', 'about.ts', 'user/[id].ts')
const LINK = "export const nav = [{ href: '/about' }]"

async function migrate(app: App, ...args: string[]) {
  const { status, stderr } = await app.cli('migrate', '--write', ...args)
  expect(status).toBe(0)
  return {
    /** The reason for each link that stays, by its file and line. */
    left: Object.fromEntries(
      [...stderr.matchAll(/^(\S+:\d+):\d+ .* stays: (.*)/gm)].map(([, place, reason]) => [place, reason]),
    ),
    importIn: (file: string) => /import \* as paths from '(.*)'/.exec(app.read(file))?.[1],
  }
}

describe('a file that is loaded without the plugin', () => {
  const FILES: Files = {
    ...ROUTES,
    'package.json': JSON.stringify({
      type: 'module',
      scripts: { seed: 'tsx --env-file .env jobs/seed.ts', map: 'node jobs/map.js' },
    }),
    'flows/fixture.ts': "export { test } from '@playwright/test'",
    'flows/login.ts': `import { test } from './fixture'\n${LINK}`,
    'jobs/seed.ts': "import '../src/seeded'",
    'jobs/map.js': "import '../src/mapped.js'",
    'tailwind.config.ts': "import './src/themed'",
    'vitest.config.ts': 'export default {}',
    'src/a.test.ts': "import './between'\nimport type { T } from './free'",
    'src/between.ts': "export * from './tested'",
    ...Object.fromEntries(
      ['seeded.ts', 'mapped.js', 'themed.ts', 'tested.ts', 'free.ts'].map((name) => [`src/${name}`, LINK]),
    ),
  }

  test('is left, with what loads it', async () => {
    const { left, importIn } = await migrate(createApp({ ...FILES, 'vite.config.js': viteConfig() }))
    expect(left).toEqual({
      'flows/login.ts:2': expect.stringContaining('seems to run without the bundler'),
      'src/mapped.js:1': expect.stringContaining('loaded by jobs/map.js'),
      'src/seeded.ts:1': expect.stringContaining('loaded by jobs/seed.ts'),
      'src/tested.ts:1': expect.stringContaining('loaded by src/a.test.ts, and that runs under vitest.config.ts'),
      'src/themed.ts:1': expect.stringContaining('loaded by tailwind.config.ts, and that is a config'),
    })
    expect(importIn('src/free.ts')).toBe('virtual:paths')
  })

  test('gets the real module, where what loads it can load that', async () => {
    const { left, importIn } = await migrate(createApp({ ...FILES, 'vite.config.js': viteConfig('{ module: true }') }))
    expect(Object.keys(left)).toEqual(['src/mapped.js:1', 'src/themed.ts:1'])
    expect(['flows/login.ts', 'src/seeded.ts', 'src/tested.ts', 'src/free.ts'].map(importIn)).toEqual([
      '../src/paths',
      './paths',
      './paths',
      'virtual:paths',
    ])
  })

  test('is not one whose tests have the plugin', async () => {
    const app = createApp({
      ...FILES,
      'vite.config.js': viteConfig(),
      'vitest.config.ts': "export { default } from './vite.config.js'",
    })
    expect((await migrate(app)).importIn('src/tested.ts')).toBe('virtual:paths')
  })

  test("is also one that React Router's routes.ts imports", async () => {
    const app = createApp({
      'package.json': manifest('@react-router/dev'),
      'app/routes.ts':
        "import { nav } from './nav'\nexport default nav.map(({ href }) => ({ path: href, file: 'page.tsx' }))",
      'app/nav.ts': LINK,
      'app/page.tsx': 'export default <a href="/about" />',
    })
    const { left, importIn } = await migrate(app)
    expect([left, importIn('app/page.tsx')]).toEqual([
      { 'app/nav.ts:1': expect.stringContaining('loaded by app/routes.ts') },
      'virtual:paths',
    ])
  })
})

test('a word that only a bare param takes is left, and so is a link to a 404 page', async () => {
  const app = createApp({
    ...routeFiles('[shop].ts', 'kettles.ts', 'help/[...notFound].ts'),
    'src/a.js': "goto('/ketles')\ngoto('/login')\ngoto('/help/gone')\ngoto(`/${shopId}`)",
  })
  expect(Object.values((await migrate(app)).left)).toEqual(Array(3).fill(expect.stringContaining('may be dead')))
  expect(app.read('src/a.js')).toContain('paths.byShop({ shop: shopId })')
})

test('a text that a longer link is made from is left, though it is a route too', async () => {
  const app = createApp({
    ...routeFiles('about.ts', '[shop]/about.ts'),
    'vite.config.js': viteConfig(),
    'src/steps.ts': "export const steps = [{ href: '/about' }]",
    'src/Steps.tsx': [
      "import { steps } from './steps'",
      'export const Steps = ({ shop }) => steps.map((step) => <a href={`/${shop}${step.href}`} />)',
    ].join('\n'),
  })
  const { left, importIn } = await migrate(app)
  expect(left['src/steps.ts:1']).toBe('a longer link is made from it.')
  expect(importIn('src/steps.ts')).toBeUndefined()
})

test('a hole that may have no value is left', async () => {
  const holes = ['b?.id', 'router.query.id', 'id', 'query.id as string', 'maybeId', 'draftId', "search.get('id')"]
  const app = createApp({
    ...ROUTES,
    'src/a.ts': `const router = useRouter(), { query } = router, { id } = router.query, [draftId] = useState(''); declare const maybeId: string | undefined
      ${holes.map((hole) => `goto(\`/user/\${${hole}}\`)`).join('\n')}\ngoto(\`/user/\${b?.id ?? 'me'}\`)`,
    'src/b.vue': '<template><a :href="`/user/${user?.id}`" /></template>',
  })
  expect(Object.values((await migrate(app)).left)).toEqual(
    [...holes, 'user?.id'].map((hole) => `${hole} may have no value, and a call would then throw.`),
  )
  expect(app.read('src/a.ts')).toContain("paths.userById({ id: String(b?.id ?? 'me') })")
})

test('a link that its router types is left', async () => {
  const app = createApp({
    'package.json': manifest('@tanstack/react-router'),
    ...routeFiles('about.tsx'),
    'src/a.tsx': '<Link to="/about" />\nnavigate({ to: \'/about\' })\n;<a href="/about" />',
  })
  expect((await migrate(app)).left).toEqual({
    'src/a.tsx:1': 'its router types it already.',
    'src/a.tsx:2': 'its router types it already.',
  })
  expect(app.read('src/a.tsx')).toContain('<a href={paths.about()} />')
})

describe.each(['typescript', 'typescript-7.0', 'typescript-7'])("the app's own %s", (compiler) => {
  function typedApp(files: Files) {
    const app = createApp({ ...ROUTES, 'tsconfig.json': tsconfig(), ...files }).link(...REACT)
    fs.symlinkSync(packageFolder(compiler), app.path('node_modules/typescript'), 'junction')
    return app
  }

  test('tells which holes are strings, and which may be missing', async () => {
    const app = typedApp({
      'src/user.ts': 'export declare const user: { name: string; age: number; nick?: string }',
      'src/a.tsx': `import { user } from './user' // 🙂 é
        export const name = <a href={\`/user/\${user.name}\`} />
        export const age = <a href={\`/user/\${user.age}\`} />
        export const nick = <a href={\`/user/\${user.nick}\`} />`,
    })
    expect(Object.keys((await migrate(app)).left)).toEqual(['src/a.tsx:4'])
    expect(app.read('src/a.tsx').match(/paths\.userById\(.*\)/g)).toEqual([
      'paths.userById({ id: user.name })',
      'paths.userById({ id: String(user.age) })',
    ])
  })

  test('tells that a place has a type for paths from another file, so tsc passes', async () => {
    const app = typedApp({
      'src/tab.tsx': `export type Item = { href: '/' | '/about' }
      export const Tab = (_: Item) => null, Any = <T extends string>(_: { href: T }) => null`,
      'src/a.tsx': `import { Any, Tab, type Item } from './tab'
      export const item: Item = { href: '/about' }
      export const tab = <Tab href="/about" />
      export const any = <Any href="/about" />`,
    })
    // TypeScript 7 only tells the type that it has inferred for T.
    const inferred = compiler === 'typescript' ? [] : ['src/a.tsx:4']
    expect(Object.keys((await migrate(app)).left)).toEqual(['src/a.tsx:2', 'src/a.tsx:3', ...inferred])
    expect(await app.typeErrors(compiler)).toBe('')
  })
})

test('a TypeScript that does not start is named, and every hole gets String()', async () => {
  const app = createApp({
    ...ROUTES,
    'tsconfig.json': tsconfig(),
    'node_modules/typescript/package.json': '{}',
    'node_modules/typescript/index.js': "throw Error('broken')",
    'src/a.tsx': "import { id } from './b'\nexport default <a href={`/user/${id}`} />",
  })
  const { stdout, stderr } = await app.cli('migrate')
  expect(stderr).toContain("The app's TypeScript gives no types (broken)")
  expect(stdout).toContain('paths.userById({ id: String(id) })')
})

test("the real module is imported through the app's alias, as the app writes its imports", async () => {
  const app = createApp({
    'package.json': manifest('next'),
    'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*'], '~unused/*': ['./*'] } }),
    'src/lib/a.ts': '',
    'src/app/about/page.tsx': 'import \'@/lib/a\'\nexport default <a href="/about" />',
  })
  expect((await migrate(app, '--module')).importIn('src/app/about/page.tsx')).toBe('@/paths')
})

test('sorted imports stay sorted', async () => {
  const importing = (...specifiers: string[]) => `${specifiers.map((each) => `import '${each}'\n`).join('')}${LINK}`
  const app = createApp({
    ...ROUTES,
    'vite.config.js': viteConfig(),
    'src/a.ts': importing('react', 'zod', '@/b', './c'),
    'src/b.ts': `// @ts-nocheck\n// Why this comes first.\n${importing('./c')}`,
    'src/c.ts': `'use client'\n${importing('../d')}`,
  })
  await migrate(app)
  const above = (file: string) => app.read(file).split("import * as paths from 'virtual:paths'")[0]
  expect(['src/a.ts', 'src/b.ts', 'src/c.ts'].map(above)).toEqual([
    "import 'react'\n",
    '// @ts-nocheck\n',
    "'use client'\n",
  ])
})

test('with `numbers`, a number needs no String()', async () => {
  const app = createApp({
    ...ROUTES,
    'vite.config.js': viteConfig('{ numbers: true }'),
    'src/a.ts':
      'export const go = (id: number, user: { id: number }) => [goto(`/user/${id}`), goto(`/user/${user.id}`)]',
    'src/b.vue': '<script setup lang="ts">const go = (id: number) => goto(`/user/${id}`)</script>',
  })
  await migrate(app)
  expect(app.read('src/a.ts')).toContain('[goto(paths.userById({ id })), goto(paths.userById({ id: user.id }))]')
  expect(app.read('src/b.vue')).toContain('goto(paths.userById({ id }))')
})

test('paths limit what is rewritten, and a wrong one is an error', async () => {
  const files = ['src/a/one.ts', 'src/ab/two.ts', 'src/three.ts']
  const app = createApp({ ...ROUTES, ...Object.fromEntries(files.map((file) => [file, LINK])) })
  expect(files.map((await migrate(app, 'src/a', 'src/three.ts')).importIn)).toEqual([
    'virtual:paths',
    undefined,
    'virtual:paths',
  ])
  expect(await app.cli('migrate', 'src/b')).toMatchObject({
    status: 2,
    stderr: 'src/b is no file or folder of the app.\n',
  })
})

test('the declarations of routes in code stay, and so do the routes', async () => {
  const app = createApp({
    'package.json': manifest('react-router'),
    'src/nav.ts': "export const nav = [{ to: '/about' }]",
    'src/router.tsx': `import { createBrowserRouter, Navigate } from 'react-router'
      import { nav } from './nav'
      export default createBrowserRouter([...nav.map(({ to }) => ({ path: to, element: <p /> })), { path: '/old', element: <Navigate to="/about" /> }])`,
  })
  const before = await app.routes()
  expect((await migrate(app)).left).toEqual({ 'src/nav.ts:1': 'the routes may be declared with it.' })
  expect(app.read('src/router.tsx')).toContain("{ path: '/old', element: <Navigate to={paths.about()} /> }")
  expect([before, await app.routes()]).toEqual(Array(2).fill({ about: '/about', old: '/old' }))
})
