import type { AppReader } from '../../source/app-reader.ts'
import { dataAt } from '../../source/config/config-file.ts'
import { plainOf } from '../../source/evaluate/index.ts'
import { findOptions, type CallOptions } from '../call-options.ts'

/** Reads one of SvelteKit's options, by the keys that `sveltekit()` has for it. */
export type ReadOption = (...keys: string[]) => Promise<unknown>

type Data = Record<string, unknown> | undefined

/** SvelteKit's plugin shows its options, with their defaults. */
async function optionsInRun(plugins: unknown): Promise<Data> {
  const settled = (await plugins) as { name?: string; api?: { options?: Data } } | unknown[] | undefined
  if (Array.isArray(settled)) return (await Promise.all(settled.map(optionsInRun))).find(Boolean)
  const options = settled?.name === 'vite-plugin-sveltekit-setup' ? settled.api?.options : undefined
  return options && { ...options, ...(options.kit as Data) }
}

async function readPassed(passed: CallOptions, keys: readonly string[]): Promise<unknown> {
  if (!plainOf(passed.at(...keys)).unknownAt) return passed.read(...keys)
  const options = await passed.config
    .run()
    .then(({ exported }) => optionsInRun((exported as Data)?.plugins))
    .catch(() => undefined)
  return options ? dataAt(options, keys) : passed.read(...keys)
}

/** Options that are passed to `sveltekit()` take the place of all of svelte.config.js. */
export function openOptions(app: AppReader): ReadOption {
  const passed = findOptions(app.viteConfig, ({ from, name }) => from === '@sveltejs/kit/vite' && name === 'sveltekit')
  if (passed && passed.value.kind !== 'primitive') return (...keys) => readPassed(passed, keys)
  const config = app.config('svelte.config', { args: [], hasWrappers: true })
  return async (...keys) => config?.read(...(keys[0] === 'extensions' ? keys : ['kit', ...keys]))
}
