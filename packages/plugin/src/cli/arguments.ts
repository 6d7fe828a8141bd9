import { parseArgs } from 'node:util'
import { UsageError } from '../support/errors.ts'
import { didYouMean } from '../support/nearest.ts'

export const HELP = `Usage: typed-paths <command> [flags]

Commands
  generate             Write the declaration, and the module if there is one
    --watch            Keep writing them as route files change
    --poll             With --watch, where the system sends no file events
    --check            Write nothing, and fail if they are out of date
  list                 Show each route's name, pattern and file
    --json             As [{ name, pattern, files }]
  check                Report dead links, conflicts and stale types
    --json             As [{ file, line, column, href, message, rule }]
    --doubts           Also list the links that may be dead
    --explain <place>  Show how each link in a file, or at file:line, was decided
    --since <ref>      Report only what has broken since that Git ref
    --fix              Rewrite what --since finds (default ref: HEAD)
  migrate [path…]      Show how plain links would become typed ones
    --write            Change the files

Flags, which override the plugin's options in the Vite config
  --root <folder>      The project (default: the current folder)
  --config <file>      The Vite or Rollup config to take the options from
  --mode <name>        The mode in which configs are read (default: production)
  --dir <folder>       The routes folder; repeat it for several
  --router <file>      A file that declares routes in code; repeat it for several
  --convention <name>  How file names become URLs
  --dts <file|false>   Where the declaration goes
  --module [file]      Also write a real .ts module
  --no-run             Run no file of the app, not even a config
  -h, --help           Show this text
  -v, --version        Show the version

Exit status: 0 fine, 1 findings or bad routes, 2 wrong usage.
`

const SWITCHES = {
  generate: ['watch', 'poll', 'check'],
  list: ['json'],
  check: ['json', 'doubts', 'fix'],
  migrate: ['write'],
} as const

const SETTINGS = ['root', 'config', 'mode', 'dir', 'router', 'convention', 'dts', 'module'] as const
/** The flags that take a value and belong to `check` alone. */
const CHECK_VALUES = ['explain', 'since'] as const
const WITH_VALUE = [...SETTINGS, ...CHECK_VALUES]
const COMMON_SWITCHES = ['no-run', 'help', 'version'] as const

export type CommandName = keyof typeof SWITCHES
export type Switch = (typeof SWITCHES)[CommandName][number] | (typeof COMMON_SWITCHES)[number]
/** Each value that a flag was given. A bare `--module` has the empty one. */
export type Flags = Partial<Record<(typeof SETTINGS | typeof CHECK_VALUES)[number], string[]>>

export interface Arguments {
  command: CommandName | undefined
  switches: ReadonlySet<Switch>
  flags: Flags
  /** The files and folders that `migrate` is given. */
  paths: readonly string[]
}

function readCommand(word: string | undefined): CommandName | undefined {
  if (word === undefined || Object.hasOwn(SWITCHES, word)) return word as CommandName | undefined
  throw new UsageError(`Unknown command "${word}".${didYouMean(word, Object.keys(SWITCHES))}`)
}

/** A flag as it was typed. */
interface Given {
  name: string
  rawName: string
  value: string | undefined
  /** Whether the value follows a `=`. */
  inlineValue: boolean | undefined
}

function readValue({ name, rawName, value, inlineValue }: Given): string {
  const isNextFlag = !inlineValue && value?.startsWith('-')
  if (value === undefined || (!value && name !== 'module') || isNextFlag)
    throw new UsageError(`${rawName} needs a value.`)
  return value
}

function readSwitch({ name, rawName, value }: Given, command: CommandName | undefined): Switch {
  const allowed = [...(command ? SWITCHES[command] : Object.values(SWITCHES).flat()), ...COMMON_SWITCHES]
  const known = allowed.find((each) => each === name)
  if (known && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
  if (known) return known
  const owners = Object.entries(SWITCHES).flatMap(([owner, own]) => (own.some((each) => each === name) ? owner : []))
  if (owners.length > 0) throw new UsageError(`${rawName} is a flag of ${owners.join(' and ')}, not of ${command}.`)
  const choices = [...allowed, ...(command === 'check' ? WITH_VALUE : SETTINGS)].map((each) => `--${each}`)
  throw new UsageError(`Unknown flag ${rawName}.${didYouMean(rawName, choices)}`)
}

function tokenize(argv: readonly string[]): { given: Given[]; positionals: string[] } {
  // `--module` takes the next word only if that looks like a file.
  const args = argv.map((each, index) =>
    each === '--module' && !/^(?!-).*\./s.test(argv[index + 1] ?? '') ? '--module=' : each,
  )
  const options = {
    ...Object.fromEntries(WITH_VALUE.map((name) => [name, { type: 'string' } as const])),
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  } as const
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true })
  return { given: tokens.filter((token) => token.kind === 'option'), positionals }
}

/** @throws A `UsageError` for an unknown command or flag, or a flag without its value. */
export function parseArguments(argv: readonly string[]): Arguments {
  const { given, positionals } = tokenize(argv)
  const [word, ...paths] = positionals
  const command = readCommand(word)
  const switches = new Set<Switch>()
  const flags: Flags = {}
  for (const flag of given) {
    const setting = WITH_VALUE.find((each) => each === flag.name)
    if (setting) flags[setting] = [...(flags[setting] ?? []), readValue(flag)]
    else switches.add(readSwitch(flag, command))
  }
  // After the flags, since the value of a misspelt flag looks like an argument.
  if (paths.length > 0 && command !== 'migrate')
    throw new UsageError(`Unexpected argument "${paths[0]}". To name the project's folder, use --root.`)
  const misplaced = command && command !== 'check' && CHECK_VALUES.find((name) => flags[name])
  if (misplaced) throw new UsageError(`--${misplaced} is a flag of check, not of ${command}.`)
  if (flags.explain && (flags.since ?? switches.has('fix')))
    throw new UsageError('--explain judges the app as it is now. Leave out --since and --fix.')
  if (switches.has('watch') && switches.has('check'))
    throw new UsageError('--watch writes and --check does not. Use one of them.')
  if (switches.has('poll') && !switches.has('watch')) throw new UsageError('--poll is a way to watch. Add --watch.')
  return { command, switches, flags, paths }
}
