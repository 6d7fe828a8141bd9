import { describe, expect, test } from 'vitest'
import { createHref, createMatcher, path, pathWith } from './index.ts'

test.each([
  ['https://shop.test', 'https://shop.test/a', 'https://shop.test/'],
  ['https://shop.test:8080//app/', 'https://shop.test:8080/app/a', 'https://shop.test:8080/app/'],
  ['#', '#/a', '#/'],
  ['#/', '#/a', '#/'],
  ['#!', '#!/a', '#!/'],
  ['/#', '/#/a', '/#/'],
  ['/app/#', '/app/#/a', '/app/#/'],
  ['index.html#', '/index.html#/a', '/index.html#/'],
  ['/app/#/admin/', '/app/#/admin/a', '/app/#/admin/'],
  ['https://shop.test/app/#', 'https://shop.test/app/#/a', 'https://shop.test/app/#/'],
])('the base %s gives %s and %s, which match reads back', (base, url, root) => {
  const paths = { a: pathWith({ base })('/a'), index: pathWith({ base })('/') }
  expect([paths.a(), paths.index(), createHref<typeof paths>({ base })('/a')]).toEqual([url, root, url])
  const withExtras = paths.a({}, { query: { q: '#/' }, hash: 'top' })
  const inBrowser = (href: string) => new URL(href, 'https://shop.test/page')
  for (const match of [createMatcher(paths), createMatcher({ a: path('/a'), index: path('/') }, { base })]) {
    const urls = [url, withExtras, inBrowser(url), inBrowser(withExtras).href, root, inBrowser(root)]
    expect(urls.map((each) => match(each)?.name)).toEqual(['a', 'a', 'a', 'a', 'index', 'index'])
  }
})

describe('match under a hash router', () => {
  const paths = { index: path('/'), user: path('/user/:id') }

  test.each([
    ['#', 'https://shop.test/index.html', 'index'],
    ['#', new URL('https://shop.test/user/1'), 'index'],
    ['#', '/?utm=1#/user/1?tab=a', 'user'],
    ['#', '/user/1', 'user'],
    ['#', { pathname: '/user/1', search: '', hash: '#top' }, 'user'],
    ['#', '#/nowhere', undefined],
    ['/app/#', '/app', 'index'],
    ['/app/#', '#/user/1', 'user'],
    ['/app/#', '/other/#/user/1', undefined],
    ['/app/#', 'https://shop.test/user/1', undefined],
  ])('with the base %s, %o is %s', (base, url, name) => {
    expect(createMatcher(paths, { base })(url)?.name).toBe(name)
  })
})

test('slashExceptions go against trailingSlash, either way', () => {
  const urls = (trailingSlash: boolean) => {
    const href = createHref({ trailingSlash, slashExceptions: ['/feed.xml'] }) as any
    return [href('/feed.xml'), href('/a')]
  }
  expect([urls(true), urls(false)]).toEqual([
    ['/feed.xml', '/a/'],
    ['/feed.xml/', '/a'],
  ])
})
