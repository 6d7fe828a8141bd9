import { describe, expect, test } from 'vitest'
import { createHref, path, pathWith } from './index.ts'

const build = (pattern: string, params?: object, extras?: object) => (path as any)(pattern)(params, extras)

describe('building a URL', () => {
  test.each([
    ['/user/:id', { id: 'a/b?c#d' }, '/user/a%2Fb%3Fc%23d'],
    ['/user/:id', { id: 'møte' }, '/user/m%C3%B8te'],
    ['/user/:id', { id: '100%' }, '/user/100%25'],
    ['/user/:id', { id: '%2e%2e' }, '/user/%252e%252e'],
    ['/user/:id', { id: 'a\\b\tc' }, '/user/a%5Cb%09c'],
    ['/v/:v', { v: '1.0.0+1' }, '/v/1.0.0+1'],
    ['/v/:v', { v: '@foo' }, '/v/@foo'],
    ['/v/:v', { v: '$&+,;=:@' }, '/v/$&+,;=:@'],
    ['/:topic/:topicId', { topic: 'sports', topicId: '123' }, '/sports/123'],
    ['/:lang?', undefined, '/'],
    ['/:lang?/about', {}, '/about'],
    ['/:lang?/about', { lang: 'de' }, '/de/about'],
    ['/files/*p', { p: 'my dir/a.pdf' }, '/files/my%20dir/a.pdf'],
    ['/files/*p', { p: ['my dir', 'a.pdf'] }, '/files/my%20dir/a.pdf'],
    ['/files/*p', { p: ['a/b'] }, '/files/a%2Fb'],
    ['/files/*p?', { p: '' }, '/files'],
    ['/files/*p?', { p: [] }, '/files'],
    ['/files/*p?', undefined, '/files'],
    ['/*p', { p: '/x.example' }, '/x.example'],
    ['/*p', { p: ['', '', 'x.example'] }, '/x.example'],
    ['/*', { splat: 'a/b' }, '/a/b'],
    ['/p/:post-id', { 'post-id': '1' }, '/p/1'],
    ['/:id.json', { id: '1' }, '/1.json'],
    ['/@:user', { user: 'a' }, '/@a'],
    ['/:from-:to', { from: '1', to: '2' }, '/1-2'],
    ['/:{w}x:h', { w: '1', h: '2' }, '/1x2'],
    ['/v:version?', {}, '/v'],
    ['/en?/help', {}, '/help'],
    ['/a\\:b\\*\\?\\{\\}\\\\', {}, '/a:b*%3F%7B%7D%5C'],
    ['/café/a b', {}, '/caf%C3%A9/a%20b'],
    ['/n/:n', { n: 0 }, '/n/0'],
    ['/n/:n', { n: 12n }, '/n/12'],
    ['/on/:day', { day: new Date(0) }, '/on/1970-01-01T00:00:00.000Z'],
    ['/a/:valueOf?/:constructor?/:__proto__?/*toString?', {}, '/a'],
    ['/a/:valueOf?', { valueOf: 'b c' }, '/a/b%20c'],
    ['/user/:id', Object.create({ id: 'inherited' }), '/user/inherited'],
  ])('%s with %o is %s', (pattern, params, url) => {
    expect(build(pattern, params)).toBe(url)
  })

  test.each([[''], ['.'], ['..'], [undefined], [null], [{}], [['a']], [NaN], [Infinity], [true], ['\ud800']])(
    'refuses the value %o, and names the pattern and the param',
    (id) => {
      expect(() => build('/user/:id/edit', { id })).toThrow('"id" for /user/:id/edit')
    },
  )

  test.each([['a/../b'], [['..']], [[]], ['/'], [[{}]]])('refuses the catch-all value %o', (p) => {
    expect(() => build('/files/*p', { p })).toThrow('"p" for /files/*p')
  })

  test('refuses literal dots that an omitted param would leave alone', () => {
    expect(() => build('/a/.:x?.', {})).toThrow('"x" for /a/.:x?.')
  })

  test.each([
    [{ query: { id: undefined, x: null } }, '/a'],
    [{ query: { s: ['a', 'b'], n: 0 } }, '/a?s=a&s=b&n=0'],
    [{ query: { f: false, e: '' } }, '/a?f=false&e='],
    [{ query: { 'a&b': 'c d=+#' } }, '/a?a%26b=c%20d%3D%2B%23'],
    [{ query: new URLSearchParams('a=1&a=2') }, '/a?a=1&a=2'],
    [{ query: { tab: 'a' }, hash: 'top' }, '/a?tab=a#top'],
    [{ hash: '#a b' }, '/a#a%20b'],
    [{ query: { since: [new Date(0)] } }, '/a?since=1970-01-01T00%3A00%3A00.000Z'],
    [{ hash: '' }, '/a'],
  ])('the extras %o give %s', (extras, url) => {
    expect(build('/a', undefined, extras)).toBe(url)
  })

  test.each([[{}], [new Date(NaN)]])('refuses %o in the query', (filter) => {
    expect(() => build('/a', {}, { query: { filter } })).toThrow('"filter" for /a')
  })
})

describe('patterns', () => {
  test('lose repeated and trailing slashes, and keep their text decoded', () => {
    expect([path('//').pattern, path('/a//b/').pattern, path('/café').pattern]).toEqual(['/', '/a/b', '/café'])
  })

  test('grow by subpaths, with or without a slash', () => {
    const user = path('/user/:id')
    expect(user.path('/posts/:postId')({ id: '1', postId: '2' })).toBe('/user/1/posts/2')
    expect(user.path('posts').pattern).toBe('/user/:id/posts')
    expect(path('/').path('/a').pattern).toBe('/a')
  })

  test('must start with a slash, from the moment they are defined', () => {
    expect(() => path('user')).toThrow('Bad pattern "user": start with /')
  })

  test.each(['/a:', '/search?q=1', '/:a-b?c?', '/a\\', '/:{}', '/a/..'])('%s is refused', (pattern) => {
    expect(() => build(pattern, { a: '1' })).toThrow(`Bad pattern "${pattern}"`)
  })
})

describe('a base and a trailing slash', () => {
  const based = pathWith({ base: '/app/', trailingSlash: true })

  test('shape the URL, but not the pattern', () => {
    expect(based('/about')({}, { query: { q: 1 } })).toBe('/app/about/?q=1')
    expect(based('/')()).toBe('/app/')
    expect(based('/a').path('b')()).toBe('/app/a/b/')
    expect(based('/about').pattern).toBe('/about')
  })

  test('never give a URL that starts with two slashes', () => {
    expect([pathWith({ base: '/' })('/a')(), pathWith({ base: '//x' })('/a')()]).toEqual(['/a', '/x/a'])
  })

  test('apply to href too', () => {
    const href = createHref({ base: 'app' }) as any
    expect(href('/user/:id', { id: 'a b' }, { hash: 'x' })).toBe('/app/user/a%20b#x')
  })
})
