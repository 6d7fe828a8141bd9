import { expect, test } from 'vitest'
import { RULES, ruleFor } from './index.ts'
import type { Evidence, Facts } from './rule.ts'

/** A path under a name that says nothing, which nothing answers, in an app with no other links. */
const PLAIN: Omit<Facts, 'evidence'> = {
  kind: 'key',
  name: 'target',
  strength: 'possible',
  isForBrowser: false,
  file: 'code',
  start: 'slash',
  prefix: '',
  mayBeBare: false,
  path: '/shed',
  by: 'nothing',
  stopsShort: false,
  isAmongRoutes: false,
  isAmongHandlers: false,
  isOutsideBase: false,
  needsSlashInValue: false,
  fitsIfEndIsEmpty: false,
  isApiPath: false,
  declaresRoute: false,
  isMadeFromRoute: false,
  isExcused: false,
  isPart: false,
  hasLivingBranch: false,
  livesFurtherIn: false,
  isUnused: false,
  isAtDeadPlace: false,
  servesWholeOrigin: false,
  hasBackend: false,
}
const NO_EVIDENCE: Evidence = {
  nameInFile: 0,
  name: 0,
  shape: 0,
  kindInFile: 0,
  lastWord: 0,
  section: 0,
  prefix: 0,
  folder: 0,
  requestsInSection: 0,
  requests: 0,
}

type Given = Partial<Omit<Facts, 'evidence'>> & { evidence?: Partial<Evidence> }
const factsWith = (given: Given): Facts => ({ ...PLAIN, ...given, evidence: { ...NO_EVIDENCE, ...given.evidence } })
const sure = { strength: 'sure', kind: 'attribute', name: 'href' } as const
const afterSite = { start: 'prefix', prefix: 'SITE_URL', evidence: { prefix: 3 } } as const

/** Each row has a rule, facts that it decides, and the least change after which it does not. */
const TABLE: [string, Given, Given][] = [
  ['not-a-path', { ...sure, start: 'elsewhere' }, { start: 'slash' }],
  ['typed', { ...sure, start: 'typed' }, { start: 'slash' }],
  ['excused', { ...sure, isExcused: true }, { isExcused: false }],
  ['unknown-value', { ...sure, start: 'unknown' }, { start: 'slash' }],
  ['comparison', { kind: 'comparison', stopsShort: true }, { stopsShort: false }],
  ['stale-comparison', { kind: 'comparison' }, { name: 'pathname.includes' }],
  ['stale-comparison', { kind: 'comparison', by: 'hook' }, { by: 'route' }],
  ['declares-route', { ...sure, declaresRoute: true }, { declaresRoute: false }],
  ['part-of-link', { strength: 'likely', isPart: true }, { isPart: false }],
  ['lives-after-prefix', { ...sure, livesFurtherIn: true, isAtDeadPlace: true }, { livesFurtherIn: false }],
  ['query-joint', { ...sure, path: '/shed&\0', hasLivingBranch: true }, { hasLivingBranch: false }],
  ['pattern-or-prose', { path: '/shed/*' }, { path: '/shed/[id]' }],
  ['pattern-or-prose', { path: '/raw/$1' }, sure],
  ['file-name', { path: '/etc/a.conf' }, { isAmongRoutes: true }],
  ['api-path', { isApiPath: true }, { name: 'backTo' }],
  ['unknown-start', { ...afterSite, evidence: { prefix: 2 } }, afterSite],
  ['no-sign-of-link', {}, sure],
  ['slash-in-value', { ...sure, by: 'route', needsSlashInValue: true }, { needsSlashInValue: false }],
  ['answered', { ...sure, by: 'other' }, { by: 'param' }],
  ['unknown-origin', { ...afterSite, prefix: 'API_URL' }, { prefix: 'SITE_URL' }],
  ['unknown-origin', { start: 'prefix', prefix: 'teamUrl', isAtDeadPlace: true }, { prefix: 'origin' }],
  ['only-a-param', { ...sure, by: 'param' }, { by: 'route' }],
  ['tested-by-hook', { ...sure, by: 'hook' }, { by: 'nothing' }],
  ['unread-routes', { ...sure, by: 'unread' }, { by: 'nothing' }],
  ['value-may-be-empty', { ...sure, fitsIfEndIsEmpty: true }, { fitsIfEndIsEmpty: false }],
  ['made-from-route', { ...sure, isMadeFromRoute: true }, { isMadeFromRoute: false }],
  ['backend-path', { ...sure, path: '/api/shed' }, { isAmongRoutes: true }],
  ['unused', { name: 'backTo', isUnused: true }, { isAtDeadPlace: true }],
  ['other-branch-lives', { ...sure, hasLivingBranch: true }, { isAtDeadPlace: true }],
  ['outside-base', { ...sure, isForBrowser: true, isOutsideBase: true }, { isForBrowser: false }],
  ['for-backend', { ...sure, isForBrowser: true, hasBackend: true }, { servesWholeOrigin: true }],
  [
    'request-for-backend',
    { strength: 'request', name: 'fetch', evidence: { requests: 1 } },
    { servesWholeOrigin: true },
  ],
  ['start-of-urls', { stopsShort: true, evidence: { name: 2 } }, { stopsShort: false }],
  ['shared-package', { ...sure, file: 'shared' }, { isAmongRoutes: true }],
  ['link-slot', sure, { file: 'notes' }],
  ['route-name', { start: 'name' }, { by: 'unread' }],
  ['after-base', { start: 'base' }, { strength: 'client' }],
  ['after-own-origin', { start: 'origin', servesWholeOrigin: true }, { servesWholeOrigin: false }],
  ['content-link', { ...sure, file: 'notes', evidence: { folder: 2 } }, { evidence: { folder: 1 } }],
  ['own-request', { strength: 'request', isAmongHandlers: true }, { isAmongHandlers: false }],
  ['own-api', { strength: 'client', evidence: { requestsInSection: 2 } }, { evidence: { requestsInSection: 1 } }],
  ['link-name', { name: 'redirectUrl' }, { name: 'url' }],
  ['name-holds-links', { evidence: { name: 2 } }, { name: 'path' }],
  ['file-holds-links', { evidence: { kindInFile: 3 } }, { evidence: { kindInFile: 2 } }],
  ['like-names-hold-links', { kind: 'attribute', evidence: { lastWord: 2 } }, { kind: 'key' }],
  ['among-links', { evidence: { section: 2 } }, { stopsShort: true }],
  ['after-origin', afterSite, { strength: 'client' }],
  ['dead-place', { isAtDeadPlace: true }, { file: 'notes' }],
]

test.each(TABLE)('%s', (id, given, change) => {
  expect(ruleFor(factsWith(given)).id).toBe(id)
  expect(ruleFor(factsWith({ ...given, ...change })).id).not.toBe(id)
})

test('every rule has a row, and an id of its own', () => {
  expect(RULES.map(({ id }) => id)).toEqual([...new Set(TABLE.map(([id]) => id))])
})
