import { Follower } from '../project/follower.ts'
import type { Generator } from '../project/generator.ts'
import { log, say } from './output.ts'

/** Keeps the generated files up to date until the process is ended. */
export function watch(generator: Generator, polls: boolean): void {
  let lastSaid: string | undefined
  const report = (error: string | undefined): void => {
    const message = error ?? `${generator.project.summary}. Watching for changes.`
    if (message !== lastSaid) say((lastSaid = message))
  }
  new Follower(generator, report).watch(log.warn, polls ? 'poll' : undefined)
  report(generator.tryWrite()?.message)
}
