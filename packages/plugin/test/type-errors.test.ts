import { expect, test } from 'vitest'
import { COMPILERS, createApp, REACT, routeFiles, tsconfig } from '../../../test/support/app.ts'

const HEADER = `import * as paths from 'virtual:paths'; import { href } from 'virtual:paths/href'
import { Link, type LinkProps, type LinkTarget } from 'virtual:paths/react'
const Generic = <P extends string>(props: LinkProps<P>) => <Link {...props} />
const Plain = (props: LinkProps) => <Link {...props} />\n`

/** Each mistake, and what the error says within so many lines. */
const MISTAKES: [code: string, text: string, lines?: number][] = [
  ['paths.abuot()', `Property 'abuot' does not exist on type 'typeof import("virtual:paths")'. Did you mean 'about'?`],
  ['paths.user()', 'Expected 1-2 arguments, but got 0'],
  ['paths.user({})', "Property 'id' is missing", 2],
  ["paths.user({ userId: '1' })", "'userId' does not exist in type '{ id: string; }'"],
  ["paths.user({ id: '1', tab: 'a' })", "'tab' does not exist in type '{ id: string; }'"],
  ["paths.about({ id: '1' })", "'id' does not exist in type 'NoParams'"],
  ['paths.search({}, { query: { q: 1 } })', "Type 'number' is not assignable to type 'string'"],
  ["paths.search({}, { query: { q: 'a', pgae: 1 } })", "'pgae' does not exist in type 'PathQuery'"],
  ['paths.filter({}, { query: { range: { from: 1 } } })', 'A URL cannot hold an object'],
  ["href('/abuot')", 'No such route: /abuot'],
  ["href('/usr/:id', { id: '1' })", 'No such route: /usr/:id'],
  ["href('/abuot', {}, { hash: 'a' })", 'No such route: /abuot'],
  ["href('/user/:id')", 'Params are missing: id'],
  ["href('/user/:id', { userId: '1' })", "'userId' does not exist in type '{ id: string; }'"],
  ["href('/user/:id', { id: '1', tab: 'a' }, {})", "'tab' does not exist in type '{ id: string; }'"],
  ["href('/search')", 'The query is missing: q'],
  ["href('/search', {})", 'The query is missing: q'],
  ["href('/search', {}, { query: { q: 1 } })", "Type 'number' is not assignable to type 'string'"],
  ['href(paths.about())', 'A plain string cannot be checked'],
  ['<Link href="/abuot">a</Link>', `"No such route: /abuot", keyof RouteTable>'. Did you mean '"/about"'?`],
  ['<Link href="/user/:id">a</Link>', "but required in type '{ params: { id: string; }; }'"],
  ['<Link href={paths.user}>a</Link>', "but required in type '{ params: { id: string; }; }'"],
  [`<Link href="/user/:id" params={{ userId: '1' }}>a</Link>`, "'userId' does not exist in type '{ id: string; }'"],
  [`<Link href="/about" params={{ id: '1' }}>a</Link>`, "'id' does not exist in type 'NoParams'"],
  ['<Link href="/search">a</Link>', "Property 'query' is missing"],
  ['<Link href="/search" query={{ q: 1 }}>a</Link>', "Type 'number' is not assignable to type 'string'"],
  ['<Link href={paths.about()}>a</Link>', 'Pass a route, not a URL'],
  ['<Link href="https://example.com">a</Link>', 'https://example.com is outside the app, so the link needs the prop'],
  ['<Generic href="/abuot">a</Generic>', 'No such route: /abuot', 3],
  ['<Generic href="/user/:id">a</Generic>', "Property 'params' is missing"],
  ['<Plain href="/abuot">a</Plain>', 'No such route', 3],
  ["const item: LinkTarget = { href: '/abuot' }", 'No such route', 2],
]

test.each(COMPILERS)('in %s, the first lines of an error name the mistake, and no way to hide it', async (compiler) => {
  const app = createApp({
    ...routeFiles('index.ts', 'about.ts', 'user/[id].ts'),
    'src/routes/search.ts': 'export interface PathQuery { q: string; page?: number }',
    'src/routes/filter.ts': 'export type PathQuery = { range?: { from: number } }',
    'tsconfig.json': tsconfig(),
    'src/main.tsx': HEADER + MISTAKES.map(([code]) => `;${code}\n`).join(''),
  }).link(...REACT)
  const errors = (await app.typeErrors(compiler)).split(/^(?=\S)/m)
  expect(errors.map((error) => Number(/\((\d+),/.exec(error)![1]))).toEqual(MISTAKES.map((_, index) => index + 5))
  for (const [index, [code, text, lines = 1]] of MISTAKES.entries()) {
    expect.soft(errors[index]!.split('\n', lines).join('\n'), code).toContain(text)
    expect.soft(errors[index], code).not.toMatch(/'external'|No overload|Index signature/)
  }
})

test.each(COMPILERS)('in %s, Link takes its pattern as a type argument', async (compiler) => {
  const app = createApp({
    ...routeFiles('about.ts', 'user/[id].ts'),
    'tsconfig.json': tsconfig(),
    'src/main.tsx': `import type { ComponentProps } from 'react'
      import { Link } from 'virtual:paths/react'
      declare const url: string, user: Parameters<typeof Link<'/user/:id'>>[0], about: ComponentProps<typeof Link<'/about'>>
      ;[<Link<string> href={url} external />, <Link {...user} />, <Link {...about} />]
      export const Same: typeof Link = (props) => <Link {...props} />
      // @ts-expect-error
      ;<Link<'/about'> href="/abuot" />
      // @ts-expect-error
      ;<Link<string> href={url} />`,
  }).link(...REACT)
  expect(await app.typeErrors(compiler)).toBe('')
})
