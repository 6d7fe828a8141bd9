import { expect, test } from 'vitest'
import { builtUrls, cloneOf, deadAmong } from '../../test/clones.ts'

const viteConfig = (options: string) => `import { paraglideVitePlugin } from '@inlang/paraglide-js'
  export default { plugins: [paraglideVitePlugin(${options})] }`

test.each([
  ['@sveltejs/kit', 'about/+page.svelte'],
  ['@tanstack/react-start', 'about.tsx'],
  ['@solidjs/start', 'about.tsx'],
])("under %s, a link may have one of Paraglide's locales, or none", async (framework, page) => {
  const app = cloneOf([framework, '@inlang/paraglide-js'], {
    'project.inlang/settings.json': '{ "baseLocale": "en", "locales": ["en", "fr"] }',
    'src/hooks.ts': 'export const reroute = () => {}',
    [`src/routes/${page}`]: '',
  })
  expect(await builtUrls(app)).toEqual({ urls: ['/about'], warnings: [] })
  expect(await deadAmong(app, ['/about', '/fr/about', '/de/about', '/fr/abuot'])).toEqual(['/de/about', '/fr/abuot'])
})

test('urlPatterns add prefixes and translated paths', async () => {
  const app = cloneOf(['@sveltejs/kit', '@inlang/paraglide-js'], {
    'vite.config.js': viteConfig(`{
      project: './i18n.inlang',
      urlPatterns: [
        { pattern: '/about', localized: [['de', '/deutsch/ueber-uns']] },
        { pattern: '/blog/:slug', localized: [['de', 'https://example.de/artikel/:slug']] },
        { pattern: '/:path(.*)?', localized: [['de', '/deutsch/:path(.*)?'], ['en', '/:path(.*)?']] },
      ],
    }`),
    'i18n.inlang/settings.json': '{ "languageTags": ["en", "de"] }',
    'src/routes/about/+page.svelte': '',
  })
  const dead = ['/deutsch/abuot', '/artikel/a/b', '/abuot']
  expect(await deadAmong(app, ['/deutsch/about', '/deutsch/ueber-uns', '/artikel/a', ...dead])).toEqual(dead)
})

test('missing settings are named', async () => {
  const app = cloneOf(['@sveltejs/kit', '@inlang/paraglide-js'], { 'src/routes/+page.svelte': '' })
  expect((await builtUrls(app)).warnings).toEqual([expect.stringContaining('Found no project.inlang/settings.json')])
})
