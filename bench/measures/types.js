import path from 'node:path'
import { createApp } from '../apps.js'
import { writeFiles } from '../../scripts/files.js'
import { generate, interleave, OURS, report, timeNode } from '../measure.js'
import { paramsCode, paramsOf, patternOf, routeTree } from '../tree.js'

const LINKS_PER_FILE = 20
const routes = routeTree(1000)

/** A project of 1,000 links, one to each route, in files of the size that components have. */
function project(root, name, { header, link, files = {}, include = [], options = {} }) {
  const sources = {}
  for (let start = 0; start < routes.length; start += LINKS_PER_FILE) {
    const links = routes
      .slice(start, start + LINKS_PER_FILE)
      .map((segments, index) => `  ${link(segments, start + index)},\n`)
    sources[`${name}/page${start}.tsx`] = `${header}\nexport const links = [\n${links.join('')}]\n`
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2022',
    jsx: 'react-jsx',
    types: [],
    ...options,
  }
  writeFiles(root, {
    ...sources,
    ...files,
    [`${name}.json`]: JSON.stringify({ compilerOptions, include: [name, ...include] }),
  })
  return path.join(root, `${name}.json`)
}

const withParams = (segments) => `'${patternOf(segments)}'${paramsCode(segments).replace(/.+/, ', $&')}`
const paramsProp = (segments) => paramsCode(segments).replace(/.+/, ' params={$&}')

function generated(tool) {
  const root = createApp(tool, routes)
  generate(tool, root)
  return root
}

function callProjects(root) {
  const listed = JSON.parse(
    timeNode(
      [path.join(import.meta.dirname, '../node_modules/vite-plugin-typed-paths/dist/cli.cjs'), 'list', '--json'],
      { cwd: root },
    ).stdout,
  )
  const names = new Map(listed.map(({ name, pattern }) => [pattern, name]))
  const nameOf = (segments) => names.get(patternOf(segments))
  const call = (segments) => `paths.${nameOf(segments)}(${paramsCode(segments)})`
  const plainParams = (segments) =>
    paramsOf(segments)
      .map((name) => `${name}: string`)
      .join('; ')
      .replace(/.+/, 'params: { $& }')
  const signature = (segments) => `export function ${nameOf(segments)}(${plainParams(segments)}): string`
  const body = (segments) => `{ return \`${patternOf(segments).replace(/:(\w+)/g, '${params.$1}')}\` }`
  const declared = routes.map((segments) => `${signature(segments)}\n`).join('')
  const written = routes.map((segments) => `${signature(segments)} ${body(segments)}\n`).join('')
  // The least that a declaration can be while Rename leaves route files alone.
  const aliases = routes.map((segments) => `$${nameOf(segments)} as ${nameOf(segments)}`)
  const aliased = `${declared.replaceAll('export function ', 'declare function $$')}export { ${aliases.join(', ')} }\n`
  const byHand = routes
    .map((segments) => `export const ${nameOf(segments)} = path('${patternOf(segments)}')\n`)
    .join('')
  const header = "import * as paths from './paths'"
  return {
    [OURS]: project(root, 'calls', {
      header: "import * as paths from 'virtual:paths'",
      link: call,
      include: ['src/paths.d.ts'],
    }),
    'plain functions, declared': project(root, 'declared', {
      header,
      link: call,
      files: { 'declared/paths.d.ts': declared },
    }),
    'plain functions, aliased': project(root, 'aliased', {
      header,
      link: call,
      files: { 'aliased/paths.d.ts': aliased },
    }),
    'plain functions, written out': project(root, 'written', {
      header,
      link: call,
      files: { 'written/paths.ts': written },
    }),
    'static-path': project(root, 'static', {
      header,
      link: (segments) => call(segments).replace('()', '({})'),
      files: { 'static/paths.ts': `import { path } from 'static-path'\n${byHand}` },
    }),
    'kit-routes': project(generated('kit-routes'), 'calls', {
      header: "import { route } from '../src/lib/ROUTES'",
      link: (segments) => `route(${withParams(segments).replace(/\/:(\w+)/g, '/[$1]')})`,
    }),
  }
}

function hrefProjects(root) {
  const link = (segments) => `href(${withParams(segments)})`
  const peer = generated('React Router')
  return {
    [OURS]: project(root, 'href', {
      header: "import { href } from 'virtual:paths/href'",
      link,
      include: ['src/paths.d.ts'],
    }),
    'React Router': project(peer, 'href', {
      header: "import { href } from 'react-router'",
      link,
      include: ['.react-router/types/+routes.ts'],
      options: { rootDirs: ['.', '.react-router/types'] },
    }),
  }
}

function linkProjects(root) {
  return {
    [OURS]: project(root, 'link', {
      header: "import { Link } from 'virtual:paths/react'",
      link: (segments) => `<Link href="${patternOf(segments)}"${paramsProp(segments)}>Go</Link>`,
      include: ['src/paths.d.ts'],
    }),
    TanStack: project(generated('TanStack'), 'link', {
      header: "import { Link } from '@tanstack/react-router'",
      link: (segments) => `<Link to="${patternOf(segments).replaceAll(':', '$')}"${paramsProp(segments)}>Go</Link>`,
      files: {
        'link/router.ts': `import { createRouter } from '@tanstack/react-router'
          import { routeTree } from '../src/routeTree.gen'
          const router = createRouter({ routeTree })
          declare module '@tanstack/react-router' { interface Register { router: typeof router } }`,
      },
    }),
  }
}

function checkTime(compiler, config) {
  const tsc = path.join(import.meta.dirname, '../node_modules', compiler, 'bin/tsc')
  const { stdout } = timeNode([tsc, '-p', config, '--extendedDiagnostics'], { timeout: 120_000 })
  return 1000 * Number(/Check time:\s+([\d.]+)s/.exec(stdout)?.[1] ?? Infinity)
}

export default async function typeChecking() {
  const root = generated(OURS)
  const measures = [
    { title: 'paths.x() calls', projects: callProjects(root), reference: 'plain functions, declared', rounds: 15 },
    { title: 'href calls', projects: hrefProjects(root), reference: OURS, rounds: 15 },
    { title: 'Links', projects: linkProjects(root), reference: OURS, rounds: 3 },
  ]
  for (const [compiler, version] of [
    ['typescript', '5.9'],
    ['typescript-7', '7'],
  ]) {
    for (const { title, projects, reference, rounds } of measures) {
      const contenders = Object.entries(projects).map(([name, config]) => [name, () => checkTime(compiler, config)])
      report(
        `tsc ${version} check time, 1,000 ${title}`,
        'ms',
        await interleave(rounds, Object.fromEntries(contenders), (ms) => ms > 10_000),
        reference,
      )
    }
  }
}
