import { interleave, routeNames, timeAndMemory } from '../measure.js'
import { OURS, printTable } from '../report.js'
import { paramsCode, paramsOf, patternOf, routeTree } from '../tree.js'
import { checkTypes, COMPILERS, element, generated, paramsProp, project } from '../type-projects.js'

const routes = routeTree(1000)

const withParams = (segments) => `'${patternOf(segments)}'${paramsCode(segments).replace(/.+/, ', $&')}`

function callProjects(app) {
  const names = routeNames(app.root)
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
    [OURS]: project(app, 'calls', {
      header: "import * as paths from 'virtual:paths'",
      link: call,
      include: ['src/paths.d.ts'],
    }),
    'Plain functions, declared': project(app, 'declared', {
      header,
      link: call,
      files: { 'declared/paths.d.ts': declared },
    }),
    'Plain functions, aliased': project(app, 'aliased', {
      header,
      link: call,
      files: { 'aliased/paths.d.ts': aliased },
    }),
    'Plain functions, written out': project(app, 'written', {
      header,
      link: call,
      files: { 'written/paths.ts': written },
    }),
    'static-path': project(app, 'static', {
      header,
      link: (segments) => call(segments).replace('()', '({})'),
      files: { 'static/paths.ts': `import { path } from 'static-path'\n${byHand}` },
    }),
    'kit-routes': project(generated('kit-routes', routes), 'calls', {
      header: "import { route } from '../src/lib/ROUTES'",
      link: (segments) => `route(${withParams(segments).replace(/\/:(\w+)/g, '/[$1]')})`,
    }),
  }
}

function hrefProjects(app) {
  const link = (segments) => `href(${withParams(segments)})`
  const peer = generated('React Router', routes)
  return {
    [OURS]: project(app, 'href', {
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

function linkProjects(app) {
  return {
    [OURS]: project(app, 'link', {
      header: "import { Link } from 'virtual:paths/react'",
      link: (segments) => element('Link', segments),
      include: ['src/paths.d.ts'],
    }),
    TanStack: project(generated('TanStack', routes), 'link', {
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

export default async function typeChecking() {
  const app = generated(OURS, routes)
  const measures = { '`paths.x()`': callProjects(app), '`href`': hrefProjects(app), '`Link`': linkProjects(app) }
  const columns = {}
  for (const [version, compiler] of Object.entries(COMPILERS)) {
    for (const [kind, projects] of Object.entries(measures)) {
      const contenders = Object.entries(projects).map(([name, config]) => [
        `${kind}: ${name}`,
        () => checkTypes(compiler, config),
      ])
      const results = await interleave(7, Object.fromEntries(contenders))
      columns[version] = { ...columns[version], ...timeAndMemory(results, `${kind}: ${OURS}`) }
    }
  }
  printTable('Checking 1,000 links to 1,000 routes', columns)
}
