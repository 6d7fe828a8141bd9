import { expect, test } from 'vitest'
import { createMatcher, createRoutes } from './index.ts'

const { routes, route, path } = createRoutes((root) => ({
  home: root,
  dashboard: root.path('dashboard').group((d) => ({
    '': d,
    me: d.path('me'),
    offer: d
      .path('offer')
      .param('offerId')
      .group((o) => ({ '': o, documents: o.path('documents') })),
  })),
  'admin.users': root.path('admin').path('users').param('user id'),
}))

test('names nested and flat routes with dots', () => {
  expect(Object.keys(routes)).toEqual([
    'home',
    'dashboard',
    'dashboard.me',
    'dashboard.offer',
    'dashboard.offer.documents',
    'admin.users',
  ])
})

test('gives the pattern and the URL of a name', () => {
  expect(path('dashboard.offer.documents')).toBe('/dashboard/offer/:offerId/documents')
  expect(route('dashboard.offer.documents', { offerId: 'a b' }, { hash: 'x' })).toBe(
    '/dashboard/offer/a%20b/documents#x',
  )
  expect([route('home'), route('admin.users', { 'user id': '1' })]).toEqual(['/', '/admin/users/1'])
})

test('gives routes that createMatcher takes', () => {
  expect(createMatcher(routes)('/dashboard/offer/7')).toMatchObject({
    name: 'dashboard.offer',
    params: { offerId: '7' },
  })
})

test('refuses an unknown name, a name that stands twice, and what is no route', () => {
  expect(() => route('toString' as never, {} as never)).toThrow('No route is named "toString"')
  expect(() => createRoutes((root) => ({ a: { b: root }, 'a.b': root }))).toThrow('Two routes are named "a.b"')
  expect(() => createRoutes(() => ({ a: '/a' as never }))).toThrow('The route "a" is a string')
  expect(() => createRoutes((root) => ({ a: root.param('a/b') }))).toThrow('Bad param name "a/b"')
})
