import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Host } from '../options/settings.ts'
import type { Options } from '../options/types.ts'
import { importVite } from '../source/app-packages.ts'
import { messageOf, UsageError } from '../support/errors.ts'
import { relativePath } from '../support/file-paths.ts'
import { log } from './output.ts'

const CONFIG_NAMES = ['vite', 'astro', 'nuxt', 'rollup'].flatMap((tool) =>
  ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `${tool}.config.${extension}`),
)
const ENVIRONMENT = { command: 'build', mode: 'production' } as const

/** As much of a Vite or Rollup config as matters here. Astro and Nuxt keep theirs under `vite`. */
interface Config {
  plugins?: unknown
  root?: string
  base?: string
  publicDir?: string | false
  build?: { outDir?: string }
  server?: { proxy?: object }
  vite?: Config
}

export interface HostConfig {
  options: Options
  host: Host
}

async function findOptions(plugins: unknown): Promise<Options | undefined> {
  const settled = (await plugins) as { name?: string; api?: { options?: Options } } | unknown[] | undefined
  if (!Array.isArray(settled)) return settled?.name === 'typed-paths' ? settled.api?.options : undefined
  return (await Promise.all(settled.map(findOptions))).find(Boolean)
}

async function importConfig(file: string): Promise<Config[]> {
  const folder = path.dirname(file)
  // Vite refuses a config that is a list, as Rollup's may be.
  const vite = /^rollup\..*js$/.test(path.basename(file))
    ? undefined
    : await importVite(folder, path.basename(file).split('.')[0])
  if (vite) return [(await vite.loadConfigFromFile(ENVIRONMENT, file, folder, 'silent'))!.config]
  if (file.endsWith('ts')) throw Error('a TypeScript config takes Vite, which is not installed')
  const { default: exported } = (await import(pathToFileURL(file).href)) as {
    default: Config | Config[] | ((environment: object) => Promise<Config>)
  }
  return [await (typeof exported === 'function' ? exported(ENVIRONMENT) : exported)].flat()
}

/** Runs a config as its tool would: in its own folder. What it prints stays out of the command's data. */
async function runConfig(file: string, folder: string): Promise<HostConfig | undefined> {
  const cwd = process.cwd()
  const write = process.stdout.write.bind(process.stdout)
  Object.assign(globalThis, { defineNuxtConfig: (config: Config) => config })
  process.chdir(folder)
  process.stdout.write = process.stderr.write.bind(process.stderr)
  try {
    const results = (await importConfig(file)).map(async (outer): Promise<HostConfig> => {
      const { plugins, root: ownRoot = '.', base, publicDir, build, server } = { ...outer, ...outer.vite }
      const options = await findOptions(plugins)
      const root = path.resolve(folder, ownRoot)
      const inRoot = (relative: string | undefined): string | undefined => relative && path.resolve(root, relative)
      const host = {
        root,
        servesVirtualModules: !!options,
        base,
        publicDir: publicDir && inRoot(publicDir),
        outDir: inRoot(build?.outDir),
        proxied: Object.keys(server?.proxy ?? {}),
      }
      return { options: options ?? {}, host }
    })
    const configs = await Promise.all(results)
    return configs.find(({ host }) => host.servesVirtualModules) ?? configs[0]
  } finally {
    process.stdout.write = write
    process.chdir(cwd)
  }
}

/**
 * The plugin's options and Vite's settings, from the app's config. An app needs to have none.
 * @throws A `UsageError` if the config that has the options does not run.
 */
export async function loadHostConfig(folder: string, chosen: string | undefined): Promise<HostConfig> {
  const none = { options: {}, host: { root: folder } }
  const hasPlugin = (file: string): boolean => /typed-?paths/i.test(fs.readFileSync(file, 'latin1'))
  const found = CONFIG_NAMES.map((name) => path.join(folder, name)).filter((file) => fs.existsSync(file))
  const file = chosen ?? found.find(hasPlugin) ?? found[0]
  if (file === undefined) return none
  try {
    return (await runConfig(file, folder)) ?? none
  } catch (error) {
    const failure = `Cannot load ${relativePath(folder, file)}: ${messageOf(error).split('\n    at ')[0]}`
    if (chosen ?? hasPlugin(file)) throw new UsageError(failure)
    log.warn(`${failure}\nIt does not mention the plugin, so the default options apply.`)
    return none
  }
}
