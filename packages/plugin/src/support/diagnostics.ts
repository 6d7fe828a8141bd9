import { UserError } from './errors.ts'

/** Something wrong with an app's routes. An error stops the table from being used; a warning does not. */
export interface Diagnostic {
  severity: 'error' | 'warning'
  /** Names the file or option, the cause and the fix. */
  message: string
  /** The files to look at, relative to the root. */
  files?: readonly string[]
  /** Whether it concerns only the generated functions and types, and not which URLs there are. */
  isAboutExports?: boolean
}

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error'

const MOST_SHOWN = 20

/** One message for all the errors among `diagnostics`, if there is any. */
export function errorFrom(diagnostics: readonly Diagnostic[]): UserError | undefined {
  const messages = diagnostics.filter(isError).map(({ message }) => message)
  if (messages.length === 0) return undefined
  const more = messages.length > MOST_SHOWN ? [`…and ${messages.length - MOST_SHOWN} more.`] : []
  return new UserError([...messages.slice(0, MOST_SHOWN), ...more].join('\n'))
}
