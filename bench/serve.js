import fs from 'node:fs'
import { createLogger, createServer } from 'vite'

const root = process.cwd()
const [tool, options, log] = process.argv.slice(2)

const PLUGINS = {
  'typed-paths': async () => (await import('vite-plugin-typed-paths')).default(JSON.parse(options)),
  'vue-router': async () => (await import('vue-router/vite')).default({ root, watch: true, caseSensitive: false }),
  'kit-routes': async () => (await import('vite-plugin-kit-routes')).kitRoutes(),
  TanStack: async () =>
    (await import('@tanstack/router-plugin/vite')).tanstackRouterGenerator({ disableLogging: true }),
}

const plugins = [await PLUGINS[tool]()]
const server = await createServer({
  configFile: false,
  customLogger: { ...createLogger('silent'), warn: (message) => fs.appendFileSync(log, message) },
  plugins,
  server: { host: '127.0.0.1', port: 0 },
})
await server.listen()
process.on('message', () => process.send(process.resourceUsage().maxRSS))
process.on('disconnect', () => process.exit())
