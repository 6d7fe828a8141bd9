import fs from 'node:fs'
import { defineConfig } from 'tsdown'

const shared = {
  dts: { oxc: true },
  fixedExtension: false,
  report: false,
  logLevel: 'warn',
  checks: { legacyCjs: false },
  format: ['esm', 'cjs'],
}

const runtime = {
  ...shared,
  cwd: 'packages/runtime',
  entry: ['src/index.ts', 'src/react.ts', 'src/vue.ts'],
  platform: 'neutral',
  target: 'es2022',
}

const plugin = { ...shared, cwd: 'packages/plugin', platform: 'node', target: 'node20.19' }

// Each further file costs milliseconds at start-up, so all that generating needs is one chunk.
const isCore = (id) =>
  /src[\\/]/.test(id) &&
  !/(?:links|hosts)[\\/]|\.d\.ts$|src[\\/](?:cli|index)\.ts$|cli[\\/](?:check|migrate|main)\.ts$/.test(id)

/** `require` gives the function itself, transpiled imports expect it under `default` too, and the types say both. */
function makeRequireGiveTheFunction() {
  const [code, types] = ['cjs', 'd.cts'].map((extension) => `packages/plugin/dist/index.${extension}`)
  fs.appendFileSync(code, 'module.exports.default = module.exports;\n')
  const namespaced = 'declare namespace typedPaths {\n  $&\n}\nexport = typedPaths;'
  fs.writeFileSync(types, fs.readFileSync(types, 'utf8').replace(/^export \{.*/m, namespaced))
}

export default defineConfig([
  runtime,
  // The plugin carries the runtime, so that generated code resolves under pnpm with only the plugin installed.
  { ...runtime, outDir: '../plugin/dist/runtime' },
  {
    ...plugin,
    entry: ['src/index.ts', 'src/cli.ts'],
    format: 'esm',
    outputOptions: { comments: false, codeSplitting: { groups: [{ name: 'core', test: isCore }] } },
  },
  { ...plugin, entry: ['src/index.ts'], format: 'cjs', hooks: { 'build:done': makeRequireGiveTheFunction } },
])
