// How each tool generates its types, and its Vite plugin. Each runs in a process of its own, in the app's folder, and
// imports only what it needs.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const root = process.cwd()

export const GENERATORS = {
  'typed-paths'() {
    process.argv.splice(2, Infinity, 'generate')
    return import('./node_modules/vite-plugin-typed-paths/dist/cli.js')
  },
  // Its own command would load Next's config first, which is left out in its favour.
  pathpida() {
    const template = require('pathpida/dist/buildTemplate').default({ input: `${root}/pages`, output: root })
    require('pathpida/dist/writeRouteFile').default(template)
  },
  async 'kit-routes'() {
    await (
      await import('vite-plugin-kit-routes')
    )
      .kitRoutes({ format: process.env.KIT_FORMAT ?? 'route(path)' })[0]
      .buildStart()
  },
  async 'vue-router'() {
    const { createRoutesContext, resolveOptions } = await import('vue-router/unplugin')
    await createRoutesContext(resolveOptions({ root, watch: false, caseSensitive: false })).scanPages(false)
  },
  'React Router'() {
    process.argv.splice(2, Infinity, 'typegen')
    require('./node_modules/@react-router/dev/bin.js')
  },
  async TanStack() {
    const { Generator, getConfig } = await import('@tanstack/router-generator')
    await new Generator({ config: getConfig({ disableLogging: true }, root), root }).run()
  },
  'fast-glob alone'() {
    require('fast-glob').sync('**', { cwd: 'src/routes' })
  },
}

export const PLUGINS = {
  'typed-paths': async () => (await import('vite-plugin-typed-paths')).default(),
  'vue-router': async () => (await import('vue-router/vite')).default({ root, watch: true, caseSensitive: false }),
  'kit-routes': async () => (await import('vite-plugin-kit-routes')).kitRoutes(),
  TanStack: async () =>
    (await import('@tanstack/router-plugin/vite')).tanstackRouterGenerator({ disableLogging: true }),
}
