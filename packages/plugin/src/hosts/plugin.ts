import type { Plugin, ResolvedConfig } from 'vite'
import type { HostModules } from '../frameworks/framework.ts'
import type { Options } from '../options/types.ts'
import { Generator, type Log } from '../project/generator.ts'
import { Project } from '../project/project.ts'
import { UserError } from '../support/errors.ts'
import type { Build } from './build.ts'
import type { DeadLinkReporter } from './dead-links.ts'
import { DevSession } from './dev-server.ts'
import { createModuleHooks, type HookContext } from './module-hooks.ts'
import { hostOf, optimizerHints, viteLog } from './vite-config.ts'

/** Fits the `plugins` of Vite and of Rollup. Its hooks are left untyped, so that an app needs the types of neither. */
export interface TypedPathsPlugin {
  name: string
  /** Where the command finds the options. */
  api: { options: Options }
}

const NAME = 'typed-paths'

const logOf = (context: Log): Log => ({
  info: (message) => context.info(message),
  warn: (message) => context.warn(message),
})

/** @throws A `UserError` if there are two, since each would write its types, and only the first would serve its code. */
function refuseSecondPlugin(plugins: unknown): void {
  const all = [plugins].flat(Infinity) as (Partial<TypedPathsPlugin> | undefined)[]
  if (new Set(all.flatMap((plugin) => (plugin?.name === NAME ? [plugin.api] : []))).size < 2) return
  throw new UserError(
    "The config has typedPaths() twice, but an app has one virtual:paths. Keep one, and give it a list: `dir: ['src/routes', { dir: 'src/admin', prefix: '/admin' }]`.",
  )
}

export function createPlugin(options: Options, modules: HostModules = {}): TypedPathsPlugin {
  let viteConfig: ResolvedConfig | undefined
  let generator: Generator | undefined
  let deadLinks: DeadLinkReporter | undefined
  let build: Build | undefined
  /** By config, since one plugin object can serve two servers at once: in Nuxt, and during a restart. */
  const sessions = new Map<ResolvedConfig | undefined, DevSession>()

  async function start(log: Log): Promise<Generator> {
    const project = await Project.open(
      options,
      viteConfig ? { ...hostOf(viteConfig), ...modules } : { root: process.cwd(), servesVirtualModules: true },
    )
    deadLinks = project.settings.deadLinks ? new (await import('./dead-links.ts')).DeadLinkReporter(project) : undefined
    return (generator = new Generator(project, log))
  }

  /** Brings the project and the generated files up to date for a build. */
  async function generate(log: Log, watch?: (file: string) => void): Promise<void> {
    // All is read again, since a bundler's watcher misses what happens while it starts.
    await generator?.project.update()
    const current = generator ?? (await start(viteConfig ? viteLog(viteConfig) : log))
    // Before anything can fail, so that mending the fault starts the next build.
    for (const watched of current.project.watched) watch?.(watched)
    current.write()
    build = new (await import('./build.ts')).Build(current.project)
  }

  function configOf({ environment }: HookContext): ResolvedConfig | undefined {
    const config = environment?.getTopLevelConfig() ?? viteConfig
    // A web worker's build has a config of its own.
    return (config as { mainConfig?: ResolvedConfig | null } | undefined)?.mainConfig ?? config
  }
  const sessionOf = (context: HookContext): DevSession | undefined => sessions.get(configOf(context))

  const moduleHooks = createModuleHooks({ config: () => viteConfig, build: () => build, sessionOf })

  const plugin: Plugin & TypedPathsPlugin = {
    name: NAME,
    perEnvironmentStartEndDuringDev: true,
    ...moduleHooks,
    api: { options },

    config: (config, { command }) => ({
      ...(command === 'serve' && { optimizeDeps: optimizerHints(config) }),
      // Vite builds web workers with plugins of their own.
      worker: { plugins: () => [{ name: `${NAME}:worker`, ...moduleHooks }] },
    }),

    configResolved(config) {
      refuseSecondPlugin(config.plugins)
      viteConfig = config
      generator = undefined
    },

    async configureServer(server) {
      if (sessions.has(server.config)) return
      const log = viteLog(server.config)
      const started = await start(log)
      // A framework's command may start a server only to load a file, and print data of its own.
      const greet = (): void => log.info(started.project.summary)
      if (server.httpServer) server.httpServer.once('listening', greet)
      else if (server.config.server.watch !== null) greet()
      const pass = new (await import('./link-pass.ts')).LinkPass(started.project)
      sessions.set(server.config, new DevSession(server, started, log, pass, deadLinks?.watch(log)))
    },

    // Rolldown adds a stack trace of its own to an error from any later hook.
    async options({ plugins }) {
      if (!viteConfig) refuseSecondPlugin(plugins)
      if (!this.meta.watchMode) await generate(logOf(this))
    },

    async buildStart() {
      if (sessionOf(this)) return
      if (this.meta.watchMode) {
        if (viteConfig) await build?.discardWorkers(this, viteConfig)
        await generate(logOf(this), (file) => this.addWatchFile(file))
      }
      if (configOf(this)?.command === 'serve') return
      const warning = await deadLinks?.checkBuild(build!.project.settings.deadLinks === 'error')
      if (warning) this.warn(warning)
    },

    // The browser would try to fetch a deleted page again, and fail. The new route table tells it all it needs.
    hotUpdate({ type, modules }) {
      if (type !== 'delete') return undefined
      const used = modules.filter((module) => !sessionOf(this)?.isLazyPage(module))
      return used.length < modules.length ? used : undefined
    },

    async buildEnd(error) {
      const session = sessionOf(this)
      if (!session) return build?.end(this, error)
      // With `experimental.bundledDev`, the client's builds end while the server goes on.
      if ((this as HookContext).environment?.config.isBundled) return
      sessions.delete(configOf(this))
      await session.close()
    },
  }
  return plugin
}
