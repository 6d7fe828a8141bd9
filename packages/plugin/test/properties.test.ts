import fc from 'fast-check'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { createApp, emptyApp, tsconfig } from '../../../test/support/app.ts'
import { runs } from '../../../test/support/properties.ts'
import { declarationEmitter } from '../src/emit/declaration.ts'
import { emitRealModule } from '../src/emit/real-module.ts'
import { VIRTUAL_MODULES } from '../src/emit/virtual-modules.ts'
import { CONVENTIONS } from '../src/frameworks/index.ts'
import { Project } from '../src/project/project.ts'
import { parseScript } from '../src/source/parse-script.ts'
import { parsePattern } from '../src/support/grammar.ts'
import { buildTable } from '../src/table/build-table.ts'
import { readEntry } from '../src/table/entry.ts'

const PIECES = [
  'a',
  'b',
  'A',
  'by',
  'id',
  'index',
  'route',
  'page',
  '+page',
  'new',
  'default',
  'then',
  'constructor',
  '__proto__',
  'Object',
  '404',
  'é',
  'ß',
  '日',
  '🎉',
  '́',
  '²',
  '/',
  '/',
  '/',
  '.',
  '-',
  '_',
  ' ',
  '+',
  '@',
  '$',
  '$id',
  ':',
  '*',
  '?',
  '%',
  '\\',
  "'",
  '"',
  '`',
  '${',
  '\n',
  '*/',
  '[',
  ']',
  '(',
  ')',
  '{',
  '}',
  '[id]',
  '[[id]]',
  '[...id]',
  '[[...id]]',
  '[id]+',
  '(g)',
  '(.)',
  '{$id}',
  '{-$id}',
  '[x+2e]',
  '[.]',
]
const fileName = fc
  .tuple(
    fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }),
    fc.constantFrom('.ts', '.tsx', '.vue', '.astro', '/page.tsx', '/+page.svelte'),
  )
  .map(([pieces, ending]) => pieces.join('') + ending)
  .filter((file) => file.split('/').every((name) => !['', '.', '..'].includes(name)))
const trees = fc.tuple(fc.constantFrom(...Object.values(CONVENTIONS)), fc.uniqueArray(fileName, { maxLength: 12 }))

/** The table of the files that have no error of their own. */
function tableOf([convention, files]: [any, string[]]) {
  const readings = files.map((file) =>
    readEntry({ file, source: 'routes', strict: !!convention.strict }, () =>
      convention.read(file.normalize(), convention.extensions),
    ),
  )
  for (const [index, { diagnostics }] of readings.entries())
    for (const { message } of diagnostics) expect(message).toContain(files[index])
  return buildTable(
    readings.flatMap(({ entry }) => entry ?? []),
    new Map(),
  )
}

const SETTINGS = {
  base: '',
  trailingSlash: false,
  dataTypes: false,
  frameworks: [],
  linkFrameworks: [],
  locales: [],
  parseNames: ['parse', 'parse$'],
  dependencies: new Set<string>(),
}

test('any file names give a diagnostic or valid code, with unique names that do not depend on order', () => {
  const property = fc.property(trees, ([convention, files]) => {
    const table = tableOf([convention, files])
    expect(tableOf([convention, files.toReversed()])).toEqual(table)
    const names = table.routes.flatMap(({ name, alias }) => (alias ? [name, alias] : name))
    expect(new Set(names).size).toBe(names.length)
    for (const { pattern, segments } of table.routes) expect(parsePattern(pattern)).toEqual(segments)
    for (const emit of VIRTUAL_MODULES.values())
      expect(
        parseScript(
          emit(table.routes, SETTINGS, (file) => file),
          'jsx',
        ).errors,
      ).toEqual([])
  })
  fc.assert(property, runs(1500))
})

test('the types of any file names compile, and every route can be called', async () => {
  const files = fc.sample(trees, runs(150)).flatMap((tree, index) => {
    const { routes } = tableOf(tree)
    const calls = routes.map(({ name, segments }) => {
      const params = [...new Set(segments.flat().flatMap(({ sigil, text }) => (sigil ? text : [])))].map(
        (text) => `[${JSON.stringify(text)}]: 'a'`,
      )
      return `virtual.${name}({ ${params.join()} }); real.${name}({ ${params.join()} })`
    })
    const declaration = declarationEmitter(
      SETTINGS,
      'paths.d.ts',
      (file) => file,
    )(routes)
      .join('')
      .replaceAll("'virtual:paths", `'virtual:paths${index}`)
    return [
      [`src/${index}/types.d.ts`, declaration],
      [`src/${index}/real.ts`, emitRealModule(routes, SETTINGS, (file) => file)],
      [
        `src/${index}/use.ts`,
        `import * as virtual from 'virtual:paths${index}'\nimport * as real from './real'\n${calls.join('\n')}`,
      ],
    ]
  })
  const app = createApp({ ...Object.fromEntries(files), 'tsconfig.json': tsconfig({ skipLibCheck: false }) })
  expect(await app.tool('typescript-7', 'bin/tsc')).toMatchObject({ status: 0, stdout: '' })
})

test('any sequence of file events ends equal to a cold scan', async () => {
  const folder = fc
    .array(fc.constantFrom('a', 'b', '[id]', '(g)', 'skip'), { minLength: 1, maxLength: 2 })
    .map((names) => names.join('/'))
  const file = fc
    .tuple(
      fc.option(folder, { nil: '.' }),
      fc.constantFrom('index.tsx', 'a.tsx', 'b.ts', '[id].tsx', '[x.tsx', '_a.tsx'),
    )
    .map((names) => path.join(...names))
  const operation = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({
        write: file,
        text: fc.constantFrom('', 'export type PathQuery = {}', 'export type PathParams = { z: 1 }'),
      }),
    },
    fc.record({ remove: fc.oneof(file, folder, fc.constant('.')) }),
    fc.record({ move: fc.oneof(fc.tuple(file, file), fc.tuple(folder, folder)) }),
    fc.record({ link: fc.tuple(folder, fc.constantFrom('.', '..', 'nowhere')) }),
  )
  const app = emptyApp()
  const inRoutes = (name: string) => path.resolve(app.root, 'src/routes', name)
  const perform = ({ write, text, remove, move, link }: any): string[] => {
    const touched = [write ?? remove ?? move ?? link[0]].flat().map(inRoutes)
    try {
      if (!remove) fs.mkdirSync(path.dirname(touched.at(-1)!), { recursive: true })
      // Through a link, an operation would change a path that its event does not name.
      if (touched.some((each) => fs.realpathSync(path.dirname(each)) !== path.dirname(each))) return []
      if (write) fs.writeFileSync(touched[0]!, text)
      else if (remove) fs.rmSync(touched[0]!, { recursive: true })
      else if (move) fs.renameSync(touched[0]!, touched[1]!)
      else fs.symlinkSync(link[1], touched[0]!)
    } catch {
      // What the disk refuses is no event, though a watcher may still report one.
    }
    return touched
  }
  const property = fc.asyncProperty(
    fc.constantFrom('files', 'solid-start'),
    fc.array(fc.array(operation, { maxLength: 4 }), { maxLength: 8 }),
    async (convention: any, batches) => {
      fs.rmSync(app.path('src'), { recursive: true, force: true })
      fs.mkdirSync(inRoutes('.'), { recursive: true })
      const open = () => Project.open({ convention, ignore: ['**/skip'] }, { root: app.root })
      const project = await open()
      for (const batch of batches) await project.update(batch.flatMap(perform))
      fc.pre(fs.existsSync(inRoutes('.')))
      expect(project.table).toEqual((await open()).table)
    },
  )
  await fc.assert(property, runs(150))
})
