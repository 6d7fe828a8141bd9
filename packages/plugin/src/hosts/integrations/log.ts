import type { Log } from '../../project/generator.ts'

/** For a framework's command that has no logger to offer. */
export const consoleLog: Log = {
  info: (message) => console.info(`[typed-paths] ${message}`),
  warn: (message) => console.warn(`[typed-paths] ${message}`),
}
