import { expect, test } from 'vitest'
import { emptyApp, type Files } from '../../../../../test/support/app.ts'
import { Evaluator } from '../evaluate/index.ts'
import { SourceFiles } from '../source-files.ts'
import { readUrlType, type KeyType } from './url-type.ts'

function showKey({ options, isOne, isList, isNullable }: KeyType) {
  const one = options.map((option) =>
    option.kind === 'literal' ? `${typeof option.value}:${option.value}` : option.kind,
  )
  return [isOne && one.join('|'), isList && `(${one.join('|')})[]`, isNullable && 'null'].filter(Boolean).join('|')
}

function read(code: string, files: Files = {}, name = 'page.ts') {
  const app = emptyApp().write({ 'package.json': '{}', ...files, [name]: code })
  const type = readUrlType(new Evaluator(new SourceFiles(app.root)).module(app.path(name)), 'Q')
  if (!type.keys) return `unreadable ${type.unreadableKey ?? 'as a whole'}`
  const keys = [...type.keys].map(([key, each]) => `${key}${each.isRequired ? '' : '?'} ${showKey(each)}`)
  return [...keys, ...(type.rest ? [`* ${showKey(type.rest)}`] : [])].join(', ').replaceAll('string:', '')
}

const AB = 'type AB = { a: string; b?: number }\n'

test.each([
  ['{ a: string; b?: number; c: bigint | undefined; d: Date | null }', 'a string, b? number, c? bigint, d date|null'],
  [
    "{ 'a-b': 'x' | -1 | 2n | true; 3: boolean }",
    'a-b x|number:-1|bigint:2|boolean:true, 3 boolean:true|boolean:false',
  ],
  [
    '{ a: readonly string[]; b: Array<1 | null>; c: string | ReadonlyArray<string> }',
    'a (string)[], b (number:1)[], c string|(string)[]',
  ],
  ["{ a: 'x' | (string & {}); b?: never }", 'a x|string'],
  ["{ a: `${'x' | 'y'}_${1 | 2}`; b: `z` }", 'a x_1|x_2|y_1|y_2, b z'],
  ['Record<string, number>', '* number'],
  ['Record<string, never>', ''],
  ["Partial<Record<'a' | 'b', Date>>", 'a? date, b? date'],
  ['{ page?: number; [key: string]: string | number | undefined }', 'page? number, * string|number'],
  ['Required<AB> & { c: 1 }', 'a string, b number, c number:1'],
  ["AB & { a?: 'x' | 1; b: 2 | 'y' }", 'a x, b number:2'],
  ["Pick<AB, 'b'>", 'b? number'],
  ["Omit<AB & { f: () => void }, 'a' | 'f'>", 'b? number'],
  ["{ a: keyof AB; b: AB['b']; c: NonNullable<AB['b']> }", 'a a|b, b? number, c number'],
  ["{ a: Exclude<'x' | 'y' | 1, 'x'>; b: Extract<'x' | 1, string> }", 'a y|number:1, b x'],
  ['{ [K in keyof AB]: AB[K] } & {}', 'a string, b? number'],
  ["{ [K in 'x' | 'y']?: K }", 'x? x, y? y'],
  ['{ [K in keyof AB]-?: AB[K] }', 'a string, b number'],
  ["Omit<{ a: 1; b: 2; [key: string]: number }, 'a'>", '* number'],
  ["{ a: Lowercase<'X' | 'x' | 'Y'>; b: Uppercase<'z'>; c: string & { flavor?: 'id' } }", 'a x|y, b Z, c string'],
])('%s is read', (type, expected) => {
  expect(read(`${AB}export type Q = ${type}`)).toBe(expected)
})

test.each([
  [
    'interface A { a: string; b?: 1 | 2 }\nexport interface Q extends A { b: 1 }\nexport interface Q { c: 3 }',
    'a string, b number:1, c number:3',
  ],
  ['type Paged<T, N = T[]> = { a: T; b: N }\ntype Own = Paged<Date>\nexport type { Own as Q }', 'a date, b (date)[]'],
  [
    "enum S { A = 'a', B = 'b' }\nenum N { X, Y }\nexport type Q = { a: S; b: N; c: S.B; d: keyof typeof S; e: `${S}` }",
    'a a|b, b number:0|number:1, c b, d A|B, e a|b',
  ],
  [
    "const A = 'a', B = ['b'] as const\nconst S = [A, ...B, -1] as const satisfies unknown[]\nexport type Q = { a: (typeof S)[number] }",
    'a a|b|number:-1',
  ],
  ["const S = { x: 'a', y: 'b' } as const\ntype S = (typeof S)[keyof typeof S]\nexport type Q = { a: S }", 'a a|b'],
  ["const S = [{ id: 'a', run() {} }, { id: 'b' }] as const\nexport type Q = { a: (typeof S)[number]['id'] }", 'a a|b'],
  ['const S = { x: f(), y: g() } satisfies object\nexport type Q = { a: keyof typeof S }', 'a x|y'],
  ['enum N { A, B = 5, C, D = -2, E }\nexport type Q = { a: N }', 'a number:0|number:5|number:6|number:-2|number:-1'],
  ["const S = Object.freeze(['a', 'b'] as const)\nexport type Q = { a: (typeof S)[number] }", 'a a|b'],
  [
    "interface User { id: number; greet(): void }\nexport type Q = Omit<User, 'greet'> & { a: User['id']; b: keyof User }",
    'id number, a number, b id|greet',
  ],
  // The value is narrower than the type in each of these.
  [
    "const S = ['a']\nconst T: ('a' | 'b')[] = ['a']\nlet u = 1\nexport type Q = { a: (typeof S)[number]; b: typeof T; c: typeof u }",
    'a string, b (a|b)[], c number',
  ],
  [
    "const D = { page: 1, sale: false, sort: 'a' as 'a' | 'b' }\nexport type Q = Partial<typeof D>",
    'page? number, sale? boolean:true|boolean:false, sort? a|b',
  ],
  ["const KEY = 'k'\ntype Date = 'today'\nexport type Q = { [KEY]: Date }", 'k today'],
])('%s is read', (code, expected) => {
  expect(read(code)).toBe(expected)
})

test('types are followed through imports, aliases, barrels and components', () => {
  const files = {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    'lib/index.ts':
      "export * from './sizes.js'\nexport * as all from './sizes'\nexport { default as Paging } from './paging'",
    'lib/sizes.ts': "export const SIZES = ['s', 'm'] as const\nexport type Size = (typeof SIZES)[number]",
    'lib/paging.ts': 'export default interface Paging { page?: number }',
  }
  const code = `import type { Paging, Size as Own, all } from '@/index'\nimport * as lib from './lib'
    export interface Q extends Paging { a: Own; b: all.Size; c: (typeof lib.SIZES)[number]; d: import('./lib').Size }`
  const expected = 'page? number, a s|m, b s|m, c s|m, d s|m'
  expect(read(code, files)).toBe(expected)
  expect(read("export type { Q } from './other'", { ...files, 'other.ts': code })).toBe(expected)
  expect(read(`<script lang="ts">${code}</script><template><p /></template>`, files, 'page.vue')).toBe(expected)
})

test('the types of JavaScript come from the declaration file beside it', () => {
  const files = {
    'client/index.js': "export const Role = { a: 'a', b: 'b' }",
    'client/index.d.ts': "export const Role: { a: 'a'; b: 'b' }\nexport type Role = (typeof Role)[keyof typeof Role]",
    'barrel.ts': "export * from './client'",
  }
  for (const from of ['./client', './client/index.js', './barrel'])
    expect(read(`import type { Role } from '${from}'\nexport type Q = { a: Role }`, files)).toBe('a a|b')
})

test.each([
  'any',
  'unknown',
  '{ b: 1 }',
  '[number, number]',
  'string[][]',
  'string[] | number[]',
  "'all' | number[]",
  "string & { brand: 'id' }",
  '`user-${string}`',
  'Uppercase<string>',
  'Ambient',
  '(typeof frozen)[number]',
  '(typeof untyped)[number]',
  "1 extends 2 ? 'a' : 'b'",
  'Undeclared',
  'FromPackage',
  'Missing',
  'Date',
  'Loop',
  'Circle',
  'Space.Inner',
  '(typeof computed)[number]',
  '(typeof checked)[number]',
  "(typeof named)['a']",
  "keyof { 1: 'a' }",
  'Huge',
])('%s is not trusted', (type) => {
  const code = `import type { FromPackage, Date } from 'a-package'
    import type { Missing } from './missing'
    import type { Circle } from './circle'
    import { untyped } from './untyped.js'
    declare enum Ambient { A }
    const frozen = Object.freeze(['a'])
    type Loop = Loop[]
    namespace Space { export type Inner = string }
    const ONE = 1, named = { a: ONE }, computed = ['a', 'b'].filter(Boolean), checked = ['a'] satisfies 'a'[]
    type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
    type Huge = \`\${D}\${D}\${D}\${D}\`
    export type Q = { fine: string; a: ${type} }`
  const files = {
    'circle.ts': "export type { Circle } from './circle'",
    'untyped.js': "export const untyped = /** @type {const} */ (['a'])",
  }
  expect(read(code, files)).toBe('unreadable a')
})

test('a type that is no single object, a file that does not parse, and endless work are not trusted', () => {
  const doubling = Array.from({ length: 40 }, (_, index) => `type T${index + 1} = T${index} | T${index}`).join('\n')
  for (const code of [
    'export type Q = { a: 1 } | { b: 1 }',
    'export type Q = URLSearchParams',
    "import { z } from 'zod'\nconst schema = z.object({})\nexport type Q = z.infer<typeof schema>",
    'export type Q = { a: string }\nconst = ',
    'export interface Q { (): void }',
    `type T0 = { a: 1 }\n${doubling}\nexport type Q = T40`,
  ])
    expect(read(code)).toBe('unreadable as a whole')
})
