import fc from 'fast-check'
import { expect, test } from 'vitest'
import { COMPILERS, createApp, tsconfig } from '../../../test/support/app.ts'
import { runs } from '../../../test/support/properties.ts'
import { startVite } from '../../../test/support/vite.ts'

/** A value as it is given to a path, and as `parse` is to give it back. `undefined` is a key that is left out. */
type Trip = [given: unknown, back: unknown]

/** A type as it may be written, with the values that it allows. `declare` gives a type or a constant a name. */
interface Model {
  write: (declare: (statement: (name: string) => string) => string) => string
  trips: fc.Arbitrary<Trip>
}

function code(value: unknown): string {
  if (value instanceof Date) return `new Date(${+value})`
  if (Array.isArray(value)) return `[${value.map(code).join(', ')}]`
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || !value) return JSON.stringify(value) ?? 'undefined'
  return `{ ${Object.entries(value)
    .map(([key, each]) => `${JSON.stringify(key)}: ${code(each)}`)
    .join(', ')} }`
}

const same = (values: fc.Arbitrary<unknown>) => values.map((value): Trip => [value, value])
const plain = (text: string, values: fc.Arbitrary<unknown>): Model => ({ write: () => text, trips: same(values) })

const AWKWARD = [
  '01234',
  '662E41',
  'on',
  'true',
  'null',
  'a/b',
  '../a',
  'a+b c',
  '%',
  '%2F',
  '&=?#',
  "'\\`${",
  '🏿',
  '\n',
]
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'grapheme', maxLength: 6 }))
const segment = text.filter((each) => !['', '.', '..'].includes(each))
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })).map((each) => each + 0)
const date = fc.date({ noInvalidDate: true })

function scalars(isParam: boolean): fc.Arbitrary<Model> {
  const anyText = isParam ? segment : text
  const literal = fc.oneof(anyText, fc.integer(), fc.bigInt({ min: -99n, max: 99n }))
  const literals = fc.uniqueArray(literal, { minLength: 1, maxLength: 4, selector: String })
  const spelled = fc.tuple(literals, fc.nat(2)).map(([values, spelling]): Model => ({
    trips: same(fc.constantFrom(...values)),
    write: (declare) => {
      if (spelling === 0) return values.map(code).join(' | ')
      if (spelling === 1) return `(typeof ${declare((name) => `const ${name} = ${code(values)} as const`)})[number]`
      const object = declare((name) => `const ${name} = ${code(Object.fromEntries(values.entries()))} as const`)
      return `(typeof ${object})[${values.map((_, index) => `'${index}'`).join(' | ')}]`
    },
  }))
  return fc.oneof(
    spelled,
    fc.constantFrom(
      plain('string', anyText),
      plain('number', number),
      plain('bigint', fc.bigInt()),
      plain('Date', date),
      plain("number | Date | 'all'", fc.oneof(number, date, fc.constant('all'))),
      { write: () => 'string | number', trips: fc.oneof(anyText, number).map((each): Trip => [each, String(each)]) },
      ...(isParam
        ? []
        : [plain('boolean', fc.boolean()), plain('false | number', fc.oneof(fc.constant(false), number))]),
    ),
  )
}

function listOf(item: Model, spelling: number, minLength = 0): Model {
  return {
    trips: fc
      .array(item.trips, { minLength, maxLength: 3 })
      .map((trips) => [trips.map(([a]) => a), trips.map(([, b]) => b)]),
    write: (declare) => {
      const type = item.write(declare)
      if (spelling < 3) return [`(${type})[]`, `readonly (${type})[]`, `Array<${type}>`][spelling]!
      return `${declare((name) => `type ${name}<Item> = ReadonlyArray<Item>`)}<${type}>`
    },
  }
}

type Key = Model & { isOptional: boolean }

const queryKey = fc
  .tuple(scalars(false), fc.nat(7), fc.constantFrom('required', 'optional', 'null', 'undefined'))
  .map(([one, spelling, presence]): Key => {
    const { write, trips } = spelling < 4 ? listOf(one, spelling) : one
    if (presence === 'required') return { write, trips, isOptional: false }
    // A URL has no trace of an empty list.
    const none = presence === 'null' ? null : undefined
    const some = trips.map(([given, back]): Trip => [given, Array.isArray(back) && back.length === 0 ? none : back])
    return {
      isOptional: presence === 'optional',
      write: (declare) => write(declare) + (presence === 'optional' ? '' : ` | ${presence}`),
      trips: fc.oneof(some, some, fc.constant<Trip>([none, none])),
    }
  })

const keyName = fc.oneof(fc.constantFrom('page', 'q', 'id', 'push', 'a[]', 'a b', '&=', 'é'), segment)
const query = fc.dictionary(
  keyName.filter((name) => !(name in {})),
  queryKey,
  { maxKeys: 5, noNullPrototype: true },
)

const required = (model: Model): Key => ({ ...model, isOptional: false })
const params = fc.oneof(
  fc.constant({ file: 'index.ts', keys: {} }),
  scalars(true).map((id) => ({ file: '[id].ts', keys: { id: required(id) } })),
  scalars(true).map((id) => ({
    file: '[[id]].ts',
    keys: { id: { ...id, isOptional: true, trips: fc.oneof(id.trips, fc.constant<Trip>([undefined, undefined])) } },
  })),
  fc.tuple(scalars(true), scalars(true), fc.nat(3)).map(([id, item, spelling]) => ({
    file: '[id]/[...rest].ts',
    keys: { id: required(id), rest: required(listOf(item, spelling, 1)) },
  })),
)

/** An object type in one of several spellings, whose parts are declared in another module. */
function writeObject(name: string, keys: Record<string, Key>, spelling: number, shared: string[]) {
  const declare = (statement: (name: string) => string) =>
    `T${shared.push(`export ${statement(`T${shared.length}`)}`) - 1}`
  const members = Object.entries(keys).map(
    ([key, { isOptional, write }]) => `${code(key)}${isOptional ? '?' : ''}: ${write(declare)}`,
  )
  const [first, rest] = [members.slice(0, 1), members.slice(1)].map((each) => `{ ${each.join('; ')} }`)
  const whole = `{ ${members.join('; ')} }`
  const declared = declare(
    (own) =>
      [
        `type ${own} = ${whole}`,
        `type ${own} = ${first} & ${rest}`,
        `interface ${own} ${first}\nexport interface ${own} ${rest}`,
        `type ${own} = Omit<${whole} & { gone: () => void }, 'gone'>`,
      ][spelling % 4]!,
  )
  return spelling < 4
    ? `export type { ${declared} as ${name} } from '@/shared'`
    : `export interface ${name} extends shared.${declared} {}`
}

const tripsOf = (keys: Record<string, Key>) =>
  fc.record(Object.fromEntries(Object.entries(keys).map(([key, { trips }]) => [key, trips]))).map((trips) => {
    const entries = Object.entries<Trip>(trips)
    const given = entries.filter(([key, [value]]) => value !== undefined || !keys[key]!.isOptional)
    return {
      given: Object.fromEntries(given.map(([key, [value]]) => [key, value])),
      back: Object.fromEntries(entries.flatMap(([key, [, value]]) => (value === undefined ? [] : [[key, value]]))),
    }
  })

test('for generated types, each value that tsc allows comes back from its URL, with the type that was declared', async () => {
  const { numRuns, seed } = runs(60)
  const shared: string[] = []
  const routes = fc
    .sample(fc.tuple(params, query, fc.nat(7)), { numRuns, seed })
    .map(([{ file, keys }, queryKeys, spelling], index) => {
      const types = [
        writeObject('PathParams', keys, spelling, shared),
        writeObject('PathQuery', queryKeys, 7 - spelling, shared),
      ]
      const trips = fc.tuple(tripsOf(keys), tripsOf(queryKeys))
      const calls = fc
        .sample(trips, { numRuns: 3, seed })
        .map(([own, search]) => `path(${code(own.given)}, { query: ${code(search.given)} })`)
      const page = `import type * as shared from '@/shared'
import { r${index} as path } from 'virtual:paths'
import { parse } from 'virtual:paths/parse'
import type { PathParams as P, PathQuery as Q } from './${file.split('/').at(-1)!.replace('.ts', '')}'
${types.join('\n')}
export function check(params: P, query: Q) {
  const result = parse(path, [${calls.join(', ')}].join())
  if (result.issues) return
  const [sameParams, sameQuery]: [P, Q] = [result.params, result.query]
  const [allParams, allQuery]: [typeof result.params, typeof result.query] = [params, query]
  // @ts-expect-error It is not \`any\`.
  result.query.noSuchKey
  return path(result.params, { query: result.query })
}`
      return { name: `r${index}`, file: `src/routes/r${index}/${file}`, page, trips }
    })
  const app = createApp({
    ...Object.fromEntries(routes.map(({ file, page }) => [file, page])),
    'src/shared.ts': shared.join('\n'),
    'tsconfig.json': tsconfig({ exactOptionalPropertyTypes: true, paths: { '@/*': ['./src/*'] } }),
  })
  for (const compiler of COMPILERS) expect(await app.typeErrors(compiler)).toBe('')

  const { server } = await startVite(app)
  const paths = await server.ssrLoadModule('virtual:paths')
  const { parse } = await server.ssrLoadModule('virtual:paths/parse')
  for (const { name, trips } of routes) {
    const property = fc.property(trips, ([own, search]) => {
      const url = paths[name](own.given, { query: search.given })
      for (const each of [url, new URL(url, 'https://shop.test')])
        expect(parse(paths[name], each)).toStrictEqual({ params: own.back, query: search.back })
    })
    fc.assert(property, { numRuns: 50, seed })
  }
})
