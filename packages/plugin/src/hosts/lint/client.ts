import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import { packageFile } from '../../support/package-root.ts'
import { TIMEOUT_MS } from './protocol.ts'
import type { Crash, DigestReply, DigestRequest, LintReply, LintRequest } from './protocol.ts'

/** The relay posts a reply to `port`, and then sets `signal` to 1. */
export interface Channel {
  port: MessagePort
  signal: Int32Array
}

let channel: Channel | undefined

function connect(): Channel {
  const { port1, port2 } = new MessageChannel()
  const signal = new Int32Array(new SharedArrayBuffer(4))
  const workerData: Channel = { port: port2, signal }
  // Unreferenced, so that the linter can exit. The server ends when it loses its parent.
  new Worker(packageFile('dist/lint-relay.cjs'), { workerData, transferList: [port2], execArgv: [] }).unref()
  return { port: port1, signal }
}

/** Blocks until the server has answered. The first request starts it. */
export function ask(request: LintRequest): LintReply | Crash
export function ask(request: DigestRequest): DigestReply | Crash
export function ask(request: LintRequest | DigestRequest): unknown {
  const { port, signal } = (channel ??= connect())
  Atomics.store(signal, 0, 0)
  port.postMessage(request)
  // The relay has its own, shorter limit. This one is for a relay that did not start.
  if (Atomics.wait(signal, 0, 0, 2 * TIMEOUT_MS) !== 'timed-out') return receiveMessageOnPort(port)!.message
  throw Error('The thread of vite-plugin-typed-paths/eslint does not answer. Install the package again.')
}
