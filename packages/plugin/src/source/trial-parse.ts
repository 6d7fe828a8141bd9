import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { codeOf } from '../support/errors.ts'
import { LIMITS } from '../support/limits.ts'
import { mayNestDeeperThan } from './nesting.ts'
import { timeToParse, TOO_COMPLEX } from './time-limit.ts'

const require = createRequire(import.meta.url)

/** A call of a parser that is a native addon. */
export interface NativeCall {
  /** The absolute path of the parser's module. */
  file: string
  method: string
  args: unknown[]
}

/** Node gives its main thread 8 MB of stack and a worker 4. A trial has less, so what passes it fits with room to spare. */
const STACK_MB = { main: 6, worker: 3 }

/** How much longer than its processor time a trial may take on a busy machine. */
const WAIT_FACTOR = 10

/** The call runs in a worker, so that the size of its stack can be set, and the main thread is free to end it. */
const TRIAL = `
const { Worker } = require('node:worker_threads')
const workerData = JSON.parse(require('node:fs').readFileSync(0, 'utf8'))
const call = \`const { parentPort, workerData: { url, method, args } } = require('node:worker_threads')
  import(url).then((parser) => { parentPort.postMessage(''); parser[method](...args) })\`
const worker = new Worker(call, { eval: true, workerData, resourceLimits: { stackSizeMb: workerData.stackSizeMb } })
worker.once('message', () => {
  const start = process.cpuUsage()
  setInterval(() => {
    const { user, system } = process.cpuUsage(start)
    if (user + system > workerData.ms * 1000) process.kill(process.pid, 'SIGKILL')
  }, 20).unref()
})`

/**
 * A native parser that runs out of stack ends the whole process, and nothing can catch that. So code that may nest
 * deeply is first parsed in a process of its own. Hardly any code that a person wrote needs one.
 * @returns Why the text must not be parsed here, if so.
 */
export function faultInTrial(text: string, describeCall: () => NativeCall): string | undefined {
  if (!mayNestDeeperThan(LIMITS.depthWithoutTrial, text)) return undefined
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process')
  const { isMainThread } = require('node:worker_threads') as typeof import('node:worker_threads')
  const { file, method, args } = describeCall()
  const stackSizeMb = isMainThread ? STACK_MB.main : STACK_MB.worker
  const { status, error } = spawnSync(process.execPath, ['--input-type=commonjs', '--eval', TRIAL], {
    input: JSON.stringify({ url: pathToFileURL(file).href, method, args, stackSizeMb, ms: timeToParse(text) }),
    stdio: ['pipe', 'ignore', 'ignore'],
    // In an editor, the program that runs us may be Electron.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    windowsHide: true,
    // Windows may hold a crashed process for a debugger, and then its own timer never ends it.
    timeout: Math.ceil(timeToParse(text) * WAIT_FACTOR),
    killSignal: 'SIGKILL',
  })
  if (error && codeOf(error) !== 'ETIMEDOUT')
    return `it may be nested too deeply, and no process could be started to try it (${error.message})`
  return status === 0 ? undefined : TOO_COMPLEX
}
