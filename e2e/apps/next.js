import assert from 'node:assert/strict'
import { BASE, REACT, reactPage, tsconfig } from './shared.js'

export const NEXT = {
  packages: ['next', '@types/node', ...REACT, 'eslint@9', 'eslint-config-next'],
  doc: 'next',
  page: reactPage,
  serve: 'next start --hostname 127.0.0.1 --port PORT',
  types: ['next typegen', 'tsc'],
  lint: 'eslint --max-warnings 0',
  table,
}

export const proxy = `import { NextResponse, type NextRequest } from 'next/server'
export function proxy({ nextUrl }: NextRequest) {
  if (nextUrl.searchParams.has('stranger')) return NextResponse.redirect(new URL(nextUrl.basePath, nextUrl))
}
export const config = { matcher: '/cellar/:rest*' }`

export const commonFiles = {
  'tsconfig.json': tsconfig({ jsx: 'react-jsx', module: 'esnext' }, ['**/*.ts', '**/*.tsx', '.next/types/**/*.ts']),
  'eslint.config.js': `import vitals from 'eslint-config-next/core-web-vitals'
    import typescript from 'eslint-config-next/typescript'
    const config = [...vitals, ...typescript]
    export default config`,
}

/** Reads the routes that Next lists for its server. */
function table(app) {
  const { staticRoutes, dynamicRoutes } = JSON.parse(app.read('.next/routes-manifest.json'))
  return [...staticRoutes, ...dynamicRoutes]
    .map(({ page }) => decodeURI(page))
    .filter((page) => !['/_not-found', '/_global-error'].includes(page))
    .map((page) =>
      page
        .replace(/\[\[\.\.\.(\w+)\]\]/, '*$1?')
        .replace(/\[\.\.\.(\w+)\]/, '*$1')
        .replace(/\[(\w+)\]/g, ':$1'),
    )
}

async function browse(page, home) {
  await page.goto(home)
  const hrefs = await page.locator('p a').evaluateAll((all) => all.map((link) => link.getAttribute('href')))
  assert.deepEqual(
    hrefs,
    ['/user/2', '/cart?step=2', '/user/3', '/user/4'].map((url) => BASE + url),
  )
  assert.deepEqual(await (await fetch(`${home}/api/7?parse`)).json(), { pattern: '/api/:id', id: 7 })
}

export default {
  ...NEXT,
  links: 'links.ts',
  home: BASE,
  pages: {
    'app/user/[id]/page.tsx': '/user/:id',
    'app/(shop)/cart/page.tsx': '/cart',
    'app/docs/[[...slug]]/page.tsx': '/docs/*slug?',
    'app/%5Fpublic/page.tsx': '/_public',
    'app/a%20b/page.tsx': '/a b',
    'app/feed.xml/route.ts': '/feed.xml',
    'app/api/[id]/route.ts': '/api/:id',
  },
  added: 'app/added/page.tsx',
  spell: encodeURI,
  guard: { 'proxy.ts': proxy },
  redirects: { file: 'next.config.ts', after: 'async () => [' },
  files: {
    ...commonFiles,
    'next.config.ts': `import type { NextConfig } from 'next'
      import { withTypedPaths } from 'vite-plugin-typed-paths/next'

      const nextConfig: NextConfig = {
        basePath: '${BASE}',
        typedRoutes: true,
        redirects: async () => [{ source: '/basket', destination: '/cart', permanent: true }],
      }

      export default withTypedPaths(nextConfig)`,
    'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html lang="en"><body>{children}</body></html>
    }`,
    'app/page.tsx': `import Link from 'next/link'
      import * as paths from 'virtual:paths'
      import { links } from '../links'
      import { More } from './more'
      import { InBrowser } from './in-browser'

      export default function Home() {
        return (
          <>
            <Link href={paths.user({ id: '1' })}>User</Link>
            <Link href="/basket">Basket</Link>
            <p><More /> <InBrowser /></p>
            <nav>{links.map(({ pattern, url }) => <Link key={url} href={url as '/'} prefetch={false}>{pattern}</Link>)}</nav>
          </>
        )
      }`,
    'app/more.tsx': `import * as paths from 'virtual:paths'
      import { Link } from 'virtual:paths/react'

      export const More = () => (
        <>
          <Link href="/user/:id" params={{ id: '2' }} prefetch={false}>Two</Link>
          <Link href={paths.cart} query={{ step: 2 }}>Pay</Link>
        </>
      )

      // @ts-expect-error Next's props keep their types.
      export const Wrong = () => <Link href="/cart" prefetch="never" />
      // @ts-expect-error What cannot be loaded is not declared.
      export type { routes } from 'virtual:paths/routes'`,
    'app/in-browser.tsx': `'use client'
      import NextLink from 'next/link'
      import { href } from 'virtual:paths/href'
      import { Link } from 'virtual:paths/react'

      export const InBrowser = () => (
        <><NextLink href={href('/user/:id', { id: '3' })}>Three</NextLink><Link href="/user/:id" params={{ id: '4' }}>Four</Link></>
      )`,
    'app/typed-routes.tsx': `import Link from 'next/link'
      import { redirect } from 'next/navigation'
      import * as paths from 'virtual:paths'

      export const Links = ({ id }: { id: string }) => (
        <>
          <Link href={paths.index()} />
          <Link href={paths.cart({}, { query: { step: 2 }, hash: 'pay' })} />
          <Link href={paths.user({ id }, { query: { tab: 'a' } })} />
          <Link href={paths.docs({})} />
          <Link href={paths.docs({ slug: 'a/b' })} />
        </>
      )
      export const leave = () => redirect(paths.user({ id: '1' }))`,
    'app/feed.xml/route.ts': "export const GET = () => new Response('/feed.xml')",
    'app/api/[id]/route.ts': `import { match } from 'virtual:paths/match'
      import { parse } from 'virtual:paths/parse'

      export type PathParams = { id: number }

      export function GET({ url }: Request) {
        if (!url.includes('?parse')) return new Response('/api/:id')
        const result = parse('/api/:id', url)
        return Response.json({ pattern: match(url)?.pattern, id: result.issues ?? result.params.id })
      }`,
  },
  dev: 'next dev --hostname 127.0.0.1 --port PORT',
  build: 'next build',
  browse,
  checks: {
    computed(app) {
      const config = app.read('next.config.ts')
      try {
        app.write({
          'options.ts':
            "import os from 'node:os'\nexport const options = { names: { '/cart': os.EOL ? 'trolley' : '' } }",
          'next.config.ts': `import { options } from './options'\n${config.replace('(nextConfig)', '(nextConfig, options)')}`,
        })
        assert.match(app.run('typed-paths', 'list'), /\btrolley\b/)
        return 'the command runs next.config.ts for options that its text does not give'
      } finally {
        app.write({ 'next.config.ts': config })
      }
    },
  },
}
