import { describe, expect, test } from 'vitest'
import { COMPILERS, createApp, REACT, routeFiles, tsconfig, viteConfig } from '../../../test/support/app.ts'
import { ROUTES, source } from './types-app.ts'

const PATHS = source(
  `import * as paths from 'virtual:paths'
  import type { ParamsOf, Pattern, QueryOf, RouteName } from 'virtual:paths'
  import type { Params, Path } from 'vite-plugin-typed-paths/runtime'
  paths.index(); paths.about({}); paths.about(undefined, { query: { a: 1 }, hash: 'b' }); paths.docs(); paths.docs({ page: ['a'] })
  paths.user({ id: '1' }); paths.userById({ id: '1' }); paths.user.path('/posts/:postId')({ id: '1', postId: '2' })
  interface Filters { q: string; tags?: string[]; since?: Date }; declare const filters: Filters, nested: { a: { b: 1 } }
  paths.about({}, { query: filters }); paths.post({ id: 1 }, { query: filters }); paths.user.path('a')({ id: '1' }, { query: filters })
  paths.search({}, { query: { q: 'a', since: new Date() } }); paths.odd({}); paths.odd.path(':toString?')({}); paths.odd({ valueOf: 'a' })
  for (const either of [paths.about, paths.docs, paths.search]) either({}, { query: { q: 'a' } })
  const forward = (...args: Parameters<typeof paths.user>) => paths.user(...args); forward({ id: '1' }, { query: { a: 1 } })
  paths.post({ id: 1 }); paths.post({ id: 1, lang: 'de' }); paths.post.path('c/:c')({ id: 1, c: 'a' }); paths.search({}, { query: { q: 'a' } })
  const literal: '/user/:id' = paths.user.pattern
  const named: [Pattern, RouteName, ParamsOf<'/:lang?/post/:id'>, QueryOf<'/search'>] = ['/about', 'userById', { id: 1 }, { q: '' }]
  const link = <P extends string>(to: Path<P>, params: Params<P>) => to(params)
  link(paths.user, { id: '1' }); link(paths.about, {})`,
  `paths.user()
  paths.user({})
  paths.user({ userId: '1' })
  paths.user({ id: '1', extra: '2' })
  paths.user({ id: 1 })
  paths.about({ id: '1' })
  paths.nowhere()
  paths.default
  paths.$user
  paths.post({ id: '1' })
  paths.post({ id: 1, lang: 'fr' })
  paths.search()
  paths.search({}, {})
  paths.search({}, { query: { q: 1 } })
  paths.search({}, { query: { q: 'a', extra: 1 } })
  paths.search({}, { query: { q: 'a', range: { from: 1 } } })
  paths.about({}, { query: nested })
  paths.post({ id: 1 }, { query: nested })
  paths.about({}, { query: 'a=1' })
  paths.about({}, { query: ['a'] })
  paths.odd({ valueOf: 1 })
  const pattern: Pattern = '/nowhere'
  const name: RouteName = 'nowhere'
  const query: QueryOf<'/search'> = {}`,
)

const MODULES = source(
  `import { href } from 'virtual:paths/href'
  import { match } from 'virtual:paths/match'
  import { routes } from 'virtual:paths/routes'
  href('/about'); href('/user/:id', { id: '1' }, { hash: 'a' }); href('/:lang?/post/:id', { id: 1 }); href('/search', {}, { query: { q: 'a' } })
  declare const either: '/user/:id' | '/docs/*page?'
  href(either, { id: '1' }); href(either, { id: '1', page: ['a'] }); href<'/user/:id'>('/user/:id', { id: '1' })
  const forward = (...args: Parameters<typeof href<'/user/:id'>>) => href(...args)
  const generic = <P extends '/' | '/about'>(pattern: P) => href(pattern) + href(pattern, {} as never, {} as never)
  const any = (...args: Parameters<typeof href>) => href(...args)
  interface Filters { q: string }; declare const filters: Filters
  href('/about', {}, { query: filters }); href('/odd/:valueOf?'); href(JSON.parse(''))
  const found = match('/')
  if (found?.name === 'userById') found.params.id.length
  if (found?.pattern === '/:lang?/post/:id') found.params satisfies { id: string; lang?: string }
  for (const route of routes) if (route.name === 'userById') route.path({ id: String(route.load()) })`,
  `href('/nowhere')
  href('/user/:id')
  href('/user/:id', { id: '1', extra: '2' })
  href('/about', { id: '1' })
  href('/:lang?/post/:id', { id: '1' })
  href('/search')
  href('/about' as '/about' | '/user/:id')
  href('/nowhere', {})
  href('/nowhere', {}, {})
  href('/search', {})
  href(String())
  href('/user/:id', {})
  href(either, { page: ['a'] })
  href(either, { page: ['a'] }, {})
  forward('/user/:id', {}, {})
  found.name
  if (found?.name === 'about') found.params.id
  if (found?.name === 'nowhere') found
  routes[0]!.name === 'nowhere'`,
)

const LINK = source(
  `import { createRef } from 'react'
  import { NavLink } from 'react-router'
  import * as paths from 'virtual:paths'
  import type { Pattern } from 'virtual:paths'
  import type { LinkHref } from 'vite-plugin-typed-paths/runtime/react'
  import { Link, makeLinkComponent, type LinkProps, type LinkTarget } from 'virtual:paths/react'
  const Nav = makeLinkComponent({ component: NavLink, hrefProp: 'to' })
  const Button = ({ label, ...link }: LinkProps & { label: string }) => <Link {...link}>{label}</Link>
  const Generic = <P extends Pattern>(props: LinkProps<P>) => <Link {...props} className="a" />
  const Titled = <P extends string>(props: LinkProps<P>) => <Link {...props} title={props.href.trim()} />
  const AsLink: typeof Link = Titled
  const AnyHref = <P extends LinkHref>(props: LinkProps<P>) => <Link {...props} />
  const Named = <P extends string>(props: LinkProps<P>) => <Link<P> {...props} />
  const Nested = <P extends string>(props: LinkProps<P>) => <Titled {...props} />
  const Narrowed = (props: LinkProps) => (props.external ? <a href={props.href} /> : <Link {...props} />)
  const Pieces = makeLinkComponent({ component: NavLink, toProps: ({ pathname, hash }) => ({ to: { pathname, hash } }) })
  const targetOf = (props: LinkProps): LinkTarget => props
  const picked: Extract<LinkTarget, { href: '/about' }> = { href: '/about' }
  interface Filters { q: string }; declare const filters: Filters
  const items: LinkProps[] = [{ href: '/about' }, { href: '/user/:id', params: { id: '1' } }]
  ;[
    <Link href="/about" ref={createRef<HTMLAnchorElement>()} target="_blank" onClick={(event) => event.currentTarget.href} />,
    <Link href="/user/:id" params={{ id: '1' }} query={{ a: 1 }} hash="top" />,
    <Link href="https://example.com" external />,
    <Link href={String()} external>a</Link>,
    <Link href="/about" query={filters}>a</Link>,
    <Link href={paths.about} query={filters}>a</Link>,
    <Link href={paths.user} params={{ id: '1' }} className="a" />,
    <Link href={paths.user.path('posts/:post')} params={{ id: '1', post: '2' }} />,
    <Link href={paths.search} query={{ q: 'a' }} />,
    <Link href={items.length ? paths.about : paths.docs} />,
    <AnyHref href={paths.user} params={{ id: '1' }}>a</AnyHref>,
    <Titled href="https://example.com" external>a</Titled>,
    <Pieces href={paths.post} params={{ id: 1 }} end />,
    <Link href="/search" query={{ q: 'a' }} />,
    <Link href="/:lang?/post/:id" params={{ id: 1 }} />,
    <Link href={items.length ? '/' : '/about'} />,
    <Nav href="/about" end className={({ isActive }) => String(isActive)} />,
    <Button href="/user/:id" params={{ id: '1' }} label="a" />,
    <Generic href="/user/:id" params={{ id: '1' }} />,
    items.map((item) => <Link {...item} />),
    ([{ href: '/about' }, { href: '/user/:id', params: { id: '1' } }] as const).map((item) => <Link {...item} />),
  ]`,
  `;<Link href="/does-not-exist" />
  ;<Link href="https://example.com" />
  ;<Link href="/user/:id" />
  ;<Link href="/user/:id">a</Link>
  ;<Link href="/user/:id" params={{ di: '1' }} className="a" />
  ;<Link href="/search">a</Link>
  ;<Link href={paths.user}>a</Link>
  ;<Link href={paths.post} params={{ id: '1' }} />
  ;<Link href={paths.about} params={{ id: '1' }} />
  ;<Link href={paths.search} />
  ;<Link href={paths.about()} />
  ;<Link href={items.length ? paths.about : paths.user} />
  ;<AnyHref href={paths.user}>a</AnyHref>
  ;<Titled href="/user/:id">a</Titled>
  ;<Generic href="/user/:id">a</Generic>
  ;<Pieces href="/about" end="a" />
  ;<Link href="/user/:id" params={{}} />
  ;<Link href="/user/:id" params={{ id: '1', extra: '2' }} />
  ;<Link href="/about" params={{ id: '1' }} />
  ;<Link href="/about" unknown="a" />
  ;<Link href="/search" />
  ;<Link href="/search" query={{ q: 1 }} />
  ;<Link href="/:lang?/post/:id" params={{ id: '1' }} />
  ;<Link href={items.length ? '/user/:id' : '/about'} />
  ;<Nav href="/user/:id" />
  ;<Nav href="/about" to="/x" />
  ;<Button href="/user/:id" label="a" />
  ;<Generic href="/user/:id" />
  items.push({ href: '/user/:id' })`,
)

describe.each(COMPILERS)('in %s', (compiler) => {
  test.each([
    [{ skipLibCheck: true }, 'module'],
    [
      { skipLibCheck: false, exactOptionalPropertyTypes: true, module: 'nodenext', moduleResolution: 'nodenext' },
      'module',
    ],
    [{ skipLibCheck: false, module: 'nodenext', moduleResolution: 'nodenext' }, 'commonjs'],
  ])('good links pass and bad ones fail, with %j in a %s package', async (options, type) => {
    const app = createApp({
      ...ROUTES,
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': tsconfig(options),
      'src/paths-test.ts': PATHS,
      'src/modules.ts': MODULES,
    })
    expect(await app.typeErrors(compiler)).toBe('')
  })

  test("React's Link, its wrappers and nav items keep the checks", async () => {
    const app = createApp({ ...ROUTES, 'tsconfig.json': tsconfig(), 'src/link.tsx': LINK }).link(
      ...REACT,
      'react-router',
    )
    expect(await app.typeErrors(compiler)).toBe('')
  })

  test('the real module has the same types', async () => {
    const app = createApp({
      ...ROUTES,
      'vite.config.js': viteConfig('{ module: true, dts: false, base: "/app" }'),
      'tsconfig.json': tsconfig({ declaration: true }),
      'src/paths-test.ts': PATHS.replaceAll('virtual:paths', './paths.js'),
    })
    expect(await app.typeErrors(compiler)).toBe('')
  })
})

test('a PathParams key that is not in the pattern is reported, by the command and at each link', async () => {
  const app = createApp({
    'src/routes/a/[id].ts': 'export type PathParams = { slug: string }',
    'src/routes/b/[id].ts': "export type PathParams = Record<'slug', string>",
    'tsconfig.json': tsconfig(),
    'src/main.ts': `import * as paths from 'virtual:paths'\npaths.a({ id: '1' })\npaths.b({ id: '1' })`,
  })
  expect((await app.cli('generate')).stderr).toContain(
    'src/routes/a/[id].ts: PathParams has the key "slug", which is not a param of /a/:id',
  )
  expect((await app.typeErrors()).match(/error.*PathParams has a key that is not in the pattern/g)).toHaveLength(2)
})

test('the declaration refers to a route file only for an export that it needs', async () => {
  const app = createApp({
    'src/routes/a.ts': 'export const loader = () => "export type PathQuery = 1"\ntype PathParams = {}',
  })
  await app.cli('generate')
  expect(app.read('src/paths.d.ts')).not.toContain('import(')
})

test('at 10,000 routes, tsc takes good links and refuses bad ones', async () => {
  const app = createApp({
    ...routeFiles(
      ...Array.from({ length: 10_000 }, (_, index) => `s${index % 100}/p${index}${index % 2 ? '.[id]' : ''}.md`),
    ),
    'tsconfig.json': tsconfig(),
    'src/main.tsx': source(
      `import * as paths from 'virtual:paths'
      import { href } from 'virtual:paths/href'
      import { match } from 'virtual:paths/match'
      import { Link, type LinkTarget } from 'virtual:paths/react'
      const found = match(paths.s1P1({ id: '1' }) + href('/s1/p1.:id', { id: '1' }))
      if (found?.name === 's1P1ById') found.params.id
      const item: LinkTarget = { href: '/s0/p0' }
      ;[<Link {...item} />, <Link href="/s1/p1.:id" params={{ id: '1' }} />, <Link href="https://example.com" external />]`,
      '',
    ),
    'src/bad.tsx': `import * as paths from 'virtual:paths'; import { href } from 'virtual:paths/href'; import { Link } from 'virtual:paths/react'
      paths.s1P1({})
      href('/nowhere')
      ;<Link href="/nowhere" />
      ;<Link href="/s1/p1.:id" />`,
  }).link(...REACT)
  const errors = await app.typeErrors()
  expect(errors.match(/^\S+?\(\d+/gm)).toEqual([2, 3, 4, 5].map((line) => `src/bad.tsx(${line}`))
  expect(errors).not.toMatch(/too complex|excessively deep/)
})
