import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention('astro', {
  '(a)/[lang]-[v].html': '/(a)/:lang-:v',
  '[...rest].json.ts': '/*rest?.json',
  '.well-known/a.md': '/.well-known/a',
  '_a/b.astro': null,
  'A.tsx': null,
  '[a-b].astro': /no valid param/,
  '[[a]].astro': /unbalanced bracket/,
  '[...rest].json.astro': /must be the whole name/,
})
