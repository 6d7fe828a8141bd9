import type { Plugin, ResolvedConfig, Rollup } from 'vite'
import type { Project } from '../project/project.ts'
import { UserError } from '../support/errors.ts'
import type { DevSession } from './dev-server.ts'
import type { LinkPass } from './link-pass.ts'
import { isVirtualId, loadModule, RESOLVE_FILTER, resolveModuleId, runtimeFile } from './module-ids.ts'

/** Rollup and Vite 5 have no environments. */
export interface HookContext {
  environment?: { config: { isBundled?: boolean; build: { sourcemap: unknown } }; getTopLevelConfig(): ResolvedConfig }
}

type BundlerContext = HookContext & Pick<Rollup.PluginContext, 'addWatchFile' | 'resolve'>

/** A build that is under way. */
export interface Build {
  project: Project
  pass: LinkPass
  servesPaths?: Promise<boolean>
}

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

/** A library may leave `virtual:paths` to the app that installs it, whose routes are not known here. */
async function servesPaths(context: BundlerContext): Promise<boolean> {
  return isVirtualId((await context.resolve('virtual:paths', runtimeFile(), { skipSelf: false }))?.id)
}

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
        if (session) return session.check(code, id)
        const current = build()
        if (!current?.pass.mayBeIn(code, id) || !(await (current.servesPaths ??= servesPaths(this)))) return null
        return current.pass.build(code, id, !!((this.environment?.config ?? config())?.build.sourcemap ?? true))
      },
    },

    // The pass cannot follow an import that only another plugin resolves, and the bundler itself would only warn.
    onLog(_, { code = '', id = '', message, frame = '' }) {
      // In what the pass has read, it is a `paths[name]` whose name the bundler has worked out.
      if (build()?.pass.hasChecked(id)) return
      if (MISSING_EXPORT.test(code) && message.split('\n')[0]!.includes('virtual:paths'))
        throw new UserError(`A link names a route that does not exist. ${message}\n${frame}`)
    },

    // The cache would keep a link that was checked and compiled for other routes.
    shouldTransformCachedModule: ({ code, id }) => build()?.pass.mayBeIn(code, id) || null,
  }
}
