// Generates one tool's types, in the app's folder. It is CommonJS and loads nothing else, so that a tool pays only for
// what it imports itself.
const fs = require('node:fs')

const root = process.cwd()

const GENERATORS = {
  'typed-paths'() {
    process.argv.splice(2, Infinity, 'generate')
    require('./node_modules/vite-plugin-typed-paths/dist/cli.cjs')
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
  // What no tool can skip if it looks into route files: it lists each folder and reads each file, and makes nothing.
  'Reading alone'() {
    const folders = ['src/routes']
    for (const folder of folders) {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        if (entry.isDirectory()) folders.push(`${folder}/${entry.name}`)
        else fs.readFileSync(`${folder}/${entry.name}`, 'utf8')
      }
    }
  },
  'fast-glob alone'() {
    require('fast-glob').sync('**', { cwd: 'src/routes' })
  },
}

void GENERATORS[process.argv[2]]()
