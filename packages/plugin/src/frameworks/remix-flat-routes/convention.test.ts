import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention('remix-flat-routes', {
  'team+/index.tsx': '/team',
  'team+/$id+/_index.tsx': '/team/:id',
  'team+/_.solo.tsx': '/team/solo',
  'team+/_layout.tsx': '/team',
  'a/b/page.tsx': '/a/b',
  'a/b.route.tsx': '/a/b',
  '($locale)+/$.tsx': '/:locale?/*splat?',
  'keys.server.ts': '/keys/server',
  'team+/keys.server.ts': null,
  'a/widget.tsx': null,
  '_frame+/_layout.tsx': null,
  'by$name.edit.tsx': /at the start of its segment/,
})
