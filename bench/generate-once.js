import fs from 'node:fs'
import { GENERATORS } from './tools.js'

process.on('exit', () => fs.writeSync(1, `\npeak ${process.resourceUsage().maxRSS}\n`))
await GENERATORS[process.argv[2]]()
