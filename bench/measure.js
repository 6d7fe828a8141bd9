import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { LAYOUTS } from './apps.js'
import { medians } from './report.js'

export { OURS, report } from './report.js'

/** Route counts, each ten times the last. */
export const SIZES = process.env.BENCH_SIZES?.split(',').map(Number) ?? [100, 1000, 10_000]
/** For measures that need several files for each route, or many rounds. */
export const SMALL_SIZES = SIZES.filter((size) => size <= 1000)

export const TIME_LIMIT_MS = 30_000

export const CLI = path.join(import.meta.dirname, 'node_modules/vite-plugin-typed-paths/dist/cli.cjs')

/**
 * Runs each contender in turn, round after round, so that a busy moment on the machine hits them all.
 * @param seconds A contender that has taken this long in all is not run again.
 * @returns Each one's results.
 */
export async function interleave(rounds, contenders, seconds = 4) {
  const results = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  const spent = Object.fromEntries(Object.keys(contenders).map((name) => [name, 0]))
  const { BENCH_ROUNDS } = process.env
  for (let round = 0; round < Number(BENCH_ROUNDS ?? rounds); round++) {
    for (const [name, once] of Object.entries(contenders)) {
      if (!BENCH_ROUNDS && spent[name] > seconds * 1000) continue
      const start = performance.now()
      results[name].push(await once(round))
      spent[name] += performance.now() - start
    }
  }
  return results
}

/** A column of times, with the peak memory of some contenders below them. */
export function timeAndMemory(results, reference, ...withMemory) {
  const times = Object.entries(results).map(([name, all]) => [name, all.map(({ ms }) => ms)])
  const peaks = withMemory.map((name) => [`Peak memory: ${name}`, results[name].map(({ megabytes }) => megabytes)])
  return { ...medians('ms', Object.fromEntries(times), reference), ...medians('MB', Object.fromEntries(peaks)) }
}

/** Runs Node, and returns its wall time, peak memory and output. The figures are infinite past the time limit. */
export function timeNode(args, { expectedStatus = 0, ...options } = {}) {
  const preload = ['--require', path.join(import.meta.dirname, 'report-peak.cjs')]
  const start = performance.now()
  const { status, error, stdout, stderr } = spawnSync(process.execPath, [...preload, ...args], {
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
    maxBuffer: 1e8,
    ...options,
  })
  const ms = performance.now() - start
  if (error?.code === 'ETIMEDOUT') return { ms: Infinity, megabytes: Infinity, stdout: '' }
  if (status !== expectedStatus)
    throw Error(`node ${args.join(' ')} failed:\n${stdout.slice(0, 2000)}${stderr.slice(0, 2000)}`)
  return { ms, megabytes: Number(/peak (\d+)\n$/.exec(stderr)?.[1]) / 1024, stdout }
}

/** Generates a tool's types from nothing, in a fresh process. */
export function generate(tool, root, env = {}) {
  const output = LAYOUTS[tool] && path.join(root, LAYOUTS[tool].output)
  if (output) fs.rmSync(output, { force: true })
  const result = timeNode([path.join(import.meta.dirname, 'generate-once.cjs'), tool], {
    cwd: root,
    env: { ...process.env, ...env },
  })
  if (output && result.ms < Infinity && !fs.existsSync(output)) throw Error(`${tool} wrote no ${output}`)
  return result
}

/** The export name of each pattern in an app. */
export function routeNames(root) {
  const listed = JSON.parse(timeNode([CLI, 'list', '--json'], { cwd: root }).stdout)
  return new Map(listed.map(({ name, pattern }) => [pattern, name]))
}
