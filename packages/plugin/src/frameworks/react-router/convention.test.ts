import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention(
  'react-router',
  {
    '_index.tsx': '/',
    'news.index.tsx': '/news/index',
    'find_index.tsx': '/find_index',
    'team.$member_.edit.tsx': '/team/:member/edit',
    '($locale).cart.tsx': '/:locale?/cart',
    '(beta).cart.tsx': '/beta?/cart',
    'blob.$.tsx': '/blob/*splat?',
    'feed[.]atom.ts': '/feed.atom',
    'bill.$no[.csv].ts': '/bill/:no.csv',
    'by$name.tsx': '/by$name',
    'store._frame.tsx': '/store',
    'theme.css': '/theme',
    'team.$id/route.tsx': '/team/:id',
    '_frame.tsx': null,
    'team/helper.ts': null,
    'a/b/route.tsx': null,
    'a:b.tsx': /does not allow ":"/,
  },
  ['($id[.json]).ts'],
)
