import fs from 'node:fs'
import { SourceMap } from 'node:module'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { rollup } from 'rollup'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { createApp, routeFiles, type App } from '../../../test/support/app.ts'
import { runs } from '../../../test/support/properties.ts'
import { bundle, typedPaths } from '../../../test/support/vite.ts'

const IMPORTS = "import * as paths from 'virtual:paths'\nimport { href } from 'virtual:paths/href'\n"

/** Each builds `src/main.js` into one chunk. */
const BUNDLERS = {
  async Vite(app: App, options: object, config = {}) {
    const settings = { ssr: 'src/main.js', write: false, sourcemap: true }
    const plugins = [typedPaths(options)]
    return (
      (await build({
        root: app.root,
        configFile: false,
        logLevel: 'silent',
        plugins,
        build: settings,
        ...config,
      })) as any
    ).output[0]
  },
  async Rollup(app: App, options: object) {
    const plugins = [typedPaths({ ...options, dir: app.path('src/routes') })]
    return (await (await rollup({ input: app.path('src/main.js'), plugins })).generate({ sourcemap: true })).output[0]
  },
}

const PATTERNS = [
  '/plain/é $&`$\\{a\\}\'"\\\\',
  '/user/:id',
  '/:id/x-mark/:b/*rest',
  '/file/:id.:b',
  '/:id?/lang',
  '/:id?/:b?',
  '/en?/docs/*rest?',
  '/dots/.:id?.',
  '/own/:valueOf?/:{a `b}?',
]
const ROUTES = Object.fromEntries(['/', ...PATTERNS].map((pattern, index) => [`r${index}`, pattern]))

const literal = fc.oneof(
  { weight: 4, arbitrary: fc.stringMatching(/^[a-z/.%?# é$&]{1,5}$/).map((text) => JSON.stringify(text)) },
  fc.constantFrom("''", "'..'", "'\\ud800'", '0', '7n', 'null', 'true', "['a', 'b/c']", '[]', '{}', '`a`', '/a/'),
)
const value = fc.oneof(
  { weight: 3, arbitrary: literal },
  { weight: 3, arbitrary: fc.tuple(fc.nat(99), literal).map(([id, each]) => `seen(${id}, ${each})`) },
  fc.constantFrom(
    'undefined',
    'NaN',
    'new Date(0)',
    'fail()',
    "await seen(0, 'a')",
    'paths.r0()',
    "paths.r2({ id: seen(1, 'a') })",
  ),
)
const property = (key: string) =>
  fc
    .tuple(value, fc.nat(5))
    .map(([each, form]) =>
      form === 0 && !each.includes('await') ? `get ${key}() { return seen('${key}', ${each}) }` : `${key}: ${each}`,
    )
const objectOf = (...properties: fc.Arbitrary<string>[]) =>
  fc
    .tuple(...properties)
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }))
    .map((all) => `{ ${all.join(', ')} }`)
const params = fc.oneof(
  { weight: 6, arbitrary: objectOf(property('id'), property('b'), property('rest')) },
  fc.constantFrom(
    'undefined',
    'seen(0, null)',
    "{ ...{ id: 'a' } }",
    "...[{ id: 'a' }, { hash: 'h' }]",
    "({ ...{ 'a `b': 1 } })",
  ),
)
const extras = fc.oneof(
  fc.constant(''),
  objectOf(
    value.map((each) => `query: { q: ${each} }`),
    property('hash'),
  ),
)
const call = fc
  .tuple(fc.constantFrom(...Object.entries(ROUTES)), fc.nat(3), params, extras)
  .map(([[name, pattern], form, ...args]) => {
    const start = [`paths.${name}(`, `(paths)?.['${name}'](`, `${name}(`, `href(${JSON.stringify(pattern)}, `][form]
    return `${start}${args.filter(Boolean).join(', ')})`
  })

const callWithoutArguments = fc.constantFrom(
  'paths.r0()',
  'r1()',
  'r5()',
  'r6()',
  'r7()',
  "href('/:id?/:b?')",
  'r8()',
  'r9()',
)

const programOf = (calls: string[]) => `${IMPORTS}import { ${Object.keys(ROUTES).join(', ')} } from 'virtual:paths'
export const log = []
const $link0 = 'taken'
const seen = (id, value) => (log.push(id), value)
const fail = () => { throw Error($link0) }
${calls.map((each) => `try { log.push(await (async () => { return ${each} })()) } catch (error) { log.push(error.name + error.message) }`).join('\n')}
// no line end`

describe.each(Object.entries(BUNDLERS))('%s', (_, bundleWith) => {
  test('compiled links give the same URLs and errors, in the same order of evaluation', async () => {
    const app = createApp(routeFiles('unused.js'))
    let count = 0
    const logOf = async (options: object) => {
      const { code } = await bundleWith(app, { ...options, routes: ROUTES })
      const file = `out${count++}.js`
      return {
        code,
        log: (await import(pathToFileURL(app.write({ [file]: code.replace(/^\/\/# .*/m, '') }).path(file)).href)).log,
      }
    }
    const settings = fc.record({
      base: fc.constantFrom('', '/app', '#', '/a b/#', 'https://shop.test/x-mark'),
      trailingSlash: fc.boolean(),
    })
    const property = fc.asyncProperty(
      settings,
      fc.array(fc.oneof({ weight: 9, arbitrary: call }, callWithoutArguments), { minLength: 150, maxLength: 150 }),
      async (options, calls) => {
        app.write({ 'src/main.js': programOf(calls) })
        const [compiled, kept] = [
          await logOf({ ...options, base: options.base || false }),
          await logOf({ ...options, base: options.base || false, inline: false }),
        ]
        expect(compiled.log).toEqual(kept.log)
        expect([compiled.code.includes('$link_0('), kept.code.includes('$link_0(')]).toEqual([true, false])
      },
    )
    await fc.assert(property, { ...runs(8), endOnFailure: true })
  })

  test('the source map leads to a compiled link, and to what follows it', async () => {
    const app = createApp({
      ...routeFiles('about.js', 'user/[id].js'),
      'src/main.js': `${IMPORTS}console.log(paths.about(\n), paths.user({ id: globalThis.first }), globalThis.second)`,
    })
    const { code, map } = await bundleWith(app, {})
    const origins = ['/about', 'first', 'second'].map((text) => {
      const before = code.slice(0, code.lastIndexOf(text)).split('\n')
      const { originalLine, originalColumn } = new SourceMap(JSON.parse(map.toString())).findEntry(
        before.length - 1,
        before.at(-1).length,
      ) as any
      return app.read('src/main.js').split('\n')[originalLine]!.slice(originalColumn).slice(0, 5)
    })
    expect(origins).toEqual(['paths', 'first', 'secon'])
  })
})

describe('what a name or an import stands for is never guessed', () => {
  const PASSES_ON = "export * from 'virtual:paths'"
  const WRAPS = "import * as paths from 'virtual:paths'\nexport const about = () => 'https://shop.test' + paths.about()"
  const conditions = (first: string, second: string) => ({ browser: first, default: second })
  /** Each has an import that may mean one of two files, the files, and the bundler's `resolve` option. */
  const IMPORTS_OF_TWO = [
    ['#links', 'src/a.js', 'src/b.js', {}],
    ['@shop/links', 'packages/links/a.js', 'packages/links/b.js', {}],
    ['./links', 'src/links.ts', 'src/links.js', {}],
    ['./links', 'src/links.ts', 'src/links.desk.ts', { extensions: ['.desk.ts', '.ts', '.js'] }],
    ['./links.js', 'src/links.js', 'src/other.js', { alias: { './links.js': '/src/other.js' } }],
    ['~/links', 'src/links.js', 'lib/links.js', { alias: [{ find: /^~\//, replacement: '/lib/' }] }],
  ] as const
  const write = fc.constantFrom(
    'link = paths.contact',
    'if (flag) link = paths.contact',
    ';[link] = [paths.contact]',
    ';({ contact: link } = paths)',
    'for (link of [paths.contact]);',
    ';(() => { link = paths.contact })()',
    'link &&= paths.contact',
    '{ const link = paths.contact; log.push(link()) }',
    '',
  )
  const variable = fc.oneof(
    fc.tuple(fc.constantFrom('let', 'var'), write).map(([kind, code]) => `${kind} link = paths.about\n${code}`),
    fc.constant('var link = paths.about\nif (flag) { var link = paths.contact }'),
  )

  test('a compiled app logs what an uncompiled one does', async () => {
    const property = fc.asyncProperty(
      fc.constantFrom(...IMPORTS_OF_TWO),
      fc.boolean(),
      fc.array(variable, { minLength: 10, maxLength: 10 }),
      async ([specifier, first, second, resolve], isSwapped, variables) => {
        const uses = variables.map((code) => `;((flag) => {\n${code}\nlog.push(link()) })(true)`)
        const app = createApp({
          ...routeFiles('about.js', 'contact.js'),
          'package.json': JSON.stringify({
            type: 'module',
            imports: { '#links': conditions('./src/a.js', './src/b.js') },
          }),
          'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '~/*': ['./src/*'] } } }),
          'packages/links/package.json': JSON.stringify({ type: 'module', exports: conditions('./a.js', './b.js') }),
          [first]: isSwapped ? WRAPS : PASSES_ON,
          [second]: isSwapped ? PASSES_ON : WRAPS,
          'src/main.js': `${IMPORTS}import { about } from '${specifier}'\nexport const log = [about()]\n${uses.join('\n')}`,
        })
        fs.mkdirSync(app.path('node_modules/@shop'))
        fs.symlinkSync(app.path('packages/links'), app.path('node_modules/@shop/links'), 'junction')
        const logOf = async (inline: boolean) => {
          const { code } = await BUNDLERS.Vite(app, { inline }, { resolve })
          const file = app.write({ [`${inline}.js`]: code.replace(/^\/\/# .*/m, '') }).path(`${inline}.js`)
          return (await import(pathToFileURL(file).href)).log
        }
        expect(await logOf(true)).toEqual(await logOf(false))
      },
    )
    const examples = IMPORTS_OF_TWO.map((each) => [each, false, []] as [typeof each, boolean, string[]])
    await fc.assert(property, { ...runs(16), examples, endOnFailure: true })
  })
})

describe('minified and gzipped', () => {
  const ROUTE_FILES = routeFiles('about.js', 'user/[id].js')
  const bundleOf = (link: string, options = {}) =>
    bundle(
      createApp({
        ...ROUTE_FILES,
        'src/links.js': "export * as links from 'virtual:paths'",
        'src/main.js': `${IMPORTS}import { links } from './links.js'\nconsole.log(${link})`,
      }),
      options,
    )

  test('a static link is its string', async () => {
    expect(await bundleOf("paths.about(), href('/about'), links.about()")).toBe(
      await bundleOf("'/about', '/about', '/about'"),
    )
  })

  test('a link with a param takes at most 400 bytes more than a plain string', async () => {
    const sizeOf = async (link: string) => gzipSync(await bundleOf(link)).length
    const plain = await sizeOf("'/user/' + location.hash")
    expect((await sizeOf('paths.user({ id: location.hash })')) - plain).toBeLessThanOrEqual(400)
  })

  test('inline: false keeps the call, and so does any other use', async () => {
    expect(await bundleOf('paths.about()', { inline: false })).toContain('Bad pattern')
    expect(await bundleOf('paths.about.pattern')).toContain('Bad pattern')
  })
})

test('the shared chunk of a code-split app does not grow with the routes', async () => {
  async function sharedChunks(size: number) {
    const pages = Array.from({ length: size }, (_, index) => [
      `src/routes/p${index}/[id].js`,
      `${IMPORTS}export default (id) => [0, 1].map((odd) => odd ? paths.p${index}({ id }) : paths.p${(index + 1) % size}({ id }))`,
    ])
    const app = createApp({
      ...Object.fromEntries(pages),
      'src/main.js': "console.log(import.meta.glob('./routes/**'))",
    })
    const settings = { write: false, rolldownOptions: { input: app.path('src/main.js') } }
    const { output }: any = await build({
      root: app.root,
      configFile: false,
      logLevel: 'silent',
      plugins: [typedPaths()],
      build: settings,
    })
    return output.filter((chunk: any) => !chunk.isEntry && !chunk.isDynamicEntry).map((chunk: any) => chunk.code.length)
  }
  const few = await sharedChunks(3)
  expect(few).toHaveLength(1)
  expect(await sharedChunks(30)).toEqual(few)
})
