import type { Plugin, ResolvedConfig, Rollup } from 'vite'
import { UserError } from '../support/errors.ts'
import type { Build } from './build.ts'
import type { DevSession } from './dev-server.ts'
import { isVirtualId, loadModule, RESOLVE_FILTER, resolveModuleId } from './module-ids.ts'

/** Rollup and Vite 5 have no environments. */
export interface HookContext {
  environment?: { config: { isBundled?: boolean; build: { sourcemap: unknown } }; getTopLevelConfig(): ResolvedConfig }
}

type BundlerContext = HookContext & Pick<Rollup.PluginContext, 'addWatchFile' | 'resolve'>

/** What the plugin has at the moment. */
interface Running {
  config: () => ResolvedConfig | undefined
  build: () => Build | undefined
  sessionOf: (context: HookContext) => DevSession | undefined
}

// oxlint-disable-next-line no-control-regex
const OUR_MODULES = /^\0virtual:paths/

/** Modules that hold no typed link. */
// oxlint-disable-next-line no-control-regex
const NO_LINKS = /^\0virtual:paths|\.(?:css|less|s[ac]ss|styl|json)(?:$|\?)/

/** Rollup's and Rolldown's warnings of a member that a namespace lacks. */
const MISSING_EXPORT = /^(?:MISSING_EXPORT|IMPORT_IS_UNDEFINED)$/

/** The hooks that serve the virtual modules, and pass over the links to them. */
export function createModuleHooks({ config, build, sessionOf }: Running): Omit<Plugin, 'name'> {
  return {
    enforce: 'post',

    resolveId: { order: 'pre', filter: { id: RESOLVE_FILTER }, handler: resolveModuleId },

    load: {
      // Rollup 5 never lets a virtual id through a filter.
      get filter() {
        return config() && { id: OUR_MODULES }
      },
      handler(this: BundlerContext, id) {
        if (!isVirtualId(id)) return null
        const session = sessionOf(this)
        if (session && this.environment?.config.isBundled) this.addWatchFile(session.stampFile())
        return session?.load(id) ?? loadModule(id, build()!.project)
      },
    },

    transform: {
      // It reads what the other plugins have compiled, and what they have imported. In a dev server `enforce` must do,
      // since `order` would put it after Vite has rewritten the imports.
      get order() {
        return config()?.command === 'serve' ? null : 'post'
      },
      filter: { id: { exclude: NO_LINKS } },
      async handler(this: BundlerContext, code, id) {
        if (NO_LINKS.test(id)) return null
        const session = sessionOf(this)
        if (session) return session.check(code, id, this)
        return build()?.transform(this, code, id, !!((this.environment?.config ?? config())?.build.sourcemap ?? true))
      },
    },

    // The pass cannot follow a module that another plugin makes up, and the bundler itself would only warn.
    onLog(_, { code = '', id = '', message, frame = '' }) {
      // In what the pass has read, it is a `paths[name]` whose name the bundler has worked out.
      if (build()?.hasRead(id)) return
      if (MISSING_EXPORT.test(code) && message.split('\n')[0]!.includes('virtual:paths'))
        throw new UserError(`A link names a route that does not exist. ${message}\n${frame}`)
    },

    // The cache would keep a link that was checked and compiled for other routes.
    shouldTransformCachedModule: {
      // The first answer counts, and the commonjs plugin of Vite 6 and 7 answers for every module.
      order: 'pre',
      async handler(this: BundlerContext, { code, id }: { code: string; id: string }) {
        const pass = NO_LINKS.test(id) ? undefined : build()?.passOf(this)
        return (await pass?.read(code, id, this)) || null
      },
      // Rollup awaits this hook, though the types of Vite 8, which never calls it, say otherwise.
    } as never,

    async buildEnd(this: BundlerContext, error) {
      if (!sessionOf(this)) await build()?.end(this, error)
    },
  }
}
