import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf } from '../../support/errors.ts'
import { importVite } from '../app-packages.ts'

/** What a config that has run exports, and the files of the app that it imports. */
export interface RanConfig {
  exported: unknown
  dependencies: readonly string[]
}

/** The argument of a config that is a function. */
export interface ConfigEnvironment {
  command: 'build' | 'serve'
  mode: string
  isSsrBuild: boolean
  isPreview: boolean
}

/**
 * @param name The file, relative to the root.
 * @param why Ends the sentence "Running this file, since".
 */
export type BeforeRun = (name: string, why: string) => void

const FORBIDDEN = '--no-run forbids running it'

/** Does what `--no-run` asks. */
export const forbidRuns: BeforeRun = () => {
  throw Error(FORBIDDEN)
}

/** Runs nothing, and has the app read as a fresh clone is: what only a run would tell is left open. */
export const readAsUninstalled: BeforeRun = () => {
  throw Error('this copy of the app is not installed')
}

/** Tells the user of the first run of each file. */
export function announceRuns(say: (message: string) => void): BeforeRun {
  const announced = new Set<string>()
  return (name, why) => {
    if (!announced.has(name)) say(`Running ${name}, since ${why}. To forbid that, pass --no-run.`)
    announced.add(name)
  }
}

/** Why a config did not run, in one line. */
export function describeFailure(error: unknown): { reason: string; isUninstalled: boolean; isForbidden: boolean } {
  const message = messageOf(error).split('\n    at ')[0]!
  const missing =
    /(?:Cannot find (?:package|module)|Could not resolve|Failed to resolve) ['"]((?:@[^/]+\/)?\w[\w.-]*)['"/]/.exec(
      message,
    )?.[1]
  const reason = missing ? `${missing} is not installed` : message.trim().replace(/\s*\n\s*/g, ' ')
  return { reason, isUninstalled: reason.endsWith('is not installed'), isForbidden: reason === FORBIDDEN }
}

async function load(file: string, environment: ConfigEnvironment, args?: readonly unknown[]): Promise<RanConfig> {
  const folder = path.dirname(file)
  const [tool] = path.basename(file).split('.')
  // Vite refuses a config that is a list, as Rollup's may be.
  const vite = (tool === 'rollup' || args) && file.endsWith('js') ? undefined : await importVite(folder, tool)
  if (vite) {
    const { config, dependencies } = (await vite.loadConfigFromFile(environment, file, folder, 'silent'))!
    return { exported: config, dependencies: dependencies.map((each) => path.resolve(each)) }
  }
  if (file.endsWith('ts') && !(process.features as { typescript?: unknown }).typescript)
    throw Error('a TypeScript config takes Vite, which is not installed')
  const url = `${pathToFileURL(file).href}?${fs.statSync(file).mtimeMs}`
  const { default: exported } = (await import(url)) as { default: unknown }
  return {
    exported: await (typeof exported === 'function' ? exported(...(args ?? [environment])) : exported),
    dependencies: [],
  }
}

/**
 * Runs a config file: through the app's Vite where it has one, since that knows TypeScript.
 * @param args What to call it with, if it is a function that Vite would not call rightly.
 */
export function runConfig(file: string, environment: ConfigEnvironment, args?: readonly unknown[]): Promise<RanConfig> {
  return quietly(() => load(file, environment, args))
}

let running = 0
let restore: (() => void) | undefined

/** Keeps what an app's code prints out of the command's data, and drops a bundler's pages on missing packages. */
export async function quietly<Result>(run: () => Promise<Result>): Promise<Result> {
  if (running++ === 0) {
    const { warn } = console
    const write = process.stdout.write.bind(process.stdout)
    restore = () => {
      console.warn = warn
      process.stdout.write = write
    }
    console.warn = () => {}
    process.stdout.write = process.stderr.write.bind(process.stderr)
  }
  try {
    return await run()
  } finally {
    if (--running === 0) restore!()
  }
}
