/** Something wrong with an app's routes. An error stops the table from being used; a warning does not. */
export interface Diagnostic {
  severity: 'error' | 'warning'
  /** Names the file or option, the cause and the fix. */
  message: string
  /** The files to look at, relative to the root. */
  files?: readonly string[]
}

/** A fault in the user's input. Its message is all there is to know, so it has no stack trace. */
export class UserError extends Error {
  constructor(message: string) {
    super(message)
    // Vite and Rollup print `stack` in place of the message.
    this.stack = message
  }
}

/** A wrong option, flag or command, as opposed to wrong routes. */
export class UsageError extends UserError {}

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error'

const MOST_SHOWN = 20

/** One message for all the errors among `diagnostics`, if there is any. */
export function errorFrom(diagnostics: readonly Diagnostic[]): UserError | undefined {
  const messages = diagnostics.filter(isError).map(({ message }) => message)
  if (messages.length === 0) return undefined
  const more = messages.length > MOST_SHOWN ? [`…and ${messages.length - MOST_SHOWN} more.`] : []
  return new UserError([...messages.slice(0, MOST_SHOWN), ...more].join('\n'))
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The code of a failed system call, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Whether a system call failed only because its path is not there (any more). */
export function isMissing(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes(codeOf(error) ?? '')
}
