import { createServer } from 'vite'

const root = process.cwd()

const PLUGINS = {
  'typed-paths': async () => (await import('vite-plugin-typed-paths')).default(),
  'vue-router': async () => (await import('vue-router/vite')).default({ root, watch: true, caseSensitive: false }),
  'kit-routes': async () => (await import('vite-plugin-kit-routes')).kitRoutes(),
  TanStack: async () =>
    (await import('@tanstack/router-plugin/vite')).tanstackRouterGenerator({ disableLogging: true }),
}

const plugins = [await PLUGINS[process.argv[2]]()]
const server = await createServer({
  configFile: false,
  logLevel: 'silent',
  plugins,
  server: { host: '127.0.0.1', port: 0 },
})
await server.listen()
process.on('disconnect', () => process.exit())
