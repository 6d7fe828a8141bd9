import { expect, test } from 'vitest'
import { importsOf } from './imports.ts'
import { SourceFile } from './source-file.ts'

const summary = (text: string, file = 'a.ts') =>
  importsOf(new SourceFile(file, text)).map(
    ({ kind, specifier, isTypeOnly }) => `${kind} ${specifier}${isTypeOnly ? ' (types)' : ''}`,
  )

test.each([
  [`import './a'; import {} from './b'`, ['static ./a', 'static ./b']],
  [`import type A from 'a'; import { type B } from 'b'`, ['static a (types)', 'static b (types)']],
  [`import { type A, b } from 'a'; export { b }`, ['static a']],
  [`export * from 'a'; export type { B } from 'b'`, ['re-export a', 're-export b (types)']],
  ['import(/* chunk */ "a"); import(`b`); import(`c/${d}`); import("e" + "f")', ['dynamic a', 'dynamic b']],
  [`import a = require('a'); require('b'); require(c); d.require('e')`, ['require a', 'require b']],
  [`// import a from 'a'\nconst text = "require('b')"`, []],
])('the imports of %s', (text, expected) => expect(summary(text)).toEqual(expected))

test('an import has its names, and its place in a component', () => {
  const text = `<p>é😀 from 'x'</p><script>/* é😀 */ import a, { b as c } from './a'; export * as d from './d'; import('./e')</script>`
  const imports = importsOf(new SourceFile('a.vue', text))
  expect(imports.map(({ start, end }) => text.slice(start, end))).toEqual([`'./a'`, `'./d'`, `'./e'`])
  expect(imports.flatMap(({ names }) => names.map(({ imported, local }) => `${imported} ${local}`))).toEqual([
    'default a',
    'b c',
    '* d',
  ])
})
