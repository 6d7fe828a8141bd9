import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention('nuxt', {
  'a.b.vue': '/a.b',
  '[team-id].client.vue': '/:teamid',
  '(shop)/index/[...rest].vue': '/*rest?',
  '[ids]+.vue': '/*ids',
  'a/index(home).vue': '/a',
  'a@side.vue': '/a',
  '-a/b.ts': '/-a/b',
  '-a.vue': null,
  'a.test.ts': null,
  '[a.vue': /never closed/,
  '[].vue': /has no name/,
})
