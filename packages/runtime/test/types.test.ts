import { describe, expect, test } from 'vitest'
import { COMPILERS, emptyApp, REACT, tsconfig } from '../../../test/support/app.ts'

const PATHS = `
import { createHref, createMatcher, path, type AnyPath, type NormalizePattern, type Params, type Path } from 'typed-paths'

const about = path('/about')
const user = path('/user/:id')
const docs = path('/:lang?/docs/*page?')
about(); about({}); about(undefined, { hash: 'a' }); docs(); docs({ page: ['a'] as const, lang: undefined })
user({ id: '1' }, { query: { a: 1, b: ['x'], c: null } }); user({ id: '1' }, { query: new URLSearchParams() })
user.path('/posts/:postId')({ id: '1', postId: '2' })
const pattern: '/user/:id/posts' = user.path('//posts/').pattern
// @ts-expect-error
user()
// @ts-expect-error
user({})
// @ts-expect-error
user({ userId: '1' })
// @ts-expect-error
user({ id: '1', extra: '2' })
// @ts-expect-error
user({ id: 1 })
// @ts-expect-error
about({ id: '1' })
// @ts-expect-error
user({ id: '1' }, { query: { a: {} } })
// @ts-expect-error
user.path('/posts/:postId')({ id: '1' })
// @ts-expect-error
path('/a' as string)

// What code for static-path does, including helpers that are generic in the pattern.
function link<P extends string>(to: Path<P>, params: Params<P>): string { return to(params) }
function define<P extends string>(written: P): Path<P> { return path(written) }
const defined = define('/a')
link(user, { id: '1' }); link(defined, {})
const every: Path<any>[] = [about, user]
const any: AnyPath[] = [about, user]
const normalized: NormalizePattern<'/a//b/'> = '/a/b'
const params: Params<'/c/:courseId'> = { courseId: 'a' }
// @ts-expect-error
link(user, {})

const paths = { about, user, version: 1 }
const found = createMatcher(paths)(location)
if (found?.name === 'user') found.params.id.length
// @ts-expect-error
if (found?.pattern === '/about') found.params.id
const href = createHref<typeof paths>()
href('/about'); href('/user/:id', { id: '1' })
// @ts-expect-error
href('/user/:id')
`

const NAMED_ROUTES = `
import { createRoutes, type MakeRouteParams } from 'typed-paths'

const { routes, route, path } = createRoutes(root => ({
  dashboard: root.path('dashboard').group(d => ({ '': d, me: d.path('me'), offer: d.path('offer').param('offerId').group(o => ({ '': o, documents: o.path('documents') })) })),
  'admin.users': root.path('admin/users'),
}))
const names: Record<keyof typeof routes, 1> = { dashboard: 1, 'dashboard.me': 1, 'dashboard.offer': 1, 'dashboard.offer.documents': 1, 'admin.users': 1 }
const pattern: '/dashboard/offer/:offerId/documents' = path('dashboard.offer.documents')
const params: MakeRouteParams<typeof routes, 'dashboard.offer'> = { offerId: '1' }
route('dashboard.offer.documents', params); route('dashboard.me'); route('admin.users', {})
// @ts-expect-error
route('dashboard.you')
// @ts-expect-error
path('dashboard.')
// @ts-expect-error
route('dashboard.offer')
// @ts-expect-error
route('dashboard.offer', { id: '1' })
// @ts-expect-error
const wrong: MakeRouteParams<typeof routes, 'dashboard.offer'> = {}
`

const LINK = `
import { path } from 'typed-paths'
import { makeLinkComponent, type LinkProps } from 'typed-paths/react'

const paths = { about: path('/about'), user: path('/user/:id') }
const Link = makeLinkComponent<typeof paths>()
const items: LinkProps<typeof paths>[] = [{ href: '/about' }, { href: '/user/:id', params: { id: '1' } }]
;[<Link href="/about" />, <Link href="/user/:id" params={{ id: '1' }} />, <Link href="https://example.com" external />, items.map((item) => <Link {...item} />)]
// @ts-expect-error
;<Link href="/does-not-exist" />
// @ts-expect-error
;<Link href="/user/:id" />
// @ts-expect-error
;<Link href="/user/:id" params={{}} />
// @ts-expect-error
;<Link href="/user/:id" params={{ id: '1', extra: '2' }} />
`

describe.each(COMPILERS)('in %s', (compiler) => {
  test.each([
    ['paths', 'check.ts', PATHS],
    ['paths in CommonJS', 'check.cts', PATHS],
    ['named routes', 'check.ts', NAMED_ROUTES],
    ['Link for hand-written paths', 'check.tsx', LINK],
  ])('the types of %s take what is right and refuse what is wrong', async (_, file, code) => {
    const app = emptyApp()
      .link('typed-paths', ...REACT)
      .write({
        'package.json': '{ "type": "module" }',
        'tsconfig.json': tsconfig({
          module: 'nodenext',
          moduleResolution: 'nodenext',
          exactOptionalPropertyTypes: true,
        }),
        [`src/${file}`]: code,
      })
    expect(await app.tool(compiler, 'bin/tsc')).toMatchObject({ status: 0, stdout: '' })
  })
})

test('the runtime works through require', async () => {
  const app = emptyApp().link('typed-paths')
  expect((await app.node('-p', "require('typed-paths').path('/c/:id')({ id: 'a' })")).stdout).toBe('/c/a\n')
})
