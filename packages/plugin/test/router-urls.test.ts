// A built URL is one that the framework's own router matches, and `parse` reads back what that router writes.
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { createApp, manifest, packageFolder, tsconfig, type Files } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'
import type { Options } from '../src/options/types.ts'

const { createMemoryHistory, createRouter } = createRequire(import.meta.url)(packageFolder('vue-router'))

async function load(dependencies: string, files: Files, options?: Options) {
  const app = createApp({ 'package.json': manifest(...dependencies.split(' ')), ...files })
  const { server } = await startVite(app, options)
  const [paths, { parse }] = await Promise.all(['', '/parse'].map((end) => server.ssrLoadModule(`virtual:paths${end}`)))
  return { app, paths: paths!, parse }
}

const matches = (route: object, url: string) =>
  createRouter({ history: createMemoryHistory(), routes: [{ ...route, component: {} }] }).resolve(url).matched.length

test.each([
  ['never', '/docs'],
  ['always', '/docs/'],
])("Astro's home page under a base, with trailingSlash %s", async (slash, url) => {
  const config = `export default { base: '/docs', trailingSlash: '${slash}' }`
  const { paths } = await load('astro', { 'astro.config.mjs': config, 'src/pages/index.astro': '' }, { base: true })
  expect(paths.index()).toBe(url)
})

test.each([{ path: '/über-uns' }, { path: '/%C3%BCber-uns' }, { path: '/a b&c' }, { path: '/docs/', strict: true }])(
  'Vue Router matches the URL of %j',
  async (route) => {
    const router = `import { createRouter } from 'vue-router'\ncreateRouter({ routes: [{ ...${JSON.stringify(route)}, component: {} }] })`
    const { paths } = await load('vue-router', { 'src/router.js': router })
    expect(Object.values(paths).map((path) => matches(route, path()))).toEqual([1])
  },
)

test("Nuxt's pages are linked as it encodes them", async () => {
  const { paths } = await load('nuxt', { 'app/pages/q&a.vue': '', 'app/pages/c++.vue': '' })
  expect(new Set(Object.values(paths).map((path) => path()))).toEqual(new Set(['/q%26a', '/c%2B%2B']))
})

test("SolidStart's (group)index is its folder's page", async () => {
  const page = 'export default () => null'
  const files = { 'src/routes/(1)index.tsx': page, 'src/routes/barn/(1)index.tsx': page }
  const { paths } = await load('@solidjs/start', files)
  expect(new Set(Object.values(paths).map((path) => path()))).toEqual(new Set(['/', '/barn']))
})

test('under next-intl, a path can be built without its locale', async () => {
  const { app, paths } = await load('next next-intl', {
    'i18n/routing.ts':
      "import { defineRouting } from 'next-intl/routing'\nexport const routing = defineRouting({ locales: ['en', 'de'], defaultLocale: 'en' })",
    'app/[locale]/cart/page.tsx': '',
    'app/use.ts':
      "import * as paths from 'virtual:paths'\nexport const urls = [paths.cart(), paths.cart({ locale: 'de' })]",
    'tsconfig.json': tsconfig({}, ['app', '*.d.ts']),
  })
  expect([paths.cart(), paths.cart({ locale: 'de' }), await app.typeErrors()]).toEqual(['/cart', '/de/cart', ''])
})

describe('TanStack Router, which reads each value of a query as JSON', () => {
  const FILES = {
    'src/routes/__root.tsx': '',
    'src/routes/find.tsx':
      'export type PathQuery = { code?: string; tags?: string[]; since?: Date }\nexport const Route = {}',
  }

  test('gets a text in quotes where it would alter it', async () => {
    const { paths } = await load('@tanstack/react-router', FILES)
    expect(['41E7', '912345678901234567', '10115', 'a'].map((code) => paths.find({}, { query: { code } }))).toEqual(
      ['%2241E7%22', '%22912345678901234567%22', '10115', 'a'].map((code) => `/find?code=${code}`),
    )
  })

  test('has its own URLs read back', async () => {
    const { parse } = await load('@tanstack/react-router', FILES)
    const url = `/find?${new URLSearchParams({ code: '"10115"', tags: '["a","b"]', since: '"1970-01-01T00:00:00.000Z"' })}`
    expect({ ...parse('/find', url).query }).toEqual({ code: '10115', tags: ['a', 'b'], since: new Date(0) })
  })
})

test("a date's offset may have a bare +", async () => {
  const { parse } = await load('', { 'src/routes/log.ts': 'export type PathQuery = { at?: Date }' })
  expect(parse('/log', '/log?at=2026-03-04T09:15:00+02:00').query.at).toEqual(new Date('2026-03-04T07:15:00Z'))
})

test("zod's preprocessing, fallbacks and unions decide how a query is read", async () => {
  const { z } = createRequire(import.meta.url)(packageFolder('zod'))
  const { parse } = await load('', { 'src/routes/search.js': '' })
  const read = (url: string, query: unknown) => ({ ...parse('/search', url, { query }).query })
  const split = (value: unknown) => (typeof value === 'string' ? value.split(',') : value)
  const kinds = [z.object({ kind: z.literal('a'), page: z.number() }), z.object({ kind: z.literal('b') })]
  expect([
    read('/search?on=true', z.object({ on: z.preprocess((value: unknown) => value === 'true', z.boolean()) })),
    read('/search?t=a,b', z.object({ t: z.preprocess(split, z.array(z.string())) })),
    read('/search', z.object({ t: z.array(z.string()).catch(['all']) })),
    read('/search?kind=a&page=2', z.discriminatedUnion('kind', kinds)),
  ]).toEqual([{ on: true }, { t: ['a', 'b'] }, { t: ['all'] }, { kind: 'a', page: 2 }])
  expect(parse('/search', new URL('https://shop.test//x/search')).issues).toHaveLength(1)
})
