// The thread between the blocked linter and the server. A process, unlike a thread, can enter an app's folder to run
// its config, and can crash without taking the linter along.
import { fork, type ChildProcess } from 'node:child_process'
import { workerData } from 'node:worker_threads'
import { packageFile } from '../../support/package-root.ts'
import type { Channel } from './client.ts'
import { TIMEOUT_MS, type Crash } from './protocol.ts'

/** How long a crash stands as the reply, so that a run over many files does not start a server for each. */
const RESTART_AFTER_MS = 10_000

const { port, signal } = workerData as Channel
let server: ChildProcess | undefined
let lastCrash: (Crash & { time: number }) | undefined
/** Runs while a request is open. */
let timer: NodeJS.Timeout | undefined

function reply(message: unknown): void {
  clearTimeout(timer)
  timer = undefined
  port.postMessage(message)
  Atomics.store(signal, 0, 1)
  Atomics.notify(signal, 0)
}

function giveUp(child: ChildProcess, what: string): void {
  if (child !== server) return
  server = undefined
  child.kill('SIGKILL')
  if (!timer) return
  lastCrash = { crash: `The checker ${what}. Run \`typed-paths check\` to see why.`, time: performance.now() }
  reply(lastCrash)
}

function start(): ChildProcess {
  // What a config prints must stay out of a language server's stream.
  const child = fork(packageFile('dist/lint-server.cjs'), {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  return child
    .on('message', (message: { typedPathsReply?: unknown } | null) => {
      if (child === server && message?.typedPathsReply) reply(message.typedPathsReply)
    })
    .on('error', ({ message }) => giveUp(child, `failed (${message})`))
    .on('exit', (code, killedBy) => giveUp(child, `ended with ${killedBy ?? `code ${code}`}`))
}

port.on('message', (request: object) => {
  if (lastCrash && performance.now() < lastCrash.time + RESTART_AFTER_MS) return reply(lastCrash)
  const child = (server ??= start())
  timer = setTimeout(() => giveUp(child, `gave no answer in ${TIMEOUT_MS / 1000} seconds`), TIMEOUT_MS)
  child.send(request)
})
