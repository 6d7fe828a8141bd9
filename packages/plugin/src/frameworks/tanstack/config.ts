import path from 'node:path'
import type { AppReader } from '../../source/app-reader.ts'
import type { Module } from '../../source/evaluate/index.ts'
import type { Chosen, FrameworkConfig, RouterConfig } from '../framework.ts'
import { servedByNitro } from '../nitro-plugin.ts'
import { readParaglide } from '../paraglide.ts'
import { readCodeRoutes } from './code-routes.ts'
import { createConvention } from './convention.ts'
import { readOptions, type GeneratorOptions } from './options.ts'
import { readRouterOptions } from './router.ts'
import { VIRTUAL_PACKAGE, VirtualRoutes } from './virtual-routes.ts'

function readRoutes(app: AppReader, { dir, naming, virtual }: GeneratorOptions, { hasDir }: Chosen): FrameworkConfig {
  // Looking for `__virtual` files takes another scan, which only an app that can have them should pay for.
  if (hasDir || (!virtual && !app.dependencies.has(VIRTUAL_PACKAGE)))
    return { folders: [{ dir, convention: createConvention(naming) }] }
  const gathered = new VirtualRoutes(app, naming)
  if (virtual) gathered.addRoot(virtual, dir)
  else gathered.addFolder(dir, [])
  const { folders, routes, served, sources } = gathered
  return {
    folders,
    routes: sources[0] ? { file: sources[0], routes } : undefined,
    served,
    outputFolder: path.dirname(dir),
  }
}

/** Adds what holds however the routes are declared. */
async function complete<Routes extends FrameworkConfig>(
  app: AppReader,
  options: GeneratorOptions,
  routes: Routes,
): Promise<Routes> {
  const { locales, served = [] } = readParaglide(app)
  return {
    ...routes,
    ...(await readRouterOptions(app, options, locales !== undefined)),
    locales,
    served: [...served, ...(routes.served ?? []), ...servedByNitro(app)],
  }
}

export function readConfig(app: AppReader, chosen: Chosen): Promise<FrameworkConfig> {
  const options = readOptions(app)
  return complete(app, options, readRoutes(app, options, chosen))
}

export async function readRouter(
  app: AppReader,
  files: readonly Module[] | undefined,
): Promise<RouterConfig | undefined> {
  const routes = await readCodeRoutes(app, files)
  return routes && complete(app, readOptions(app), routes)
}
