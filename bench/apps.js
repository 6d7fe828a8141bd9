import fs from 'node:fs'
import path from 'node:path'
import { writeFiles } from '../scripts/files.js'
import { patternOf, routeTree, seeded } from './tree.js'

const COMPONENT = 'export default function Page() {\n  return null\n}\n'
const brackets = (segments) => segments.map((name) => name.replace(/^:(.+)/, '[$1]')).join('/')
const dollars = (segments) => segments.map((name) => name.replace(':', '$'))

/** For each tool: the file of a route, the files that it needs besides, and the file that it generates. */
export const LAYOUTS = {
  'typed-paths': { route: (segments) => [`src/routes/${brackets(segments)}.tsx`, COMPONENT], output: 'src/paths.d.ts' },
  pathpida: { route: (segments) => [`pages/${brackets(segments)}.tsx`, COMPONENT], output: '$path.ts' },
  'kit-routes': {
    route: (segments) => [`src/routes/${brackets(segments)}/+page.svelte`, '<p>Page</p>\n'],
    output: 'src/lib/ROUTES.ts',
  },
  'vue-router': {
    route: (segments) => [`src/pages/${brackets(segments)}.vue`, '<template><p>Page</p></template>\n'],
    output: 'typed-router.d.ts',
  },
  'React Router': {
    route: (segments) => [`app/routes/${dollars(segments).join('.')}.tsx`, COMPONENT],
    files: {
      'app/root.tsx': COMPONENT,
      'app/routes.ts': "import { flatRoutes } from '@react-router/fs-routes'\nexport default flatRoutes()\n",
    },
    output: '.react-router/types/+routes.ts',
  },
  TanStack: {
    route: (segments) => [
      `src/routes/${dollars(segments).join('/')}.tsx`,
      `import { createFileRoute } from '@tanstack/react-router'\nexport const Route = createFileRoute('${patternOf(dollars(segments))}')({})\n`,
    ],
    files: {
      'src/routes/__root.tsx':
        "import { createRootRoute } from '@tanstack/react-router'\nexport const Route = createRootRoute()\n",
    },
    output: 'src/routeTree.gen.ts',
  },
}

/** A new app with these routes, laid out as the tool expects. It is inside bench/, to find the packages. */
export function createApp(tool, routes, name = tool) {
  const root = path.join(import.meta.dirname, 'work', name.replace(/\W+/g, '-'))
  fs.rmSync(root, { recursive: true, force: true })
  const { route, files } = LAYOUTS[tool]
  writeFiles(root, {
    'package.json': '{ "type": "module", "dependencies": { "react": "*" } }',
    ...files,
    ...Object.fromEntries(routes.map(route)),
  })
  return root
}

/** @param links Each as an expression. */
export function component(links) {
  return `import { useState } from 'react'

interface Props { id: string; items: { key: string; label: string }[]; onPick(key: string): void }

export function Panel({ id, items, onPick }: Props) {
  const [filter, setFilter] = useState('')
  const shown = items.filter((item) => item.label.toLowerCase().includes(filter.toLowerCase()))
  return (
    <section className="panel">
      <input value={filter} onChange={(event) => setFilter(event.target.value)} />
      <ul>{shown.map((item) => <li key={item.key} onClick={() => onPick(item.key)}>{item.label}</li>)}</ul>
      ${links.map((link) => `<a href={${link}}>More</a>`).join('\n      ')}
    </section>
  )
}
`
}

/** An app with four components for each route file, and three plain links in each component. */
export function createLinkedApp(files) {
  const size = files / 5
  const routes = routeTree(size)
  const root = createApp('typed-paths', routes)
  const random = seeded(2)
  const link = () => `\`${patternOf(routes[random(routes.length)]).replace(/:\w+/g, '${id}')}\``
  const components = Array.from({ length: size * 4 }, (_, index) => [
    `src/components/group${Math.floor(index / 50)}/Panel${index}.tsx`,
    component([link(), link(), link()]),
  ])
  writeFiles(root, { ...Object.fromEntries(components), 'tsconfig.json': '{}' })
  return root
}
