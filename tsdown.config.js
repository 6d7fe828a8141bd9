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

const ENTRIES = ['index', 'next', 'nuxt', 'astro', 'eslint'].map((name) => `src/${name}.ts`)

/** The thread and the process behind the lint rule. They are CommonJS, which starts sooner. */
const LINT_ENTRIES = { 'lint-relay': 'src/hosts/lint/relay.ts', 'lint-server': 'src/hosts/lint/server.ts' }

const plugin = { ...shared, cwd: 'packages/plugin', platform: 'node', target: 'node20.19' }

/** `require` gives the function itself, transpiled imports expect it under `default` too, and the types say both. */
function makeRequireGiveTheFunction() {
  const [code, types] = ['cjs', 'd.cts'].map((extension) => `packages/plugin/dist/index.${extension}`)
  fs.appendFileSync(code, 'module.exports.default = module.exports;\n')
  const namespaced = 'declare namespace typedPaths {\n  $&\n}\nexport = typedPaths;'
  fs.writeFileSync(types, fs.readFileSync(types, 'utf8').replace(/^export \{.*/m, namespaced))
}

/** webpack reads what Next's config imports, and warns of each `import()` whose specifier it cannot know. */
function loadNextAsCommonJs() {
  fs.writeFileSync('packages/plugin/dist/next.js', "export { withTypedPaths } from './next.cjs'\n")
}

/** Scripts may run the command as `dist/cli.js`. */
function keepTheModuleEntry() {
  fs.writeFileSync('packages/plugin/dist/cli.js', "#!/usr/bin/env node\nimport './cli.cjs'\n", { mode: 0o755 })
}

export default defineConfig([
  runtime,
  // The plugin carries the runtime, so that generated code resolves under pnpm with only the plugin installed.
  { ...runtime, outDir: '../plugin/dist/runtime' },
  { ...plugin, entry: ENTRIES, format: 'esm', hooks: { 'build:done': loadNextAsCommonJs } },
  { ...plugin, entry: [...ENTRIES, LINT_ENTRIES], format: 'cjs', hooks: { 'build:done': makeRequireGiveTheFunction } },
  // The command is CommonJS, since Node's ES module loader takes longer to start than most apps take to scan.
  {
    ...plugin,
    entry: ['src/cli.ts'],
    format: 'cjs',
    dts: false,
    // Lets all that `generate` needs be one file.
    inputOptions: { preserveEntrySignatures: false },
    outputOptions: { comments: false },
    hooks: { 'build:done': keepTheModuleEntry },
  },
])
