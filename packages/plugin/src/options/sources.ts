import path from 'node:path'
import type { Convention } from '../frameworks/convention.ts'
import { customConvention } from '../frameworks/custom.ts'
import type {
  ConfiguredFolder,
  Framework,
  FrameworkConfig,
  ReadPage,
  RouteList,
  Served,
} from '../frameworks/framework.ts'
import { CONVENTIONS, frameworkOf, FRAMEWORKS } from '../frameworks/index.ts'
import { withDot } from '../frameworks/segments.ts'
import type { AppReader } from '../source/app-reader.ts'
import { UnreadRouterError } from '../support/errors.ts'
import { pathInside } from '../support/file-paths.ts'
import { isFolder } from '../support/file-system.ts'
import { parsePattern, type Segment } from '../support/grammar.ts'
import { readEntry } from '../table/entry.ts'
import {
  describeUnreadRouter,
  detectConvention,
  detectFolders,
  frameworksIn,
  noRoutes,
  noRoutesFolder,
  placesOf,
  type Candidate,
} from './detect.ts'
import { ignoreIn } from './ignore.ts'
import { findRouter, servesFolder, type Router } from './router.ts'
import type { Options, RoutesFolder } from './types.ts'

/** A routes folder, and how to read it. */
export interface SourceSettings {
  /** Absolute. */
  dir: string
  convention: Convention
  /** The convention's framework, if it has one. */
  framework: Framework | undefined
  extensions: readonly string[]
  ignore: readonly string[]
  prefix: readonly Segment[]
  readPage: ReadPage | undefined
  yields: boolean
}

/** Where an app's routes come from. */
export interface Sources {
  folders: SourceSettings[]
  /** The routes that a config or a router lists, and the name of their framework. */
  listed: (RouteList & { framework: string; isInCode: boolean }) | undefined
  frameworks: Framework[]
  /** What the configs of those frameworks say. */
  config: FrameworkConfig
  /** Says that the default folder was read in an app whose own router is not. That fails `check`. */
  unreadRouter: string | undefined
}

function conventionFrom(chosen: Options['convention']): Convention | undefined {
  return typeof chosen === 'function' ? customConvention(chosen) : chosen && CONVENTIONS[chosen]
}

const givenFolders = ({ dir = [] }: Options): RoutesFolder[] =>
  [dir].flat().map((each) => (typeof each === 'string' ? { dir: each } : each))

async function readCandidates(options: Options, app: AppReader): Promise<Candidate[]> {
  const names = [options, ...givenFolders(options)].map(({ convention }) => conventionFrom(convention)?.name)
  const chosen = names.flatMap((name) => frameworkOf(name) ?? [])
  const candidates: Candidate[] = []
  for (const framework of new Set([...chosen, ...(frameworkOf(names[0]) ? [] : frameworksIn(app.dependencies))])) {
    const config =
      (await framework.readConfig?.(app, { hasDir: options.dir !== undefined, convention: names[0] })) ?? {}
    app.files.imports.addAliases(config.aliases ?? {})
    candidates.push({ framework, config, isCertain: framework.packages.some((name) => app.dependencies.has(name)) })
  }
  return candidates
}

/** A folder of the `dir` option, with what the config says of that folder or else of its convention. */
function completeFolder(
  root: string,
  given: RoutesFolder,
  options: Options,
  candidates: readonly Candidate[],
): ConfiguredFolder {
  const roots = [root, ...candidates.flatMap(({ config }) => config.viteRoot ?? [])]
  const dir = roots.map((each) => path.resolve(root, each, given.dir)).find(isFolder)
  if (dir === undefined) throw noRoutesFolder(root, [given.dir])
  const convention = conventionFrom(given.convention ?? options.convention) ?? detectConvention(root, dir, candidates)
  const places = candidates
    .flatMap((each) => placesOf(root, each))
    .filter((place) => place.convention.name === convention.name)
  const same = places.find((place) => path.resolve(root, place.dir) === dir)
  const prefix = given.prefix === undefined ? same?.prefix : parsePattern(given.prefix)
  return { convention, ...(same ?? places[0]), dir, prefix, yields: same?.yields }
}

function toSource(root: string, folder: ConfiguredFolder, options: Options): SourceSettings {
  const { convention, prefix = [], yields = false } = folder
  const dir = path.resolve(root, folder.dir)
  const framework = frameworkOf(convention.name)
  return {
    dir,
    convention,
    framework,
    // A convention may test for its own list, to tell that nobody has set one.
    extensions: options.extensions?.map(withDot) ?? folder.extensions ?? convention.extensions,
    ignore: [...(folder.ignore ?? []), ...ignoreIn(options, root, dir)],
    prefix,
    readPage:
      folder.readPage ?? framework?.fileRouting.find((each) => each.convention.name === convention.name)?.readPage,
    yields,
  }
}

/** A router that is built from files adds no export. Its other routes, but for a 404 page, still take links. */
function besideFiles({ framework, config }: Router): Candidate {
  const { routes, served = [], ...rest } = config
  const entries = routes.routes.flatMap(
    ({ read }) => readEntry({ file: undefined, source: '', strict: false }, read).entry ?? [],
  )
  const added = entries.flatMap(({ shape, segments }): Served[] =>
    shape.startsWith('/*') ? [] : [{ kind: 'alias', segments }],
  )
  const routerNames = entries.flatMap(({ routerName }) => routerName ?? [])
  return {
    framework,
    isCertain: true,
    config: { ...rest, routerNames, served: [...served.filter(({ kind }) => kind !== 'unknown'), ...added] },
  }
}

/** The first config that has a value gives it, and lists add up. */
function mergeConfigs(configs: readonly FrameworkConfig[]): FrameworkConfig {
  const entries = configs
    .toReversed()
    .flatMap((config) => Object.entries(config).filter(([, value]) => value !== undefined))
  return { ...Object.fromEntries(entries), served: configs.flatMap(({ served = [] }) => served) }
}

/** Decides where routes come from, by the options and by what the app has. */
export async function resolveSources(options: Options, app: AppReader): Promise<Sources> {
  const { root } = app
  app.files.imports.addLibraries(FRAMEWORKS.flatMap(({ packages, libraries = [] }) => [...packages, ...libraries]))
  const candidates = await readCandidates(options, app)
  const isDetected = options.dir === undefined && options.convention === undefined
  const lister = options.dir === undefined ? candidates.find(({ config }) => config.routes) : undefined
  const detected =
    options.dir === undefined && lister?.config.folders?.length !== 0
      ? detectFolders(root, lister ? [lister] : candidates, conventionFrom(options.convention))
      : undefined
  let folders =
    detected?.folders ?? givenFolders(options).map((given) => completeFolder(root, given, options, candidates))
  const certain = folders.length > 0 ? candidates.filter(({ isCertain }) => isCertain) : []
  const mayBeInCode = isDetected && !lister && certain.every(({ framework }) => framework.hasOwnRouter)
  const isListed = Object.keys(options.routes ?? {}).length > 0
  const triesAll = options.router !== undefined || (folders.length === 0 && !isListed && candidates.length === 0)
  const router =
    options.router !== undefined || mayBeInCode ? await findRouter(app, options.router, triesAll) : undefined
  const unreadRouter = isDetected && !isListed && !router ? describeUnreadRouter(root, app.dependencies) : undefined
  const isFileBased =
    options.router === undefined && folders.length > 0 && (certain.length > 0 || !router || router.config.servesFiles)
  const inCode = router && (isFileBased ? besideFiles(router) : { ...router, isCertain: true })
  if (router && !isFileBased) {
    for (const remark of options.links?.complete ? [] : (router.config.remarks ?? [])) app.remark(remark)
    const isServed = (folder: ConfiguredFolder): boolean =>
      servesFolder(app, router.config, folder, ignoreIn(options, root, path.resolve(root, folder.dir)))
    if (isDetected && !router.config.servesFiles) folders = folders.filter(isServed)
  }
  const listing = [inCode, lister].find((each) => each?.config.routes)
  if (folders.length === 0 && !listing && !isListed)
    throw unreadRouter ? new UnreadRouterError(unreadRouter) : noRoutes(root, detected?.looked ?? [])
  const sources = folders.map((folder) => toSource(root, folder, options))
  const inUse = [
    inCode ?? [],
    candidates.filter((each) => each === lister || sources.some(({ framework }) => framework === each.framework)),
  ].flat()
  const used = inUse.length > 0 ? inUse : candidates.filter(({ isCertain }) => isCertain)
  const config = mergeConfigs(used.map((each) => each.config))
  // Beside the source's top folder, which every tsconfig includes.
  const top =
    router && !isFileBased && sources.length === 0
      ? /^(?:[^/]+(?=\/))?/.exec(pathInside(root, router.config.routes.file) ?? '')![0]
      : undefined
  return {
    folders: sources,
    listed: listing && { ...listing.config.routes!, framework: listing.framework.name, isInCode: listing === inCode },
    frameworks: [...new Set(used.map(({ framework }) => framework))],
    config: { outputFolder: top, ...config },
    unreadRouter:
      unreadRouter &&
      `${unreadRouter} If the files in ${folders[0]!.dir} are its routes, confirm that with the \`dir\` option.`,
  }
}
