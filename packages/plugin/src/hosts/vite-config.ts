import path from 'node:path'
import type { ResolvedConfig, UserConfig } from 'vite'
import { VIRTUAL_MODULES } from '../emit/virtual-modules.ts'
import { readManifest } from '../options/manifest.ts'
import type { Host } from '../options/settings.ts'
import type { Log } from '../project/generator.ts'
import { findUp } from '../support/file-system.ts'

export function hostOf({ root, base, publicDir, build, server, mode, command, configFile }: ResolvedConfig): Host {
  return {
    root: path.resolve(root),
    servesVirtualModules: true,
    mode,
    command,
    configFile: configFile ? path.resolve(configFile) : false,
    base,
    publicDir: publicDir || false,
    outDir: path.resolve(root, build.outDir),
    proxied: Object.keys(server.proxy ?? {}),
  }
}

export function viteLog({ logger }: ResolvedConfig): Log {
  return {
    info: (message) => logger.info(`[typed-paths] ${message}`),
    warn: (message) => logger.warn(`[typed-paths] ${message}`),
  }
}

/** What Vite's dependency optimizer cannot find out, since it does not look inside virtual modules. */
export function optimizerHints({ root = '', optimizeDeps = {} }: UserConfig): NonNullable<UserConfig['optimizeDeps']> {
  const folder = path.resolve(root)
  // React is CommonJS, and `Link` may be all that imports it.
  const needsReact =
    !optimizeDeps.noDiscovery &&
    !optimizeDeps.exclude?.includes('react') &&
    readManifest(folder).dependencies.has('react') &&
    findUp(folder, 'node_modules/react')
  // An installed package may import them, and must get today's routes.
  return { exclude: [...VIRTUAL_MODULES.keys()], ...(needsReact && { include: ['react'] }) }
}
