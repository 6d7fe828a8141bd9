import { createServer } from 'vite'
import { PLUGINS } from './tools.js'

const plugins = [await PLUGINS[process.argv[2]]()]
const server = await createServer({
  configFile: false,
  logLevel: 'silent',
  plugins,
  server: { host: '127.0.0.1', port: 0 },
})
await server.listen()
process.on('disconnect', () => process.exit())
