import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import typedPaths from 'vite-plugin-typed-paths'
import { createApp } from '../apps.js'
import { writeFiles } from '../../scripts/files.js'
import { generate, SMALL_SIZES } from '../measure.js'
import { medians, OURS, reportGrowth } from '../report.js'
import { patternOf, routeTree } from '../tree.js'

async function gzippedSize(root, main, plugins = []) {
  writeFiles(root, { 'main.js': main })
  const options = { write: false, modulePreload: false, rolldownOptions: { input: path.join(root, 'main.js') } }
  const { output } = await build({ root, configFile: false, logLevel: 'silent', plugins, build: options })
  return gzipSync(output[0].code).length
}

async function sizesFor(size) {
  const routes = [['about'], ['linked', ':id'], ...routeTree(size - 2)]
  const [root, kit] = [OURS, 'kit-routes'].map((tool) => createApp(tool, routes))
  const byHand = routes.map((segments, index) => `export const route${index} = path('${patternOf(segments)}')\n`)
  writeFiles(root, { 'by-hand.js': `import { path } from 'static-path'\n${byHand.join('')}` })
  const ours = (link, options) =>
    gzippedSize(root, `import * as paths from 'virtual:paths'\nconsole.log(${link})`, [typedPaths(options)])
  const kitSize = (format, main) => generate('kit-routes', kit, { KIT_FORMAT: format }) && gzippedSize(kit, main)
  const over = async (plain, sizes) => {
    const floor = await gzippedSize(root, `console.log(${plain})`)
    return medians('B', Object.fromEntries(Object.entries(sizes).map(([name, bytes]) => [name, [bytes - floor]])))
  }
  return {
    ...(await over("'/about'", { 'Static: typed-paths': await ours('paths.about()') })),
    ...(await over("'/linked/' + location.hash", {
      'With a param: typed-paths': await ours('paths.linked({ id: location.hash })'),
      'With a param: `inline: false`': await ours('paths.linked({ id: location.hash })', { inline: false }),
      'With a param: static-path': await gzippedSize(
        root,
        "import * as paths from './by-hand.js'\nconsole.log(paths.route1({ id: location.hash }))",
      ),
      'With a param: kit-routes': await kitSize(
        'route(path)',
        "import { route } from './src/lib/ROUTES.ts'\nconsole.log(route('/linked/[id]', { id: location.hash }))",
      ),
      'With a param: kit-routes, `variables` format': await kitSize(
        'variables',
        "import { PAGE_linked_id } from './src/lib/ROUTES.ts'\nconsole.log(PAGE_linked_id({ id: location.hash }))",
      ),
    })),
  }
}

export default async function bundleSize() {
  await reportGrowth('What one link adds to a plain string', SMALL_SIZES, 'routes', sizesFor)
}
