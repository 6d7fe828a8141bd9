import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention(
  'sveltekit',
  {
    '+page.svelte': '/',
    '(app)/_a/.b/+page@.svelte': '/_a/.b',
    'a/+page.server.js': '/a',
    '[[lang=locale]]/[id=int].csv/+server.ts': '/:lang?/:id.csv',
    '[...path]/edit/+page.ts': '/*path?/edit',
    '[x+3a][u+00e9]/+page.svelte': '/\\:é',
    '+layout.svelte': null,
    '+page.test.ts': null,
    'Card.svelte': null,
    '+pages.svelte': /keeps names that start with \+/,
    '[[...a]]/+page.svelte': /may already be empty/,
    '[...a]/[[b]]/+page.svelte': /cannot follow a rest param/,
    '[a][b]/+page.svelte': /Separate them/,
    '[x+3A]/+page.svelte': /no valid escape/,
    '[a.b]/+page.svelte': /no valid param/,
    'a#/+page.svelte': /\[x\+23\]/,
  },
  ['a[x+2f]b/+page.svelte'],
)
