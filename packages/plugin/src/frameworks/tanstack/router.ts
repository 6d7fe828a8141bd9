import type { AppReader } from '../../source/app-reader.ts'
import { externalCallOf, optionsOf, truthOf, type External } from '../../source/evaluate/index.ts'
import { findOptions, readViteBase, withVariables, type CallOptions } from '../call-options.ts'
import type { FrameworkConfig } from '../framework.ts'
import type { GeneratorOptions } from './options.ts'

const CREATES_ROUTER = /\bcreateRouter\b/

export const isFromRouter =
  (wanted: string) =>
  ({ from = '', name }: External): boolean =>
    name === wanted && /^@tanstack\/\w+-router$/.test(from)

/** The options of `createRouter`. All the app's files are searched only if the usual ones do not call it. */
async function findRouter(app: AppReader, source: string, viteBase = '/'): Promise<CallOptions | undefined> {
  const firstIn = (files: readonly string[]): CallOptions | undefined =>
    files
      .map((file) =>
        findOptions(app.configAt(file, withVariables({ BASE_URL: viteBase })), isFromRouter('createRouter')),
      )
      .find(Boolean)
  const usual = ['router', 'main', 'index', 'app', 'App']
    .flatMap((name) => app.findScript(`${source}/${name}`) ?? [])
    .filter((file) => CREATES_ROUTER.test(app.readText(file) ?? ''))
  return firstIn(usual) ?? firstIn((await app.filesMentioning(CREATES_ROUTER)).map(({ file }) => file))
}

/** What the router says of URLs. Under Start, the plugin sets the router's base, by default to Vite's. */
export async function readRouterOptions(
  app: AppReader,
  { start }: GeneratorOptions,
  hasLocales: boolean,
): Promise<FrameworkConfig> {
  const viteBase = await readViteBase(app)
  const router = await findRouter(app, start?.source ?? 'src', viteBase)
  const basepath = start ? (start.router.text('basepath') ?? viteBase) : router?.text('basepath')
  const histories = router ? optionsOf(router.at('history')) : []
  const isHash = histories.some((each) => externalCallOf(each)?.name === 'createHashHistory')
  if (router && !hasLocales && truthOf(router.at('rewrite')))
    app.remark(
      `${router.config.name}: The URLs that \`rewrite\` adds are known only by running it. Declare them in \`routes\`, or list them in \`links.ignore\`.`,
    )
  return {
    base: isHash ? `${viteBase === '/' ? '' : (viteBase ?? '')}#${basepath ?? ''}` : basepath,
    routerAddsBase: isHash || start !== undefined || basepath !== undefined,
    trailingSlash: router?.text('trailingSlash') === 'always',
    // An app's own `parseSearch` replaces the router's reading of query values as JSON.
    urlStyle: { jsonQuery: !router || !truthOf(router.at('parseSearch')) },
  }
}
