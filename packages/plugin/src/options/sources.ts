import path from 'node:path'
import type { Convention } from '../frameworks/convention.ts'
import { customConvention } from '../frameworks/custom.ts'
import type { Framework } from '../frameworks/framework.ts'
import { CONVENTIONS, frameworkOf } from '../frameworks/index.ts'
import { findRouteConfig } from '../frameworks/react-router/route-config.ts'
import { relativePath } from '../support/file-paths.ts'
import { isFolder } from '../support/file-system.ts'
import { parsePattern, type Segment } from '../support/grammar.ts'
import { detectConvention, detectFolder, detectRoutes, noRoutesFolder } from './detect.ts'
import type { Options, RoutesFolder } from './types.ts'

/** One place that routes come from. */
export interface SourceSettings {
  /** The routes folder or, with `routeConfig`, the folder that holds that file. Absolute. */
  dir: string
  /** React Router's `routes.ts`, which is run in place of a scan. Absolute. */
  routeConfig?: string
  convention: Convention
  /** The convention's framework, if it has one. */
  framework: Framework | undefined
  extensions: readonly string[]
  ignore: readonly string[]
  prefix: readonly Segment[]
}

function chooseFolders(options: Options, root: string, dependencies: ReadonlySet<string>): RoutesFolder[] {
  const { dir, convention } = options
  if (dir !== undefined) return [dir].flat().map((folder) => (typeof folder === 'string' ? { dir: folder } : folder))
  if (convention === undefined) return detectRoutes(root, dependencies)
  return [{ dir: detectFolder(root, typeof convention === 'string' ? convention : undefined) }]
}

/** The globs of `ignore`, for one folder. Those written from the root work too. */
function ignoreIn(options: Options, root: string, dir: string): string[] {
  const fromRoot = `${relativePath(root, dir)}/`
  return [options.ignore ?? []].flat().flatMap((written) => {
    const glob = written.replace(/^\.\//, '')
    return glob.startsWith(fromRoot) ? [glob, glob.slice(fromRoot.length)] : [glob]
  })
}

function extensionsFor(options: Options, convention: Convention, dependencies: ReadonlySet<string>): readonly string[] {
  if (options.extensions) return options.extensions.map((extension) => extension.replace(/^\.?/, '.'))
  const added = Object.entries(frameworkOf(convention.name)?.extensionPackages ?? {}).filter(([name]) =>
    dependencies.has(name),
  )
  // A convention may test for its own list, to tell that the user has set none.
  return added.length > 0
    ? [...convention.extensions, ...added.map(([, extension]) => extension)]
    : convention.extensions
}

function usesRouteConfig({ dir, convention }: Options, dependencies: ReadonlySet<string>): boolean {
  if (dir !== undefined) return false
  if (convention !== undefined) return convention === 'react-router'
  return dependencies.has('@react-router/dev') || dependencies.has('@remix-run/route-config')
}

/** Decides which folders to read, and how, from the options and what the app has. */
export async function resolveSources(
  options: Options,
  root: string,
  dependencies: ReadonlySet<string>,
): Promise<SourceSettings[]> {
  const routeConfig = usesRouteConfig(options, dependencies) ? await findRouteConfig(root) : undefined
  const folders: RoutesFolder[] = routeConfig
    ? [{ dir: path.dirname(routeConfig), convention: 'react-router' }]
    : chooseFolders(options, root, dependencies)
  return folders.map((folder) => {
    const dir = path.resolve(root, folder.dir)
    if (!isFolder(dir)) throw noRoutesFolder(root, [folder.dir])
    const chosen = folder.convention ?? options.convention ?? detectConvention(root, dir, dependencies)
    const convention = typeof chosen === 'function' ? customConvention(chosen) : CONVENTIONS[chosen]
    return {
      dir,
      routeConfig,
      convention,
      framework: frameworkOf(convention.name),
      extensions: extensionsFor(options, convention, dependencies),
      ignore: ignoreIn(options, root, dir),
      prefix: parsePattern(folder.prefix ?? '/'),
    }
  })
}
