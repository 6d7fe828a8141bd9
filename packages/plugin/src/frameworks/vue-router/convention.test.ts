import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention('vue-router', {
  'team.[id=int].edit.vue': '/team/:id/edit',
  '(shop)/[...rest].vue': '/*rest',
  '[[ids]]+.vue': '/*ids?',
  'feed[x+2E]atom@side.vue': '/feed.atom',
  'team/_parent.vue': null,
  'a.ts': null,
  '[x+2].vue': /no valid escape/,
  '[a.vue': /never closed/,
})
