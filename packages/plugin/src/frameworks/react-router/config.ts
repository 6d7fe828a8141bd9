import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import { describeFailure } from '../../source/config/run-config.ts'
import { describePlace, get, valueFrom, type Value } from '../../source/evaluate/index.ts'
import { UserError } from '../../support/errors.ts'
import { asText, asTexts, findOptions } from '../call-options.ts'
import { NameError, type RouteFile } from '../convention.ts'
import type { Chosen, ConfiguredFolder, FrameworkConfig, ListedRoute } from '../framework.ts'
import { readParaglide } from '../paraglide.ts'
import { flatFolder } from './folders.ts'
import { readReactRouterPath } from './path.ts'
import { helperValue, RouteConfig } from './route-config.ts'
import { runRoutes } from './run-routes.ts'

/** The options of React Router or Remix, from whichever file has them. */
interface AppOptions {
  file: string
  at(key: string): Value
  read(key: string): unknown
}

function findAppOptions(app: AppReader): AppOptions | undefined {
  const isRemix = app.dependencies.has('@remix-run/dev') || app.dependencies.has('@remix-run/react')
  const plugin =
    isRemix && findOptions(app.viteConfig, ({ from, name }) => from === '@remix-run/dev' && name.endsWith('itePlugin'))
  if (plugin) return { file: plugin.config.file, at: (key) => plugin.at(key), read: (key) => plugin.read(key) }
  const config = app.config('react-router.config', { loadsEnvFiles: true }) ?? app.config('remix.config')
  return config && { file: config.file, at: (key) => get(config.value, key), read: (key) => config.read(key) }
}

function scan(
  app: AppReader,
  below: string,
  { dir, convention, ignore, prefix = [] }: ConfiguredFolder,
): ListedRoute[] {
  return (app.findFolder(dir) ? app.listFiles(dir, ignore) : []).flatMap((name) => {
    const named = (): RouteFile | undefined => convention.read(name.normalize(), convention.extensions)
    try {
      if (!named()) return []
    } catch (error) {
      // It is thrown again where the route is read, and is reported there with its file.
      if (!(error instanceof NameError)) throw error
    }
    const read = (): RouteFile => ({
      ...named(),
      segments: [...readReactRouterPath(below), ...prefix, ...named()!.segments],
    })
    return { file: path.join(dir, name), read }
  })
}

const listed = ({ routes }: RouteConfig): ListedRoute[] =>
  routes.map(({ path: own, file, rank }) => ({ file, read: () => ({ segments: readReactRouterPath(own), rank }) }))

/** Says in one line what the text leaves open, below which links are not checked. */
function leaveOpen(app: AppReader, { unknown }: RouteConfig, cause: string): FrameworkConfig['served'] {
  if (unknown[0])
    app.remark(`${describePlace(unknown[0].at)}: Some routes are not read, so not all links are checked. ${cause}`)
  return unknown.map((each) => ({ kind: 'unknown', segments: readReactRouterPath(each.path) }))
}

async function readRoutesFile(app: AppReader, file: string): Promise<FrameworkConfig> {
  const { module, name } = app.configAt(file, { loadsEnvFiles: true, knowledge: helperValue })
  const read = (value: Value): RouteConfig => {
    const config = new RouteConfig(app.root, path.dirname(file))
    config.add(value)
    return config
  }
  let exported = module.exportOf('default')
  let config = read(exported)
  let served: FrameworkConfig['served']
  if (config.unknown.length > 0) {
    try {
      app.run.beforeRun?.(name, 'its text does not give all the routes')
      exported = valueFrom(await runRoutes(app, file), exported.at)
      config = read(exported)
    } catch (error) {
      const { reason, isUninstalled, isForbidden } = describeFailure(error)
      if (isForbidden)
        throw new UserError(
          `The text of ${name} does not give all the routes, and ${reason}. Write the routes as literals, or leave out --no-run.`,
        )
      if (!isUninstalled || config.routes.length + config.folders.length === 0)
        throw new UserError(
          `Cannot run ${name}: ${reason}. ${isUninstalled ? "Install the app's packages" : 'Mend it'}, or set the \`dir\` option to scan a folder instead.`,
        )
      served = leaveOpen(
        app,
        config,
        `Only running the file would tell them, and ${reason}. Install the app's packages.`,
      )
    }
  }
  if (!served && (exported.kind !== 'list' || config.unknown.length > 0))
    throw new UserError(
      `${name}: its default export is not a list of routes. Build it with the helpers of @react-router/dev/routes.`,
    )
  const routes = [...listed(config), ...config.folders.flatMap((each) => scan(app, each.path, each.folder))]
  return { folders: [], routes: { file, routes }, served }
}

/** Remix reads its routes folder, and adds what its `routes` option gives. */
async function readRemixRoutes(app: AppReader, options: AppOptions, appDirectory: string): Promise<FrameworkConfig> {
  const ignored = asTexts(await options.read('ignoredRouteFiles')) ?? []
  const config = new RouteConfig(app.root, appDirectory)
  if (options.at('routes').kind !== 'primitive') config.addRemixOption(options.at('routes'))
  const served = leaveOpen(
    app,
    config,
    'Only running the config would tell them. Name them in the `routes` option of typed-paths.',
  )
  // Where the option cannot be read, the package's usual folder is a better answer than none.
  if (config.unknown.length > 0 && config.folders.length === 0 && app.dependencies.has('remix-flat-routes'))
    return { served }
  const added = config.folders.map(({ folder }) => folder)
  const own = flatFolder(appDirectory, 'routes', ignored)
  const isReplaced = ignored.some((glob) => /^\*\*(?:\/\*)?$/.test(glob)) || added.some(({ dir }) => dir === own.dir)
  return {
    folders: isReplaced ? added : [own, ...added],
    routes: config.routes.length > 0 ? { file: options.file, routes: listed(config) } : undefined,
    outputFolder: appDirectory,
    served,
  }
}

/** What the configs of React Router's framework mode, or of Remix, say. */
export async function readConfig(app: AppReader, { hasDir, convention }: Chosen): Promise<FrameworkConfig> {
  const options = findAppOptions(app)
  const appDirectory = path.resolve(app.root, asText(await options?.read('appDirectory')) ?? 'app')
  const base = asText(await options?.read('basename'))
  const hasPackage = app.dependencies.has('@react-router/dev') || app.dependencies.has('@remix-run/route-config')
  const mayList = !hasDir && (convention === undefined ? hasPackage : convention === 'react-router')
  const file = mayList ? app.findScript(path.join(appDirectory, 'routes')) : undefined
  const isRemix = options && !hasPackage && !options.file.includes('react-router.config')
  const routes = file
    ? await readRoutesFile(app, file)
    : isRemix
      ? await readRemixRoutes(app, options, appDirectory)
      : {}
  const { locales, served = [] } = readParaglide(app)
  // A convention that the user chose is for the usual folder, whatever the config does with it.
  const chosen = convention !== undefined && !file ? { folders: undefined } : {}
  return {
    ...routes,
    ...chosen,
    base,
    routerAddsBase: base !== undefined,
    locales,
    served: [...served, ...(routes.served ?? [])],
  }
}
