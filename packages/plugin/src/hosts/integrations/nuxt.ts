import { CONFIG_KEY, HOST, mergeLayers } from '../../frameworks/nuxt/config-file.ts'
import type { Options } from '../../options/types.ts'
import { validateOptions } from '../../options/validate.ts'
import { Follower } from '../../project/follower.ts'
import { Generator, type Log } from '../../project/generator.ts'
import { planOutputs } from '../../project/outputs.ts'
import { Project } from '../../project/project.ts'
import { toForwardSlashes } from '../../support/file-paths.ts'
import { createModuleHooks } from '../module-hooks.ts'
import { createPlugin } from '../plugin.ts'
import { consoleLog } from './log.ts'

type References = { path: string }[]

/** As much of Nuxt and Nitro as is used, so that an app needs no `@nuxt/kit` of its own. */
interface Hooks {
  'prepare:types': { references: References; sharedReferences?: References }
  'nitro:prepare:types': { references: References }
  'nitro:config': { rollupConfig?: { plugins?: unknown } }
  'nitro:init': { hooks: { callHook(name: 'rollup:reload'): unknown } }
  close: unknown
}

interface Nuxt {
  options: { rootDir: string; dev: boolean; _prepare?: boolean; vite: { plugins?: unknown[] }; [CONFIG_KEY]?: unknown }
  hook<Name extends keyof Hooks>(name: Name, handler: (given: Hooks[Name]) => unknown): void
}

const SILENT: Log = { info() {}, warn() {} }

/** `server/` and `shared/` each have a tsconfig of their own, which does not take in the app's folder. */
function referToTypes(nuxt: Nuxt, { settings, lastGood }: Project): void {
  const file = lastGood ? planOutputs(settings, lastGood.routes).declarationFile : settings.declarationFiles[0]
  if (file === undefined) return
  // Nuxt rewrites each reference in place.
  const addTo = (references: References | undefined): unknown => references?.push({ path: toForwardSlashes(file) })
  nuxt.hook('prepare:types', ({ references, sharedReferences }) => [references, sharedReferences].forEach(addTo))
  nuxt.hook('nitro:prepare:types', ({ references }) => void addTo(references))
}

/** Nitro bundles `server/` and `shared/` with a Rollup of its own, which Vite's plugins do not reach. */
async function serveToNitro(nuxt: Nuxt, generator: Generator): Promise<void> {
  const { project } = generator
  const build = new (await import('../build.ts')).Build(project)
  const { transform, ...hooks } = createModuleHooks({
    config: () => undefined,
    build: () => build,
    sessionOf: () => undefined,
  })
  // In dev, a stale link must not take the server down.
  const plugin = { name: 'typed-paths:nitro', ...hooks, ...(!nuxt.options.dev && { transform }) }
  nuxt.hook('nitro:config', (config) => {
    config.rollupConfig = { ...config.rollupConfig, plugins: [plugin, config.rollupConfig?.plugins ?? []].flat() }
  })
  if (!nuxt.options.dev) return
  nuxt.hook('nitro:init', (nitro) => {
    let table = project.lastGood
    const follower = new Follower(generator, async () => {
      if (table === project.lastGood) return
      table = project.lastGood
      await nitro.hooks.callHook('rollup:reload')
    })
    follower.watch(consoleLog.warn)
    nuxt.hook('close', () => follower.close())
  })
}

async function setUp(inline: Options | undefined, nuxt: Nuxt): Promise<void> {
  const { rootDir, dev, _prepare: isPreparing, vite, [CONFIG_KEY]: configured } = nuxt.options
  if (configured === false) return
  const options = mergeLayers([inline, configured])
  validateOptions(options)
  ;(vite.plugins ??= []).push(createPlugin(options, HOST))
  const run = dev ? ({ mode: 'development', command: 'serve' } as const) : {}
  const project = await Project.open(options, { root: rootDir, configFile: false, ...run, ...HOST })
  // Where Vite runs, the plugin says all there is to say.
  const generator = new Generator(project, isPreparing ? consoleLog : SILENT)
  if (dev) generator.tryWrite()
  else generator.write()
  referToTypes(nuxt, project)
  if (!isPreparing) await serveToNitro(nuxt, generator)
}

export function createModule(): (options: Options, nuxt: unknown) => Promise<void> {
  const meta = { name: 'typed-paths', configKey: CONFIG_KEY }
  return Object.assign((options: Options, nuxt: unknown) => setUp(options, nuxt as Nuxt), {
    meta,
    getMeta: async () => meta,
  })
}
