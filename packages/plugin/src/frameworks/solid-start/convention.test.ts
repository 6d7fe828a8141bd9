import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention(
  'solid-start',
  {
    'team(tabs)/[id]/(home).tsx': '/team/:id',
    '[id].json.ts': '/:{id.json}',
    '[[id]]/[...rest].tsx': '/:id?/*rest?',
    'shed/(2)index.tsx': '/shed',
    'reindex.tsx': '/reindex',
    '.a/b.tsx': null,
  },
  ['[...a]/b.tsx'],
)
