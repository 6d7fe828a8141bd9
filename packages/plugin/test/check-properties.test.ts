import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Files } from '../../../test/support/app.ts'
import { runs } from '../../../test/support/properties.ts'
import { LinkChecker } from '../src/links/check/checker.ts'
import { appWith, checkApp } from './check-app.ts'
import { commit, since } from './git-app.ts'
import { readApp } from './read-app.ts'

const word = fc.constantFrom('inn', 'menu', 'beds', 'yard', 'gate', 'api')
const route = fc.array(fc.oneof({ weight: 4, arbitrary: word }, fc.constant('[id]')), { minLength: 1, maxLength: 3 })
const routes = fc.uniqueArray(
  route
    .filter((names) => names.filter((name) => name === '[id]').length < 2 && names[0] !== '[id]')
    .map((names) => names.join('/')),
  { minLength: 2, maxLength: 7 },
)

/** Ways to write a link. `PATH` is its path, `VALUE` a local variable, and `#` makes a name unique. */
const SURE = [
  'navigate(PATH)',
  'use(<a href={PATH} />)',
  'use({ href: PATH })',
  'const at# = PATH; use(<Link to={at#} />)',
  'use(<Tab spot={PATH} />)',
]
const FORMS = [
  ...SURE,
  'fetch(PATH)',
  'api.get(PATH)',
  'use({ target: PATH })',
  'show(PATH)',
  'use(<Card backTo={PATH} />)',
  'export const AT# = PATH',
  'use(<Tab spot={AT0} />)',
  'navigate(a ? PATH : "/")',
  'use(new URL(PATH, SITE_URL))',
  'const VALUE# = PATH; use(VALUE#)',
]
const HEADER = "import { Tab } from './tab.jsx'\nimport { AT0 } from './f0.jsx'\n"
const TAB = 'export const Tab = ({ spot }) => <a href={spot} />'

type Line = { form: string; path: string; file: number }
const lineOf = (paths: fc.Arbitrary<string>, forms = FORMS) =>
  fc.record({ form: fc.constantFrom(...forms), path: paths, file: fc.nat(2) })
const appOf = routes.chain((own) =>
  fc.record({
    routes: fc.constant(own),
    lines: fc.array(
      lineOf(
        fc.oneof(
          { weight: 3, arbitrary: fc.constantFrom(...own) },
          route.map((names) => names.join('/')),
        ),
      ),
      { maxLength: 25, size: 'max' },
    ),
  }),
)

function filesOf(own: string[], lines: Line[], value = 'id'): Files {
  const files: Record<string, string> = {
    'app/tab.jsx': TAB,
    'app/page.jsx': '',
    'app/f0.jsx': HEADER.replace(/import \{ AT0.*/, ''),
    'app/f1.jsx': HEADER,
    'app/f2.jsx': HEADER,
  }
  for (const each of own) files[`app/${each}/${each.startsWith('api') ? 'route.js' : 'page.jsx'}`] = `// ${each}`
  for (const [index, { form, path, file }] of lines.entries()) {
    const url = `\`/${path.replaceAll('[id]', `\${${value}}`)}\``
    files[`app/f${file}.jsx`] += `${form
      .replace('PATH', () => url)
      .replaceAll('VALUE', value)
      .replaceAll('#', String(index))}\n`
  }
  return files
}

const placesOf = (findings: any[]) => findings.map(({ file, line }) => `${file}:${line}`)
const reportOn = async (files: Files) => (await checkApp(appWith('next react', files))).report

test('adding a dead link never removes a finding', async () => {
  const added = fc.array(lineOf(route.map((names) => ['gone', ...names].join('/'))), { minLength: 1, maxLength: 8 })
  const property = fc.asyncProperty(appOf, added, async ({ routes, lines }, more) => {
    const before = await reportOn(filesOf(routes, lines))
    const after = await reportOn(filesOf(routes, [...lines, ...more]))
    expect(placesOf(after.dead)).toEqual(expect.arrayContaining(placesOf(before.dead)))
  })
  await fc.assert(property, runs(30))
})

test('every candidate has one outcome, and every link is counted once', async () => {
  const sureApp = routes.chain((own) =>
    fc.tuple(
      fc.constant(own),
      fc.array(lineOf(fc.oneof(fc.constantFrom(...own), fc.constant('gone')), SURE), { maxLength: 25 }),
    ),
  )
  const property = fc.asyncProperty(sureApp, async ([own, lines]) => {
    const { checked, unknown, skipped, dead, decisions } = await reportOn(filesOf(own, lines))
    const gone = lines.filter(({ path }) => path === 'gone')
    // With no caller, the wrapper's own link is one whose value is unknown.
    const isWrapperIdle = !lines.some(({ form }) => form.includes('<Tab'))
    expect([checked, unknown, skipped, dead.length]).toEqual([lines.length, Number(isWrapperIdle), 0, gone.length])
    expect(new Set(decisions.map(({ url, routeName }) => url ?? routeName)).size).toBe(decisions.length)
  })
  await fc.assert(property, runs(30))
})

test('renaming a local variable never turns a finding into silence', async () => {
  const name = fc.constantFrom(
    'who',
    'path',
    'rest',
    'slug',
    'href',
    'url',
    'query',
    'apiKey',
    'prefix',
    'folder',
    'source',
  )
  const property = fc.asyncProperty(appOf, name, async ({ routes, lines }, value) => {
    const before = await reportOn(filesOf(routes, lines))
    const after = await reportOn(filesOf(routes, lines, value))
    expect(placesOf([...after.dead, ...after.doubts])).toEqual(expect.arrayContaining(placesOf(before.dead)))
  })
  await fc.assert(property, runs(40))
})

test('a checker that follows edits agrees with one that starts afresh', async () => {
  const rowsOf = ({ dead, doubts, checked, unknown, skipped }: any) => [
    [...dead, ...doubts].map(({ file, start, rule, message }) => [file, start, rule, message]),
    checked,
    unknown,
    skipped,
  ]
  const edits = fc.array(fc.tuple(appOf, fc.infiniteStream(fc.boolean())), { minLength: 1, maxLength: 3 })
  const property = fc.asyncProperty(appOf, edits, async (first, steps) => {
    let files = filesOf(first.routes, first.lines)
    const app = appWith('next react', files)
    const { project } = await readApp(app)
    const checker = new LinkChecker(project)
    await checker.scan()
    checker.report(project.usableRoutes())
    for (const [{ routes, lines }, choices] of steps) {
      const next = filesOf(routes, lines)
      const changed = Object.keys({ ...files, ...next }).filter(
        (file) => files[file] !== next[file] && choices.next().value,
      )
      for (const file of changed) {
        if (next[file] === undefined) app.remove(file)
        else app.write({ [file]: next[file] })
      }
      files = { ...files, ...Object.fromEntries(changed.map((file) => [file, next[file]!])) }
      await project.update(changed.map((file) => app.path(file)))
      await checker.scan(changed.map((file) => app.path(file)))
      expect(rowsOf(checker.report(project.usableRoutes()))).toEqual(rowsOf((await checkApp(app)).report))
    }
  })
  await fc.assert(property, runs(20))
})

test('after --fix, the same links are alive as before a rename, each at its own page', async () => {
  const linked = routes.chain((own) =>
    fc.record({
      own: fc.constant(own),
      lines: fc.array(lineOf(fc.constantFrom(...own), SURE), { minLength: 1, maxLength: 15 }),
      folder: fc
        .constantFrom(...own)
        .chain((each) => fc.nat(each.split('/').length - 1).map((depth) => each.split('/').slice(0, depth + 1))),
      fresh: fc.constantFrom('loft', 'new/loft'),
    }),
  )
  const property = fc.asyncProperty(linked, async ({ own, lines, folder, fresh }) => {
    const app = commit(appWith('next react', filesOf(own, lines)))
    const pagesReached = async () =>
      (await checkApp(app)).report.decisions
        .filter(({ rule }) => rule.outcome !== 'skipped')
        .map(({ rule, answer }) => [rule.outcome, answer?.route && app.read(answer.route.files[0]!)])
    const before = await pagesReached()
    const to = folder.at(-1) === '[id]' ? '[no]' : fresh
    app.rename(`app/${folder.join('/')}`, `app/${[...folder.slice(0, -1), to].join('/')}`)
    expect(await since(app, '--fix')).toMatchObject({ status: 0, rows: [] })
    expect(await pagesReached()).toEqual(before)
  })
  await fc.assert(property, runs(12))
})
