import { createHash } from 'node:crypto'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { HOST, READER, type Reader } from '../../frameworks/next/config-file.ts'
import type { Options } from '../../options/types.ts'
import { resolveAppPackage } from '../../source/app-packages.ts'
import { readLenientJson } from '../../source/read-json.ts'
import { relativePath } from '../../support/file-paths.ts'
import { consoleLog } from './log.ts'
import type { Task } from './next-tasks.ts'

interface Turbopack {
  resolveAlias?: Record<string, unknown>
}

interface WebpackConfig {
  plugins: unknown[]
  watchOptions?: { ignored?: unknown }
}

interface WebpackContext {
  webpack: { NormalModuleReplacementPlugin: new (id: RegExp, change: (found: { request: string }) => void) => unknown }
}

/** As much of Next's config as is changed. */
interface NextConfig {
  turbopack?: Turbopack
  experimental?: { turbo?: Turbopack }
  webpack?: ((config: WebpackConfig, context: WebpackContext) => WebpackConfig) | null
  then?: unknown
}

/** The file of each virtual module. */
type ModuleFiles = ReadonlyMap<string, string>

const shared = globalThis as { [READER]?: Reader; __typedPathsTasks?: Map<string, Promise<void>> }

/** Next does not tell a config where the app is, and `next build apps/web` runs elsewhere. */
function folderOfCallingConfig(): string {
  const caller = /^\s*at (?:async )?(?:[^(\n]* \()?(.+[\\/]next\.config\.[\w.]+)/m.exec(Error().stack ?? '')?.[1]
  if (caller === undefined) return process.cwd()
  return path.dirname(caller.startsWith('file:') ? fileURLToPath(caller) : path.resolve(caller))
}

/** Where no formatter, linter or commit finds them. Apps may share their `node_modules`. */
function moduleFilesOf(root: string): ModuleFiles {
  const app = createHash('sha256').update(root).digest('hex').slice(0, 8)
  const folder = path.join(root, 'node_modules/.cache/typed-paths', app)
  return new Map(HOST.virtualModules!.map((id) => [id, path.join(folder, `${id.split(/[:/]/).at(-1)}.js`)]))
}

/**
 * What this process is to do. The config is also loaded by the parent of the dev server, by a build's workers and by the
 * production server, which may have no sources.
 */
function taskOfProcess(): Task | undefined {
  const [, script = '', command = 'dev'] = process.argv
  if (!/[\\/]next(?:\.js)?$/.test(script))
    return process.env.NODE_ENV === 'development' || process.env['__NEXT_DEV_SERVER'] ? 'watch' : undefined
  if (command === 'build') return 'build'
  return /^(?:typegen|lint|(?:experimental-)?analyze)$/.test(command) ? 'generate' : undefined
}

/** Next loads its config several times in one process. */
async function runOnce(root: string, config: NextConfig, options: Options, files: ModuleFiles): Promise<void> {
  const task = taskOfProcess()
  if (!task) return
  const tasks = (shared.__typedPathsTasks ??= new Map())
  const host = { root, loadedConfigs: { 'next.config': config } }
  if (!tasks.has(root))
    tasks.set(
      root,
      import('./next-tasks.ts').then(({ run }) => run(task, options, host, files)),
    )
  await tasks.get(root)
}

function forTurbopack(root: string, config: NextConfig, files: ModuleFiles): NextConfig {
  const aliases = Object.fromEntries([...files].map(([id, file]) => [id, `./${relativePath(root, file)}`]))
  const withAliases = (own?: Turbopack): Turbopack => ({ ...own, resolveAlias: { ...aliases, ...own?.resolveAlias } })
  const manifest = resolveAppPackage(root, 'next/package.json')
  const { version = '' } = (manifest && readLenientJson<{ version?: string }>(manifest)) || {}
  // The key has moved in 15.3, and the old one counts only while the new one is unset.
  const hasOldKey = /^(?:1[0-4]|15\.[0-2])\./.test(version) || (config.experimental?.turbo && !config.turbopack)
  return hasOldKey
    ? { experimental: { ...config.experimental, turbo: withAliases(config.experimental?.turbo) } }
    : { turbopack: withAliases(config.turbopack) }
}

function forWebpack({ webpack: own }: NextConfig, files: ModuleFiles): NextConfig['webpack'] {
  return (given, context) => {
    const config = own?.(given, context) ?? given
    // To webpack, `virtual:` is a scheme, which no alias applies to.
    const replace = (found: { request: string }): unknown => (found.request = files.get(found.request) ?? found.request)
    config.plugins.push(new context.webpack.NormalModuleReplacementPlugin(/^virtual:paths/, replace))
    const { ignored } = config.watchOptions ?? {}
    config.watchOptions = { ...config.watchOptions, ignored: watchingOurs(ignored) }
    return config
  }
}

/** Next has webpack watch nothing in `node_modules`. */
function watchingOurs(ignored: unknown): unknown {
  if (ignored instanceof RegExp)
    return new RegExp(String.raw`^(?!.*[\\/]\.cache[\\/]typed-paths)[^]*?(?:${ignored.source})`, ignored.flags)
  const narrow = (glob: unknown): unknown =>
    glob === '**/node_modules/**' ? '**/node_modules/[a-zA-Z0-9@_]*/**' : glob
  return Array.isArray(ignored) ? ignored.map(narrow) : narrow(ignored)
}

/** Next 16 refuses a `webpack` hook with no `turbopack` key, since it would not run. Our own key hides that from Next. */
function warnOfIdleHook({ webpack, turbopack }: NextConfig): void {
  if (!webpack || turbopack || process.env['TURBOPACK'] !== 'auto' || !taskOfProcess() || shared.__typedPathsTasks)
    return
  consoleLog.warn(
    'This config has a `webpack` hook, which does not run, since Next uses Turbopack by default. Pass --webpack to use it, or set `turbopack: {}` to end this warning.',
  )
}

function wrapObject(root: string, config: NextConfig, options: Options): NextConfig {
  warnOfIdleHook(config)
  const files = moduleFilesOf(root)
  return {
    ...config,
    ...forTurbopack(root, config, files),
    webpack: forWebpack(config, files),
    // Next awaits its config, which is the one moment to do work that takes time. A promise or a function would lose
    // the config's keys in a wrapper around this one. Such a wrapper copies `then`, and so `this` is the final config.
    // oxlint-disable-next-line no-thenable
    then(this: NextConfig, resolve: (config: NextConfig) => void, reject: (error: unknown) => void) {
      const { then: _, ...final } = this
      runOnce(root, final, options, files).then(() => resolve(final), reject)
    },
  }
}

export function wrapConfig(config: object, options: Options): object {
  const reader = shared[READER]
  if (reader) {
    reader.options = options
    return config
  }
  const root = folderOfCallingConfig()
  const wrap = async (pending: unknown): Promise<NextConfig> => wrapObject(root, (await pending) as NextConfig, options)
  if (typeof config === 'function') return (...args: unknown[]) => wrap(config(...args))
  return config instanceof Promise ? wrap(config) : wrapObject(root, config, options)
}
