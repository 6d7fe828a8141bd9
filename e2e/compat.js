// Installs the packed plugin into fresh apps, and runs a build, a type check and a hot update in each.
// Usage: npm run test:compat [-- part of a name…]
import assert from 'node:assert/strict'
import { pathToFileURL } from 'node:url'
import { PNPM, repository } from '../scripts/run.js'
import { createApp, eventually, freePort, runChecks, tarball } from './workbench.js'

// Each version appears at least once, and the lowest one that package.json claims appears exactly.
const MATRIX = [
  { node: '20.19.0', bundler: 'vite@6.1.0', typescript: '5.9', resolution: 'bundler', manager: 'npm', from: 'tarball' },
  { node: '22.13.0', bundler: 'vite@7', typescript: '6', resolution: 'nodenext', manager: 'pnpm', from: 'tarball' },
  { node: '24', bundler: 'vite@8', typescript: '7', resolution: 'bundler', manager: 'pnpm', from: 'tarball' },
  { node: '20', bundler: 'vite@8', typescript: '6', resolution: 'bundler', manager: 'npm', from: 'git' },
  { node: '20', bundler: 'rollup@4.40.0', typescript: '5.9', resolution: 'nodenext', manager: 'npm', from: 'tarball' },
  { node: '22', bundler: 'rollup@5', typescript: '7', resolution: 'nodenext', manager: 'npm', from: 'tarball' },
]

const filesFor = (resolution) => ({
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      target: 'es2022',
      module: resolution === 'bundler' ? 'preserve' : resolution,
      moduleResolution: resolution,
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
    console.log(paths.user({ id: 1 }), match('/user/2').params.id)`,
  'src/types.ts': `import * as paths from 'virtual:paths'
    import { href } from 'virtual:paths/href'
    paths.user({ id: 1 }) + href('/user/:id', { id: 1 })
    // @ts-expect-error
    paths.user({ id: '1' })
    // @ts-expect-error
    href('/nowhere')`,
})

async function hotUpdateInVite(app) {
  const port = await freePort()
  const served = async () => (await fetch(`http://127.0.0.1:${port}/@id/__x00__virtual:paths`)).text()
  await app.during(['vite', '--host', '127.0.0.1', '--port', port], async () => {
    await eventually(async () => assert.match(await served(), /userById/))
    app.write({ 'src/routes/deep/added.ts': '' })
    await eventually(async () => assert.match(await served(), /deepAdded/))
  })
}

function hotUpdateInRollup(app) {
  // Rollup does not say when its watcher has started, so the route is saved until it is seen.
  const seen = (name) =>
    eventually(() => {
      if (!app.read('dist/main.js').includes(name)) app.write({ [`src/routes/${name}.ts`]: '' })
      assert.match(app.read('dist/main.js'), new RegExp(name))
    })
  return app.during(['rollup', '-c', '--watch'], () => seen('first').then(() => seen('deep/added')))
}

async function check(name, { node, bundler, typescript, resolution, manager, from }) {
  const app = createApp(name, node, filesFor(resolution))
  const plugin = from === 'git' ? `git+${pathToFileURL(repository).href}` : tarball
  app.run(
    ...(manager === 'pnpm' ? [...PNPM, 'add'] : ['npm', 'install']),
    '-D',
    plugin,
    bundler,
    `typescript@${typescript}`,
  )
  const [tool] = bundler.split('@')
  app.run('typed-paths', 'generate')
  app.run('tsc')
  app.run(tool, tool === 'vite' ? 'build' : '-c')
  assert.equal(app.run('node', 'dist/main.js'), '/user/1 2\n')
  await (tool === 'vite' ? hotUpdateInVite : hotUpdateInRollup)(app)
  assert.match(app.read('src/paths.d.ts'), /deepAdded/)
  const versionOf = (each) => `${each} ${JSON.parse(app.read(`node_modules/${each}/package.json`)).version}`
  return `${versionOf(tool)}, ${versionOf('typescript')}, Node ${app.run('node', '-v').trim()}`
}

await runChecks(Object.fromEntries(MATRIX.map((row) => [Object.values(row).join(' '), (name) => check(name, row)])))
