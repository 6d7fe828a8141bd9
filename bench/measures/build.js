import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { writeFiles } from '../../scripts/files.js'
import { component, createApp, LAYOUTS } from '../apps.js'
import { interleave, routeNames, SMALL_SIZES, timeAndMemory, timeNode } from '../measure.js'
import { medians, OURS, reportGrowth } from '../report.js'
import { paramsOf, patternOf, routeTree } from '../tree.js'

const BASELINE = 'Plain strings, no plugin'
const VITE = path.join(import.meta.dirname, '../node_modules/vite/bin/vite.js')

const MAIN = `import { lazy } from 'react'
import { createRoot } from 'react-dom/client'

const Page = lazy(import.meta.glob('./routes/**/*.tsx')[location.hash])
createRoot(document.body).render(<Page />)
`

/** A React app with a chunk for each page. Each page links to the next three, so every route is linked from several. */
function createSplitApp(name, routes, options) {
  const root = createApp(OURS, routes, name)
  const names = routeNames(root)
  function link(segments) {
    if (!options) return `\`${patternOf(segments).replace(/:\w+/g, '${encodeURIComponent(id)}')}\``
    const params = paramsOf(segments).map((param) => `${param}: id`)
    return `paths.${names.get(patternOf(segments))}(${params.length > 0 ? `{ ${params.join(', ')} }` : ''})`
  }
  const pages = routes.map((segments, index) => [
    LAYOUTS[OURS].route(segments)[0],
    (options ? "import * as paths from 'virtual:paths'\n" : '') +
      component([1, 2, 3].map((step) => link(routes[(index + step) % routes.length]))).replace(
        'export',
        'export default',
      ),
  ])
  const plugin = `import typedPaths from 'vite-plugin-typed-paths'\nconst plugins = [typedPaths(${JSON.stringify(options)})]`
  writeFiles(root, {
    ...Object.fromEntries(pages),
    'index.html': '<script type="module" src="/src/main.tsx"></script>',
    'src/main.tsx': MAIN,
    'vite.config.js': `${options ? plugin : 'const plugins = []'}\nexport default { plugins, build: { manifest: true } }`,
  })
  return root
}

/** The gzipped size of the chunks that pages share. */
function sharedBytes(root) {
  const chunks = Object.values(JSON.parse(fs.readFileSync(`${root}/dist/.vite/manifest.json`, 'utf8')))
  const shared = chunks.filter(({ isEntry, isDynamicEntry }) => !isEntry && !isDynamicEntry)
  return shared.reduce((sum, { file }) => sum + gzipSync(fs.readFileSync(`${root}/dist/${file}`)).length, 0)
}

export default async function viteBuild() {
  const variants = { [BASELINE]: undefined, [OURS]: {}, '`inline: false`': { inline: false } }
  await reportGrowth('`vite build` of a code-split app', SMALL_SIZES, 'routes', async (size) => {
    const roots = Object.entries(variants).map(([name, options]) => [
      name,
      createSplitApp(name, routeTree(size), options),
    ])
    const builds = roots.map(([name, cwd]) => [name, () => timeNode([VITE, 'build'], { cwd })])
    const results = await interleave(11, Object.fromEntries(builds), 15)
    const shared = roots.slice(1).map(([name, root]) => [`Shared chunks: ${name}`, [sharedBytes(root)]])
    return { ...timeAndMemory(results, BASELINE, BASELINE, OURS), ...medians('B', Object.fromEntries(shared)) }
  })
}
