import path from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Host } from '../options/settings.ts'
import type { Options } from '../options/types.ts'
import { Generator, type Log } from '../project/generator.ts'
import { Project } from '../project/project.ts'
import type { DeadLinkReporter } from './dead-links.ts'
import { DevSession } from './dev-server.ts'
import { isVirtualId, loadModule, RESOLVE_FILTER, resolveModuleId } from './module-ids.ts'

/** Fits the `plugins` of Vite and of Rollup. Its hooks are left untyped, so that an app needs the types of neither. */
export interface TypedPathsPlugin {
  name: string
  /** Where the command finds the options. */
  api: { options: Options }
}

interface HookContext {
  environment?: { getTopLevelConfig(): ResolvedConfig }
}

function hostOf({ root, base, publicDir, build, server }: ResolvedConfig): Host {
  return {
    root: path.resolve(root),
    servesVirtualModules: true,
    base,
    publicDir: publicDir || false,
    outDir: path.resolve(root, build.outDir),
    proxied: Object.keys(server.proxy ?? {}),
  }
}

function viteLog({ logger }: ResolvedConfig): Log {
  return {
    info: (message) => logger.info(`[typed-paths] ${message}`),
    warn: (message) => logger.warn(`[typed-paths] ${message}`),
  }
}

export function createPlugin(options: Options): TypedPathsPlugin {
  let viteConfig: ResolvedConfig | undefined
  let generator: Generator | undefined
  let deadLinks: DeadLinkReporter | undefined
  /** By config, since one plugin object can serve two servers at once: in Nuxt, and during a restart. */
  const sessions = new Map<ResolvedConfig, DevSession>()
  /** What a watching build has been told of since it last started. */
  const changed = new Set<string>()

  async function start(log: Log): Promise<Generator> {
    const project = await Project.open(
      options,
      viteConfig ? hostOf(viteConfig) : { root: process.cwd(), servesVirtualModules: true },
    )
    deadLinks = options.deadLinks ? new (await import('./dead-links.ts')).DeadLinkReporter(project) : undefined
    return (generator = new Generator(project, log))
  }

  // Rollup has no environments.
  const sessionOf = ({ environment }: HookContext): DevSession | undefined =>
    environment && sessions.get(environment.getTopLevelConfig())

  const moduleHooks = {
    resolveId: { filter: { id: RESOLVE_FILTER }, handler: resolveModuleId },
    // No hook filter here: Rollup 5 never lets a virtual id through one.
    load(this: HookContext, id: string): string | null {
      if (!isVirtualId(id)) return null
      return sessionOf(this)?.load(id) ?? loadModule(id, generator!.project)
    },
  }

  const plugin: Plugin & TypedPathsPlugin = {
    name: 'typed-paths',
    enforce: 'pre',
    api: { options },
    ...moduleHooks,

    // Vite builds web workers with plugins of their own.
    config: () => ({ worker: { plugins: () => [{ name: 'typed-paths:worker', enforce: 'pre', ...moduleHooks }] } }),

    configResolved(config) {
      viteConfig = config
      generator = undefined
    },

    async configureServer(server) {
      const log = viteLog(server.config)
      const started = await start(log)
      log.info(started.project.summary)
      sessions.set(server.config, new DevSession(server, started, log, deadLinks?.watch(log)))
    },

    async buildStart() {
      if (sessionOf(this)) return
      const files = [...changed]
      changed.clear()
      if (generator) await generator.project.update(this.meta.watchMode ? files : undefined)
      const current =
        generator ??
        (await start(
          viteConfig
            ? viteLog(viteConfig)
            : { info: (message) => this.info(message), warn: (message) => this.warn(message) },
        ))
      // Before anything can fail, so that mending the fault starts the next build.
      if (this.meta.watchMode) for (const watched of current.project.watched) this.addWatchFile(watched)
      current.write()
      if (viteConfig?.command === 'serve') return
      const warning = await deadLinks?.checkBuild(options.deadLinks === 'error')
      if (warning) this.warn(warning)
    },

    watchChange(id) {
      if (!sessionOf(this)) changed.add(path.resolve(id))
    },

    // The browser would try to fetch a deleted page again, and fail. The new route table tells it all it needs.
    hotUpdate({ type, modules }) {
      if (type !== 'delete') return undefined
      const used = modules.filter((module) => !sessionOf(this)?.isLazyPage(module))
      return used.length < modules.length ? used : undefined
    },

    async buildEnd() {
      const closed = sessionOf(this)
      if (closed) sessions.delete(this.environment.getTopLevelConfig())
      await closed?.close()
    },
  }
  return plugin
}
