import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { COMPILERS, createApp, manifest, REACT, routeFiles, tsconfig, viteConfig } from '../../../test/support/app.ts'

const GENERATED = ['src/paths.d.ts', 'src/links.ts']
const ROUTES = {
  ...routeFiles('index.ts', 'about.ts', 'new.ts', 'user/[id].ts', 'docs/[[...page]].ts'),
  'src/routes/post/[id].ts': 'export type PathParams = { id: number }',
  'src/routes/search.ts': 'export type PathQuery = { q: string }\nexport const loader = (): number => 1',
}
const APP = {
  ...ROUTES,
  'package.json': manifest('react', 'vue'),
  'vite.config.js': viteConfig("{ module: 'src/links.ts', dataTypes: true, base: '/app' }"),
}

describe.each([
  ['some routes', APP],
  ['no routes', { 'vite.config.js': APP['vite.config.js'], 'src/routes/.keep': '' }],
])('with %s, the generated files', (_, files) => {
  async function generate(more = {}) {
    const app = createApp({ ...files, ...more })
    expect(await app.cli('generate')).toMatchObject({ status: 0 })
    return app
  }

  test.each([
    {},
    { '.prettierrc': '{ "semi": false, "singleQuote": true, "useTabs": true, "printWidth": 40 }' },
    { 'prettier.config.js': 'export default { semi: false }' },
  ])('pass Prettier with %j', async (config) => {
    const app = await generate(config)
    const checked = await app.tool('prettier', 'bin/prettier.cjs', '--check', ...GENERATED, '.typed-paths')
    expect(checked).toMatchObject({ status: 0, stderr: '' })
  })

  test('stay up to date, and keep their style, when Prettier has options that are not in its config', async () => {
    const app = await generate()
    const prettier = (mode: string) => app.tool('prettier', 'bin/prettier.cjs', '--no-semi', mode, ...GENERATED)
    await prettier('--write')
    expect(await app.cli('generate', '--check')).toMatchObject({ status: 0 })
    await app.write(routeFiles('added.ts')).cli('generate')
    expect(await prettier('--check')).toMatchObject({ status: 0 })
  })

  test('pass Biome', async () => {
    const app = await generate({ 'biome.json': '{}' })
    const checked = await app.tool('@biomejs/biome', 'bin/biome', 'check', '--error-on-warnings', ...GENERATED)
    expect([checked.status, checked.stdout + checked.stderr]).toEqual([
      0,
      expect.stringMatching(/^Checked 2 files.*\n$/),
    ])
  })

  test('pass ESLint, whether or not a rule objects to them', async () => {
    const app = await generate({
      'strict.js': "import ts from 'typescript-eslint'\nexport default [...ts.configs.strict, ...ts.configs.stylistic]",
      'bare.js': "import ts from 'typescript-eslint'\nexport default [{ ...ts.configs.base, files: ['**/*.ts'] }]",
    })
    app.link('typescript-eslint')
    for (const config of ['strict.js', 'bare.js']) {
      const linted = await app.tool('eslint', 'bin/eslint.js', '--config', config, '--max-warnings=0', ...GENERATED)
      expect(linted).toEqual({ status: 0, stdout: '', stderr: '' })
    }
  })
})

test('two branches that each add a route merge cleanly and up to date, and generate mends a conflict', async () => {
  const app = createApp({ ...APP, '.gitignore': 'node_modules' })
  const git = async (...args: string[]) => {
    const result = await app.start(['git', '-c', 'user.name=a', '-c', 'user.email=a@a.test', ...args]).done
    expect(result).toMatchObject({ status: 0 })
    return result.stdout
  }
  const commit = async (...routes: string[]) => {
    await app.write(routeFiles(...routes)).cli('generate')
    await git('add', '.')
    await git('commit', '--no-gpg-sign', '-m', 'Add routes')
  }
  await git('init', '-b', 'main')
  await commit()
  await git('switch', '-c', 'other')
  await commit('basket/[id].ts')
  await git('switch', 'main')
  // One route lies between the two.
  await commit('help.ts')
  await git('merge', '--no-gpg-sign', '--no-edit', 'other')
  expect(await app.cli('generate', '--check')).toMatchObject({ status: 0 })
  expect(await git('ls-files')).not.toContain('.typed-paths')

  const merged = GENERATED.map((file) => app.read(file))
  for (const file of GENERATED)
    app.write({ [file]: app.read(file).replace(/.*'\/help'.*/g, '<<<<<<< HEAD\n$&\n=======\n>>>>>>> other') })
  expect(await app.cli('generate', '--check')).toMatchObject({ status: 1 })
  await app.cli('generate')
  expect(GENERATED.map((file) => app.read(file))).toEqual(merged)
})

describe.each(COMPILERS)('in %s', (compiler) => {
  test('the files of version 0.1 still check links, and are replaced in place', async () => {
    const stored = (file: string) => fs.readFileSync(`${import.meta.dirname}/released/${file.slice(4)}.txt`)
    const app = createApp({
      ...APP,
      ...Object.fromEntries(GENERATED.map((file) => [file, stored(file)])),
      'tsconfig.json': tsconfig({ skipLibCheck: false }),
      'src/main.tsx': `import * as paths from 'virtual:paths'; import * as real from './links.js'
        import { href } from 'virtual:paths/href'; import { match } from 'virtual:paths/match'
        import { Link, type LinkProps, type LinkTarget } from 'virtual:paths/react'
        paths.user({ id: '1' }); real.post({ id: 1 }); paths.search({}, { query: { q: 'a' } }); match('/')?.name
        href('/about'); href('/user/:id', { id: '1' }); href('/search', {}, { query: { q: 'a' } })
        const data: paths.LoaderData<'/search'> = 1, item: LinkTarget = { href: '/post/:id', params: { id: 1 } }
        const Generic = <P extends string>(props: LinkProps<P>) => <Link {...props} />
        const Plain = (props: LinkProps) => <Link {...props} />
        ;[<Link {...item} />, <Generic href="/about" />, <Plain href="/user/:id" params={{ id: '1' }} />]
        ${["href('/nowhere')", "href('/user/:id')", 'real.search()', '<Link href="/nowhere" />', '<Link href="/user/:id" />'].map((bad) => `// @ts-expect-error\n;${bad}`).join('\n')}`,
    }).link(...REACT, 'vue')
    expect(await app.tool(compiler, 'bin/tsc')).toMatchObject({ status: 0, stdout: '' })
    expect(await app.typeErrors(compiler)).toBe('')
    for (const file of GENERATED) expect(app.read(file)).toContain('// prettier-ignore\n')
    expect(app.has('src/virtual-paths.d.ts')).toBe(false)
  })

  const EMIT = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out', rootDir: 'src' }

  test('the real module compiles under isolatedDeclarations', async () => {
    const app = createApp({ ...APP, 'tsconfig.json': tsconfig({ ...EMIT, isolatedDeclarations: true }) })
    expect(await app.typeErrors(compiler)).toBe('')
  })

  test.each(['bundler', 'nodenext'])('under %s, a package can export what the runtime returns', async (resolution) => {
    const exports = (runtime: string) => `import * as paths from './links.js'
      import { createHref, createMatcher, createRoutes, path, pathWith } from '${runtime}'
      import * as react from '${runtime}/react'; import * as vue from '${runtime}/vue'
      export const href = createHref<typeof paths>(), match = createMatcher(paths), found = match('/')
      export const named = createRoutes((root) => ({ a: root.path('a').group((a) => ({ '': a, b: a.param('b') })) }))
      export const { routes, route } = named
      export const user = path('/user/:id'), posts = user.path('posts'), based = pathWith({ base: '/a' }), all = { ...paths }
      export const longer = paths.post.path('c/:c')
      export const ReactLink = react.makeLinkComponent<typeof paths>(), VueLink = vue.makeLinkComponent<typeof paths>()\n`
    const app = createApp({
      ...APP,
      'tsconfig.json': tsconfig({
        ...EMIT,
        moduleResolution: resolution,
        module: resolution === 'bundler' ? 'preserve' : resolution,
      }),
      'src/bundled.ts': exports('vite-plugin-typed-paths/runtime'),
      'src/virtual.ts': `import * as paths from 'virtual:paths'; import { href } from 'virtual:paths/href'
        import { match } from 'virtual:paths/match'; import { routes } from 'virtual:paths/routes'
        import * as react from 'virtual:paths/react'; import * as vue from 'virtual:paths/vue'
        import { NavLink } from 'react-router'; import { RouterLink } from 'vue-router'
        export const all = { href, match, routes, user: paths.user, post: paths.post, found: match('/'), Link: react.Link }
        export const Nav = react.makeLinkComponent({ component: NavLink, hrefProp: 'to' })
        export const VueNav = vue.makeLinkComponent({ component: RouterLink, hrefProp: 'to' })`,
    }).link(...REACT, 'react-router', 'vue', 'vue-router')
    // Through a link, TypeScript would name the plugin's inner files by a relative path.
    app.remove('node_modules/vite-plugin-typed-paths')
    for (const name of ['package.json', 'dist'])
      fs.cpSync(`${import.meta.dirname}/../${name}`, app.path(`node_modules/vite-plugin-typed-paths/${name}`), {
        recursive: true,
      })
    expect(await app.typeErrors(compiler)).toBe('')
  })
})

test("Preact gets React's Link, through preact/compat", async () => {
  const app = createApp({
    ...ROUTES,
    'package.json': manifest('preact'),
    'tsconfig.json': tsconfig({ jsxImportSource: 'preact', paths: { react: ['./node_modules/preact/compat/'] } }),
    'src/main.tsx': `import { Link } from 'virtual:paths/react'
      ;<Link href="/user/:id" params={{ id: '1' }} class="a" onClick={(event) => event.currentTarget.href}>a</Link>
      // @ts-expect-error
      ;<Link href="/user/:id" />
      // @ts-expect-error
      ;<Link href="/about" nonsense />`,
  }).link('preact')
  expect(await app.typeErrors()).toBe('')
})

test("only the modules that a host loads are declared, and its Link takes its own link's props", async () => {
  const app = createApp({
    'package.json': manifest('next', 'react'),
    'next.config.js':
      "import { withTypedPaths } from 'vite-plugin-typed-paths/next'\nexport default withTypedPaths({})",
    'app/about/page.tsx': 'export default function Page() {}',
    'next-link.d.ts': `declare module 'next/link' {
      const Link: import('react').ForwardRefExoticComponent<{ href: string; prefetch?: boolean }>
      export default Link
    }`,
    'tsconfig.json': tsconfig({ skipLibCheck: true }, ['.']),
    'main.tsx': `import { Link, type LinkProps } from 'virtual:paths/react'
      // @ts-expect-error
      import { routes } from 'virtual:paths/routes'
      const props: LinkProps = { href: '/about', prefetch: false }
      ;<Link href="/about" prefetch />
      // @ts-expect-error
      ;<Link href="/about" prefetch="yes" />`,
  }).link(...REACT)
  expect(await app.typeErrors()).toBe('')
})
