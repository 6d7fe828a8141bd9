import vm from 'node:vm'
import { codeOf, UserError } from '../support/errors.ts'
import { LIMITS } from '../support/limits.ts'

export const TOO_COMPLEX = 'it is nested too deeply, or takes too long to parse'

/** Even a parser that takes the square of a text's length is soon done with one of this length. */
const SHORT_TEXT = 2_000

let runner: { script: vm.Script; context: vm.Context } | undefined

/** The milliseconds that a parser may take over a text. */
export const timeToParse = (text: string): number => LIMITS.parseMs + (text.length / 1e6) * LIMITS.parseMsPerMegabyte

/**
 * Starts to count the milliseconds of work. The clock alone would count the wait on a busy machine, and the processor
 * time alone would count other threads, so it takes the lesser.
 */
export function startStopwatch(): () => number {
  const [clock, processor] = [performance.now(), process.cpuUsage()]
  return () => {
    const { user, system } = process.cpuUsage(processor)
    return Math.min(performance.now() - clock, (user + system) / 1000)
  }
}

/**
 * Runs a parser that is written in JavaScript. On some texts, such as 30,000 nested `<div>`, these take minutes.
 * @param parse May be stopped anywhere and started again, so it must load no module and change nothing outside itself.
 * @throws A `UserError` when the time is up.
 */
export function parseInTime<Result>(text: string, parse: () => Result, ms: number = timeToParse(text)): Result {
  if (text.length < SHORT_TEXT) return parse()
  // Only `vm` can stop code that never yields.
  const { script, context } = (runner ??= { script: new vm.Script('parse()'), context: vm.createContext() })
  for (let timeout = Math.max(1, ms); ;) {
    const elapsed = startStopwatch()
    try {
      context.parse = parse
      return script.runInContext(context, { timeout: Math.ceil(timeout) }) as Result
    } catch (error) {
      if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
      const share = elapsed() / ms
      if (share > 0.6) throw new UserError(TOO_COMPLEX)
      // The machine was busy, so the parser did not get its time.
      timeout /= Math.max(share, 0.1)
    } finally {
      context.parse = undefined
    }
  }
}
