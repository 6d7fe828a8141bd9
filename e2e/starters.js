// Adds the packed plugin to the apps that `npm create vite` makes, and runs their own scripts, Prettier and ESLint.
// Usage: npm run test:starters [-- part of a name…]
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { createApp, eventually, freePort, runChecks, tarball } from './workbench.js'

const reactPage = (name) => `export default function ${name}() { return <h1>${name}</h1> }`

const REACT = {
  extension: 'tsx',
  packages: ['@mdx-js/rollup'],
  plugins: { mdx: '@mdx-js/rollup' },
  page: reactPage,
  links: {
    'src/Nav.tsx': `import * as paths from 'virtual:paths'
      import { href } from 'virtual:paths/href'
      import { Link } from 'virtual:paths/react'

      export function Nav({ id }: { id: string }) {
        return <nav>
          <a href={paths.about()}>About</a>
          <a href={href('/user/:id', { id })}>Me</a>
          <Link href="/about">About</Link>
        </nav>
      }`,
    'src/notes.mdx': "import * as paths from 'virtual:paths'\n\n# Notes\n\n<a href={paths.about()}>about</a>\n",
  },
  entry: ['src/main.tsx', "import { Nav } from './Nav.tsx'\nconsole.log(Nav, import.meta.glob('./*.mdx'))"],
}

const VUE = {
  extension: 'vue',
  packages: ['eslint', '@eslint/js', 'typescript-eslint', 'eslint-plugin-vue'],
  page: (name) => `<template><h1>${name}</h1></template>`,
  files: {
    'eslint.config.js': `import js from '@eslint/js'
      import vue from 'eslint-plugin-vue'
      import ts from 'typescript-eslint'

      export default [
        { ignores: ['dist'] },
        js.configs.recommended,
        ...ts.configs.recommended,
        ...vue.configs['flat/essential'],
        { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
        { files: ['src/routes/**'], rules: { 'vue/multi-word-component-names': 'off' } },
      ]`,
  },
  links: {
    'src/SiteNav.vue': `<script setup lang="ts">
      import * as paths from 'virtual:paths'
      import { Link } from 'virtual:paths/vue'
      defineProps<{ id: string }>()
      </script>

      <template>
        <a :href="paths.about()">About</a>
        <a :href="paths.user({ id })">Me</a>
        <Link href="/about">About</Link>
      </template>`,
  },
  entry: ['src/main.ts', "import SiteNav from './SiteNav.vue'\nconsole.log(SiteNav)"],
}

const ESLINT = ['eslint', '--max-warnings', '0', '.']
const STARTERS = {
  'react oxlint': { ...REACT, flags: ['--template', 'react-ts'], lint: ['oxlint', '--deny-warnings'] },
  'react eslint': { ...REACT, flags: ['--template', 'react-ts', '--eslint'], lint: ESLINT },
  'vue eslint': { ...VUE, flags: ['--template', 'vue-ts'], lint: ESLINT },
}

function create(name, { flags, packages, plugins, extension, page, files, links, entry: [entry, added] }) {
  const app = createApp(name, '22', {})
  fs.mkdirSync(app.path(), { recursive: true })
  app.run('npm', 'create', '-y', 'vite@latest', '.', '--', '--no-interactive', ...flags)
  app.run('npm', 'install', '--no-audit', '--no-fund', '-D', tarball, 'prettier', ...packages)
  const imported = Object.entries({ typedPaths: 'vite-plugin-typed-paths', ...plugins })
  const imports = imported.map(([local, from]) => `import ${local} from '${from}'\n`).join('')
  const calls = imported.map(([local]) => `${local}(), `).join('')
  app.write({
    ...files,
    ...links,
    [`src/routes/index.${extension}`]: page('Home'),
    [`src/routes/about.${extension}`]: page('About'),
    [`src/routes/user/[id].${extension}`]: page('User'),
    [entry]: `${app.read(entry)}${added}`,
    'vite.config.ts': imports + app.read('vite.config.ts').replace('plugins: [', `$&${calls}`),
  })
  // Before the types exist, so that they are checked as they are written.
  app.run('prettier', '--write', '.')
  return app
}

/** The first line of the fault for each link to `/about`, on the line where it is written. */
function faultsIn(app, file) {
  return app
    .read(file)
    .split('\n')
    .flatMap((text, index) => {
      if (!/paths\.about|"\/about"/.test(text)) return []
      return new RegExp(`${file}:${index + 1}:\\d+ .*"/?about".* Did you mean "(?:aboutUs|/about-us)"`)
    })
}

async function check(name, starter) {
  const { extension, links, lint } = starter
  const app = create(name, starter)
  const port = await freePort()
  const serve = (script, use) =>
    app.during(['npm', 'run', script, '--', '--host', '127.0.0.1', '--port', port], () => eventually(use))
  const get = async (url) => (await fetch(`http://127.0.0.1:${port}${url}`)).text()
  await serve('dev', async () => assert.match(await get('/@id/__x00__virtual:paths'), /userById/))
  const scripts = Object.keys(JSON.parse(app.read('package.json')).scripts)
  for (const script of scripts.filter((each) => each !== 'dev' && each !== 'preview')) app.run('npm', 'run', script)
  await serve('preview', async () => assert.match(await get(/src="(.+?\.js)"/.exec(await get('/'))[1]), /\/about/))
  for (const command of [
    lint,
    ['prettier', '--check', '.'],
    ['typed-paths', 'generate', '--check'],
    ['typed-paths', 'check'],
  ])
    app.run(...command)

  // With no dev server running, the type check that comes first sees the old routes.
  fs.renameSync(app.path(`src/routes/about.${extension}`), app.path(`src/routes/about-us.${extension}`))
  const faults = Object.keys(links).flatMap((file) => faultsIn(app, file))
  assert.throws(
    () => app.run('npm', 'run', 'build'),
    ({ message }) => faults.every((fault) => assert.match(message, fault) ?? true),
  )
  const version = (each) => `${each} ${JSON.parse(app.read(`node_modules/${each}/package.json`)).version}`
  return `${['vite', 'typescript', lint[0], 'prettier'].map(version).join(', ')}; ${scripts.join(', ')} run, and a rename fails the build on ${faults.length} links`
}

await runChecks(
  Object.fromEntries(Object.entries(STARTERS).map(([name, starter]) => [name, () => check(name, starter)])),
)
