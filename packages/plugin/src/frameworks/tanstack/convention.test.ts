import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention('tanstack', {
  'team.index.lazy.tsx': '/team',
  'team_.$id.edit.tsx': '/team/:id/edit',
  '_frame/(group)/team/route.tsx': '/team',
  'bill/$no[.]csv.ts': '/bill/:{no.csv}',
  'bill/{$no}[.]csv.ts': '/bill/:no.csv',
  '{-$locale}/$.tsx': '/:locale?/*splat?',
  '[_]a/[index].tsx': '/_a/index',
  '__root.tsx': null,
  '_frame.tsx': null,
  '-parts/a.tsx': null,
  '(group).tsx': /is a folder/,
  'route.tsx': /no path/,
  'a[?].tsx': /does not allow "\?"/,
})
