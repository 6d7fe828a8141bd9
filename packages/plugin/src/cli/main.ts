import fs from 'node:fs'
import { UsageError, UserError } from '../support/errors.ts'
import { packageFile } from '../support/package-root.ts'
import { HELP, parseArguments, type CommandName } from './arguments.ts'
import type { Command } from './command.ts'
import { generate } from './generate.ts'
import { openProject } from './open-project.ts'
import { print, say } from './output.ts'

// `generate` runs before each build and type check, and should not wait for the code of the others.
const COMMANDS: Record<Exclude<CommandName, 'check'>, Command> = {
  generate,
  list: async (...args) => (await import('./list.ts')).list(...args),
  migrate: async (...args) => (await import('./migrate.ts')).migrate(...args),
}

async function run(argv: readonly string[]): Promise<number> {
  const given = parseArguments(argv)
  const { command, switches, flags, paths } = given
  if (switches.has('help')) print(HELP)
  else if (switches.has('version'))
    print((JSON.parse(fs.readFileSync(packageFile('package.json'), 'utf8')) as { version: string }).version)
  else if (command === 'check') return (await import('./check.ts')).check(given)
  else if (command) return COMMANDS[command](await openProject(flags, command === 'migrate', switches), switches, paths)
  else throw new UsageError(`Name a command.\n\n${HELP.trimEnd()}`)
  return 0
}

/** Runs the command, and resolves to its exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    return await run(argv)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    say(error.message)
    return error instanceof UsageError ? 2 : 1
  }
}
