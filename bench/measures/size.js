import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import typedPaths from 'vite-plugin-typed-paths'
import { createApp } from '../apps.js'
import { writeFiles } from '../../scripts/files.js'
import { generate, OURS, report, SIZES } from '../measure.js'
import { patternOf, routeTree } from '../tree.js'

const PLAIN = 'a plain string'

async function gzippedSize(root, main, plugins = []) {
  writeFiles(root, { 'main.js': main })
  const options = { write: false, modulePreload: false, rolldownOptions: { input: path.join(root, 'main.js') } }
  const { output } = await build({ root, configFile: false, logLevel: 'silent', plugins, build: options })
  return [gzipSync(output[0].code).length]
}

export default async function bundleSize() {
  for (const size of SIZES) {
    const routes = [['about'], ['linked', ':id'], ...routeTree(size - 2)]
    const root = createApp(OURS, routes)
    const byHand = routes.map((segments, index) => `export const route${index} = path('${patternOf(segments)}')\n`)
    writeFiles(root, { 'by-hand.js': `import { path } from 'static-path'\n${byHand.join('')}` })
    const ours = (link, options) =>
      gzippedSize(root, `import * as paths from 'virtual:paths'\nconsole.log(${link})`, [typedPaths(options)])
    report(`Bundle with one static link, minified and gzipped, ${size} routes`, 'B', {
      [PLAIN]: await gzippedSize(root, "console.log('/about')"),
      [OURS]: await ours('paths.about()'),
      'inline: false': await ours('paths.about()', { inline: false }),
    })
    const kit = createApp('kit-routes', routes)
    const kitSize = (format, main) => generate('kit-routes', kit, { KIT_FORMAT: format }) && gzippedSize(kit, main)
    report(`Bundle with one link that has a param, minified and gzipped, ${size} routes`, 'B', {
      [PLAIN]: await gzippedSize(root, "console.log('/linked/' + location.hash)"),
      [OURS]: await ours('paths.linked({ id: location.hash })'),
      'inline: false': await ours('paths.linked({ id: location.hash })', { inline: false }),
      'static-path': await gzippedSize(
        root,
        "import * as paths from './by-hand.js'\nconsole.log(paths.route1({ id: location.hash }))",
      ),
      'kit-routes': await kitSize(
        'route(path)',
        "import { route } from './src/lib/ROUTES.ts'\nconsole.log(route('/linked/[id]', { id: location.hash }))",
      ),
      'kit-routes, variables format': await kitSize(
        'variables',
        "import { PAGE_linked_id } from './src/lib/ROUTES.ts'\nconsole.log(PAGE_linked_id({ id: location.hash }))",
      ),
    })
  }
}
