/** A fault in the user's input. Its message is all there is to know, so it has no stack trace. */
export class UserError extends Error {
  constructor(message: string) {
    super(message)
    // Some tools print `stack` in place of the message. The rest print both, and cut just this text from the stack.
    this.stack = `Error: ${message}\n`
  }
}

/** A wrong option, flag or command, as opposed to wrong routes. */
export class UsageError extends UserError {}

/** The folder has no routes to read, as opposed to routes that are faulty. It may be no app at all. */
export class NoRoutesError extends UserError {}

/** The app's router is one whose routes are not read. */
export class UnreadRouterError extends NoRoutesError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The code of a failed system call, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Why something failed, as short as it can be said. */
export function reasonOf(error: unknown): string {
  return codeOf(error) ?? messageOf(error)
}

/** Whether a system call failed only because its path is not there (any more). */
export function isMissing(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes(codeOf(error) ?? '')
}

export function isStackOverflow(error: unknown): boolean {
  return messageOf(error).includes('Maximum call stack size exceeded')
}
