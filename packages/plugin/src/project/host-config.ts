import path from 'node:path'
import { FRAMEWORKS } from '../frameworks/index.ts'
import { frameworksIn } from '../options/detect.ts'
import { readManifest } from '../options/manifest.ts'
import type { Host } from '../options/settings.ts'
import { validateOptions } from '../options/validate.ts'
import { AppReader } from '../source/app-reader.ts'
import type { ConfigFile, ConfigOptions } from '../source/config/config-file.ts'
import { describeFailure, type BeforeRun } from '../source/config/run-config.ts'
import { get, optionsOf, rootOf, stringOf, type Value } from '../source/evaluate/index.ts'
import { prepareParser } from '../source/parse-script.ts'
import { SourceFiles } from '../source/source-files.ts'
import { UsageError } from '../support/errors.ts'
import { findUp } from '../support/file-system.ts'
import { mayThrow, optionsInRun, optionsInText, PACKAGE } from './find-plugin.ts'

const CONFIGS = [
  { stem: 'vite.config' },
  ...FRAMEWORKS.flatMap(({ viteConfigIn }) => viteConfigIn ?? []),
  { stem: 'rollup.config' },
]

/** Which app to read, and how. Paths are absolute. */
export interface Request {
  folder: string
  configFile: string | undefined
  mode: string | undefined
  /** Whether links will be judged, for which more of the config matters. */
  judgesLinks: boolean
  /** Is asked before a file of the app runs. Without it, files run unannounced. */
  beforeRun?: BeforeRun | undefined
  /** Is given what the config is read through, which can later tell whether that reading is outdated. */
  onReader?: (reader: AppReader) => void
}

export interface HostConfig {
  /** Not yet validated. */
  options: unknown
  host: Host
  warnings: string[]
}

/** How a framework treats a file, if that is its own config. */
const frameworkConfigOf = (file: string, among = FRAMEWORKS): ConfigOptions | undefined =>
  among.find(({ viteConfigIn }) => viteConfigIn?.stem === path.parse(file).name)?.viteConfigIn

const isFrameworkConfig = ({ file }: ConfigFile, among = FRAMEWORKS): boolean => !!frameworkConfigOf(file, among)

const openConfig = (app: AppReader, file: string): ConfigFile => app.configAt(file, frameworkConfigOf(file))

/** Whether the config names the plugin, or a file that it takes its plugins from does. */
function mentionsPlugin({ module }: ConfigFile): boolean {
  return [module, ...module.evaluator.modulesRead].some(({ source }) => source.text.includes(PACKAGE))
}

/**
 * The plugin's options in a config; `undefined` if it is not there.
 * @throws A `UsageError` if it may be there, and its options cannot be known.
 */
async function readOptions(app: AppReader, config: ConfigFile, mayHide: boolean): Promise<unknown> {
  const written = optionsInText(config)
  if (written && !config.module.evaluator.modulesRead.some(mayThrow)) return written.options
  // A package's plugin may bring ours along.
  if (!mentionsPlugin(config) && !mayHide) return undefined
  const whyUnread = mentionsPlugin(config)
    ? 'its text does not give the options of typed-paths'
    : 'one of its plugins may hold typed-paths'
  try {
    const { exported } = await config.run(written ? 'it has a `throw` that may be reached' : whyUnread)
    return await optionsInRun(exported)
  } catch (error) {
    const { reason, isUninstalled, isForbidden } = describeFailure(error)
    if (written && (isUninstalled || isForbidden)) return written.options
    const { value } = config
    const isImported = value.kind === 'hole' && rootOf(value).origin?.type === 'import'
    const isUnparsed = config.module.evaluator.modulesRead.some(({ fault }) => fault)
    const mayHoldPlugin =
      app.run.configFile || isImported || (isUnparsed && value.kind === 'hole' && !config.module.fault)
    if (mentionsPlugin(config) || (mayHoldPlugin && !isForbidden))
      throw new UsageError(`Cannot load ${config.name}: ${reason}`)
    app.remark(
      `Cannot load ${config.name}: ${reason.replace(/\.$/, '')}. It does not mention the plugin, so the default options apply.`,
    )
    return undefined
  }
}

/** The keys of `server.proxy`, which a config may set only for the dev server. */
async function readProxied(app: AppReader, file: string, under: readonly string[]): Promise<string[]> {
  const config = openConfig(app, file)
  const isOpen = (value: Value): boolean =>
    optionsOf(value).some((each) => each.kind === 'hole' || (each.kind === 'dictionary' && each.rest))
  const written = config.at(...under, 'server', 'proxy')
  const proxy = isOpen(written) ? await config.resolve(...under, 'server', 'proxy') : written
  return optionsOf(proxy).flatMap((each) => (each.kind === 'dictionary' ? [...each.properties.keys()] : []))
}

async function readHost(app: AppReader, config: ConfigFile, judgesLinks: boolean): Promise<Host> {
  // Rollup's config may be a list, and has none of these.
  if (config.value.kind === 'list' || path.basename(config.file).startsWith('rollup.'))
    return { root: app.root, configFile: false }
  const under = isFrameworkConfig(config) ? ['vite'] : []
  const textAt = async (...keys: string[]): Promise<string | undefined> => {
    const value = await config.read(...keys)
    return typeof value === 'string' ? value : undefined
  }
  const root = path.resolve(app.root, (await textAt('root')) ?? '.')
  const host = { root, base: await textAt('base'), configFile: under.length > 0 ? undefined : config.file }
  if (!judgesLinks) return host
  const publicDir = await config.read(...under, 'publicDir')
  const outDir = stringOf(get(config.at(...under, 'build'), 'outDir'))
  const serving = new AppReader(app.files, app.dependencies, {
    mode: app.run.mode ?? 'development',
    command: 'serve',
    beforeRun: app.run.beforeRun,
  })
  const proxied = [...(await readProxied(app, config.file, under)), ...(await readProxied(serving, config.file, under))]
  return {
    ...host,
    publicDir:
      typeof publicDir === 'string'
        ? publicDir !== '' && path.resolve(root, publicDir)
        : publicDir === false
          ? false
          : undefined,
    outDir: outDir && path.resolve(root, outDir),
    proxied,
  }
}

/**
 * The plugin's options and Vite's settings, from the app's config. An app needs to have none.
 * @throws A `UsageError` if the options cannot be known.
 */
export async function loadHostConfig(request: Request): Promise<HostConfig> {
  const { folder, configFile, mode, judgesLinks, beforeRun } = request
  await prepareParser()
  const { dependencies } = readManifest(folder)
  const app = new AppReader(new SourceFiles(folder), dependencies, { mode, configFile, beforeRun })
  request.onReader?.(app)
  for (const framework of frameworksIn(dependencies)) {
    const integration = await framework.readIntegration?.(app)
    if (integration)
      return { options: integration.options, host: { root: folder, mode, ...integration.host }, warnings: [] }
  }
  const files = configFile ? [configFile] : CONFIGS.flatMap(({ stem }) => app.findScript(stem) ?? [])
  const configs = files.map((file) => openConfig(app, file))
  // Other tools use a framework's name for their config too, and theirs must not be run.
  const isOwn = (each: ConfigFile): boolean =>
    configFile !== undefined || !isFrameworkConfig(each) || isFrameworkConfig(each, frameworksIn(dependencies))
  const config = configs.find((each) => optionsInText(each) ?? mentionsPlugin(each)) ?? configs.find(isOwn)
  if (!config) return { options: {}, host: { root: folder, mode }, warnings: [] }
  const options = await readOptions(app, config, findUp(folder, `node_modules/${PACKAGE}`) !== undefined)
  try {
    validateOptions(options ?? {})
  } catch (error) {
    throw new UsageError(`Cannot load ${config.name}: ${(error as Error).message}`)
  }
  const host = { ...(await readHost(app, config, judgesLinks)), mode, servesVirtualModules: options !== undefined }
  if ((options as { base?: unknown } | undefined)?.base === true && config.unread.has('base'))
    throw new UsageError(config.remark!)
  // One line is enough on a config that does not run.
  return { options: options ?? {}, host, warnings: app.remarks.slice(-1) }
}
