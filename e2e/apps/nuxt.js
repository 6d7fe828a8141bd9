import assert from 'node:assert/strict'
import { eventually } from '../workbench.js'
import { BASE } from './shared.js'

const page = (heading, file, pattern) => `<template>\n  <h1>${pattern}</h1>\n</template>\n`
const withMeta = (meta, pattern) =>
  `<script setup lang="ts">\ndefinePageMeta(${meta})\n</script>\n\n${page('', '', pattern)}`

export const homeWith = (more = '') => `<script setup lang="ts">
import * as paths from 'virtual:paths'
import { links } from '../links'
</script>

<template>
  <div>
    <NuxtLink :to="paths.user({ id: '1' })">User</NuxtLink>
    ${more}
    <nav>
      <NuxtLink v-for="{ pattern, url } in links" :key="url" :to="url">{{ pattern }}</NuxtLink>
    </nav>
  </div>
</template>
`

export const sharedFiles = {
  'tsconfig.json': JSON.stringify({
    files: [],
    references: ['app', 'server', 'shared', 'node'].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` })),
  }),
  'app/pages/team.vue': withMeta("{ path: '/people', alias: '/staff' }", '/people'),
  'layers/shop/nuxt.config.ts': 'export default defineNuxtConfig({})',
  'layers/shop/app/pages/user/[id].vue': page('', '', 'overridden'),
}

async function browse(page, home) {
  await page.goto(home)
  const hrefs = await page.locator('p a').evaluateAll((all) => all.map((link) => link.getAttribute('href')))
  assert.deepEqual(
    hrefs,
    ['/user/2', '/user/shared', '/staff', '/basket'].map((url) => BASE + url),
  )
  const { shared, matched } = await (await fetch(`${home}api/urls`)).json()
  assert.deepEqual({ shared, matched }, { shared: '/user/shared', matched: '/user/:id' })
}

/** Asks the router in the browser. An alias is no route of ours, and nor is a redirect. */
async function table(_, page) {
  const paths = await page.evaluate(() =>
    globalThis
      .useNuxtApp()
      .$router.getRoutes()
      .filter((route) => !route.aliasOf && route.name)
      .map((route) => route.path),
  )
  return paths.map((path) => path.replace(/:(\w+)\(\.\*\)\*/g, '*$1?').replaceAll('()', ''))
}

export default {
  packages: ['nuxt', 'vue', 'vue-router', 'vue-tsc', 'eslint', '@nuxt/eslint-config'],
  links: 'app/links.ts',
  page,
  pages: {
    'app/pages/user/[id].vue': '/user/:id',
    'app/pages/(site)/docs/[...slug].vue': '/docs/*slug?',
    'app/pages/shop/[[lang]]/sale-[year].vue': '/shop/:lang?/sale-:year',
    'app/pages/team.vue': '/people',
    'layers/shop/app/pages/cart.vue': '/cart',
  },
  added: 'app/pages/added.vue',
  guard: {
    'app/middleware/guard.global.ts': `export default defineNuxtRouteMiddleware((to) => {
      if (to.path.startsWith('/cellar') && 'stranger' in to.query) return navigateTo('/')
    })`,
  },
  files: {
    ...sharedFiles,
    'nuxt.config.ts': `export default defineNuxtConfig({
      modules: ['vite-plugin-typed-paths/nuxt'],
      typedPaths: { names: { '/people': 'team' } },
      app: { baseURL: '${BASE}/' },
      routeRules: { '/basket': { redirect: '/cart' } },
      compatibilityDate: '2026-01-01',
      devtools: { enabled: false },
      telemetry: false,
    })`,
    'eslint.config.js':
      "import { createConfigForNuxt } from '@nuxt/eslint-config'\nexport default createConfigForNuxt({ dirs: { src: ['app', 'layers/shop/app'] } })",
    'app/pages/index.vue': homeWith(
      '<p><UserLink /><NuxtLink :to="profileOf(\'shared\')" /><NuxtLink to="/staff" /><NuxtLink to="/basket" /></p>',
    ),
    'app/components/UserLink.vue': `<script setup lang="ts">
import { Link } from 'virtual:paths/vue'
</script>

<template>
  <Link href="/user/:id" :params="{ id: '2' }" prefetch-on="interaction">Two</Link>
</template>
`,
    'app/components/WrongLink.vue': `<script setup lang="ts">
import { NuxtLink } from '#components'
import { Link, makeLinkComponent } from 'virtual:paths/vue'

const Wrapped = makeLinkComponent({ component: NuxtLink, hrefProp: 'to' })
</script>

<template>
  <Wrapped href="/cart" prefetch-on="interaction" />
  <!-- @vue-expect-error NuxtLink's props keep their types. -->
  <Wrapped href="/cart" :prefetch="1" />
  <!-- @vue-expect-error -->
  <Link href="/cart" :prefetch="1" />
</template>
`,
    'shared/utils/profile.ts': `import * as paths from 'virtual:paths'

export const profileOf = (id: string) => paths.user({ id })`,
    'server/api/urls.ts': `import * as paths from 'virtual:paths'
import { match } from 'virtual:paths/match'

export default defineEventHandler(() => ({
  names: Object.keys(paths),
  shared: profileOf('shared'),
  matched: match(paths.user({ id: '1' }))?.pattern,
}))`,
  },
  dev: 'nuxt dev --host 127.0.0.1 --port PORT',
  build: 'nuxt build',
  serve: 'node .output/server/index.mjs',
  types: 'nuxt typecheck',
  lint: 'eslint --max-warnings 0',
  table,
  browse,
  async browseAdded(_, home) {
    await eventually(async () => assert((await (await fetch(`${home}api/urls`)).json()).names.includes('added')))
  },
  checks: {
    server(app) {
      app.write({
        'server/api/stale.ts': "import { href } from 'virtual:paths/href'\nexport default () => href('/gone')",
      })
      try {
        assert.throws(() => app.run('nuxt', 'build'), /server\/api\/stale.ts:2/)
        return 'a stale link in server/ fails the build'
      } finally {
        app.remove('server/api/stale.ts')
      }
    },
    prepare(app) {
      const byBuild = app.read('app/paths.d.ts')
      app.remove('app/paths.d.ts')
      app.run('nuxt', 'prepare')
      assert.equal(app.read('app/paths.d.ts'), byBuild)
      return 'nuxt prepare writes the same types'
    },
  },
}
