import { parseArgs } from 'node:util'
import { UsageError } from '../diagnostics.ts'
import { didYouMean } from '../nearest.ts'

export const HELP = `Usage: typed-paths <command> [flags]

Commands
  generate             Write the declaration, and the module if there is one
    --watch            Keep writing them as route files change
    --check            Write nothing, and fail if they are out of date
  list                 Show each route's name, pattern and file
    --json             As [{ name, pattern, files }]
  check                Report dead links, conflicts and stale types
    --json             As [{ file, line, column, href, message }]
  migrate              Show how plain links would become typed ones
    --write            Change the files

Flags, which override the plugin's options in the Vite config
  --root <folder>      The project (default: the current folder)
  --config <file>      The Vite or Rollup config to take the options from
  --dir <folder>       The routes folder; repeat it for several
  --convention <name>  How file names become URLs
  --dts <file|false>   Where the declaration goes
  --module [file]      Also write a real .ts module
  -h, --help           Show this text
  -v, --version        Show the version

Exit status: 0 fine, 1 findings or bad routes, 2 wrong usage.
`

const SWITCHES = {
  generate: ['watch', 'check'],
  list: ['json'],
  check: ['json'],
  migrate: ['write'],
} as const

const SETTINGS = ['root', 'config', 'dir', 'convention', 'dts', 'module'] as const

export type CommandName = keyof typeof SWITCHES
export type Switch = (typeof SWITCHES)[CommandName][number] | 'help' | 'version'
/** Each value that a flag was given. A bare `--module` has the empty one. */
export type Flags = Partial<Record<(typeof SETTINGS)[number], string[]>>

export interface Arguments {
  command: CommandName | undefined
  switches: ReadonlySet<Switch>
  flags: Flags
}

function readCommand(positionals: readonly string[]): CommandName | undefined {
  const [command, extra] = positionals
  if (command !== undefined && !Object.hasOwn(SWITCHES, command)) {
    throw new UsageError(`Unknown command "${command}".${didYouMean(command, Object.keys(SWITCHES))}`)
  }
  if (extra !== undefined)
    throw new UsageError(`Unexpected argument "${extra}". To name the project's folder, use --root.`)
  return command as CommandName | undefined
}

/** @throws A `UsageError` for an unknown command or flag, or a flag without its value. */
export function parseArguments(argv: readonly string[]): Arguments {
  const args = argv.map((each, index) =>
    each === '--module' && !/\./.test(argv[index + 1]?.replace(/^-.*/s, '') ?? '') ? '--module=' : each,
  )
  const options = {
    ...Object.fromEntries(SETTINGS.map((name) => [name, { type: 'string' } as const])),
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  } as const
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const given = tokens.filter((token) => token.kind === 'option')
  const allowed = (command: CommandName | undefined): string[] => [
    ...(command ? SWITCHES[command] : Object.values(SWITCHES).flat()),
    'help',
    'version',
  ]
  const positionals = tokens.flatMap((token) => (token.kind === 'positional' ? token.value : []))
  const command = readCommand(positionals.slice(0, 1))
  const switches = new Set<Switch>()
  const flags: Flags = {}
  for (const { name, rawName, value, inlineValue } of given) {
    const setting = SETTINGS.find((each) => each === name)
    if (setting) {
      if (value === undefined || (!value && setting !== 'module') || (!inlineValue && value.startsWith('-')))
        throw new UsageError(`${rawName} needs a value.`)
      flags[setting] = [...(flags[setting] ?? []), value]
    } else if (!allowed(command).includes(name)) {
      const owners = Object.entries(SWITCHES).flatMap(([owner, own]) =>
        own.some((each) => each === name) ? owner : [],
      )
      const choices = [...allowed(command), ...SETTINGS].map((each) => `--${each}`)
      throw new UsageError(
        owners.length > 0
          ? `${rawName} is a flag of ${owners.join(' and ')}, not of ${command}.`
          : `Unknown flag ${rawName}.${didYouMean(rawName, choices)}`,
      )
    } else if (value !== undefined) throw new UsageError(`${rawName} takes no value.`)
    else switches.add(name as Switch)
  }
  readCommand(positionals)
  if (switches.has('watch') && switches.has('check'))
    throw new UsageError('--watch writes and --check does not. Use one of them.')
  return { command, switches, flags }
}
