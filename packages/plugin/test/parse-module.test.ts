import { expect, test } from 'vitest'
import { createApp, REACT, routeFiles, tsconfig, viteConfig } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'

const OPTIONS = { module: 'src/links.ts' }
const FILES = {
  'src/routes/user/[id].ts': 'export type PathParams = { id: number }',
  'tsconfig.json': tsconfig(),
  'vite.config.js': viteConfig(JSON.stringify(OPTIONS)),
}

test('unasked, the real module has only paths, even beside a route that is named parse', async () => {
  const app = createApp({
    ...FILES,
    ...routeFiles('parse.ts'),
    'src/app.ts': `import * as paths from './links'
export const all: string[] = [...Object.values(paths).map((path) => path.pattern).sort(), paths.parse()]`,
  })
  expect(await app.typeErrors('typescript-7')).toBe('')
  const { server } = await startVite(app, OPTIONS)
  expect(new Set((await server.ssrLoadModule('/src/app.ts')).all)).toEqual(new Set(['/parse', '/user/:id']))
})

test('in dev, it has parse for as long as a file asks for it, in any way', async () => {
  const app = createApp(FILES)
  await startVite(app, OPTIONS)
  const expectParse = (has: boolean) => expect.poll(() => app.read('src/links.ts').includes('const parse')).toBe(has)
  await expectParse(false)
  for (const [file, code] of [
    ['src/a.ts', "import {\n  user,\n  parse as read,\n} from './links.js'"],
    ['src/a.test.ts', 'export { parse } from "@/links"'],
    ['src/a.ts', "import * as $links from '#links'\n$links.parse"],
    ['src/a.ts', "import * as links from './links'\nconst { parse } = links"],
    ['src/a.cjs', "const { parse } = require('./links')"],
    ['src/a.ts', "const links = await import('./links')\nlinks.parse"],
    ['src/a.ts', "import('./links').then(({ parse }) => parse)"],
    ['src/a.ts', "import { parse } from 'virtual:paths/parse'"],
  ] as const) {
    app.write({ [file]: code })
    await expectParse(true)
    app.write({ [file]: "import * as links from './links'\nimport { parse } from './other-links'\nJSON.parse(links)" })
    await expectParse(false)
  }
})

test('what takes all of its exports passes over parse', async () => {
  const app = createApp({
    ...FILES,
    'src/app.tsx': `import { renderToStaticMarkup } from 'react-dom/server'
import { createHref, createMatcher } from 'vite-plugin-typed-paths/runtime'
import { makeLinkComponent } from 'vite-plugin-typed-paths/runtime/react'
import * as paths from './links'
const Link = makeLinkComponent<typeof paths>()
const url = createHref<typeof paths>()('/user/:id', { id: 1 })
export const all = [createMatcher(paths)(url)?.pattern, paths.parse('/user/:id', url).params?.id, renderToStaticMarkup(<Link href="/user/:id" params={{ id: 2 }} />)]`,
  }).link(...REACT)
  expect(await app.typeErrors('typescript-7')).toBe('')
  const { server } = await startVite(app, OPTIONS)
  expect((await server.ssrLoadModule('/src/app.tsx')).all).toEqual(['/user/:id', 1, '<a href="/user/2"></a>'])
})
