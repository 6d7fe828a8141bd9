import { expect, test } from 'vitest'
import { createMatcher, path, pathWith } from '../index.ts'

const matcherOf = (...patterns: string[]) =>
  createMatcher(Object.fromEntries(patterns.map((each) => [each, (path as any)(each)]))) as any

test.each([
  ['/u/new', '/u/new', {}],
  ['/u/1.json', '/u/:id.json', { id: '1' }],
  ['/u/1.tar.json', '/u/:id.tar.json', { id: '1' }],
  ['/u/1', '/u/:id', { id: '1' }],
  ['/u/new/edit', '/u/:id/edit', { id: 'new' }],
  ['/u/1/2', '/u/*rest', { rest: '1/2' }],
  ['/u/1/2.txt', '/u/*rest.txt', { rest: '1/2' }],
  ['/u/1/2/raw', '/u/*rest/raw', { rest: '1/2' }],
  ['/about', '/:lang?/about', {}],
  ['/de/about', '/:lang?/about', { lang: 'de' }],
  ['/help', '/en?/help', {}],
  ['/en/help', '/en?/help', {}],
  ['/other', '/:slug', { slug: 'other' }],
  ['/', '/', {}],
  ['/x/y/z', '/*all?', { all: 'x/y/z' }],
  ['/r/a-b-c', '/r/:from-:to', { from: 'a-b', to: 'c' }],
  ['/u/a%2Fb%20m%C3%B8te', '/u/:id', { id: 'a/b møte' }],
])('%s is taken by the most specific route, %s, in any order of definition', (url, pattern, params) => {
  const patterns = [
    '/',
    '/*all?',
    '/:slug',
    '/:lang?/about',
    '/en?/help',
    '/r/:from-:to',
    '/u/*rest',
    '/u/*rest.txt',
    '/u/*rest/raw',
    '/u/:id',
    '/u/:id/edit',
    '/u/:id.json',
    '/u/:id.tar.json',
    '/u/new',
  ]
  expect(matcherOf(...patterns)(url)).toEqual({ name: pattern, pattern, params })
  expect(matcherOf(...patterns.toReversed())(url)).toEqual({ name: pattern, pattern, params })
})

test.each([
  '/user/1/',
  '/user/1?a=/b#c',
  '/user/1#a?b',
  'https://example.com:8080/user/1?x',
  '//example.com/user/1',
  new URL('https://example.com/user/1'),
])('reads %s', (url) => {
  expect(matcherOf('/user/:id')(url)?.params).toEqual({ id: '1' })
})

test.each(['/user/%E0%A4%A', '/user', '/user/1/2', '/user//', '/user/..', 'user/1', '', 'mailto:a@example.com'])(
  'gives null for %j',
  (url) => {
    expect(matcherOf('/user/:id')(url)).toBeNull()
  },
)

test('uses the base that the paths were made with, or the one that it is given', () => {
  const based = pathWith({ base: '/my%20app', trailingSlash: true })
  const paths = { index: based('/'), about: based('/about') }
  const match = createMatcher(paths)
  expect([paths.about(), paths.index(), '/my%20app', '/about', '/my%20apple'].map((url) => match(url)?.name)).toEqual([
    'about',
    'index',
    'index',
    undefined,
    undefined,
  ])
  expect(createMatcher(paths, { base: '/other' })('/other/about')?.name).toBe('about')
})

test('gives a route its full name rather than its alias, and passes over what is no path', () => {
  const user = path('/user/:id')
  expect(createMatcher({ user, userById: user, version: 1 })('/user/1')?.name).toBe('userById')
})

test('treats the names of Object.prototype as any other', () => {
  const match = matcherOf('/a/:__proto__')
  expect(Object.entries(match('/a/1').params)).toEqual([['__proto__', '1']])
  expect(match('/constructor')).toBeNull()
})

test('ends on a long URL against many optional and catch-all segments', () => {
  const repeat = (segment: (index: number) => string) =>
    Array.from({ length: 30 }, (_, index) => segment(index)).join('')
  const match = matcherOf(`${repeat((n) => `/:p${n}?/*r${n}?`)}/end`, `/${repeat((n) => `:p${n}-`)}.end`)
  expect(match('/a'.repeat(8000))).toBeNull()
  expect(match(`/${'a-'.repeat(8000)}`)).toBeNull()
  expect(match(`${'/a'.repeat(8000)}/end`).params.p0).toBe('a')
})

test('refuses a path past its limit, but not a long query', () => {
  const match = matcherOf('/*all')
  expect(() => match('/a'.repeat(8193))).toThrow('at most 16384')
  expect(match(`/a?${'q'.repeat(100_000)}`).params).toEqual({ all: 'a' })
})
