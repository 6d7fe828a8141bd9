import { describe, expect, test } from 'vitest'
import { emptyApp, type Files } from '../../../../../test/support/app.ts'
import { SourceFiles } from '../source-files.ts'
import { describePlace, Evaluator, externalCallOf, get, plainOf, valueFrom, type Value } from './index.ts'

function open(files: Files, knowledge?: any) {
  const app = emptyApp().write(files)
  const evaluator = new Evaluator(new SourceFiles(app.root), knowledge)
  return { app, evaluator, value: evaluator.module(app.path(Object.keys(files)[0]!)).exportOf('default') }
}

/** A value in short: `?` is a hole, `|` divides options, and `~` marks a list that is not exact. */
function show(value: Value): string {
  switch (value.kind) {
    case 'text':
      return `'${value.parts.map((part) => (part.kind === 'hole' ? '?' : part.text)).join('')}'`
    case 'primitive':
      return String(value.value)
    case 'choice':
      return value.options.map(show).join('|')
    case 'list':
      return `${value.isExact ? '' : '~'}[${value.items.map((item) => show(item.value)).join(',')}]`
    case 'dictionary':
      return `{${[...value.properties].map(([key, item]) => `${key}:${show(item.value)}`).join(',')}${value.rest ? '…' : ''}}`
    case 'element':
      return `<${show(value.tag.value)}${show(value.props)}>`
    default:
      return value.kind === 'hole' ? '?' : 'fn'
  }
}

/** Exports what follows the last semicolon. */
const withExport = (code: string) =>
  `${code.slice(0, code.lastIndexOf(';') + 1)}\nexport default ${code.slice(code.lastIndexOf(';') + 1)}`
const evaluate = (code: string) => show(open({ 'a.tsx': withExport(code) }).value)

test.each([
  ["const a = 'a'; `/${a}/${1 + 1}/${b}` + '/c' as string", "'/a/2/?/c'"],
  ["x ? '/a' : y && '/b'", "'/a'|false|'/b'"],
  ["const on = true; on ? '/a' : '/b'", "'/a'"],
  [
    "const no = undefined; [no ?? 'a', '' || 'b', x ?? 'c', !no, typeof no === 'undefined']",
    "['a','b',?|'c',true,true]",
  ],
  ["`/${x ? 'a' : 'b'}/${y ? 'c' : 'd'}`", "'/a/c'|'/a/d'|'/b/c'|'/b/d'"],
  ["enum P { A = '/a', B = '/b' }; enum N { X, Y }; [P.A, P[x], N.Y]", "['/a','/a'|'/b'|undefined,1]"],
  ["class P { static a = '/a'; static b(id) { return `${P.a}/${id}` } }; P.b(1)", "'/a/1'"],
  ['const { a, b: [c, ...d], e = 5, ...f } = { a: 1, b: [2, 3, 4], g: 6 }; [a, c, d, e, f]', '[1,2,[3,4],5,{g:6}]'],
  ['({ a: 1, ...{ b: 2 }, ...(x && { a: 3, c: 4 }), get d() { return 5 } })', '{a:1|3,b:2,c:undefined|4,d:5}'],
  ['({ a: 1, ...x, b: 2 })', '{a:1|?,b:2…}'],
  ['[1, ...[2], ...(x ? [3] : []), ...y]', '~[1,2,3,?]'],
  ["['a', 'b'].map((name, index) => ({ path: `/${name}`, index }))", "[{path:'/a',index:0},{path:'/b',index:1}]"],
  ['x.map((each) => `/a/${each}`)', "~['/a/?']"],
  ['[1, null, x && 2].filter(Boolean).concat([3], 4).flatMap((n) => [n])', '~[1,false|2,3,4]'],
  ['Object.entries({ a: 1, b: 2 }).map(([key, value]) => key + value)', "['a1','b2']"],
  ["Object.fromEntries([['a', 1]])", '{a:1}'],
  ['[1, 2].reduce((all, n) => [...all, n], [0])', '[0,1,2]'],
  ["[['a', x].join('/'), '/u/:id/e'.replace(':id', x), ' A'.trim().toLowerCase(), x.trim()]", "['a/?','/u/?/e','a',?]"],
  [
    "function f(a, b = 'b') { if (!a) return '/'; const c = a + b; return c }; [f(), f('a'), f(x)]",
    "['/','ab','/'|'?b']",
  ],
  ["function f(k) { switch (k) { case 1: return 'a'; default: throw Error() } }; f(x)", "'a'|undefined"],
  ["let a = '/a'; if (x) a = '/b'; a", "'/a'|'/b'"],
  ["let a = '/a'; a += x; { let a = 1; a = 2 }; a", "'/a'|'/a?'"],
  ['const all = []; for (const key in { a: 1, b: 2 }) all.push(key); all', "~['a','b']"],
  ['const all = [], n = [2, 3]; for (let i = 0; i < n.length; i++) all.push([i, n[i]]); all', '~[[0,2],[1,3]]'],
  ['let all = [1]; for (const n of [2, 3]) all = [...all, n]; all', '~[1,2,3]'],
  ['[1, ...(x ? [2] : [])].reduce((all, n) => all.concat(n), [])', '~[1,2]'],
  ['[[1, [2]], 3].flat(Infinity)', '[1,2,3]'],
  ['[Array.isArray([]), Array.isArray({})]', '[true,false]'],
  ["namespace A { const b = '/b'; export const c = `${b}/c` }; A.c", "'/b/c'"],
  ['const all = [1]; for (const n of [2, 3]) all.push(n); [4].forEach((n) => all.push(...[n])); all', '~[1,2,3,4]'],
  [
    'const a = { b: { c: 1 }, d: [] }; a.b.c = 2; a.d.push(3); Object.assign(a, { e: 4 }); a',
    '{b:{c:1|2},d:~[3],e:undefined|4}',
  ],
  ['let a = 1; [a] = x; a', '1|?'],
  ["import { useMemo } from 'react'; useMemo(() => '/a', [])", "'/a'"],
  ['const A = () => 1; <A b="c" d {...{ e: 1 }}>text{x}<i /></A>', "<fn{b:'c',d:true,e:1,children:[?,<'i'{}>]}>"],
  ['[fetch("/a"), new Date(), this, tag`a`, x.y]', '[?,?,?,?,?]'],
])('%s is %s', (code, expected) => expect(evaluate(code)).toBe(expected))

describe('constants are followed', () => {
  test('through re-exports, namespaces, JSON, CommonJS and components', () => {
    const { value } = open({
      'a.ts': `import { A, ns, C } from './b.js'; import d from './d.json'; import { e } from './e.cjs'; import { F } from './F.svelte'
        export default [A, ns.B, C, d.d, e, F, (await import('./c')).B]`,
      'b.ts': "export { B as A } from './c'; export * as ns from './c'; export * from './c'; export * from './b'",
      'c/index.ts': "export const B = 'b', C = 'c'",
      'd.json': '{ "d": 1 }',
      'e.cjs': 'module.exports = { e: 2 }',
      'F.svelte':
        '<!-- <script>x</script> --><script module lang="ts">export const F = <number>3</script><p>é</p><script>let a</script>',
    })
    expect(show(value)).toBe("['b','b','c',1,2,3,'b']")
  })

  test('through the aliases of a tsconfig whose base is missing, of its references and of package.json', () => {
    const { value } = open({
      'src/a.ts': "import b from '@/b'; import c from '#lib/c'; import d from 'src/d'; export default [b, c, d]",
      'tsconfig.json':
        '{ "extends": "./.generated/tsconfig.json", // why\n "references": [{ "path": "./tsconfig.app.json" },] }',
      'tsconfig.app.json': '{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["./src/*"] } } }',
      'package.json': '{ "imports": { "#lib/*": { "default": "./src/*.ts" } } }',
      ...Object.fromEntries(['b', 'c', 'd'].map((name) => [`src/${name}.ts`, `export default '${name}'`])),
    })
    expect(show(value)).toBe("['b','c','d']")
  })

  test('only as far as they are asked for, and each piece keeps its place', () => {
    const { value, evaluator } = open({
      'a.ts': "import { b } from './b'; import { c } from './c'\nexport default { b: `${b}/x`, c }",
      'b.ts': "\n\nexport const b = '/b'",
      'c.ts': '',
    })
    expect((get(value, 'b') as any).parts.map(({ at }: any) => describePlace(at))).toEqual(['b.ts:3', 'a.ts:2'])
    expect(evaluator.modulesRead.map(({ name }) => name)).toEqual(['a.ts', 'b.ts'])
  })
})

test("a package's function is known by its own name, and can be given a value", () => {
  const files = {
    'a.ts': "import * as all from 'pkg'; const { make: renamed } = all; export default renamed({ a: 1 })",
  }
  const called = externalCallOf(open(files).value)!
  expect([called.from, called.name, plainOf(called.args[0]!.value)]).toEqual(['pkg', 'make', { data: { a: 1 } }])
  expect(show(open(files, (hole: any) => externalCallOf(hole) && valueFrom('made', hole.at)).value)).toBe("'made'")
})

test("Node's paths are worked out, and none of the app's code runs", () => {
  const { app, value } = open({
    'a.ts': `import path from 'node:path'; import { fileURLToPath, URL } from 'node:url'; import fs from 'node:fs'
      export default [path.resolve(__dirname, 'b'), fileURLToPath(new URL('./c', import.meta.url)), fs.writeFileSync(__dirname + '/ran', '')]`,
  })
  expect(show(value)).toBe(`['${app.path('b')}','${app.path('c')}',?]`)
  expect(app.has('ran')).toBe(false)
})

test('a module that does not parse gives holes, and says why', () => {
  const { value, evaluator } = open({ 'a.ts': "export { default } from './b'", 'b.ts': '\nexport default [' })
  expect(show(value)).toBe('?')
  expect(evaluator.modulesRead.map(({ fault }) => fault)).toEqual([
    undefined,
    expect.stringMatching(/^b.ts:2 does not parse/),
  ])
})

describe('it ends, with a hole, on', () => {
  const doubling = (first: string, next: (name: string) => string) =>
    `const a0 = ${first};${Array.from({ length: 60 }, (_, index) => `const a${index + 1} = ${next(`a${index}`)};`).join('')} a60`

  test.each([
    ['constants that depend on each other', 'const a = b, b = a; a'],
    ['endless recursion', 'const f = (n) => f(n + 1); f(0)'],
    ['recursion that branches', 'const f = (n) => x ? f(n + 1) : f(n + 2); f(0)'],
    ['an object that holds itself', 'const a = { b: [{ get c() { return a } }] }; a'],
    ['a text that doubles', doubling("'ab'", (name) => `${name} + ${name}`)],
    ['a list that doubles', doubling('[1]', (name) => `[...${name}, ...${name}]`)],
    ['a tree that doubles', doubling('[1]', (name) => `[${name}, ${name}]`)],
    ['options that double', doubling("'a'", (name) => `${name} + (x ? 'b' : 'c')`)],
    ['a deep expression', `;${Array(5000).fill("'a'").join(' + ')}`],
  ])('%s', (_, code) => {
    expect(plainOf(open({ 'a.ts': withExport(code) }).value).unknownAt).toBeDefined()
  })

  test('modules that import each other', () => {
    expect(show(open({ 'a.ts': "export { default } from './b'", 'b.ts': "export { default } from './a'" }).value)).toBe(
      '?',
    )
  })
})
