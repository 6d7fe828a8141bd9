import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { COMPILERS, createApp, manifest, routeFiles, tsconfig, viteConfig } from '../../../test/support/app.ts'
import { bundle } from '../../../test/support/vite.ts'
import { ROUTES, serve, SHOP } from './parse-app.ts'

test('a result has the types of its route or of its schemas, and a type that was not read needs a schema', async () => {
  const app = createApp({
    ...ROUTES,
    'tsconfig.json': tsconfig({ exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }),
    'vite.config.js': viteConfig('{ numbers: true }'),
    'src/main.ts': `import * as v from 'valibot'
import * as paths from 'virtual:paths'
import { href } from 'virtual:paths/href'
import { parse } from 'virtual:paths/parse'
import { z } from 'zod'
import { schema } from './routes/inferred'
import type { PathQuery } from './routes/shop/[id]'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(actual: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => void

const result = parse('/shop/:id', location)
// @ts-expect-error The issues come first.
result.query.zip
if (result.issues) throw Error(result.issues[0].message)
is<{ id: number }>()(result.params)
is<PathQuery>()(result.query)
paths.shop(result.params, { query: { ...result.query, page: 2 } })
href('/shop/:id', result.params, result)
// @ts-expect-error
paths.shop(result.params, { query: { ...result.query, page: '2' } })

const user = parse(paths.user, new URL('https://shop.test'))
if (user.issues) throw Error()
is<{ id: string }>()(user.params)
is<string | string[] | undefined>()(user.query.any)
paths.user(user.params, { query: { ...user.query, page: 2 } })
is<{ page: string } | undefined>()(parse(paths.docs, '').params)

is<{ page: number } | undefined>()(parse('/find', '', { query: z.object({ page: z.number().default(1) }) }).query)
is<number | undefined>()(parse('/user/:id', '', { params: v.object({ id: v.pipe(v.string(), v.toNumber()) }) }).params?.id)
is<PathQuery | undefined>()(parse('/shop/:id', '', { params: z.object({}) }).query)
is<number | undefined>()(parse('/inferred', '', { query: schema }).query?.page)
parse('/odd/:id', '', { params: z.object({}), query: z.object({}) })

export const useQuery = <P extends '/find' | '/shop/:id'>(pattern: P) => parse(pattern, location)
is<number | undefined>()(useQuery('/shop/:id').query?.page)

// @ts-expect-error
parse('/gone', '')
// @ts-expect-error
parse(paths.shop.path('more'), '')
// @ts-expect-error
parse('/find', '', { query: { page: Number } })
// @ts-expect-error
parse(Math.random() ? '/find' : '/inferred', '')`,
    'src/wrong.ts': `import { parse } from 'virtual:paths/parse'
import { z } from 'zod'
parse('/inferred', '')
parse('/odd/:id', '', { params: z.object({}) })
parse('/odd/:id', '', { query: z.object({}) })`,
  }).link('zod', 'valibot')
  for (const compiler of COMPILERS) {
    const errors = (await app.typeErrors(compiler)).split(/^(?=\S)/m)
    expect(errors).toEqual([
      expect.stringMatching(/^src\/wrong.ts\(3,.*Pass { query: schema } to parse, which cannot read PathQuery/s),
      expect.stringMatching(/^src\/wrong.ts\(4,.*{ query: schema }.*cannot read the key range of PathQuery/s),
      expect.stringMatching(/^src\/wrong.ts\(5,.*{ params: schema }.*cannot read the key id of PathParams/s),
    ])
  }
})

test('in dev, parse follows the route file, an imported file, and one that is written after its import', async () => {
  const page = (type: string) => ({
    'src/routes/list.ts': `import type { Page } from '../lib/page'\nexport type PathQuery = ${type}`,
  })
  const { app, load } = await serve(page('{ page: string }'))
  const expectRead = (value: unknown) =>
    expect
      .poll(async () => {
        const { query, issues } = (await load())('/list', '/list?page=1')
        return query?.page ?? issues[0].message
      })
      .toStrictEqual(value)
  await expectRead('1')
  app.write(page('{ page: number }'))
  await expectRead(1)
  app.write(page('{ page: Page }'))
  await expectRead('Expected a schema')
  expect(app.read('src/paths.d.ts')).toContain('the key page of PathQuery')
  app.write({ 'src/lib/page.ts': 'export type Page = bigint' })
  await expectRead(1n)
  expect(app.read('src/paths.d.ts')).not.toContain('the key page of PathQuery')
  app.write({
    'src/lib/page.ts': "export type { Page } from '../../types/page'",
    'types/page.ts': 'export type Page = number[]',
  })
  await expectRead([1])
  app.write({ 'types/page.ts': 'export type Page = string[]' })
  await expectRead(['1'])

  // A half-edited file changes nothing. The new route shows that the edit has been seen.
  app.write({ 'types/page.ts': 'export type Page = ', ...routeFiles('later.ts') })
  await expect.poll(() => app.read('src/paths.d.ts')).toContain('/later')
  await expectRead(['1'])
  app.remove('types/page.ts')
  await expectRead('Expected a schema')
  app.write({ 'types/page.ts': 'export type Page = 1 | 2' })
  await expectRead(1)
})

test("the host's base may be in a URL or not, and the app's own base must be", async () => {
  const urls = ['/app/user/1', '/user/1']
  for (const [base, expected] of [
    [false, ['1', '1']],
    [true, ['1', undefined]],
  ] as const) {
    const { parse } = await serve(ROUTES, { base }, { base: '/app/' })
    expect(urls.map((url) => parse('/user/:id', url).params?.id)).toEqual(expected)
  }
})

test("a locale of the framework's config may stand before the path, unless the routes have a param for it", async () => {
  const files = {
    'package.json': manifest('astro'),
    'astro.config.js': "export default { i18n: { locales: ['en', 'fr'], defaultLocale: 'en' } }",
    'src/pages/user/[id].astro': '',
  }
  const { parse } = await serve(files)
  const urls = ['/user/1', '/fr/user/1', '/de/user/1']
  expect(urls.map((url) => parse('/user/:id', url).params?.id)).toEqual(['1', '1', undefined])

  const own = await serve({ ...files, 'src/pages/[lang]/[page].astro': '' })
  expect(own.parse('/:lang/:page', '/fr/about').params).toEqual({ lang: 'fr', page: 'about' })
  expect(own.parse('/:lang/:page', '/fr/shop/1').issues).toHaveLength(1)
})

test("React Router's request for a page's data is read as the page's URL, in its framework mode alone", async () => {
  const files = { 'app/routes/_index.tsx': '', 'app/routes/user.$id.tsx': '' }
  const { parse } = await serve({ ...files, 'package.json': manifest('@react-router/dev') })
  for (const end of ['1.data', '1/_.data', '1']) {
    const href = `https://shop.test/user/${end}?_routes=routes%2Fuser.%24id&file=a.data`
    for (const url of [href, new URL(href)])
      expect(parse('/user/:id', url)).toEqual({ params: { id: '1' }, query: { file: 'a.data' } })
  }
  expect(parse('/', 'https://shop.test/_.data')).toEqual({ params: {}, query: {} })
  expect(parse('/user/:id', '/user/1.data').params).toEqual({ id: '1.data' })

  const library = await serve({ ...files, 'package.json': manifest('react-router') })
  expect(library.parse('/user/:id', 'https://shop.test/user/1.data').params).toEqual({ id: '1.data' })
})

test('the real module has parse too, as parse$ while a route has that name', async () => {
  const main = (name: string) => `import * as paths from './links'
import { ${name} as read } from './links'
const result = read(paths.shop, '/shop/1?zip=2&page=3')
export const next: string = result.issues ? '' : paths.shop(result.params, { query: { ...result.query, page: result.query.page! + 1 } })
// @ts-expect-error
export const wrong = () => read('/odd/:id', '')
console.log(next)`
  const options = { module: 'src/links.ts' }
  const app = createApp({
    ...ROUTES,
    'src/app.ts': main('parse'),
    'src/main.js': "import './app.ts'",
    // As in the tsconfig.json that Next writes.
    'tsconfig.json': tsconfig({ strict: false, declaration: true }),
    'vite.config.js': viteConfig(JSON.stringify(options)),
  }).link('zod')
  const run = async () => (await app.write({ 'out.js': await bundle(app, options) }).node('out.js')).stdout
  expect(await app.typeErrors()).toBe('')
  expect(await run()).toBe('/shop/1?zip=2&page=4\n')
  app.write({ ...routeFiles('parse.ts'), 'src/app.ts': `${main('parse$')}\nconsole.log(paths.parse())` })
  expect(await app.typeErrors()).toBe('')
  expect(await run()).toBe('/shop/1?zip=2&page=4\n/parse\n')
})

describe('a bundle', () => {
  test('that only links has nothing of parse, and no schema is in one that parses another route', async () => {
    const app = createApp(ROUTES).link('zod')
    const options = { module: 'src/links.ts', inline: false }
    for (const from of ['virtual:paths', './links.ts']) {
      app.write({
        'src/main.js': `import * as paths from '${from}'\nimport { match } from 'virtual:paths/match'\nconsole.log(match(paths.inferred(), paths.shop))`,
      })
      expect(await bundle(app, options)).not.toMatch(/Expected|~standard|sizes|only in the schema/)
    }
    app.write({
      'src/main.js': "import { parse } from 'virtual:paths/parse'\nconsole.log(parse('/shop/:id', location))",
    })
    const code = await bundle(app, options)
    expect(code).toMatch(/~standard/)
    expect(code).toMatch(/sizes/)
    expect(code).not.toContain('only in the schema')
  })

  test('with one route grows by at most 1.5 KB in place of match, and 1.7 KB beside it', async () => {
    const app = createApp(SHOP)
    const sizeOf = async (main: string) => gzipSync(await bundle(app.write({ 'src/main.js': main }))).length
    const match = "import { match } from 'virtual:paths/match'\nconsole.log(match(location))\n"
    const parse = "import { parse } from 'virtual:paths/parse'\nconsole.log(parse('/shop/:id', location))\n"
    const before = await sizeOf(match)
    expect((await sizeOf(parse)) - before).toBeLessThanOrEqual(1.5 * 1024)
    expect((await sizeOf(match + parse)) - before).toBeLessThanOrEqual(1.7 * 1024)
  })
})
