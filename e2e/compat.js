// Installs the packed plugin into fresh apps, and runs a build, a type check, a link check and the watchers in each.
// Usage: npm run test:compat [-- part of a name…]
import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { PNPM, repository } from '../scripts/run.js'
import { createApp, eventually, freePort, runChecks, tarball } from './workbench.js'

// Each version appears at least once, and the lowest Node that package.json claims appears exactly.
const MATRIX = [
  { node: '20.19.0', bundler: 'vite@6.1.0', typescript: '5.9', resolution: 'bundler', manager: 'npm' },
  { node: '20', bundler: 'vite@5', typescript: '5.9', resolution: 'bundler', manager: 'npm', view: 'react@18' },
  { node: '22.13.0', bundler: 'vite@7', typescript: '6', resolution: 'nodenext', manager: 'pnpm' },
  { node: '20', bundler: 'vite@8', typescript: '7.0', resolution: 'bundler', manager: 'npm', view: 'vue@3.4' },
  { node: '24', bundler: 'vite@8', typescript: '7', resolution: 'bundler', manager: 'pnpm' },
  { node: '20', bundler: 'vite@8', typescript: '6', resolution: 'bundler', manager: 'npm', from: 'git' },
  { node: '20', bundler: 'vite@7', typescript: '5.9', resolution: 'bundler', manager: 'yarn', view: 'react@19' },
  { node: '20', bundler: 'rollup@4.40.0', typescript: '5.9', resolution: 'nodenext', manager: 'npm' },
  { node: '22', bundler: 'rollup@5', typescript: '7', resolution: 'nodenext', manager: 'npm' },
]

/** The npm package of Yarn 4, which uses Plug'n'Play. */
const YARN = ['npx', '-y', '-p', '@yarnpkg/cli-dist@4', 'yarn']

/** How each manager installs, and what goes before a command that needs the packages. */
const MANAGERS = {
  npm: { install: ['npm', 'install'], prefix: [] },
  pnpm: { install: [...PNPM, 'add'], prefix: [] },
  yarn: { install: [...YARN, 'add'], prefix: YARN },
}

const LINK_PROPS = "{ href: '/user/:id', params: { id: 1 }, id: 'a' }"

/** For each view library, its packages, code that renders a `Link`, and code that checks its types. */
const VIEWS = {
  react: {
    packages: ['react', 'react-dom', '@types/react'],
    render: `import { createElement } from 'react'
      import { renderToString } from 'react-dom/server'
      import { Link } from 'virtual:paths/react'
      console.log(renderToString(createElement(Link, ${LINK_PROPS})))`,
    types: `import { createRef } from 'react'
      import { Link, type LinkProps } from 'virtual:paths/react'
      const Button = (props: LinkProps) => <Link {...props} />
      ;[<Link href="/user/:id" params={{ id: 1 }} ref={createRef<HTMLAnchorElement>()} />, <Button href="/" />]
      // @ts-expect-error
      ;<Link href="/user/:id" />`,
  },
  vue: {
    packages: ['vue'],
    render: `import { h } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import { Link } from 'virtual:paths/vue'
      renderToString(h(Link, ${LINK_PROPS})).then(console.log)`,
    types: `import { Link } from 'virtual:paths/vue'
      Link(${LINK_PROPS})
      // @ts-expect-error
      Link({ href: '/user/:id' })`,
  },
}

const filesFor = (resolution, view) => ({
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      target: 'es2022',
      module: resolution === 'bundler' ? 'preserve' : resolution,
      moduleResolution: resolution,
      jsx: 'react-jsx',
      types: [],
    },
    include: ['src'],
  }),
  'vite.config.js': `import typedPaths from 'vite-plugin-typed-paths'
    export default { plugins: [typedPaths({ deadLinks: 'error' })], build: { ssr: 'src/main.js' } }`,
  'rollup.config.js': `import typedPaths from 'vite-plugin-typed-paths'
    export default { plugins: [typedPaths({ deadLinks: 'error' })], input: 'src/main.js', output: { dir: 'dist' } }`,
  'src/routes/index.ts': '',
  'src/routes/user/[id].ts': 'export type PathParams = { id: number }',
  'src/main.js': `import * as paths from 'virtual:paths'
    import { match } from 'virtual:paths/match'
    console.log(paths.user({ id: 1 }), match('/user/2').params.id)
    ${view?.render ?? ''}`,
  'src/view.tsx': view?.types ?? '',
  'src/types.ts': `import * as paths from 'virtual:paths'
    import { href } from 'virtual:paths/href'
    paths.user({ id: 1 }) + href('/user/:id', { id: 1 })
    // @ts-expect-error
    paths.user({ id: '1' })
    // @ts-expect-error
    href('/nowhere')`,
})

async function hotUpdateInVite(app, prefix) {
  const port = await freePort()
  const served = async () => (await fetch(`http://127.0.0.1:${port}/@id/__x00__virtual:paths`)).text()
  await app.during([...prefix, 'vite', '--host', '127.0.0.1', '--port', port], async () => {
    await eventually(async () => assert.match(await served(), /userById/))
    app.write({ 'src/routes/deep/added.ts': '' })
    await eventually(async () => assert.match(await served(), /deepAdded/))
  })
}

/** A page and its worker link to a route, which moves and then goes while `vite build --watch` runs. */
async function watchInVite(app, prefix) {
  const link = (name) => `import * as paths from 'virtual:paths'\nconsole.log('${name}:' + paths.aboutUs())\n`
  app.write({
    'watch.config.js': `import typedPaths from 'vite-plugin-typed-paths'
      const output = { entryFileNames: '[name].js' }
      export default {
        plugins: [typedPaths()],
        build: { outDir: 'watched', rollupOptions: { input: 'src/page.js', output } },
        worker: { rollupOptions: { output } },
      }`,
    'src/routes/about-us.ts': '',
    'src/page.js': `${link('page')}new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })`,
    'src/worker.js': link('worker'),
  })
  // No bundler says when its watcher has started, so a route is saved until the change is seen.
  const seen = (assertion) =>
    eventually(async () => {
      try {
        assertion()
      } catch (error) {
        app.write({ 'src/routes/index.ts': '' })
        await setTimeout(1000)
        throw error
      }
    })
  const bothLinkTo = (url) =>
    seen(() => ['page', 'worker'].forEach((name) => assert.ok(app.read(`watched/${name}.js`).includes(url), name)))
  await app.during([...prefix, 'vite', 'build', '--watch', '-c', 'watch.config.js'], async ({ output }) => {
    await bothLinkTo('/about-us')
    app.remove('src/routes/about-us.ts')
    app.write({ 'src/routes/about/us.ts': '' })
    await bothLinkTo('/about/us')
    const before = output().length
    app.remove('src/routes/about')
    await seen(() => assert.match(output().slice(before), /page\.js:2:\d+ No route[^]*worker\.js:2:\d+ No route/))
  })
}

function hotUpdateInRollup(app, prefix) {
  // Rollup does not say when its watcher has started, so the route is saved until it is seen.
  const seen = (name) =>
    eventually(() => {
      if (!app.read('dist/main.js').includes(name)) app.write({ [`src/routes/${name}.ts`]: '' })
      assert.match(app.read('dist/main.js'), new RegExp(name))
    })
  return app.during([...prefix, 'rollup', '-c', '--watch'], () => seen('first').then(() => seen('deep/added')))
}

/** Yarn reads none of npm's settings. */
function configureYarn(app) {
  const registry = app.run('npm', 'config', 'get', 'registry').trim()
  const settings = {
    nodeLinker: 'pnp',
    npmRegistryServer: registry,
    unsafeHttpWhitelist: [new URL(registry).hostname],
    enableTelemetry: false,
    enableImmutableInstalls: false,
  }
  app.write({ '.yarnrc.yml': JSON.stringify(settings), 'yarn.lock': '' })
}

async function check(name, { node, bundler, typescript, resolution, manager, from, view: viewName = '' }) {
  const [library, version] = viewName.split('@')
  const view = VIEWS[library]
  const app = createApp(name, node, filesFor(resolution, view))
  const { install, prefix } = MANAGERS[manager]
  const run = (...command) => app.run(...prefix, ...command)
  if (manager === 'yarn') configureYarn(app)
  const plugin = from === 'git' ? `git+${pathToFileURL(repository).href}` : `vite-plugin-typed-paths@file:${tarball}`
  const viewPackages = view?.packages.map((each) => `${each}@${version}`) ?? []
  app.run(...install, '-D', plugin, bundler, `typescript@${typescript}`, ...viewPackages)
  if (manager === 'yarn') assert.match(app.read('.pnp.cjs'), /vite-plugin-typed-paths/)

  const [tool] = bundler.split('@')
  run('typed-paths', 'generate')
  run('tsc')
  // Their links are wrong on purpose.
  for (const file of ['src/types.ts', 'src/view.tsx']) app.remove(file)
  run(tool, tool === 'vite' ? 'build' : '-c')
  const [urls, link] = run('node', 'dist/main.js').split('\n')
  assert.equal(urls, '/user/1 2')
  if (view) assert.match(link, /^<a (?:id="a" href="\/user\/1"|href="\/user\/1" id="a")><\/a>$/)

  app.write({ 'src/dead.jsx': 'export default <a href="/usr/1" />', 'src/dead.html': '<a href="/gone"></a>' })
  assert.throws(() => run('typed-paths', 'check'), /2 findings/)
  for (const file of ['src/dead.jsx', 'src/dead.html']) app.remove(file)

  await (tool === 'vite' ? hotUpdateInVite : hotUpdateInRollup)(app, prefix)
  assert.match(app.read('src/paths.d.ts'), /deepAdded/)
  if (tool === 'vite') await watchInVite(app, prefix)
  const versionOf = (each) =>
    manager === 'yarn'
      ? run('node', '-p', `require('${each}/package.json').version`).trim()
      : JSON.parse(app.read(`node_modules/${each}/package.json`)).version
  const versions = [tool, 'typescript', ...(view ? [library] : [])].map((each) => `${each} ${versionOf(each)}`)
  return `${versions.join(', ')}, Node ${app.run('node', '-v').trim()}`
}

await runChecks(Object.fromEntries(MATRIX.map((row) => [Object.values(row).join(' '), (name) => check(name, row)])))
