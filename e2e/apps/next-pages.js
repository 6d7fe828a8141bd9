import assert from 'node:assert/strict'
import { commonFiles, NEXT, proxy } from './next.js'
import { BASE } from './shared.js'

/** Next redirects a URL with the wrong trailing slash, so a page that opens does not show that it was right. */
async function browse(page, home) {
  await page.goto(home)
  for (const url of await page.locator('nav a').evaluateAll((all) => all.map((link) => link.href)))
    assert.equal((await fetch(url, { redirect: 'manual' })).status, 200, url)
}

/** The Pages Router, under webpack, with a wrapper around ours. */
export default {
  ...NEXT,
  links: 'src/links.ts',
  pages: {
    'src/pages/user/[id].page.tsx': '/user/:id',
    'src/pages/old/[...rest].page.tsx': '/old/*rest',
    'src/pages/(a)/index.page.tsx': '/(a)',
  },
  added: 'src/pages/added.page.tsx',
  spell: encodeURI,
  guard: { 'src/proxy.page.tsx': proxy },
  redirects: { file: 'next.config.js', after: 'async () => [' },
  files: {
    ...commonFiles,
    'next.config.js': `import { withTypedPaths } from 'vite-plugin-typed-paths/next'

      const withHeader = (config) => ({ ...config, poweredByHeader: false })
      const nextConfig = {
        basePath: '${BASE}',
        trailingSlash: true,
        pageExtensions: ['page.tsx'],
        i18n: { locales: ['en', 'fr'], defaultLocale: 'en' },
        redirects: async () => [],
        typescript: { ignoreBuildErrors: true },
      }

      export default withHeader(withTypedPaths(nextConfig, { names: { '/old/*rest': 'archive' } }))`,
    'src/pages/Card.tsx': 'export const Card = () => null',
    'src/pages/index.page.tsx': `import NextLink from 'next/link'
      import * as paths from 'virtual:paths'
      import { Link } from 'virtual:paths/react'
      import { links } from '../links'

      export default function Home() {
        return (
          <>
            <Link href="/user/:id" params={{ id: '1' }}>User</Link>
            <NextLink href={paths.archive({ rest: 'a/b' })}>Archive</NextLink>
            <NextLink href="/fr/user/1">Utilisateur</NextLink>
            <nav>{links.map(({ pattern, url }) => <NextLink key={url} href={url}>{pattern}</NextLink>)}</nav>
          </>
        )
      }`,
  },
  browse,
  dev: 'next dev --webpack --hostname 127.0.0.1 --port PORT',
  build: 'next build --webpack',
  checks: {
    cache(app) {
      app.remove('.next')
      assert.doesNotMatch(app.run('sh', '-c', 'next build --webpack 2>&1'), /^<w>.*typed-paths/m)
      return "webpack's cache has no warning about the plugin's files"
    },
  },
}
