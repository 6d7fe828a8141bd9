import { testConvention } from '../../../../../test/support/conventions.ts'

testConvention('next-app', {
  '(site)/@side/news/[id]/page.tsx': '/news/:id',
  'api/[...rest]/route.ts': '/api/*rest',
  '%5Fa/page.js': '/_a',
  'a/b/(..)c/page.tsx': '/a/c',
  'a/@modal/(...)c/page.tsx': '/c',
  '@modal/[...all]/page.tsx': null,
  'a/@modal/(b)/[[...all]]/page.tsx': null,
  '@side/docs/[...all]/page.tsx': '/docs/*all',
  'a%20b/page.tsx': '/a b',
  '100%/page.tsx': '/100%',
  'robots.ts': '/robots.txt',
  'news/sitemap.ts': '/news/sitemap.xml',
  'news/robots.ts': null,
  '_a/page.tsx': null,
  'layout.tsx': null,
  '(..)a/page.tsx': /above the root/,
  '[...a]/b/page.tsx': /must be the last part/,
  '[[a]]/page.tsx': /no optional params/,
  '[a]/[a]/page.tsx': /stands twice/,
})

testConvention('next-pages', {
  'index/index.tsx': '/index',
  '(a)/@b/_c.tsx': '/(a)/@b/_c',
  'wiki/[[...page]].js': '/wiki/*page?',
  '_app.tsx': null,
  'env.d.ts': null,
  '[..a].tsx': /no valid param/,
})
