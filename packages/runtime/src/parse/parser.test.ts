import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../../../../test/support/properties.ts'
import { pathWith } from '../path-with.ts'
import { path } from '../path.ts'
import { withAnyBase } from './host-urls.ts'
import { pageUrl } from './page-url.ts'
import { createParser } from './parser.ts'

const table = () => ({
  '/': {},
  '/shop/new': {},
  '/shop/:id': {
    params: { properties: { id: { type: 'number' } } },
    query: {
      properties: {
        zip: { type: 'string' },
        page: { type: 'number' },
        big: { type: 'bigint' },
        sizes: { items: { enum: ['s', 'm'] } },
        sale: { enum: [true, false] },
        since: { type: 'date' },
      },
      required: ['zip'],
    },
  },
  '/files/*rest': { params: { others: { rest: { type: 'path' } } } },
  '/tree/*rest': { params: { properties: { rest: { items: { type: 'string' } } } } },
  '/tags/:lang?': {},
  '/tags/:lang?/:slug': {},
  '/odd': { query: false as const },
})
const parse: any = createParser(table(), '')
const valueOf = (pair: string) => parse('/shop/:id', `/shop/1?zip=1&${pair}`).query?.[pair.split('=')[0]!]
const messagesOf = (pattern: string, url: string) => parse(pattern, url).issues?.map(({ message }: any) => message)

test('a path, a full URL, a URL object and a location give the same, by pattern or by path', () => {
  const url = new URL('https://shop.test/shop/7/?zip=01234&sizes=s&utm=%zz&&=x#top?page=2')
  const { pathname, search, hash } = url
  for (const route of ['/shop/:id', path('/shop/:id')]) {
    for (const each of [url, url.href, pathname + search + hash, { pathname, search }])
      expect(parse(route, each)).toStrictEqual({ params: { id: 7 }, query: { zip: '01234', sizes: ['s'] } })
  }
  for (const each of ['https://shop.test', 'https://shop.test/', 'https://shop.test?', 'app-2://shop.test/'])
    expect(parse('/', each)).toStrictEqual({ params: {}, query: {} })
  expect(parse('/', '/#a?b=c')).toStrictEqual({ params: {}, query: {} })
})

test("the hash of a URL is not read, since SvelteKit's load throws at that", () => {
  const url = Object.defineProperty(new URL('https://shop.test/?a=1'), 'hash', { get: () => expect.unreachable() })
  expect(parse('/', url).query).toEqual({ a: '1' })
})

test.each<[string, unknown]>([
  ['page=-1.5', -1.5],
  ['page=007', 7],
  ['page=1e%2B21', 1e21],
  ['page=.5', 0.5],
  ['page=', undefined],
  ['big=-9007199254740993', -9007199254740993n],
  ['sale=on', true],
  ['sale=false', false],
  ['sizes=m&sizes=&sizes=m', ['m', 'm']],
  ['since=2026-01-31', new Date('2026-01-31T00:00Z')],
  ['since=2024-02-29T10%3A30', new Date('2024-02-29T10:30Z')],
  ['since=2026-03-31T00:30:15.5%2B02:00', new Date('2026-03-30T22:30:15.500Z')],
])('%s is read as forms and browsers mean it', (pair, value) => {
  expect(messagesOf('/shop/:id', `/shop/1?zip=1&${pair}`)).toBeUndefined()
  expect(valueOf(pair)).toStrictEqual(value)
})

test('a plus is a space in the query alone, and a key is decoded too', () => {
  expect(parse('/tags/:lang?', '/tags/c++?a+b=c+d%2B%3D&%61=1=2&flag')).toStrictEqual({
    params: { lang: 'c++' },
    query: { 'a b': 'c d+=', a: '1=2', flag: '' },
  })
})

describe('untrusted input', () => {
  test.each([
    ['page', 'number', ['12px', '0x10', '+', '1+', 'NaN', 'Infinity', '1e999', '9007199254740993', '1,5', '-', '.']],
    ['big', 'bigint', ['1.5', '1n', '0x10']],
    ['sizes', 's or m', ['xl', 'S', 's,m', 's&sizes=xl&sizes=xxl']],
    ['sale', 'true or false', ['yes', '1', 'TRUE']],
    ['since', 'date', ['2026-02-30', '2025-02-29', '2026-13-01', '2026-1-1', '2026', 'May+5', '2026-01-01T25:00']],
    ['since', 'date', ['26-01-01', '1-01-01', '20260-01-01', '2026-01-01T10', '2026-01-01T10:00%2B1']],
    ['page', 'one value', ['1&page=2', '1&page=1']],
    ['page', 'valid encoding', ['%', '%zz', '%E0%A4%A', '%ED%A0%80']],
  ])('an issue names "%s", and that %s was expected', (key, expected, texts) => {
    for (const text of texts) {
      expect(parse('/shop/:id', `/shop/1?zip=1&${key}=${text}`)).toStrictEqual({
        issues: [{ message: `Expected ${expected} for "${key}"`, path: ['query', key] }],
      })
    }
  })

  test('each key that is wrong has an issue, and a required one that is missing too', () => {
    expect(parse('/shop/:id', '/shop/1a?page=x').issues).toStrictEqual([
      { message: 'Expected number for "id"', path: ['params', 'id'] },
      { message: 'Expected number for "page"', path: ['query', 'page'] },
      { message: 'Expected string for "zip"', path: ['query', 'zip'] },
    ])
  })

  test('__proto__ is dropped, and what every object has is an ordinary key', () => {
    const { query } = parse('/', '/?__proto__=a&__proto__=b&%5F_proto__=c&constructor=d&push=e&push=f&push=g&%zz=h')
    expect(Object.getPrototypeOf(query)).toBe(Object.prototype)
    expect(Object.entries(query)).toStrictEqual([
      ['constructor', 'd'],
      ['push', ['e', 'f', 'g']],
    ])
  })

  test('a URL of another route, or of none, is an issue', () => {
    for (const url of [
      '/',
      '/shop/new',
      '/shop/1/2',
      '/shop/%zz',
      '/shop/..',
      'shop/1',
      '?zip=1',
      '',
      'mailto:a',
      'https://a.test//b/shop/1',
    ])
      expect(parse('/shop/:id', url).issues).toEqual([{ message: 'Expected a URL of /shop/:id', path: [] }])
  })

  test('where two routes differ only in their params, the router has decided', () => {
    expect(parse('/tags/:lang?', '/tags/de').params).toEqual({ lang: 'de' })
    expect(parse('/tags/:lang?/:slug', '/tags/de').params).toEqual({ slug: 'de' })
  })

  test('an encoded slash stays in its segment, and brings no .. into the text of a catch-all', () => {
    expect(parse('/tree/*rest', '/tree/a%2Fb/..%2f%F0%9F%8F%BF').params).toEqual({ rest: ['a/b', '../🏿'] })
    expect(parse('/files/*rest', '/files/a%2Fb/c').params).toEqual({ rest: 'a/b/c' })
    expect(messagesOf('/files/*rest', '/files/a/..%2Fb')).toEqual(['Expected path for "rest"'])
  })

  test('a URL past the limit is refused', () => {
    expect(parse('/', `/?a=${'x'.repeat(16_380)}`).query.a).toHaveLength(16_380)
    for (const url of [`/?a=${'x'.repeat(16_381)}`, `/${'x'.repeat(20_000)}`])
      expect(messagesOf('/', url)).toEqual(['Expected a URL of at most 16384 characters'])
  })

  test('any URL gives issues of our own, or values from which the path builds a URL that gives them again', () => {
    const pieces = ['/', '?', '&', '=', '#', '%', '%2F', '%2e', '..', '+', '1', 'e', 's', 'on', 'é', '__proto__']
    const keys = ['?zip=', '&zip=', '&page=', '&big=', '&sizes=', '&sale=', '&since=', '2026-01-31', 'T10:00']
    const tail = fc.array(fc.constantFrom(...pieces, ...keys)).map((parts) => parts.join(''))
    const start = fc.constantFrom(
      ['/shop/:id', '/shop/1?zip='],
      ['/shop/:id', '/shop/'],
      ['/files/*rest', '/files/'],
      ['/tree/*rest', '/tree/'],
      ['/tags/:lang?', '/tags'],
    )
    let read = 0
    fc.assert(
      fc.property(start, tail, ([pattern, head], rest) => {
        const result = parse(pattern, head + rest)
        expect(result.issues?.[0].message ?? 'Expected nothing').toMatch(/^Expected /)
        if (result.issues) return
        // A path writes no empty segment.
        if (pattern === '/files/*rest' && /^\/|\/\/|\/$/.test(result.params.rest)) return
        read++
        expect(parse(pattern, (path as any)(pattern)(result.params, result))).toStrictEqual(result)
      }),
      runs(5000),
    )
    expect(read).toBeGreaterThan(1000)
  })
})

test('a type that could not be read gives no values without a schema', () => {
  expect(parse('/odd', '/odd?a=1')).toEqual({ issues: [{ message: 'Expected a schema', path: ['query'] }] })
})

describe('bases', () => {
  test.each([
    ['/app', 'https://shop.test/app/shop/7?zip=1', '/shop/7?zip=1'],
    ['https://shop.test/app', '/app/shop/7?zip=1', 'https://shop.test/shop/7?zip=1'],
    ['/#', 'https://shop.test/?zip=2#/shop/7?zip=1#top', 'https://shop.test/shop/7?zip=1'],
    ['/app/#', '/shop/7?zip=1', 'https://shop.test/other#/shop/7?zip=1'],
  ])('under %s, %s is of the route, and %s is not', (base, own, other) => {
    const under: any = createParser(table(), base)
    const built = pathWith({ base })('/shop/:id')({ id: '7' }, { query: { zip: '1' }, hash: 'top' })
    for (const url of [own, built]) expect(under('/shop/:id', url)).toEqual({ params: { id: 7 }, query: { zip: '1' } })
    expect(under('/shop/:id', other).issues).toHaveLength(1)
  })

  test("a router's own base may be there or not", () => {
    const either: any = withAnyBase(table(), ['/app', ''])
    for (const url of ['/app/shop/7?zip=1', '/shop/7?zip=1']) expect(either('/shop/:id', url).params).toEqual({ id: 7 })
  })
})

test("pageUrl makes the URL again from a page's params, encoded or not, and its search params", async () => {
  const props = {
    params: Promise.resolve({ rest: ['a%20b', '100%25', 'c%2Fd', 'a b%', 'é+%41'] }),
    searchParams: Promise.resolve({ tag: ['x+y', '%'], none: undefined }),
  }
  expect(parse('/tree/*rest', await pageUrl(path('/tree/*rest'), props))).toStrictEqual({
    params: { rest: ['a b', '100%', 'c/d', 'a b%', 'é+%41'] },
    query: { tag: ['x+y', '%'] },
  })
})
