import { createRequire } from 'node:module'
import { resolveAppPackage } from '../../source/app-packages.ts'
import type { AppReader } from '../../source/app-reader.ts'
import type { ConfigFile } from '../../source/config/config-file.ts'
import { externalOf, valueFrom, type Knowledge } from '../../source/evaluate/index.ts'
import { findCalls } from '../../source/find-calls.ts'
import type { HostModules, Integration } from '../framework.ts'
import { entryOf, mentions, readOptions } from '../integration.ts'

/** A global that is set where the config is only run to be read. `withTypedPaths` then just leaves its options there. */
export const READER = '__typedPathsReader'
export interface Reader {
  options?: unknown
}

/** What an app can import under `withTypedPaths`. Next's pages cannot be loaded by hand, so there is no `routes`. */
export const HOST: HostModules = {
  servesVirtualModules: true,
  virtualModules: ['', '/href', '/match', '/parse', '/react'].map((name) => `virtual:paths${name}`),
  linkComponent: { from: 'next/link', name: 'default', hrefProp: 'href' },
}

const reader: Reader = {}

/** `PHASE_PRODUCTION_BUILD` is `phase-production-build`. */
const phases: Knowledge = (hole) => {
  const { from = '', name = '' } = externalOf(hole) ?? {}
  const isPhase = from.startsWith('next/') && /^PHASE_\w+$/.test(name)
  return isPhase ? valueFrom(name.toLowerCase().replaceAll('_', '-'), hole.at) : undefined
}

type LoadConfig = (phase: string, folder: string, options: { rawConfig: true }) => Promise<{ default?: unknown }>

/** Next's own loader, if it is installed. It knows TypeScript, and loads the .env files first. */
function loaderOf(root: string, args: [phase: string, context: object]): (() => Promise<unknown>) | undefined {
  const file = resolveAppPackage(root, 'next/dist/server/config.js')
  if (file === undefined) return undefined
  return async () => {
    const { default: load } = createRequire(file)(file) as { default: LoadConfig }
    const module = await load(args[0], root, { rawConfig: true })
    const config = module.default ?? module
    return typeof config === 'function' ? config(...args) : config
  }
}

export function openConfig(app: AppReader): ConfigFile | undefined {
  const phase = app.run.command === 'serve' ? 'phase-development-server' : 'phase-production-build'
  const args: [string, object] = [phase, { defaultConfig: {} }]
  return app.config('next.config', {
    args,
    loadsEnvFiles: true,
    hasWrappers: true,
    knowledge: phases,
    globals: { [READER]: reader },
    load: loaderOf(app.root, args),
  })
}

export async function readIntegration(app: AppReader): Promise<Integration | undefined> {
  const config = openConfig(app)
  // Asking for the value finds the files that the config is put together from.
  if (!config?.value || !mentions(config, entryOf('next'))) return undefined
  const calls = [...new Set([config.module, ...config.module.evaluator.modulesRead])]
    .filter(({ source }) => source.text.includes(entryOf('next')))
    .flatMap((module) => findCalls(module, ({ from }) => from === entryOf('next')))
  const written = calls.map(({ args }) => args[1]?.value)
  const options = await readOptions(config, written, () => reader.options)
  return options === undefined ? undefined : { options, host: HOST }
}
