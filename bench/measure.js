import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { LAYOUTS } from './apps.js'

export const OURS = 'typed-paths'
export const SIZES = process.env.BENCH_SIZES?.split(',').map(Number) ?? [100, 1000, 10_000]

export const CLI = path.join(import.meta.dirname, 'node_modules/vite-plugin-typed-paths/dist/cli.cjs')

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/**
 * Runs each contender in turn, round after round, so that a busy moment on the machine hits them all.
 * @param isSlow A contender whose first result is slow by this test is not run again.
 * @returns Each one's results.
 */
export async function interleave(rounds, contenders, isSlow = () => false) {
  const results = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = 0; round < Number(process.env.BENCH_ROUNDS ?? rounds); round++) {
    for (const [name, once] of Object.entries(contenders)) {
      if (round === 0 || !isSlow(results[name][0])) results[name].push(await once(round))
    }
  }
  return results
}

/** One figure of each result. */
export const column = (results, key) =>
  Object.fromEntries(Object.entries(results).map(([name, all]) => [name, all.map((result) => result[key])]))

/** Prints medians, each with its ratio to that of `reference`. */
export function report(title, unit, results, reference = OURS) {
  console.log(`\n${title}`)
  for (const [name, values] of Object.entries(results)) {
    const value = median(values)
    const shown = value.toLocaleString('en-US', { maximumFractionDigits: value < 100 ? 1 : 0 })
    const figures =
      value === Infinity
        ? 'timed out'
        : `${shown.padStart(8)} ${unit}  ${(value / median(results[reference])).toFixed(2).padStart(7)}×  (${values.length} runs)`
    console.log(`  ${name.padEnd(34)}${figures}`)
  }
}

const TIME_LIMIT_MS = 45_000

/** Runs Node, and returns its wall time and output. The time is infinite past the limit. */
export function timeNode(args, { expectedStatus = 0, ...options } = {}) {
  const start = performance.now()
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
    maxBuffer: 1e8,
    ...options,
  })
  if (error?.code === 'ETIMEDOUT') return { ms: Infinity, stdout: '' }
  if (status !== expectedStatus)
    throw Error(`node ${args.join(' ')} failed:\n${stdout.slice(0, 2000)}${stderr.slice(0, 2000)}`)
  return { ms: performance.now() - start, stdout }
}

/** Generates a tool's types from nothing, in a fresh process. */
export function generate(tool, root, env = {}) {
  const output = LAYOUTS[tool] && path.join(root, LAYOUTS[tool].output)
  if (output) fs.rmSync(output, { force: true })
  const { ms, stdout } = timeNode([path.join(import.meta.dirname, 'generate-once.cjs'), tool], {
    cwd: root,
    env: { ...process.env, ...env },
  })
  if (output && ms < Infinity && !fs.existsSync(output)) throw Error(`${tool} wrote no ${output}`)
  return { ms, megabytes: Number(/^peak (\d+)/m.exec(stdout)?.[1] ?? Infinity) / 1024 }
}
