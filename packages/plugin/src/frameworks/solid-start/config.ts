import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import { externalOf, rootOf, valueFrom } from '../../source/evaluate/index.ts'
import { walk } from '../../source/syntax.ts'
import { asText, asTexts, CallOptions, findOptions, readViteBase, withVariables } from '../call-options.ts'
import type { FrameworkConfig } from '../framework.ts'
import { servedByNitro, servedByRules } from '../nitro-plugin.ts'
import { readParaglide } from '../paraglide.ts'
import { withDot } from '../segments.ts'
import { literalEncoder } from '../solid-router/spelling.ts'
import { convention, conventionIn } from './convention.ts'

const PLUGINS = ['@solidjs/start/config', 'solid-start/vite']
const SOLID_BASE = '@kobalte/solidbase'

/** SolidBase takes the options and hands them on, with Markdown added to the extensions. */
function insideSolidBase(options: CallOptions): CallOptions {
  const { config, value } = options
  if (value.kind !== 'hole' || value.origin?.type !== 'call') return options
  if (!externalOf(rootOf(value))?.from?.startsWith(SOLID_BASE)) return options
  return new CallOptions(config, value.origin.args[0]?.value ?? valueFrom(undefined, value.at))
}

/** The router that the app's entry renders, and its `base`. */
function readRouter(app: AppReader, appRoot: string, mount = '/'): { base?: string | undefined; isHash?: boolean } {
  const file = app.findScript(path.join(appRoot, 'app'))
  if (file === undefined || !/base|HashRouter/.test(app.readText(file) ?? '')) return {}
  const config = app.configAt(file, withVariables({ BASE_URL: mount, SERVER_BASE_URL: mount }))
  const { scope } = config.module
  let router = {}
  walk(scope.node, (node) => {
    const at = node.type === 'JSXElement' ? scope.placeOf(node) : undefined
    const element = at?.scope.evaluate(node)
    if (element?.kind !== 'element') return
    const { from, name = '' } = externalOf(element.tag.value) ?? {}
    if (from === '@solidjs/router' && name.endsWith('Router'))
      router = { base: new CallOptions(config, element.props).text('base'), isHash: name === 'HashRouter' }
  })
  return router
}

/** SolidStart 1 takes its options in app.config, and the versions before and after it as a Vite plugin. */
export async function readConfig(app: AppReader): Promise<FrameworkConfig> {
  const plugin = findOptions(app.viteConfig, ({ from = '' }) => PLUGINS.includes(from))
  const appConfig = plugin ? undefined : app.config('app.config')
  const written = appConfig ? new CallOptions(appConfig, appConfig.value) : plugin
  const options = written && insideSolidBase(written)
  const appRoot = options?.text('appRoot') ?? 'src'
  const markdown = app.dependencies.has(SOLID_BASE) ? ['md', 'mdx'] : []
  const extensions = [...(asTexts(options?.read('extensions')) ?? []), ...markdown].map(withDot)
  const mount = appConfig
    ? options?.text('server', 'baseURL')
    : (asText(await app.viteConfig?.read('server', 'baseURL')) ?? (await readViteBase(app)))
  const router = readRouter(app, appRoot, mount)
  const { locales, served = [] } = readParaglide(app, appConfig)
  return {
    folders: [
      {
        dir: path.join(appRoot, options?.text('routeDir') ?? options?.text('routesDir') ?? 'routes'),
        convention: conventionIn(app.root),
        extensions: [...convention.extensions, ...extensions],
      },
    ],
    // Vinxi gives Vite a base for the assets.
    base: router.isHash ? `${mount ?? ''}#${router.base ?? ''}` : (router.base ?? mount ?? (appConfig && '')),
    routerAddsBase: router.isHash || router.base !== undefined,
    encodeLiteral: literalEncoder(app.root),
    locales,
    served: [...served, ...servedByNitro(app), ...servedByRules(appConfig && options?.at('server', 'routeRules'))],
    publicFolders: appConfig && [options?.text('publicDir') ?? 'public'],
    aliases: { '~': appRoot },
  }
}
