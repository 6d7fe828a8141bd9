import fc from 'fast-check'
import { expect, test } from 'vitest'
import { emptyApp, COMPILERS, tsconfig } from '../../../test/support/app.ts'
import { runs } from '../../../test/support/properties.ts'
import { createMatcher, path } from '../src/index.ts'
import { search, searchGreedily } from '../src/match/search.ts'
import { createNode, insert } from '../src/match/trie.ts'
import { parsePattern } from '../src/pattern.ts'
import { hostileText, patterns } from './arbitraries.ts'

const calls = fc
  .tuple(patterns, fc.array(hostileText, { minLength: 16, maxLength: 16 }))
  .map(([{ pattern, params, segments }, texts]) => ({
    built: (path as any)(pattern),
    segments,
    tokens: params,
    values: Object.fromEntries(params.map(({ text }, index) => [text, texts[index]!])),
  }))

function tryBuild(built: any, values: object) {
  try {
    return built(values) as string
  } catch (error: any) {
    if (error.message.startsWith('Bad "') && error.message.includes(built.pattern)) return undefined
    throw error
  }
}

test('a pattern parses to the tokens that it was written from', () => {
  fc.assert(
    fc.property(patterns, ({ pattern, segments }) => {
      expect(parsePattern(pattern)).toEqual(segments)
    }),
    runs(1000),
  )
})

test('no value moves a URL off its route or its origin', () => {
  const property = fc.property(calls, ({ built, values }) => {
    const url = tryBuild(built, values)
    if (url === undefined) return
    const read = new URL(url, 'https://app.example/deep/page')
    expect(read.href).toBe(`https://app.example${url}`)
    expect(read.pathname).toBe(url)
    expect(createMatcher({ built })(read.href)?.pattern).toBe(built.pattern)
  })
  fc.assert(property, runs(3000))
})

test('build then match returns the params, wherever a URL can say where each one ends', () => {
  const property = fc.property(calls, ({ built, values, segments, tokens }) => {
    const isStretchy = (token: any) => token.optional || token.sigil === '*'
    fc.pre(
      segments.flat().filter(isStretchy).length <= 1 &&
        segments.every((segment) => segment.filter(({ sigil }) => sigil).length <= 1),
    )
    const url = tryBuild(built, values)
    if (url === undefined) return
    const expected = tokens.map(({ sigil, text }) => [
      text,
      sigil === '*' ? values[text]!.split('/').filter(Boolean).join('/') : values[text],
    ])
    expect(createMatcher({ built })(url)?.params).toEqual(Object.fromEntries(expected.filter(([, value]) => value)))
  })
  fc.assert(property, runs(2000))
})

test('the shortcut through the trie agrees with the full search', () => {
  const names = fc.array(fc.constantFrom('a', 'b', 'ab', ':p', ':p?', 'a:p', '*r', 'a?'), { maxLength: 3 })
  const property = fc.property(
    fc.array(names, { maxLength: 8 }),
    fc.array(fc.constantFrom('a', 'b', 'ab', 'c'), { maxLength: 3 }),
    (routes, url) => {
      const root = createNode()
      for (const route of routes) insert(root, route.join(), route.join('/'), parsePattern(route.join('/')))
      const quick = searchGreedily(root, url)
      fc.pre(quick !== undefined)
      expect(quick).toEqual(search(root, url))
    },
  )
  fc.assert(property, runs(500))
})

test.each(COMPILERS)(
  'the type-level parser finds the same params and pattern as the runtime, in %s',
  async (compiler) => {
    const lines = fc
      .sample(fc.tuple(patterns, fc.constantFrom('', '/', '//')), runs(300))
      .map(([{ pattern }, slashes]) => {
        const written = pattern.replace('/', `/${slashes}`) + slashes
        const members = parsePattern(written)
          .flat()
          .filter(({ sigil }) => sigil)
          .map(
            ({ sigil, text, optional }) =>
              `${JSON.stringify(text)}${optional ? '?' : ''}: string${sigil === '*' ? ' | readonly string[]' : ''}`,
          )
        const [source, normalized] = [written, (path as any)(written).pattern].map((text) => JSON.stringify(text))
        return `same<[Params<${source}>, NormalizePattern<${source}>], [{ ${members.join('; ')} }, ${normalized}]>(true)`
      })
    const app = emptyApp()
      .link('typed-paths')
      .write({
        'tsconfig.json': tsconfig(),
        'src/check.ts': `import type { NormalizePattern, Params } from 'typed-paths'
        declare function same<A, B>(is: (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false): void
        // @ts-expect-error
        same<[Params<'/:a'>], [{ a?: string }]>(true)
        ${lines.join('\n')}`,
      })
    expect(await app.tool(compiler, 'bin/tsc')).toMatchObject({ status: 0, stdout: '' })
  },
)
