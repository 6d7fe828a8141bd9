import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { AppReader } from '../../source/app-reader.ts'
import { dataAt, type ConfigFile, type ConfigOptions } from '../../source/config/config-file.ts'
import { externalCallOf, externalOf, get, stringOf, valueFrom } from '../../source/evaluate/index.ts'
import type { Knowledge, Value } from '../../source/evaluate/index.ts'
import { each, given } from '../config-texts.ts'
import type { HostModules, Integration } from '../framework.ts'
import { entryOf, mentions, readOptions } from '../integration.ts'

/** The key of the module's options in Nuxt's config. */
export const CONFIG_KEY = 'typedPaths'

/** Under the module, the ready-made `Link` is Nuxt's own. */
export const HOST: HostModules = {
  servesVirtualModules: true,
  linkComponent: { from: '#app/components/nuxt-link', name: 'default', hrefProp: 'to' },
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp)

function mergeTwo(strong: unknown, weak: unknown): unknown {
  if (Array.isArray(strong) && Array.isArray(weak)) return [...strong, ...weak]
  if (!isPlain(strong) || !isPlain(weak)) return strong ?? weak
  return Object.fromEntries(Object.keys({ ...weak, ...strong }).map((key) => [key, mergeTwo(strong[key], weak[key])]))
}

/** Merges settings as Nuxt does: the first that is set counts, and lists add up. */
export const mergeLayers = (layers: readonly unknown[]): unknown => layers.reduce(mergeTwo, undefined) ?? {}

/** `createResolver(import.meta.url).resolve('./x')`, by which Nuxt's configs name their files. */
const resolvedPaths: Knowledge = ({ origin, at }) => {
  const member = origin?.type === 'call' ? origin.of.origin : undefined
  const resolver = member?.type === 'member' && member.key === 'resolve' ? externalCallOf(member.of) : undefined
  if (origin?.type !== 'call' || resolver?.name !== 'createResolver' || !resolver.args[0]) return undefined
  const [from, ...parts] = [resolver.args[0], ...origin.args].map(({ value }) => stringOf(value))
  if (from === undefined || parts.includes(undefined)) return undefined
  const folder = from.startsWith('file:') ? path.dirname(fileURLToPath(from)) : from
  return valueFrom(path.resolve(folder, ...(parts as string[])), at)
}

export const CONFIG: ConfigOptions & { stem: string } = {
  stem: 'nuxt.config',
  loadsEnvFiles: true,
  hasWrappers: true,
  knowledge: resolvedPaths,
  globals: { defineNuxtConfig: (config: unknown) => config },
}

export const CONFIG_STEMS: readonly string[] = [CONFIG.stem, '.config/nuxt', '.config/nuxt.config']

/** The parts of a config that apply in a mode, the strongest first. */
export function partsOf(config: ConfigFile, mode: string): string[][] {
  const isThere = (keys: string[]): boolean => given(config.at(...keys)).some(({ kind }) => kind === 'dictionary')
  return [...[['$env', mode], [`$${mode}`]].filter(isThere), []]
}

/** A module of the config's `modules`, by its package, with the options that stand beside it. */
export interface UsedModule {
  name: string | undefined
  options: Value | undefined
}

export function modulesIn(modules: Value): UsedModule[] {
  return each(modules).map((item) => {
    const [module, options] = item.kind === 'list' ? [get(item, '0'), get(item, '1')] : [item]
    return { name: stringOf(module) ?? externalOf(module)?.from, options }
  })
}

function inlineOptionsInRun(exported: unknown): unknown {
  const { modules = [] } = exported as { modules?: unknown[] }
  const pairs = modules.map((item) => (Array.isArray(item) ? item : [item]) as [unknown, unknown?])
  const own = pairs.find(
    ([module]) =>
      module === entryOf('nuxt') || (module as { meta?: { configKey?: string } })?.meta?.configKey === CONFIG_KEY,
  )
  return own && (own[1] ?? {})
}

/** The module's options: those beside its name, over those under its key in each layer. */
export async function readModuleOptions(
  app: AppReader,
  configs: readonly ConfigFile[],
): Promise<Integration | undefined> {
  const parts = configs.flatMap((config) => partsOf(config, app.mode).map((keys) => ({ config, keys })))
  let inline: unknown
  for (const { config, keys } of parts) {
    const uses = modulesIn(config.at(...keys, 'modules')).filter(({ name }) => name === entryOf('nuxt'))
    if (uses.length === 0 && (keys.length > 0 || !mentions(config, entryOf('nuxt')))) continue
    inline ??= await readOptions(
      config,
      uses.map(({ options }) => options),
      (exported) => inlineOptionsInRun(dataAt(exported, keys)),
    )
  }
  if (inline === undefined) return undefined
  const layers: unknown[] = []
  for (const { config, keys } of parts) {
    const own = [...keys, CONFIG_KEY]
    layers.push(await readOptions(config, [config.at(...own)], (exported) => dataAt(exported, own)))
  }
  return layers.includes(false) ? undefined : { options: mergeLayers([inline, ...layers]), host: HOST }
}
