import type { Log } from '../project/generator.ts'
import { codeOf } from '../support/errors.ts'

// `typed-paths list | head` closes the pipe early, which is no fault.
function ignoreClosedPipe(error: Error): void {
  if (codeOf(error) !== 'EPIPE') throw error
}

/** Data goes to stdout. */
export function print(text: string): void {
  if (process.stdout.listenerCount('error', ignoreClosedPipe) === 0) process.stdout.on('error', ignoreClosedPipe)
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`)
}

export function printJson(data: unknown): void {
  print(JSON.stringify(data, null, 2))
}

/** Messages go to stderr. */
export function say(message: string): void {
  process.stderr.write(`${message}\n`)
}

export const log: Log = { info: say, warn: (message) => say(`Warning: ${message}`) }

/** Ends the process once all output has gone, even if a config has left a timer or a server running. */
export function exitWhenWritten(status: number): void {
  process.exitCode = status
  const exit = (): void => void process.stdout.write('', () => process.stderr.write('', () => process.exit()))
  // This timer fires only if something else keeps the process alive.
  setTimeout(exit, 50).unref()
}
