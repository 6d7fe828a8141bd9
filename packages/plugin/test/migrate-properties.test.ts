import fc from 'fast-check'
import { expect, test } from 'vitest'
import { emptyApp, routeFiles } from '../../../test/support/app.ts'
import { runs } from '../../../test/support/properties.ts'
import { path as runtimePath, pathWith } from '../../runtime/src/index.ts'
import { planMigration } from '../src/links/migrate/plan-migration.ts'
import { Project } from '../src/project/project.ts'

test('migrate keeps every URL', async () => {
  const app = emptyApp().write(
    routeFiles(
      'index.ts',
      'a.ts',
      'a/[id].ts',
      'a/[id]/b.ts',
      'b/[x]-[y].ts',
      'c/[[...rest]].ts',
      '[[lang]]/d.ts',
      'é/[id].json.ts',
    ),
  )
  const piece = fc.constantFrom(
    '/',
    '/',
    'a',
    'b',
    '-',
    '.',
    '..',
    '.json',
    '%20',
    '%2F',
    '%41',
    '%',
    ' ',
    '+',
    '@',
    'é',
    "'",
    '"',
    '\\\\',
    '\\`',
    '$',
    '?',
    '?k=',
    '&k=',
    '&1=',
    '=',
    '#',
    '${id}',
    '${n}',
    '${encodeURIComponent(text)}',
  )
  const link = fc
    .tuple(
      fc.constantFrom('', '/app'),
      fc.constantFrom('/', '/a', '/a/', '/b/', '/c/', '/d', '/é/'),
      fc.array(piece, { maxLength: 6 }),
    )
    .map((parts) => `\`${parts.flat().join('')}\``)
  let rewritten = 0
  const property = fc.asyncProperty(
    fc.array(link, { minLength: 30, maxLength: 30 }),
    fc.constantFrom('', '/app'),
    fc.boolean(),
    async (links, base, trailingSlash) => {
      const source = links.map((each) => `goto(${each});`).join('\n')
      app.write({ 'src/links.js': source })
      const project = await Project.open({ base, trailingSlash }, { root: app.root })
      const { table } = project
      const migration = await planMigration(project)
      const create: any = base || trailingSlash ? pathWith({ base, trailingSlash }) : runtimePath
      const paths = Object.fromEntries(table.routes.map(({ name, pattern }) => [name, create(pattern)]))
      const visit = (code: string) => {
        const urls: string[] = []
        const goto = (url: string) =>
          urls.push(URL.canParse(url, 'https://app.example') ? new URL(url, 'https://app.example').href : url)
        // oxlint-disable-next-line no-implied-eval
        new Function('paths', 'goto', 'id', 'n', 'text', code.replace(/^import .*/, ''))(
          paths,
          goto,
          'x1',
          7,
          'a b/ø?#%',
        )
        return urls
      }
      expect(visit(migration.edits[0]?.after ?? source)).toEqual(visit(source))
      rewritten += migration.rewritten
    },
  )
  await fc.assert(property, runs(100))
  expect(rewritten).toBeGreaterThan(200)
})
