import path from 'node:path'
import { importVite } from '../../source/app-packages.ts'
import type { AppReader } from '../../source/app-reader.ts'
import { messageOf, UserError } from '../../support/errors.ts'
import { relativePath } from '../../support/file-paths.ts'
import type { Chosen, FrameworkConfig } from '../framework.ts'
import { RANK, readReactRouterPath } from './path.ts'

/** A route of `routes.ts` that has a URL. */
interface ConfiguredRoute {
  /** Its full path, in React Router's syntax. */
  path: string
  /** Absolute. */
  file: string
  rank: number
}

interface ConfigEntry {
  path?: string
  index?: boolean
  file: string
  children?: unknown
}

/** Runs a config file as React Router does: through the app's Vite, without the app's plugins. */
async function runConfig(root: string, file: string): Promise<{ value: unknown; dependencies: string[] }> {
  try {
    const vite = await importVite(root, '@react-router/dev')
    if (!vite?.runnerImport) throw Error('Install Vite 6.1 or later')
    const { module, dependencies } = await vite.runnerImport<{ default: unknown }>(file, { root, logLevel: 'silent' })
    return { value: await module.default, dependencies: dependencies.map((dependency) => path.resolve(dependency)) }
  } catch (error) {
    throw new UserError(
      `Cannot run ${relativePath(root, file)}: ${messageOf(error)}. Mend it, or set the \`dir\` option to scan a folder instead.`,
    )
  }
}

function flatten(entries: unknown, parentPath: string, appDirectory: string): ConfiguredRoute[] {
  if (!Array.isArray(entries) || entries.some((entry: ConfigEntry | undefined) => typeof entry?.file !== 'string')) {
    throw new UserError(
      'its default export is not a list of routes. Build it with the helpers of @react-router/dev/routes.',
    )
  }
  return (entries as ConfigEntry[]).flatMap(({ path: own, index, file, children = [] }) => {
    // A child's path may be absolute, and then repeats its parent's.
    const fullPath = own?.startsWith('/') ? own : own ? `${parentPath}/${own}` : parentPath
    const route = { path: fullPath, file: path.resolve(appDirectory, file), rank: index ? RANK.index : RANK.route }
    return [...(index || typeof own === 'string' ? [route] : []), ...flatten(children, fullPath, appDirectory)]
  })
}

/** @throws A `UserError` if the file does not run, or yields no list of routes. */
async function loadRouteConfig(
  root: string,
  file: string,
): Promise<{ routes: ConfiguredRoute[]; dependencies: string[] }> {
  const appDirectory = path.dirname(file)
  // `flatRoutes()` and `getAppDirectory()` read this.
  Object.assign(globalThis, { __reactRouterAppDirectory: appDirectory })
  const { value, dependencies } = await runConfig(root, file)
  try {
    return { routes: flatten(value, '', appDirectory), dependencies }
  } catch (error) {
    throw new UserError(`${relativePath(root, file)}: ${messageOf(error)}`)
  }
}

/** The routes of the app's `routes.ts`, which is in the `appDirectory` of its React Router config. */
export async function readConfig(app: AppReader, { hasDir, convention }: Chosen): Promise<FrameworkConfig> {
  const hasPackage = app.dependencies.has('@react-router/dev') || app.dependencies.has('@remix-run/route-config')
  if (hasDir || !(convention === undefined ? hasPackage : convention === 'react-router')) return {}
  const appDirectory = (await app.config('react-router.config')?.read('appDirectory')) as string | undefined
  const file = app.findScript(path.join(appDirectory ?? 'app', 'routes'))
  if (!file) return {}
  // `flatRoutes()` makes the result depend on which files there are.
  app.listFiles(path.dirname(file))
  app.readText(file)
  const { routes, dependencies } = await loadRouteConfig(app.root, file)
  for (const dependency of dependencies) app.readText(dependency)
  const listed = routes.map((route) => ({
    file: route.file,
    read: () => ({ segments: readReactRouterPath(route.path), rank: route.rank }),
  }))
  return { folders: [], routes: { file, routes: listed } }
}
