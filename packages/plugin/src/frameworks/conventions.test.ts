import { describe, expect, test } from 'vitest'
import { readEntry } from '../table/entry.ts'
import { CONVENTIONS, type ConventionName } from './index.ts'

function read(name: ConventionName, file: string) {
  const convention = CONVENTIONS[name]
  return readEntry({ file, source: 'routes', strict: convention.strict ?? false }, () =>
    convention.read(file, convention.extensions),
  )
}

/** For each file: its pattern, `null` for no route, or what its error says. */
const RULES: Record<ConventionName, Record<string, string | null | RegExp>> = {
  files: {
    'index.tsx': '/',
    'reindex.tsx': '/reindex',
    'a/index/b.vue': '/a/index/b',
    'user/[u-id].tsx': '/user/:u-id',
    'user/:id.ts': '/user/:id',
    'user/$id/edit.md': '/user/:id/edit',
    '[[lang]]/about.svelte': '/:lang?/about',
    'a/[...rest].mjs': '/a/*rest',
    'a/[[...rest]].mdx': '/a/*rest?',
    '[id].json.ts': '/:id.json',
    '$id.json.ts': '/:id.json',
    '[w]x[h].ts': '/:{w}x:h',
    '(shop)/cart.jsx': '/cart',
    'a:b*.ts': '/a\\:b\\*',
    '.well-known/security.txt.ts': '/.well-known/security.txt',
    'test.tsx': '/test',
    ...Object.fromEntries(
      [
        'a.module.scss',
        'a.test.tsx',
        'a.spec.js',
        'a.stories.tsx',
        '__tests__/a.tsx',
        '.DS_Store',
        '_layout.tsx',
        'a/.b.tsx',
        'a.d.ts',
        'a.d.mts',
      ].map((file) => [file, null]),
    ),
    '[id]/[id].tsx': /"id" stands twice. Give each its own name/,
    '[id.tsx': /unbalanced bracket. Write a param as \[name\]/,
    '[].tsx': /has no name/,
    '[a][b].tsx': /Separate them/,
    '[a}].tsx': /cannot name a param/,
  },
  'react-router': {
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
  'remix-flat-routes': {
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
  },
  sveltekit: {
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
  'next-app': {
    '(site)/@side/news/[id]/page.tsx': '/news/:id',
    'api/[...rest]/route.ts': '/api/*rest',
    '%5Fa/page.js': '/_a',
    'a/b/(..)c/page.tsx': '/a/c',
    'a/@modal/(...)c/page.tsx': '/c',
    'robots.ts': '/robots.txt',
    'news/sitemap.ts': '/news/sitemap.xml',
    'news/robots.ts': null,
    '_a/page.tsx': null,
    'layout.tsx': null,
    '(..)a/page.tsx': /above the root/,
    '[...a]/b/page.tsx': /must be the last part/,
    '[[a]]/page.tsx': /no optional params/,
    '[a]/[a]/page.tsx': /stands twice/,
  },
  'next-pages': {
    'index/index.tsx': '/index',
    '(a)/@b/_c.tsx': '/(a)/@b/_c',
    'wiki/[[...page]].js': '/wiki/*page?',
    '_app.tsx': null,
    'env.d.ts': null,
    '[..a].tsx': /no valid param/,
  },
  tanstack: {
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
  },
  nuxt: {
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
  },
  'vue-router': {
    'team.[id=int].edit.vue': '/team/:id/edit',
    '(shop)/[...rest].vue': '/*rest',
    '[[ids]]+.vue': '/*ids?',
    'feed[x+2E]atom@side.vue': '/feed.atom',
    'team/_parent.vue': null,
    'a.ts': null,
    '[x+2].vue': /no valid escape/,
    '[a.vue': /never closed/,
  },
  astro: {
    '(a)/[lang]-[v].html': '/(a)/:lang-:v',
    '[...rest].json.ts': '/*rest?.json',
    '.well-known/a.md': '/.well-known/a',
    '_a/b.astro': null,
    'A.tsx': null,
    '[a-b].astro': /no valid param/,
    '[[a]].astro': /unbalanced bracket/,
    '[...rest].json.astro': /must be the whole name/,
  },
  'solid-start': {
    'team(tabs)/[id]/(home).tsx': '/team/:id',
    '[id].json.ts': '/:{id.json}',
    '[[id]]/[...rest].tsx': '/:id?/*rest?',
    '.a/b.tsx': null,
  },
}

describe.each(Object.keys(RULES) as ConventionName[])('%s', (name) => {
  const rules = Object.entries(RULES[name])

  test.each(rules.filter(([, result]) => !(result instanceof RegExp)))('%s is %s', (file, pattern) => {
    const { entry, diagnostics } = read(name, file)
    expect([entry?.pattern ?? null, diagnostics]).toEqual([pattern, []])
  })

  test.each(rules.filter(([, result]) => result instanceof RegExp))(
    '%s is an error that names the file',
    (file, message) => {
      const [diagnostic] = read(name, file).diagnostics
      expect(diagnostic).toMatchObject({ severity: 'error', message: expect.stringMatching(message!) })
      expect(diagnostic!.message).toContain(`${file}: `)
    },
  )
})

test.each([
  ['sveltekit', 'a[x+2f]b/+page.svelte'],
  ['solid-start', '[...a]/b.tsx'],
  ['react-router', '($id[.json]).ts'],
] as const)('a name that %s accepts but no pattern can express, %s, is left out with a warning', (name, file) => {
  expect(read(name, file)).toEqual({
    diagnostics: [{ severity: 'warning', message: expect.stringContaining('It is left out'), files: [file] }],
  })
})
