import { spawnSync } from 'node:child_process'
import path from 'node:path'

export const repository = path.resolve(import.meta.dirname, '..')

/** The last pnpm that runs on Node 20. Through npx, so that only Node and npm need to be installed. */
export const PNPM = ['npx', '-y', 'pnpm@10.34.10']

/**
 * Runs a command to its end, and returns what it printed if `stdio` is `pipe`.
 * @throws If it fails.
 */
export function run([command, ...args], options = {}) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === 'win32' && command.startsWith('np')
  const result = spawnSync(command, shell ? args.map((each) => `"${each}"`) : args, {
    cwd: repository,
    stdio: 'inherit',
    encoding: 'utf8',
    maxBuffer: 1e8,
    shell,
    ...options,
  })
  if (result.status === 0) return result.stdout
  throw Error(
    `${[command, ...args].join(' ')} failed\n${result.error ?? ''}${result.stdout ?? ''}${result.stderr ?? ''}`,
  )
}
