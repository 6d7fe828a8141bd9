import { describe, expect, test } from 'vitest'
import { createApp, routeFiles, tsconfig, type Files } from '../../../../../test/support/app.ts'
import { Project } from '../../project/project.ts'
import { TypedLinkScanner } from './scanner.ts'

const IMPORTS = `import * as paths from 'virtual:paths'
import { href } from 'virtual:paths/href'
import { Link, makeLinkComponent } from 'virtual:paths/react'
`

const OTHER_FILES = {
  'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*'] } }),
  'src/lib/namespace.ts': "export * as links from 'virtual:paths'",
  'src/lib/default.ts': "import * as all from 'virtual:paths'\nexport default all",
  'src/lib/stars.ts': "export * from 'virtual:paths'\nexport * from 'virtual:paths/href'",
  'src/lib/index.ts': "export * from './stars.js'\nexport * from './button'\nexport * from './index'",
  'src/lib/button.ts': "export const button = () => ''\nexport const href = undefined",
  'src/lib/open.ts': "export * from 'virtual:paths'\nexport * from 'some-package'",
  'src/lib/renamed.ts': "import { user } from './stars'\nexport const profile = user",
  'src/lib/tab.tsx': "import { makeLinkComponent as make } from 'virtual:paths/react'\nexport const Tab = make({})",
  'src/lib/circle-a.ts': "export { a } from './circle-b'\nexport * as p from 'virtual:paths'",
  'src/lib/circle-b.ts': "export { a, p } from './circle-a'",
  'src/lib/real.ts': "export * from '../paths'",
  'src/lib/patterns.ts': "export const GONE = '/gone'",
  'src/other-app/paths.ts': "import { path } from 'typed-paths'\nexport const gone = path('/gone')",
}

async function faultsIn(code: string, files: Files = OTHER_FILES) {
  const routes = routeFiles('index.ts', 'about-us.ts', 'user/[id].ts', 'docs/[[page]].ts', '[a]/to/[...b].ts')
  const text = /^import (?!\()/.test(code) ? code : IMPORTS + code
  const app = createApp({ ...routes, ...files, 'src/paths.ts': '', 'src/main.tsx': text })
  const project = await Project.open({ module: true }, { root: app.root })
  const scanner = new TypedLinkScanner(project)
  await scanner.scan(['src/main.tsx'])
  const { dead, unread } = scanner.report(project.usableRoutes())
  expect(unread).toEqual([])
  return dead
}

const messagesFor = async (code: string) => (await faultsIn(code)).map(({ message }) => message)

test('a fault has its file, its place, a frame and the nearest route', async () => {
  expect(await faultsIn("import * as to from 'virtual:paths'\nopen(to.about())")).toMatchObject([
    {
      file: 'src/main.tsx',
      line: 2,
      column: 9,
      href: 'about',
      message: 'No route is named "about". Did you mean "aboutUs" (/about-us)?',
      frame: expect.stringContaining('> 2 | open(to.about())\n    |         ^^^^^'),
    },
  ])
})

test.each([
  ["href('/about')", '"/about" is no route. Did you mean "/about-us"?'],
  ["href('/user/:userId', { userId })", '"/user/:userId" is no route. Did you mean "/user/:id"?'],
  ['<Link href="https://a.test" />', expect.stringContaining('`external`')],
  ['paths.user({ userId })', '/user/:id needs the param "id", and has no "userId".'],
  ['paths.idnex()', 'No route is named "idnex". Did you mean "index" (/)?'],
  ["href('/:a/to/*b')", '/:a/to/*b needs the params "a" and "b".'],
])('%s says what is wrong', async (code, message) => expect(await messagesFor(code)).toEqual([message]))

test('the root is not suggested for a name that is only a little like its own', async () => {
  expect(await messagesFor('paths.intro()')).toEqual([expect.not.stringContaining('index')])
})

test('only the real module has parse beside the paths', async () => {
  expect(await messagesFor('paths.parse')).toEqual([expect.stringContaining('No route is named "parse"')])
})

describe('a route that is gone is found once in', () => {
  test.each([
    'paths.gone',
    "paths['gone']()",
    'paths?.gone?.()',
    '(paths as any).gone!()',
    'paths.gone.pattern',
    '@Menu(paths.gone()) export class A {}',
    "import { gone as page } from 'virtual:paths'\npage()",
    "export { gone as page } from 'virtual:paths'",
    'const { gone: page } = paths; page()',
    'function early() { return to.gone() }\nconst to = paths',
    'let to = paths; to.gone()',
    "const { gone } = await import('virtual:paths')",
    "(await import('virtual:paths')).gone()",
    "import('virtual:paths').then((to) => to.gone())",
    "import('virtual:paths').then(({ gone }) => gone())",
    "const to = await __vitePreload(() => import('virtual:paths'), []); to.gone()",
    'href(`/gone`)',
    "href(flag ? '/' : '/gone')",
    "import { href as to } from 'virtual:paths/href'\nimport { GONE } from './lib/patterns'\nto(GONE)",
    "import * as all from 'virtual:paths/href'\nall.href('/gone')",
    "import { parse } from 'virtual:paths/parse'\nparse('/gone', location)",
    '<Link href="/gone" />',
    '<Link {...rest} href="/gone" />',
    '<Link href="/gone" external={false} />',
    '<Link href={paths.gone} />',
    "createElement(Link, { href: '/gone' }, 'text')",
    "import * as ui from 'virtual:paths/react'\n;<ui.Link href='/gone' />",
    'const Tab = makeLinkComponent({}); <Tab href="/gone" />',
    "import { Tab as Other } from '@/lib/tab'\n;<Other href='/gone' />",
    "import { links } from './lib/namespace'\nlinks.gone()",
    "import * as lib from './lib/namespace'\nconst { links: { gone } } = lib",
    "import to from './lib/default.js'\nto.gone()",
    "import { gone } from './lib'",
    "import * as lib from '/src/lib/stars'\nlib.href('/gone')",
    "import { p } from './lib/circle-b'\np.gone()",
    "const { links } = await import('./lib/namespace'); links.gone()",
    "import * as real from '@/paths'\nreal.gone()",
    "import { gone } from './paths.js'",
    "import { parse } from './paths'\nparse('/gone', location)",
    "import * as real from './paths'\nreal.parse('/gone', location)",
    "import { parse } from './lib/real'\nparse('/gone', location)",
  ])('%s', async (code) =>
    expect(await messagesFor(code)).toEqual([
      expect.stringMatching(/^(?:No route is named "gone"|"\/gone" is no route)/),
    ]),
  )
})

describe('a missing param is found in', () => {
  test.each([
    'paths.user()',
    'paths.user({}, { hash })',
    'const { user } = paths; user({ name })',
    "href('/user/:id')",
    '<Link href="/user/:id" />',
    '<Link href={paths.user} params={{ name }} />',
    "import { profile } from './lib/renamed'\nprofile()",
  ])('%s', async (code) => expect(await messagesFor(code)).toEqual([expect.stringContaining('needs the param "id"')]))
})

describe('it leaves alone', () => {
  test.each([
    "paths.index(); paths.docs(); paths.user({ id }); href('/about-us/'); <Link href={paths.user} params={{ 'id': 1 }} />",
    "const name = 'gone'; paths[name]()",
    'href(pattern); href(`/${section}`); href(...args)',
    'paths.user(params); paths.user({ ...params }); paths.user({ [key]: 1 }); paths.user(...args)',
    'const params = {}; fill(params); paths.user(params)',
    '<Link href="/gone" external />; <Link href="/gone" external={isExternal} />',
    '<Link href="/gone" {...rest} />; <Link {...rest} href="/user/:id" />; <Link {...rest} href="https://a.test" />',
    'items.map((item) => <Link {...item} />); <a href="/gone" />',
    "function f(paths, { href }, [Link]) { paths.gone(); href('/gone'); return <Link href='/gone' /> }",
    '{ const paths = other; paths.gone() } try {} catch (paths) { paths.gone() } for (const paths of all) paths.gone()',
    'function f() { if (flag) { var paths = other } paths.gone() }',
    'const f = function paths() { paths.gone() }; const C = class paths { a = paths.gone() }',
    'let to = paths; to = other; to.gone()',
    'const { gone = fallback } = paths; other.paths.gone(); const a = b, b = a; a.gone()',
    "const loading = import('virtual:paths'); loading.then(f).catch(g)",
    "import { Pattern, type gone } from 'virtual:paths'\nimport type { other } from 'virtual:paths'",
    "import { button } from './lib'\nbutton()",
    "import { fromPackage } from './lib/open'",
    "import { a } from './lib/circle-a'\na.gone()",
    "import * as other from './other-app/paths'\nother.gone(); other.missing()",
    "// paths.gone()\n'paths.gone()'",
  ])('%s', async (code) => expect(await messagesFor(code)).toEqual([]))
})
