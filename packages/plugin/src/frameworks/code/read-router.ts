import type { AppReader } from '../../source/app-reader.ts'
import type { Module } from '../../source/evaluate/index.ts'
import { importsOf } from '../../source/imports.ts'
import { UserError } from '../../support/errors.ts'
import { formatPattern, type Segment } from '../../support/grammar.ts'
import type { RouterConfig, Served } from '../framework.ts'
import { literal } from '../segments.ts'
import { readAdded } from './additions.ts'
import { baseOf } from './base.ts'
import { Callers } from './callers.ts'
import { readChanges } from './changes.ts'
import type { RouterDialect } from './dialect.ts'
import { isFromOurModules, servesFiles } from './file-routes.ts'
import { Globs } from './globs.ts'
import type { Search } from './importers.ts'
import { listRoutes } from './listing.ts'
import { findDeclaring, isForTests, mentionOf, sitesIn } from './sites.ts'
import { readUnregistered } from './unregistered.ts'
import { readExported, readTrees, type Reading, type Trees } from './trees.ts'
import { describeUnmounted, describeUnknown } from './unknown.ts'
import { helperValue } from './uses.ts'

/** An unmounted list's routes may lie below any open prefix, and so take links there. */
function servedBy({ roots, unmounted }: Trees): Served[] {
  const prefixes = [[], ...roots.flatMap(({ tree }) => tree.open)]
  return unmounted.flatMap(({ tree }) =>
    tree.routes
      .filter(({ segments }) => segments.flat().some(({ sigil }) => !sigil))
      .flatMap(({ segments }) =>
        prefixes.map((prefix) => ({ kind: 'alias' as const, segments: [...prefix, ...segments] })),
      ),
  )
}

/** Whether a module imports this router. It may not parse, and then has the imports before its fault. */
function isForRouter({ source }: Module, { packages }: RouterDialect): boolean {
  return importsOf(source).some(({ specifier }) => packages.test(specifier))
}

function toConfig(trees: Trees, dialect: RouterDialect, isFromFiles: boolean): RouterConfig {
  const { roots, unmounted } = trees
  const bases = roots.map(({ parts, tree }) => baseOf(parts, tree.base))
  const [main] = roots as [Reading]
  // Routers with bases of their own each keep theirs as a prefix.
  const isShared = bases.every(({ path }) => path === bases[0]!.path)
  const prefixes = bases.map(({ path = '' }): Segment[] =>
    isShared
      ? []
      : path
          .split(/[#/]/)
          .filter(Boolean)
          .map((name) => [literal(name)]),
  )
  const unknown = roots
    .flatMap(({ tree }, index) =>
      tree.unknown.map((each) => ({ ...each, prefix: [...prefixes[index]!, ...each.prefix] })),
    )
    .filter(({ value }) => !isFromOurModules(value))
  const unclosed = roots.flatMap(({ tree }, index) => tree.unclosed.map((path) => [...prefixes[index]!, ...path]))
  const routes = roots.flatMap(({ tree, parts }, index) =>
    listRoutes(tree.routes, dialect, prefixes[index]!, parts?.isStrict ?? false),
  )
  return {
    routes: { file: main.at.scope.module.file, routes },
    base: isShared ? bases[0]!.path : undefined,
    unreadBase: bases.find(({ unread }) => unread)?.unread,
    routerAddsBase: !main.parts?.leavesBase && !main.tree.hasBaseInPaths,
    routerBases: prefixes.filter(({ length }) => length > 0).map(formatPattern),
    served: [
      ...[...unknown.map(({ prefix }) => prefix), ...unclosed].map((segments) => ({
        kind: 'unknown' as const,
        segments,
      })),
      ...servedBy(trees),
    ],
    servesFiles: isFromFiles,
    remarks: [...describeUnknown(unknown), ...unmounted.map(({ at }) => describeUnmounted(at))],
  }
}

/**
 * Reads the routes that an app declares in code for one router, without running it.
 * @param named The files that have the router. Without them, all of the app's code is searched.
 * @throws A `UserError` if the only file that may have the router does not parse.
 */
export async function readRouter(
  dialect: RouterDialect,
  app: AppReader,
  named: readonly Module[] | undefined,
): Promise<RouterConfig | undefined> {
  const globs = new Globs(app, dialect.folders)
  const callers = new Callers()
  const evaluator = app.createEvaluator(
    (hole) => globs.valueOf(hole) ?? callers.valueOf(hole) ?? helperValue(hole, dialect),
  )
  // A link behind a flag must compile while the flag is off.
  evaluator.opensFlags = true
  const own = (modules: readonly Module[]): Module[] => modules.map(({ file }) => evaluator.module(file))
  const search: Search = async (pattern) => own(await app.filesMentioning(pattern))
  const mentioning = (await search(mentionOf(dialect))).filter((module) => !isForTests(module))
  const files = named ? own(named) : mentioning
  const sites = files.flatMap((module) => sitesIn(module, dialect))
  for (const { value } of sites) if (value.kind !== 'element') await callers.find(value.at, search)
  const others = mentioning.filter((module) => !files.includes(module)).flatMap((module) => sitesIn(module, dialect))
  const declaring = await findDeclaring([...sites, ...others], mentioning, search)
  const trees = sites.length > 0 || !named ? readTrees(sites, dialect, declaring) : readExported(files, dialect)
  const [main] = trees.roots
  let isFromFiles = false
  if (main) {
    await readChanges(evaluator.modulesRead, dialect, main.tree, search)
    const adders = dialect.adders ? await search(new RegExp(`\\b(?:${dialect.adders.join('|')})\\b`)) : []
    const before = main.tree.unknown.length
    readAdded(adders, dialect, main.tree, main.parts?.discover)
    // Which router a call adds to is not known, so any may have the routes that were not read.
    const added = adders.length > 0 ? main.tree.unknown.slice(before) : []
    for (const { tree, parts } of trees.roots.slice(1)) {
      tree.unknown.push(...added)
      readAdded([], dialect, tree, parts?.discover)
    }
    // Later, a glob may be read only to find a route's component.
    isFromFiles = servesFiles(trees.roots, dialect, globs)
    const isOpenAtRoot = main.tree.unknown.some(({ prefix }) => prefix.length === 0)
    if (!named && !isFromFiles && (isOpenAtRoot || dialect.takesMoreRoutes))
      await readUnregistered(dialect, main.tree, search)
  }
  // While a file is half edited, the last good routes stay.
  const isNeeded = (module: Module): boolean => !files.includes(module) || isForRouter(module, dialect)
  const isOpen = !main || trees.roots.some(({ tree }) => tree.unknown.length > 0)
  const fault = (isOpen ? evaluator.modulesRead : files).find(
    (module) => module.isParsed && module.fault && isNeeded(module),
  )?.fault
  if (fault) throw new UserError(`${fault}, so the app's routes cannot be read. Mend it.`)
  // Of a router with no known route, it is not plain that it leaves a folder out.
  const isBlank =
    !named &&
    trees.roots.every(({ tree }) => tree.routes.length === 0) &&
    sites.every(({ use }) => use.role.type !== 'unread')
  return main && toConfig(trees, dialect, isFromFiles || isBlank)
}
