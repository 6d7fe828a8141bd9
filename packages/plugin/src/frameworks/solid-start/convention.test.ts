import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention(
  'solid-start',
  {
    'team(tabs)/[id]/(home).tsx': '/team/:id',
    '[id].json.ts': '/:{id.json}',
    '[[id]]/[...rest].tsx': '/:id?/*rest?',
    '.a/b.tsx': null,
  },
  ['[...a]/b.tsx'],
)
