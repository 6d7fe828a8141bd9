import { createRequire } from 'node:module'
import { transform as compileAstro } from '@astrojs/compiler-rs'
import { rollup } from 'rollup'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { createApp, packageFolder, routeFiles, viteConfig, type App, type Files } from '../../../test/support/app.ts'
import { hasBrowser, openPage, startVite, typedPaths } from '../../../test/support/vite.ts'

const ROUTES = routeFiles('index.js', 'about-us.js', 'user/[id].js')
const PATHS = "import * as paths from 'virtual:paths'"
const require = createRequire(import.meta.url)

/** The frameworks' own compilers. Like their plugins in a build, they give no source map. */
const compilers = {
  name: 'compilers',
  transform(code: string, id: string) {
    if (id.endsWith('.svelte')) return require('svelte/compiler').compile(code, { filename: id }).js.code
    if (id.endsWith('.astro')) return compileAstro(code, { filename: id }).code
    if (!id.endsWith('.vue')) return null
    const { parse, compileScript, compileTemplate } = require('vue/compiler-sfc')
    const { descriptor } = parse(code)
    const inlineTemplate = !!descriptor.scriptSetup && !id.includes('Dev')
    const templateOptions = { ssr: id.includes('Server'), ssrCssVars: [] }
    const { content, bindings } = compileScript(descriptor, { id, inlineTemplate, templateOptions })
    const template = { id, source: descriptor.template.content, compilerOptions: { bindingMetadata: bindings } }
    return inlineTemplate ? content : `${content}\n${compileTemplate(template).code}`
  },
}

/** The first line of each fault of a Vite build. */
async function faultsOf(app: App, input: string, options = {}, config = {}) {
  const rolldownOptions = { input: app.path(input), external: [/^(?:vue|svelte|react|astro)\b/] }
  const error = await build({
    root: app.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [typedPaths(options), compilers],
    build: { write: false, rolldownOptions },
    ...config,
  }).catch((thrown) => thrown)
  return error instanceof Error ? (error.message.match(/[\w/.]+:\d+:\d+ [^.]+/g) ?? error.message) : []
}

describe.each([
  ['Vite', 'vite', 'bin/vite.js', 'build'],
  ['Rollup', 'rollup', 'dist/bin/rollup', '-c'],
])('%s', (_, tool, program, command) => {
  const appWith = (files: Files) =>
    createApp({
      ...ROUTES,
      ...files,
      'vite.config.js': viteConfig('', "build: { ssr: 'src/main.js' }"),
      'rollup.config.js': viteConfig('', "input: 'src/main.js', output: { dir: 'dist' }"),
    })

  test('a stale link fails the build, with its place, a frame and the nearest route', async () => {
    const app = appWith({
      'src/main.js': `${PATHS}\nimport { about } from 'virtual:paths'\nimport { href } from 'virtual:paths/href'\nconsole.log(paths.user(), href('/about'))`,
    })
    const { status, stderr } = await app.tool(tool, program, command)
    expect([status, stderr.match(/src\/main.js:\d+:\d+ .*/g)]).toEqual([
      1,
      [
        'src/main.js:2:10 No route is named "about". Did you mean "aboutUs" (/about-us)?',
        'src/main.js:4:19 /user/:id needs the param "id".',
        'src/main.js:4:32 "/about" is no route. Did you mean "/about-us"?',
      ],
    ])
    expect(stderr).toMatch(/> 2 \| import \{ about \}.*\n +\| {10}\^{5}\n/)
    expect(app.has('dist/main.js')).toBe(false)
  })

  test('one build names every file, also one that it does not reach, and points to the fix', async () => {
    const stale = `${PATHS}\nconsole.log(paths.basket())`
    const app = appWith({
      'src/main.js': "import './a.js'\nimport './b.js'",
      'src/a.js': stale,
      'src/b.js': "import { basket } from 'virtual:paths'\nconsole.log(basket())",
      'src/server-only.js': stale,
    })
    const { status, stderr } = await app.tool(tool, program, command)
    expect([status, stderr.match(/src\/\S+ No route.*/g)]).toEqual([
      1,
      ['a.js:2:19', 'b.js:1:10', 'server-only.js:2:19'].map((place) => `src/${place} No route is named "basket".`),
    ])
    expect(stderr).toContain('typed-paths check --fix')
  })

  test.each(['@ts-expect-error: on purpose', '@ts-ignore', 'typed-paths-ignore'])(
    'a wrong link under // %s builds as it is written, and check passes over it',
    async (comment) => {
      const app = appWith({ 'src/main.js': `${PATHS}\n// ${comment}\nexport const wrong = () => paths.user({})` })
      expect((await app.tool(tool, program, command)).status).toBe(0)
      expect(app.read('dist/main.js')).toMatch(/user\w*\(\{\}\)/)
      expect((await app.cli('check')).status).toBe(0)
    },
  )

  test('a call whose params show that its short name has moved fails', async () => {
    const app = appWith({ 'src/main.js': `${PATHS}\nconsole.log(paths.user({ id: '1' }))` })
    expect((await app.tool(tool, program, command)).status).toBe(0)
    app.write(routeFiles('user/index.js'))
    const { status, stderr } = await app.tool(tool, program, command)
    expect([status, stderr]).toEqual([1, expect.stringContaining('Write "userById" for /user/:id.')])
  })

  test('so does one behind an import that only another plugin resolves', async () => {
    const plugin = "{ name: 'links', resolveId: (id) => (id === 'links' ? `${process.cwd()}/src/links.js` : null) }"
    const app = appWith({
      'src/main.js': "import { paths } from 'links'\nconsole.log(paths.about())",
      'src/links.js': "export * as paths from 'virtual:paths'",
    })
    for (const file of ['vite.config.js', 'rollup.config.js'])
      app.write({ [file]: app.read(file).replace('plugins: [', `$&${plugin}, `) })
    const { status, stderr } = await app.tool(tool, program, command)
    expect(status).toBe(1)
    expect(stderr).toContain('src/main.js:2:19 No route is named "about"')
  })

  test('in watch mode, a file that has not changed is checked and compiled for the new routes', async () => {
    const app = appWith({ 'src/main.js': `${PATHS}\nconsole.log(paths.user({ id: '1' }), paths.aboutUs())` })
    const { output } = app.start([process.execPath, `${packageFolder(tool)}/${program}`, command, '--watch'])
    // No bundler says when its watcher is ready, so a route is saved until the change is seen.
    const eventually = (read: () => string, text: string) =>
      expect.poll(() => read().includes(text) || !app.write(routeFiles('index.js')), { interval: 1000 }).toBe(true)
    await expect.poll(() => app.read('dist/main.js')).toContain('/about-us')
    app.rename('src/routes/about-us.js', 'src/routes/team.js')
    await eventually(() => output.stderr, 'No route is named "aboutUs"')
    app.rename('src/routes/team.js', 'src/routes/about/us.js')
    await eventually(() => app.read('dist/main.js'), '/about/us')
  })
})

test('every kind of file is checked, and each fault has its place in the file as it is written', async () => {
  const vue = `<template>
  <!-- paths.gone() -->
  <a :href="paths.user({ id })">gone</a>
  <a :href="paths.user()" :title="paths.gone()" />
  <Link href="/user/:id" :params="{ id }" />
  <Link href="/user/:id" />
  <Link href="/elsewhere" external />
  <i v-for="paths in lists">{{ paths.item }}</i>
</template>`
  const imports = `${PATHS}\nimport { Link } from 'virtual:paths/vue'\n`
  const files = {
    'src/types.ts': `interface A {\n  a: 1\n}\n${PATHS}\n\npaths.gone<A>()`,
    'src/view.jsx': `import { Tab } from '~/tab.js'\n\n\nexport default <Tab\n  href="/gone" />`,
    'src/Setup.vue': `${vue}<script setup>${imports}paths.gone()</script>`,
    'src/Dev.vue': `${vue}<script setup>${imports}</script>`,
    'src/Options.vue': `${vue}<script>${imports}export default { components: { Link }, setup: () => ({ paths }) }</script>`,
    'src/Page.svelte': `<script>${PATHS}</script>\n<p>gone</p>\n<a href={paths.gone()}>gone</a>`,
    'src/Page.astro': `---\n${imports}---\n<a href={paths.gone()}>gone</a>\n<Link href="/gone" />`,
    'src/page.html': `<p>gone</p>\n<script type="module">\n${PATHS}\npaths.gone()</script>`,
    'src/starts-worker.js': "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })",
    'src/uses-package.js': "import 'menu'",
  }
  const shared = {
    ...ROUTES,
    'src/tab.js': "import { makeLinkComponent } from 'virtual:paths/react'\nexport const Tab = makeLinkComponent()",
    'node_modules/menu/index.js': `${PATHS}\npaths.gone()`,
  }
  const found = []
  for (const [file, text] of Object.entries(files)) {
    const worker = file.includes('worker') && { 'src/worker.js': `${PATHS}\npaths.gone()` }
    const app = createApp({ ...shared, ...worker, [file]: text }).link('vue', 'svelte', '@astrojs/compiler-rs')
    found.push(await faultsOf(app, file, {}, { resolve: { alias: { '~': '/src' } } }))
  }
  const [gone, needs] = ['No route is named "gone"', '/user/:id needs the param "id"']
  const inVue = (name: string) =>
    [`4:19 ${needs}`, `4:41 ${gone}`, `6:14 ${needs}`].map((each) => `src/${name}.vue:${each}`)
  expect(found).toEqual([
    [`src/types.ts:6:7 ${gone}`],
    ['src/view.jsx:5:8 "/gone" is no route'],
    [...inVue('Setup'), `src/Setup.vue:11:7 ${gone}`],
    inVue('Dev'),
    inVue('Options'),
    [`src/Page.svelte:3:16 ${gone}`],
    [`src/Page.astro:5:16 ${gone}`, 'src/Page.astro:6:12 "/gone" is no route'],
    [`src/page.html:4:7 ${gone}`],
    [`src/worker.js:2:7 ${gone}`],
    [`node_modules/menu/index.js:2:7 ${gone}`],
  ])
})

test.each([
  ['Bound.vue', '<Link v-bind="$attrs" href="/gone" />', 1],
  ['Listening.vue', '<Link href="/gone" v-on="listeners" />', 1],
  ['Dynamic.vue', '<component :is="Link" href="/gone" />', 1],
  ['Server.vue', '<Link href="/gone" />', 1],
  ['Replaced.vue', '<Link href="/gone" v-bind="$attrs" />', 0],
])("a Link is found through Vue's helpers in %s", async (name, element, count) => {
  const script = "<script setup>import { Link } from 'virtual:paths/vue'</script>"
  const app = createApp({ ...ROUTES, [name]: `<template>${element}</template>${script}` })
  expect(await faultsOf(app, name)).toEqual(Array(count).fill(expect.stringMatching(/:1:\d+ "\/gone" is no route/)))
})

test('paths[name] is left alone, also where the bundler works the name out', async () => {
  const app = createApp({ ...ROUTES, 'src/main.js': `${PATHS}\nconst name = 'gone'\nconsole.log(paths[name]?.())` })
  expect(await faultsOf(app, 'src/main.js')).toEqual([])
})

test("links are checked through any of Vite's aliases", async () => {
  const app = createApp({
    ...ROUTES,
    'src/main.js': "import { paths } from '@/links.js'\nimport { href } from '$to/href'\npaths.gone(), href('/gone')",
    'src/links.js': "export * as paths from '$to'",
  })
  const alias = [
    { find: /^@\//, replacement: '/src/' },
    { find: '$to', replacement: 'virtual:paths' },
  ]
  expect(await faultsOf(app, 'src/main.js', {}, { resolve: { alias } })).toEqual([
    'src/main.js:3:7 No route is named "gone"',
    'src/main.js:3:20 "/gone" is no route',
  ])
})

test('an import is followed however its path is spelled', async () => {
  const app = createApp({ ...ROUTES, 'src/main.js': "import * as paths from '@/lib/./paths'\npaths.gone()" })
  const config = { resolve: { alias: { '@': '/src' } } }
  expect(await faultsOf(app, 'src/main.js', { module: 'src/lib/paths.ts' }, config)).toEqual([
    'src/main.js:2:7 No route is named "gone"',
  ])
})

test('check lists the stale typed links of every kind of file with no build, and a param too many', async () => {
  const app = createApp({
    ...ROUTES,
    'src/a.ts': `${PATHS}\npaths.gone(), paths.aboutUs({ id: 1 }), paths.user({ id: 1 })`,
    'src/B.vue': `<script setup>${PATHS}</script>\n<template><a :href="paths.gone()" /></template>`,
    'src/C.svelte': `<script>${PATHS}</script>\n<a href={paths.gone()}>a</a>`,
    'src/D.astro': `---\n${PATHS}\n---\n<a href={paths.gone()}>a</a>`,
    'src/e.html': `<script type="module">\n${PATHS}\npaths.gone()</script>`,
  }).link('vue', 'svelte', '@astrojs/compiler-rs')
  const { status, stdout } = await app.cli('check', '--json', '--dts', 'false')
  expect([status, JSON.parse(stdout).map(({ file, line, rule }: any) => `${file}:${line} ${rule}`)]).toEqual([
    1,
    [
      'src/B.vue:2 typed-no-route',
      'src/C.svelte:2 typed-no-route',
      'src/D.astro:4 typed-no-route',
      'src/a.ts:2 typed-no-route',
      'src/a.ts:2 typed-unknown-param',
      'src/e.html:3 typed-no-route',
    ],
  ])
})

test.each([
  ['workbench()', 'No route is named "workbench".'],
  [
    "depotsByDepotId({ depotId: '1' })",
    'No route is named "depotsByDepotId". Did you mean "depotsById" (/depots/:id)?',
  ],
])('the suggestion for paths.%s is right, or absent', async (call, message) => {
  const routes = routeFiles('legal.js', 'studio.js', 'depots/index.js', 'depots/[id].js')
  const app = createApp({ ...routes, 'src/a.js': `${PATHS}\npaths.${call}` })
  expect(JSON.parse((await app.cli('check', '--json', '--dts', 'false')).stdout)).toMatchObject([{ message }])
})

test('links are checked after a later plugin has imported for them', async () => {
  const app = createApp({ ...ROUTES, 'src/main.js': "href('/gone')" })
  const autoImport = {
    name: 'auto-import',
    enforce: 'post',
    transform: (code: string, id: string) =>
      id.endsWith('main.js') ? `import { href } from 'virtual:paths/href'\n${code}` : null,
  }
  expect(await faultsOf(app, 'src/main.js', {}, { plugins: [typedPaths(), autoImport] })).toEqual([
    'src/main.js:1:7 "/gone" is no route',
  ])
})

test('links are checked with inline: false, and through the real module', async () => {
  const app = createApp({ ...ROUTES, 'src/main.js': "import * as paths from './paths.ts'\npaths.gone()" })
  expect(await faultsOf(app, 'src/main.js', { inline: false, module: true })).toEqual([
    'src/main.js:2:7 No route is named "gone"',
  ])
})

test("Rollup's pass reads what a later plugin compiles", async () => {
  const app = createApp({ ...ROUTES, 'src/Page.svelte': `<script>${PATHS}</script>\n<a href={paths.gone()}>a</a>` })
  const plugins = [typedPaths({ dir: app.path('src/routes') }), compilers]
  await expect(rollup({ input: app.path('src/Page.svelte'), plugins })).rejects.toThrow('Page.svelte:2:16 No route')
})

test('a library that leaves virtual:paths external keeps its links as they are', async () => {
  const app = createApp({ ...ROUTES, 'src/main.js': `${PATHS}\nconsole.log(paths.index(), paths.ofTheApp())` })
  const plugins = [typedPaths({ dir: app.path('src/routes') })]
  const input = { input: app.path('src/main.js'), external: ['virtual:paths'] }
  const inRollup = await (await rollup({ ...input, plugins })).generate({})
  const config = { root: app.root, configFile: false, logLevel: 'silent', plugins: [typedPaths()] } as const
  const inVite: any = await build({
    ...config,
    build: { write: false, minify: false, rolldownOptions: input },
  } as never)
  for (const { output } of [inRollup, inVite]) expect(output[0].code).toContain('paths.index(), paths.ofTheApp()')
})

describe.skipIf(!hasBrowser)('in a dev server, the overlay', () => {
  const page = (link: string) => `import * as paths from 'virtual:paths'
    import { href } from 'virtual:paths/href'
    import.meta.hot.accept()
    document.querySelector('p').textContent = ${link}`

  async function open(main: string, files: Files = {}) {
    const html = '<p></p><script type="module" src="/src/main.js"></script>'
    const app = createApp({ ...ROUTES, ...files, 'index.html': html, 'src/main.js': main })
    const { url, logs } = await startVite(app)
    const { page, seen } = await openPage(url)
    const state = () =>
      page
        .evaluate(
          `document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.message-body').textContent ?? document.querySelector('p').textContent`,
        )
        .catch(() => '')
    return { app, logs, seen, state }
  }

  test('follows the route file and the linking file, with no reload', async () => {
    const { app, logs, seen, state } = await open(page("paths.aboutUs() + href('/')"))
    await expect.poll(state).toBe('/about-us/')
    app.rename('src/routes/about-us.js', 'src/routes/about.js')
    await expect.poll(state).toContain('src/main.js:4:53 No route is named "aboutUs". Did you mean "about" (/about)?')
    expect(logs.filter((line) => line.includes('No route is named'))).toHaveLength(1)
    app.rename('src/routes/about.js', 'src/routes/about-us.js')
    await expect.poll(state).toBe('/about-us/')
    app.write({ 'src/main.js': page("href('/team')") })
    await expect.poll(state).toContain('"/team" is no route')
    app.write({ 'src/main.js': page("href('/about-us')") })
    await expect.poll(state).toBe('/about-us')
    expect(seen.loads).toBe(1)
  })

  test('follows a module that passes the paths on, and a linking file that is deleted', async () => {
    const main = `import { team } from './links.js'
      document.querySelector('p').textContent = team() + Object.values(import.meta.glob('./more/*', { eager: true }))`
    const { app, state } = await open(main, {
      'src/links.js': "export * from 'virtual:paths'",
      'src/more/stale.js': "import { href } from 'virtual:paths/href'\nhref('/gone')",
    })
    await expect.poll(state).toMatch(/(?=.*No route is named "team")(?=.*"\/gone" is no route)/s)
    app.write({ 'src/links.js': "export * from 'virtual:paths'\nexport const team = () => 'own'" })
    await expect.poll(state).toMatch(/^src\/more\/stale.js(?!.*team)/s)
    app.remove('src/more/stale.js')
    await expect.poll(state).toBe('own')
  })

  test('shows on a page that a stale import keeps from starting, which starts once the route is there', async () => {
    const { app, state } = await open(
      "import { team } from 'virtual:paths'\nimport.meta.hot.accept()\ndocument.querySelector('p').textContent = team()",
    )
    await expect.poll(state).toContain('src/main.js:1:10 No route is named "team"')
    app.write(routeFiles('team.js'))
    await expect.poll(state).toBe('/team')
  })
})
