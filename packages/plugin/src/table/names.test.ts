import { expect, test } from 'vitest'
import { parsePattern } from '../support/grammar.ts'
import { buildTable } from './build-table.ts'
import { readEntry } from './entry.ts'
import { describeMovedNames } from './moved-names.ts'

function tableOf(patterns: string[], pins: Record<string, string> = {}) {
  const entries = patterns.map(
    (pattern) =>
      readEntry({ file: pattern, source: 'routes', strict: true }, () => ({ segments: parsePattern(pattern) })).entry!,
  )
  return buildTable(entries, new Map(Object.entries(pins)))
}

function namesOf(patterns: string[], pins?: Record<string, string>) {
  const { routes } = tableOf(patterns, pins)
  return patterns
    .map((pattern) => routes.find((route) => route.pattern === pattern)!)
    .map(({ name, alias }) => (alias ? `${name} ${alias}` : name))
}

test.each([
  ['/', 'index'],
  ['/about-us', 'aboutUs'],
  ['/API/FAQ/myPage', 'apiFaqMyPage'],
  ['/user/:id', 'userById user'],
  ['/user/:id/edit', 'userEdit'],
  ['/range/:from-:to', 'rangeByFromAndTo range'],
  ['/p/:post-id', 'pByPostId p'],
  ['/:slug', 'bySlug'],
  ['/:lang?', 'byLang index'],
  ['/404', '_404'],
  ['/new', 'new'],
  ['/default', 'default_'],
  ['/then/:x', 'thenByX then_'],
  ['/café/日本語', 'café日本語'],
  ['/🎉', 'u1f389'],
])('%s is named %s', (pattern, names) => {
  expect(namesOf([pattern])).toEqual([names])
})

test('an alias lasts until another route has the same literal words', () => {
  expect(namesOf(['/user', '/user/:id', '/', '/:lang?'])).toEqual(['user', 'userById', 'index', 'byLang'])
})

test('routes that want one name take their full names, with no warning', () => {
  const patterns = ['/user/edit', '/user/:id/edit']
  expect(namesOf(patterns)).toEqual(['userEdit', 'userByIdEdit'])
  expect(tableOf(patterns).diagnostics).toEqual([])
})

test('routes that still tie get suffixes from their own patterns, and a warning', () => {
  const [dashed, nested] = namesOf(['/foo-bar', '/foo/bar'])
  expect([dashed, nested]).toEqual([expect.stringMatching(/^fooBar_\w+$/), expect.stringMatching(/^fooBar_\w+$/)])
  expect(dashed).not.toBe(nested)
  expect(namesOf(['/foo_bar', '/foo/bar', '/foo-bar']).slice(1)).toEqual([nested, dashed])
  expect(tableOf(['/foo-bar', '/foo/bar']).diagnostics).toEqual([
    { severity: 'warning', isAboutExports: true, message: expect.stringContaining('`names` option') },
  ])
})

test('the root keeps its name beside /index', () => {
  expect(namesOf(['/', '/index'])).toEqual(['index', expect.stringMatching(/^index_/)])
})

test('a pinned name wins, settles a tie, and is not given twice', () => {
  expect(namesOf(['/foo-bar', '/foo/bar', '/a', '/b/:id'], { '/foo-bar': 'dashed', '/a': 'b' })).toEqual([
    'dashed',
    'fooBar',
    'b',
    'bById',
  ])
  expect(tableOf(['/a', '/b'], { '/a': 'x', '/b': 'x' }).diagnostics).toEqual([
    { severity: 'error', isAboutExports: true, message: expect.stringContaining('/a and /b are both named "x"') },
  ])
  expect(tableOf(['/about'], { '/abuot': 'x' }).diagnostics[0]!.message).toContain('Did you mean "/about"?')
})

test('a name that moves to another route is told in one line', () => {
  expect(describeMovedNames(tableOf(['/user/:id']), tableOf(['/user/:id', '/user']))).toEqual([
    'paths.user is now /user; it was /user/:id.',
  ])
})

test('more routes than the limit are refused', () => {
  const { diagnostics } = tableOf(Array.from({ length: 50_001 }, (_, index) => `/r${index}`))
  expect(diagnostics).toEqual([
    { severity: 'error', message: expect.stringContaining('50,001 routes, and the limit is 50,000') },
  ])
})
