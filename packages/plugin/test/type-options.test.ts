import { describe, expect, test } from 'vitest'
import { COMPILERS, createApp, REACT, routeFiles, tsconfig, viteConfig } from '../../../test/support/app.ts'
import { ROUTES, source } from './types-app.ts'

describe.each(COMPILERS)('in %s, with the options', (compiler) => {
  const IMPORTS = `import * as paths from 'virtual:paths'; import * as real from './links.js'
    import { href } from 'virtual:paths/href'; import { Link, type LinkProps } from 'virtual:paths/react'
    import type { Params, Path } from 'vite-plugin-typed-paths/runtime'
    const link = <P extends string>(to: Path<P>, params: Params<P>) => to(params); link(paths.user, { id: '1' }); link(paths.about, {})\n`

  const typeErrors = (options: string, code: string) =>
    createApp({
      ...ROUTES,
      'vite.config.js': viteConfig(`{ module: 'src/links.ts', ${options} }`),
      'tsconfig.json': tsconfig(),
      'src/main.tsx': IMPORTS + code,
    })
      .link(...REACT)
      .typeErrors(compiler)

  test('numbers lets every param take a number', async () => {
    const code = source(
      `paths.user({ id: 1 }); real.user({ id: 1 }); paths.user({ id: '1' }); paths.docs({ page: [1, 'a'] }); paths.docs({ page: 1 })
      paths.user.path('c/:c/*d')({ id: 1, c: 2, d: [3, 'a'] }); href('/user/:id', { id: 1 }); href('/user/:id', { id: 1 }, {})
      const item: LinkProps = { href: '/docs/*page?', params: { page: [1, 'a'] } }
      ;[<Link href="/user/:id" params={{ id: 1 }} />, <Link href={paths.user} params={{ id: 1 }} />]`,
      `paths.user({ id: true })
      paths.user({ id: undefined })
      paths.post({ id: 1, lang: 1 })
      ;<Link href="/user/:id" params={{ id: [1] }} />`,
    )
    expect(await typeErrors('numbers: true', code)).toBe('')
  })

  test('literalUrls types each URL by its shape', async () => {
    const code = source(
      `type Same<A, B> = [A, B] extends [B, A] ? true : false
      const is = <Expected,>() => <Actual,>(url: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => url
      is<'/app/'>()(paths.index()); is<'/app/about/'>()(real.about({})); is<'/app/about/'>()(href('/about'))
      is<\`/app/user/\${string}/\`>()(paths.user({ id: '1' })); is<\`/app/user/\${string}/\`>()(href('/user/:id', { id: '1' }))
      is<'/app/docs/' | \`/app/docs/\${string}/\`>()(paths.docs())
      type WithExtras = '/app/about/' | \`/app/about/\${'?' | '#'}\${string}\`
      is<WithExtras>()(paths.about({}, { hash: 'a' })); is<WithExtras>()(href('/about', {}, { query: { a: 1 } }))
      const any: paths.UrlOf = paths.search({}, { query: { q: 'a' } })
      ;<Link href={paths.user} params={{ id: '1' }} />`,
      `const bare: '/app/search/' = paths.search({}, { query: { q: 'a' } })
      const other: paths.UrlOf = '/app/nowhere/'
      paths.user({ id: 1 })
      paths.about({}, { query: { a: {} } })
      paths.about({}, { hsah: 'a' })`,
    )
    expect(await typeErrors("literalUrls: true, base: '/app', trailingSlash: true", code)).toBe('')
  })
})

test('dataTypes gives the types of loaders and actions by pattern', async () => {
  const app = createApp({
    ...routeFiles('about.ts'),
    'src/routes/user/[id].ts': `import * as paths from 'virtual:paths'
      export const loader = async () => ({ next: paths.user({ id: '2' }) })
      export function action(input: ActionInput) { return input.name.length }
      export interface ActionInput { name: string }`,
    'vite.config.js': viteConfig('{ dataTypes: true }'),
    'tsconfig.json': tsconfig({ skipLibCheck: false }),
    'src/main.ts': source(
      `import type { ActionData, ActionInput, LoaderData } from 'virtual:paths'
      const good: [LoaderData<'/user/:id'>, ActionData<'/user/:id'>, ActionInput<'/user/:id'>] = [{ next: '' }, 1, { name: '' }]`,
      `const loaded: LoaderData<'/user/:id'> = { next: 1 }
      const done: ActionData<'/user/:id'> = ''
      const input: ActionInput<'/user/:id'> = {}
      type None = LoaderData<'/about'>`,
    ),
  })
  expect(await app.typeErrors()).toBe('')
})
