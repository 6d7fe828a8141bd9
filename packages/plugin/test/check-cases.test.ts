// Small apps on which a check is easily wrong. `«…»` marks a link that must be dead, and `‹…›` one that must be a doubt.
import { describe, expect, test } from 'vitest'
import type { Files } from '../../../test/support/app.ts'
import { appWith, checkApp, filesIn } from './check-app.ts'

type Case = [title: string, dependencies: string, files: Record<string, string | Buffer>, options?: object]

async function expectMarked(_: string, dependencies: string, marked: Files, options?: object) {
  const entries = Object.entries(marked).map(([file, text]) => [file, String(text)] as const)
  const linesWith = (mark: string) =>
    entries
      .flatMap(([file, text]) =>
        text.split('\n').flatMap((line, index) => (line.includes(mark) ? `${file}:${index + 1}` : [])),
      )
      .sort()
  const files = Object.fromEntries(entries.map(([file, text]) => [file, text.replace(/[«»‹›]/g, '')]))
  const { report } = await checkApp(appWith(dependencies, files), options)
  const placesOf = (findings: any[]) => [...new Set(findings.map(({ file, line }) => `${file}:${line}`))].sort()
  expect({ dead: placesOf(report.dead), doubts: placesOf(report.doubts), unread: report.unread }).toEqual({
    dead: linesWith('«'),
    doubts: linesWith('‹'),
    unread: [],
  })
}

const run = (cases: Case[]) => test.for(cases)('%s', (each) => expectMarked(...each))
const anchors = (...urls: string[]) => urls.map((url) => `<a href="${url}" />`).join('\n')
const jsx = (...urls: string[]) => `export default () => <>\n${anchors(...urls)}\n</>`
const pages = (names: string) => filesIn('app', names.replace(/\S+/g, '$&/page.jsx'))
const NEXT = 'next react'
const KIT = '@sveltejs/kit svelte'
const VUE = 'vue vue-router'
const vueRouter = (routes: string, more = '', base = '') =>
  `import { createRouter, createWebHistory } from 'vue-router'
  export const router = createRouter({ history: createWebHistory(${base}), routes: ${routes} })\n${more}`
const UNDER = 'export function under(inn, tail) {\n  if (inn) return `/${inn}${tail}`\n  return tail\n}\n'

describe('which files are read', () => {
  run([
    [
      'a test with a name of its own is not',
      NEXT,
      { ...pages('.'), 'app/a.webcheck.jsx': `import { it } from 'vitest'\n${jsx('/made-up')}` },
    ],
    [
      'nor are sample apps and scripts',
      KIT,
      {
        'src/routes/+page.svelte': '',
        'course/one/src/routes/+page.svelte': anchors('/made-up'),
        'scripts/a.js': "location.assign('/made-up')",
      },
    ],
    [
      'what the app imports is, whatever its folder is called',
      'react react-router',
      {
        'src/router.jsx':
          "import { createBrowserRouter } from 'react-router'\nimport List from './stories/List'\ncreateBrowserRouter([{ path: '/', element: <List /> }])",
        'src/stories/List.jsx': `import '../fixtures/Row'\n${jsx('«/gone»')}`,
        'src/fixtures/Row.jsx': jsx('«/lost»'),
        'src/fixtures/Unused.jsx': jsx('/made-up'),
      },
    ],
    ['a page is, though Git ignores its name', NEXT, { '.gitignore': 'tmp', 'app/tmp/page.jsx': jsx('«/gone»') }],
    [
      'links.exclude holds for an imported file too',
      NEXT,
      { 'app/page.jsx': "import '../tools/a'", 'tools/a.jsx': jsx('/made-up') },
      { links: { exclude: ['tools/**'] } },
    ],
  ])
})

describe('what is a link', () => {
  run([
    [
      'more dead requests hide none',
      '',
      {
        ...filesIn('src/routes/api', 'a.js b.js'),
        'src/a.js': ['a', 'b', '«c»', '«d»', '«e»', '«f»', '«g»'].map((name) => `fetch('/api/${name}')`).join('\n'),
      },
    ],
    [
      'a request in an app that serves its whole origin',
      KIT,
      { 'src/routes/tins/+server.js': '', 'src/a.js': "fetch('/tins')\nfetch('«/jars»')" },
    ],
    [
      "a variable's name makes a doubt at most",
      '',
      { 'src/routes/inn/[id]/edit.js': '', 'src/a.js': 'navigate(`«/inn/${id}»`)\nnavigate(`‹/inn/${who}›`)' },
    ],
    [
      "an API client's base is the start of living URLs",
      NEXT,
      {
        ...pages('. oats rye'),
        'app/api/rpc/[call]/route.js': '',
        'app/a.js': "export const all = [{ url: '/oats' }, { url: '/rye' }, { url: '/' }]\nmake({ url: '‹/api/rpc›' })",
      },
    ],
    [
      'a & is for the branch with a query',
      NEXT,
      {
        ...pages('oats'),
        'app/a.jsx':
          "const at = a ? `/oats?a=${a}` : '/oats'\nopen(<a href={`${at}${at.includes('?') ? '&' : '?'}${b}`} />)",
      },
    ],
    [
      "a helper's bare fallback is not blamed, and its prefixed link is",
      NEXT,
      {
        ...pages('. menu [inn]/beds [inn]/yard/gate'),
        'app/a.jsx': `${UNDER}export default ({ inn }) => <>
          <a href={under(inn, '/beds')} /><a href={under(inn, '/yard/gate')} />
          <a href={under(inn, '«/menu»')} />
          <a href={\`«/\${inn}/menu»\`} /></>`,
      },
    ],
    [
      'a member of a table that nothing uses',
      'react react-router',
      {
        'src/places.ts': "export enum At { A = '/a', B = '/b', C = '/c',\nD = '‹/d›' }",
        'src/router.tsx':
          "import { createBrowserRouter } from 'react-router'\nimport { At } from './places'\ncreateBrowserRouter([At.A, At.B, At.C].map((path) => ({ path, element: 1 })))",
      },
    ],
    [
      'a path on the disk, and one in an API client',
      NEXT,
      {
        ...pages('a b c'),
        'app/tabs.js': "export const tabs = [{ path: '/a', n: 1 }, { path: '/b', n: 2 }, { path: '/c', n: 3 }]",
        'app/disk.js': "export const queue = { path: '/var/queue', size: 1 }",
        'services/things.js': "register({ list: '/a', open: '/b', make: '/c', purge: '/trash' })",
      },
    ],
    [
      "routes' own paths that a menu joins",
      VUE,
      {
        'src/router.js': vueRouter('[{ path: "/", children: parts }]').replace(
          'export',
          "export const parts = [{ path: 'a', name: 'a', children: [{ path: ':x', name: 'x' }] }]\nexport",
        ),
        'src/Menu.vue':
          '<script setup>import { parts } from "./router"</script><template><i v-for="p in parts"><RouterLink v-for="c in p.children" :to="`/${p.path}/${c.path}`" /></i></template>',
      },
    ],
    [
      'hash links, in a helper and in a string of HTML',
      'react react-router',
      {
        'src/router.jsx':
          "import { createHashRouter } from 'react-router'\ncreateHashRouter([{ path: '/a', element: 1 }])",
        'src/a.js':
          'export const urlOf = (id) => \'«#/b?id=»\' + id\nhtml += `<a class="x" href="«#/c»">${urlOf(1)}</a>`\nopen(\'#/a\')',
      },
    ],
    [
      'a route location, wherever it stands',
      VUE,
      {
        'src/router.js': vueRouter(
          "[{ path: '/tins/:code', name: 'Tin' }]",
          "router.push({ name: «'Tin'», params: { sku } })",
        ),
        'src/a.js':
          "export const a = (id) => ({ name: «'Jar'», params: { id } })\nexport const b = { path: '«/jars»', query: {} }\nexport const c = { name: 'Jar', size: 1 }",
      },
    ],
    [
      'a menu of patterns',
      NEXT,
      {
        ...filesIn('pages/inn/[id]', 'a.jsx b.jsx'),
        'lib/menu.js':
          "export default [{ pathname: '/inn/[id]/a' }, { pathname: '/inn/[id]/b' },\n{ pathname: '«/inn/[id]/c»' }]",
      },
    ],
    [
      "a redirect's destination, and not a package's own route",
      NEXT,
      {
        ...pages('. docs/a'),
        'app/a.jsx': jsx('/beacon'),
        'next.config.mjs': `export default wrap({ redirects: () => [{ source: '/a/:p*', destination: '/docs/:p*', permanent: true },
          { source: '/b', destination: '«/gone»', permanent: true }] }, { tunnelRoute: '/beacon' })`,
      },
    ],
    [
      'every way to a dead place, whatever origin stands before it',
      NEXT,
      {
        'app/page.jsx': jsx('«/gate»'),
        'app/a.js': "send(new URL('«/gate»', SITE))\nsend(`${origin}«/gate»`)\nsend(`${teamUrl}‹/gate›`)",
      },
    ],
    [
      'a feed link and a social image',
      'astro',
      {
        'src/pages/index.astro':
          '---\nconst card = `«/cards/${Astro.props.id}.png»`\n---\n<meta content={new URL(card, Astro.site)} />',
        'src/pages/feed.xml.js':
          "import rss from '@astrojs/rss'\nexport const GET = () => rss({ items: [{ link: `«posts/${id}/»` }] })",
      },
    ],
    [
      'a Markdown definition that goes on in the next line',
      '',
      { 'src/routes/index.md': '[a][b]\n\n[b]:\n  «/gone»\n' },
    ],
    [
      'a guard for a path that no route starts with',
      NEXT,
      {
        ...pages('vault/a'),
        'middleware.js':
          "export const middleware = ({ pathname }) => pathname.startsWith('‹/safe›') ||\npathname.startsWith('/vault')\nexport const config = { matcher: ['‹/safe/:rest*›'] }",
      },
    ],
    [
      "what the browser loads from outside the app's base",
      VUE,
      {
        'src/router.js': vueRouter(
          "[{ path: '/a', name: 'a' }]",
          "window.open('‹/admin›')\nrouter.push('«/b»')",
          "'/shop'",
        ),
      },
    ],
  ])
})

test('a value that cannot be read is counted', async () => {
  const doubling = Array.from({ length: 60 }, (_, index) => `const v${index + 1} = v${index} + v${index}`).join('\n')
  const files = {
    'src/routes/a.js': '',
    'src/a.jsx': `const v0 = '/b'\n${doubling}\nexport default [{ href: v60 }, <a href="/caf&eacute;" />]`,
  }
  expect((await checkApp(appWith('', files))).report.unknown).toBe(2)
})

describe('what answers a URL', () => {
  run([
    [
      "a host's redirect files, but not their rule for the app's shell",
      KIT,
      {
        'src/routes/+page.svelte': anchors('/a', '/b/1', '/c', '«/d»', '«/e»', '«/f»'),
        'static/_redirects': '/a / 301\n/d /index.html 200\n/e /gone 410\n/* /index.html 200',
        'vercel.json':
          '{ "redirects": [{ "source": "/b/:id", "destination": "/" }], "rewrites": [{ "source": "/(.*)", "destination": "/x" }] }',
        'netlify.toml': '[[redirects]]\nfrom = "/c"\nto = "/"',
      },
    ],
    [
      'a hook that tests the pathname and responds',
      KIT,
      {
        'src/routes/+page.svelte': anchors('‹/hut/1›', '«/den»'),
        'src/hooks.server.js': `export function handle({ event, resolve }) {
          if (event.url.pathname.startsWith('‹/hut›')) redirect(308, '/')
          if (event.url.pathname === '‹/den›' && !event.locals.user) redirect(303, '/')
        }`,
      },
    ],
    [
      'an id without its matcher, and a module extension',
      KIT,
      {
        'svelte.config.js': "export default { kit: { moduleExtensions: ['.js', '.mjs'] } }",
        'src/routes/tin/[no=digits]/+page.svelte': anchors('/feed'),
        'src/routes/feed/+server.mjs': '',
        'src/a.js': "import { resolve } from '$app/paths'\ngoto(resolve('/tin/[no]', { no }))",
      },
    ],
    [
      "Next's metadata files, and no other file",
      NEXT,
      {
        ...filesIn('app', 'icon.svg tin/[id]/opengraph-image.jsx blog/cover.png'),
        'app/page.jsx': jsx(
          '/icon.svg',
          '/tin/1/opengraph-image',
          '«/tin/1/twitter-image»',
          '«/blog/cover.png»',
          '«/package.json»',
        ),
      },
    ],
    [
      "the grammar of a redirect's source",
      NEXT,
      {
        'next.config.mjs': `export default { i18n: { locales: ['en', 'en-GB'] }, redirects: () => ${JSON.stringify(
          ['/Tin', '/list.:ext?', '/a{/:b}*', '/n/:id(\\d+)', '/w/:p(.*)', '/jar(s?)', '/h(/.*)?'].map((source) => ({
            source,
            destination: '/',
          })),
        )} }`,
        'pages/index.jsx': jsx(
          '/tin',
          '/list',
          '/a/b/c',
          '/n/1',
          '«/n/x»',
          '/w/a/b',
          '«/w»',
          '/jar',
          '/h/a/b',
          '/en-gb',
        ),
      },
    ],
    ['a locale with a region of digits', NEXT, { 'app/[lang]/a/page.jsx': jsx('/es-419/a') }],
    [
      'a locale prefix of two segments',
      `${NEXT} next-intl`,
      {
        'i18n/routing.js':
          "import { defineRouting } from 'next-intl/routing'\nexport default defineRouting({ locales: ['de'], localePrefix: { prefixes: { de: '/eu/de' } } })",
        'app/[locale]/a/page.jsx': jsx('/eu/de/a', '«/eu/fr/a»'),
      },
    ],
    [
      "Astro's locales are folders or fallbacks, and its pages are files",
      'astro',
      {
        'astro.config.mjs':
          "export default { i18n: { defaultLocale: 'en', locales: ['en', 'fr', 'fi'], fallback: { fi: 'en' } } }",
        'src/pages/a.astro': anchors('/a', '/a.html', '/fi/a', '/fr', '«/fr/a»', '«/en/a»'),
        'src/pages/fr/index.astro': '',
      },
    ],
    [
      'a plain anchor needs the locale that nothing adds',
      'astro',
      { 'src/pages/[lang]/a.astro': anchors('/en/a', '«/a»') },
    ],
    [
      "Nuxt's translated paths",
      'nuxt @nuxtjs/i18n',
      {
        'nuxt.config.ts':
          "export default { modules: ['@nuxtjs/i18n'], i18n: { defaultLocale: 'en', locales: ['en', 'fr'], pages: { a: { en: '/tin', fr: '/boite' }, b: { fr: false } } } }",
        ...filesIn('app/pages', 'a.vue b.vue'),
        'app/pages/c.vue': `<template>\n${anchors('/tin', '/fr/boite', '/b', '/fr/c', '«/en/c»', '«/a»', '«/fr/a»', '«/boite»', '«/fr/b»')}\n</template>`,
      },
    ],
    [
      'an empty submodule among the routes',
      NEXT,
      { '.gitmodules': '[submodule "x"]\n\tpath = app/shop', 'app/page.jsx': jsx('‹/shop/a›', '«/b»') },
    ],
    [
      'unread routes make doubts, but not inside a section that was read',
      VUE,
      {
        'src/router.js': vueRouter(
          "[{ path: '/tin/a', name: 'a' }, ...window.more]",
          "router.push('‹/jar›')\nrouter.push({ name: '‹b›' })\nrouter.push('«/tin/b»')",
        ),
      },
    ],
    [
      'links.complete makes those dead',
      VUE,
      {
        'src/router.js': vueRouter(
          "[{ path: '/a', name: 'a' }, ...window.more]",
          "router.push('«/jar»')\nrouter.push({ name: '«b»' })",
        ),
      },
      { links: { complete: true } },
    ],
    [
      'an unknown start that all paths share is a base',
      VUE,
      {
        'src/router.js': vueRouter(
          "['/a', '/b'].map((path) => ({ path: `${window.AT ?? ''}${path}`, name: path }))",
          "router.push({ name: '«c»' })",
        ),
      },
    ],
    [
      'a catch-all that cannot tell URLs apart is a fallback',
      'react react-router',
      {
        'src/App.jsx': `import { BrowserRouter, Routes, Route, Link } from 'react-router'
          const Home = () => <Link to="«/inn/1/beds»" />
          const Inn = () => <Routes><Route path="menu" element={1} /><Route path="*" element={<Home />} /></Routes>
          export default () => <BrowserRouter><Routes><Route path="/inn/:id/*" element={<Inn />} /></Routes></BrowserRouter>`,
      },
    ],
    [
      'one that reads the URL through a hook is content',
      'react react-router',
      {
        'src/router.jsx':
          "import { createBrowserRouter } from 'react-router'\nimport Files from './Files'\ncreateBrowserRouter([{ path: '*', element: <Files /> }])",
        'src/Files.jsx': `import './use-folder'\n${jsx('‹/photos›')}`,
        'src/use-folder.js': 'export default () => useLocation()',
      },
    ],
  ])
})

describe('what a param takes', () => {
  run([
    [
      'the paths that a static page lists',
      'astro',
      {
        'src/pages/[tin].astro': `---\nexport const getStaticPaths = () => ['a', 'b'].map((tin) => ({ params: { tin } }))\n---\n${anchors('/a', '«/c»')}`,
      },
    ],
    ...[true, false].map((isOpen): Case => [
      `generateStaticParams with dynamicParams = ${isOpen}`,
      NEXT,
      {
        'app/tin/[id]/page.jsx': `export const dynamicParams = ${isOpen}\nexport const generateStaticParams = async () => [{ id: 'a' }]\n${jsx('/tin/a', isOpen ? '‹/tin/b›' : '«/tin/b»')}`,
      },
    ]),
    [
      'a removed post of a collection',
      'astro',
      {
        'src/pages/blog/[...slug].astro':
          "---\nexport const getStaticPaths = async () => (await getCollection('blog')).map((post) => ({ params: { slug: post.id } }))\n---",
        'src/pages/tags/[tag].astro':
          "---\nexport const getStaticPaths = async () => tagsOf(await getCollection('blog'))\n---",
        'src/content/blog/2020-01-02-first.md': '[a](/blog/first) [b](/blog/own) [c](/tags/any)\n[d](«/blog/removed»)',
        'src/content/blog/second.md': '---\nslug: own\n---',
      },
    ],
    [
      'a folder that fits, where the page may have more',
      NEXT,
      {
        'app/guide/[...slug]/page.jsx': `import(\`../../../content/guide/\${slug}.md\`)\n${jsx('/guide/a', '‹/guide/b›')}`,
        'content/guide/a.md': '',
      },
    ],
    [
      'links.content',
      NEXT,
      { 'app/guide/[...slug]/page.jsx': jsx('/guide/a/b', '«/guide/b»'), 'texts/01.a/b.json': '' },
      { links: { content: { '/guide': 'texts' } } },
    ],
  ])
})
