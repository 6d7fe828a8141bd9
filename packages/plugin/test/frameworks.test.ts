import { describe, expect, test } from 'vitest'
import { createApp, manifest, viteConfig } from '../../../test/support/app.ts'
import { startVite } from '../../../test/support/vite.ts'

const appWith = (dependencies: string[], ...files: string[]) =>
  createApp({ 'package.json': manifest(...dependencies), ...Object.fromEntries(files.map((file) => [file, ''])) })

describe('detection', () => {
  test.each([
    [['@remix-run/dev'], ['app/routes/a.b.tsx'], '1 route from app/routes (react-router)'],
    [['@remix-run/dev', 'remix-flat-routes'], ['app/routes/a+/b.tsx'], '1 route from app/routes (remix-flat-routes)'],
    [['@sveltejs/kit'], ['src/routes/+page.svelte'], '1 route from src/routes (sveltekit)'],
    [['next'], ['src/app/page.tsx'], '1 route from src/app (next-app)'],
    [['next'], ['app/page.tsx', 'pages/old.tsx'], '2 routes from app (next-app) and pages (next-pages)'],
    [['@tanstack/react-router'], ['src/routes/__root.tsx', 'src/routes/a.tsx'], '1 route from src/routes (tanstack)'],
    [['nuxt', 'vue-router'], ['app/pages/a.vue'], '1 route from app/pages (nuxt)'],
    [['vue-router'], ['src/pages/a.vue'], '1 route from src/pages (vue-router)'],
    [['astro', '@astrojs/mdx'], ['src/pages/a.astro', 'src/pages/b.mdx'], '2 routes from src/pages (astro)'],
    [['@solidjs/start'], ['src/routes/a.tsx'], '1 route from src/routes (solid-start)'],
    [['react-router', 'vue-router'], ['src/routes/a.tsx'], '1 route from src/routes (files)'],
  ])('%j with %j is %s', async (dependencies, files, summary) => {
    expect((await appWith(dependencies, ...files).cli('list')).stderr).toBe(`${summary}\n`)
  })

  test('two candidates are an error that names both and the option, which settles it', async () => {
    const app = appWith(['astro', '@sveltejs/kit'], 'src/pages/a.astro', 'src/routes/+page.svelte')
    await expect(app.routes()).rejects.toThrow(
      'sveltekit in src/routes, or astro in src/pages. Set the `convention` option',
    )
    expect(await app.routes('--convention', 'astro')).toEqual({ a: '/a' })
  })

  test("a folder of the user's choice keeps the framework's convention", async () => {
    expect(await appWith(['@sveltejs/kit'], 'site/a/+page.svelte').routes('--dir', 'site')).toEqual({ a: '/a' })
  })
})

test.each([
  ['sveltekit', ['a/+page.svelte', 'a/+page.ts', 'a/+page.server.ts', 'a/+server.ts']],
  ['react-router', ['a._index.tsx', 'a.tsx', 'a._tabs.tsx']],
  ['tanstack', ['a/index.tsx', 'a/route.tsx', 'a/route.lazy.tsx']],
  ['next-app', ['a/page.tsx', '@side/a/page.tsx', 'b/(..)a/page.tsx']],
  ['nuxt', ['a/index.vue', 'a.vue']],
])('in %s, the files of one URL make one route, the page first', async (convention, names) => {
  const files = names.map((name) => `routes/${name}`)
  const { stdout } = await appWith([], ...files).cli('list', '--json', '--dir', 'routes', '--convention', convention)
  expect(JSON.parse(stdout)).toEqual([{ name: 'a', pattern: '/a', files }])
})

test('SvelteKit routes of one shape conflict, unless matchers tell them apart', async () => {
  const app = appWith(['@sveltejs/kit'], 'src/routes/[id=int]/+page.svelte', 'src/routes/[slug]/+page.svelte')
  expect(await app.routes()).toEqual({ byId: '/:id', bySlug: '/:slug' })
  await expect(app.write({ 'src/routes/(a)/[name]/+page.svelte': '' }).routes()).rejects.toThrow('both serve')
})

test('a SolidStart layout is no route, but an API route beside a folder is', async () => {
  const app = appWith(
    ['@solidjs/start'],
    ...['team.tsx', 'team/[id].tsx', 'api.ts', 'api/a.ts'].map((name) => `src/routes/${name}`),
  )
  expect(Object.values(await app.routes())).toEqual(['/api', '/api/a', '/team/:id'])
})

describe("a convention of the user's own", () => {
  const appUsing = (convention: string) =>
    appWith([], 'src/routes/a.page.ts', 'src/routes/b.ts').write({
      'vite.config.js': viteConfig(`{ convention: ${convention} }`),
    })

  test.each(["'/x/:id'", "['x', ':id']"])('may return %s', async (result) => {
    expect(await appUsing(`(file) => file === 'a.page.ts' ? ${result} : null`).routes()).toEqual({ xById: '/x/:id' })
  })

  test.each(["() => 'x'", '() => 1', '() => { throw Error() }'])(
    '%s is an error that names the file',
    async (convention) => {
      await expect(appUsing(convention).routes()).rejects.toThrow(
        'src/routes/a.page.ts: The convention function failed',
      )
    },
  )
})

describe("React Router's routes.ts", () => {
  const ROUTES = `import { index, layout, prefix, route } from '@react-router/dev/routes'
    import { flatRoutes } from '@react-router/fs-routes'
    import { extra } from '../extra.ts'
    export default [
      index('home.tsx'),
      layout('frame.tsx', prefix('team', [route(':id', 'member.tsx', [index('profile.tsx'), route('/team/:id/files/*', 'files.tsx')])])),
      route(extra, 'extra.tsx'),
      ...(await flatRoutes()),
    ]`
  const create = (folder = 'app') =>
    appWith(['@react-router/dev'], `${folder}/root.tsx`, `${folder}/routes/news.$slug.tsx`)
      .write({ [`${folder}/routes.ts`]: ROUTES, 'extra.ts': "export const extra = ':lang?/help'" })
      .link('@react-router/dev', '@react-router/fs-routes')

  test('gives the routes that it yields, from the configured app directory', async () => {
    const { stdout, stderr } = await create('source')
      .write({ 'react-router.config.ts': "export default { appDirectory: 'source' }" })
      .cli('list', '--json')
    expect(stderr).toBe('5 routes from source/routes.ts (react-router)\n')
    expect(JSON.parse(stdout).map(({ pattern, files }: any) => `${pattern} ${files.join(' ')}`)).toEqual([
      '/ source/home.tsx',
      '/:lang?/help source/extra.tsx',
      '/news/:slug source/routes/news.$slug.tsx',
      '/team/:id source/profile.tsx source/member.tsx',
      '/team/:id/files/*splat? source/files.tsx',
    ])
  })

  test('is read again when it, what it imports, or the files of flatRoutes() change', async () => {
    const app = create()
    const { ssrNames, logs } = await startVite(app)
    app.write({ 'app/routes/added.tsx': '' })
    await expect.poll(ssrNames).toContain('added')
    app.write({ 'extra.ts': "export const extra = 'support'" })
    await expect.poll(ssrNames).toContain('support')
    app.write({ 'app/home.tsx': 'export type PathQuery = {}' })
    await expect.poll(() => app.read('app/paths.d.ts')).toContain("import('./home.js').PathQuery")
    app.write({ 'app/routes.ts': 'export default 1' })
    await expect.poll(() => logs.join()).toContain('app/routes.ts: its default export is not a list of routes')
    app.write({ 'app/routes.ts': "export default [{ path: 'only', file: 'home.tsx' }]" })
    await expect.poll(ssrNames).toEqual(['only'])
  })

  test('that does not run is an error, never a scan', async () => {
    await expect(create().write({ 'app/routes.ts': "throw Error('boom')" }).routes()).rejects.toThrow(
      'Cannot run app/routes.ts: boom',
    )
  })
})
