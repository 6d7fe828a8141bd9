// A lint rule must answer at once, and the checker is asynchronous and may run an app's config. So the rule blocks
// (`client.ts`) while a thread (`relay.ts`) waits for a process that holds the apps (`server.ts`).
import type { Finding } from '../../links/finding.ts'

export interface LintRequest {
  kind: 'lint'
  /** Absolute. */
  file: string
  /** As the linter has it, saved or not. */
  text: string
  /** Whether, for a component, `text` is just one of its scripts. */
  isScriptOnly: boolean
}

/** A finding in the linted text. Without a span, it is about the file as a whole. */
export type Problem = Pick<Finding, 'message'> & Partial<Pick<Finding, 'start' | 'end' | 'suggestion'>>

export interface LintReply {
  problems: Problem[]
  /** The folder of the file's app. */
  app: string
  /** Why that app's routes cannot be read. */
  failure?: string | undefined
}

/** Asks for a text that changes whenever a finding in or below a folder does. */
export interface DigestRequest {
  kind: 'digest'
  folder: string
}

export interface DigestReply {
  /** `undefined` if no app was found. */
  digest: string | undefined
}

/** The reply to any request that the server did not live to answer. */
export interface Crash {
  crash: string
}

/** Far longer than the largest app takes, so only a config that never ends meets it. */
export const TIMEOUT_MS: number = 120_000
