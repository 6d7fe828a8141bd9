import path from 'node:path'
import type { ConfiguredFolder, Framework, RouterConfig } from '../frameworks/framework.ts'
import { FRAMEWORKS } from '../frameworks/index.ts'
import type { AppReader } from '../source/app-reader.ts'
import type { Module } from '../source/evaluate/index.ts'
import { importsOf } from '../source/imports.ts'
import { UnreadRouterError, UserError } from '../support/errors.ts'
import { readEntry } from '../table/entry.ts'
import { looseShapeOf } from '../table/overrides.ts'
import type { Entry } from '../table/types.ts'
import { describeUnreadRouter, frameworksIn } from './detect.ts'

/** A router that is declared in code. */
export interface Router {
  framework: Framework
  config: RouterConfig
}

function openRouterFile(app: AppReader, written: string): Module {
  const file = app.findFile(written)
  if (!file)
    throw new UserError(`The option \`router\` has ${written}, which is not a file. Give its path from the root.`)
  return app.evaluator.module(file)
}

const importsReadRouter = ({ source }: Module): boolean =>
  frameworksIn(new Set(importsOf(source).map(({ specifier }) => specifier))).length > 0

/**
 * The app's router: in the files of the `router` option, or wherever it is found.
 * @param triesAll Whether to look for routers that package.json does not name.
 * @throws A `UserError` if those files have none.
 */
export async function findRouter(
  app: AppReader,
  named: string | readonly string[] | undefined,
  triesAll: boolean = named !== undefined,
): Promise<Router | undefined> {
  const files = named === undefined ? undefined : [named].flat().map((file) => openRouterFile(app, file))
  const unread = describeUnreadRouter(app.root, app.dependencies)
  // A bare list of routes looks much the same in any router, but does not mean the same.
  if (unread && files && !files.some(importsReadRouter)) throw new UnreadRouterError(unread)
  const routers: Router[] = []
  const own = frameworksIn(app.dependencies).filter((framework) => 'readRouter' in framework)
  for (const framework of triesAll && own.length === 0 ? FRAMEWORKS : own) {
    const config = await framework.readRouter?.(app, files)
    if (config) routers.push({ framework, config })
  }
  const [first, second] = routers.sort((a, b) => b.config.routes.routes.length - a.config.routes.routes.length)
  if (files && !first) {
    const fault = files.find((file) => file.fault)?.fault
    throw new UserError(
      `${fault ?? `Found no routes in ${files.map(({ name }) => name).join(' or ')}`}. Point the \`router\` option at the file that makes the router.`,
    )
  }
  if (!files && second?.config.routes.routes.length)
    app.remark(
      `The app has routers of ${first!.framework.name} and of ${second.framework.name}, and only the first is read. Choose one with the \`router\` option.`,
    )
  return first
}

/** Whether a router has a route for each file that a folder's convention takes for one, of which there must be some. */
export function servesFolder(
  app: AppReader,
  { routes }: RouterConfig,
  { dir, convention }: ConfiguredFolder,
  ignore: readonly string[],
): boolean {
  const origin = { file: undefined, source: '', strict: false }
  const shapesOf = (entries: readonly (Entry | undefined)[]): string[] =>
    entries.flatMap((entry) => (entry ? looseShapeOf(entry) : []))
  const files = app.listFiles(path.resolve(app.root, dir), ignore)
  const own = shapesOf(files.map((file) => readEntry(origin, () => convention.read(file, convention.extensions)).entry))
  if (own.length === 0) return false
  const served = new Set(shapesOf(routes.routes.map(({ read }) => readEntry(origin, read).entry)))
  return own.every((shape) => served.has(shape))
}
