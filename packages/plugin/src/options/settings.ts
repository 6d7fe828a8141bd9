import fs from 'node:fs'
import path from 'node:path'
import type { Framework, FrameworkConfig, HostModules, LinkComponent, Served } from '../frameworks/framework.ts'
import type { AppReader, Run } from '../source/app-reader.ts'
import { UsageError, UserError } from '../support/errors.ts'
import { pathInside, relativePath } from '../support/file-paths.ts'
import { findUp, isFile, isFolder } from '../support/file-system.ts'
import { formatPattern, parsePattern } from '../support/grammar.ts'
import { isOurs } from '../support/marker.ts'
import { resolveBases, type Bases } from './base.ts'
import { findUnusedIgnores, ignoreIn } from './ignore.ts'
import { findParseNames } from './parse-names.ts'
import { resolveSources, type Sources, type SourceSettings } from './sources.ts'
import type { LinkOptions, Options } from './types.ts'
import { readViteAliases } from './vite-aliases.ts'

export type { LinkComponent }

/** What the plugin needs to know of the tool that runs it. Paths are absolute. */
export interface Host extends HostModules, Run {
  /** Vite's, which a framework may have moved below the app's. */
  root: string
  /** Vite's `base`. */
  base?: string | undefined
  publicDir?: string | false | undefined
  outDir?: string | undefined
  /** The keys of Vite's `server.proxy`. */
  proxied?: readonly string[] | undefined
}

export type LinkFramework = 'react' | 'vue'

/** The options and what the app's configs say, with every default filled in and every path absolute. */
export interface Settings
  extends Bases, Pick<Sources, 'unreadRouter'>, Pick<FrameworkConfig, 'urlStyle' | 'encodeLiteral' | 'urlRules'> {
  root: string
  host: Host
  /** The routes folders. */
  sources: readonly SourceSettings[]
  /** The routes that a config or a router lists, and the globs that leave some out, relative to its folder. */
  listed: (NonNullable<Sources['listed']> & { ignore: readonly string[] }) | undefined
  frameworks: readonly Framework[]
  /** The `routes` option, as pairs of name and pattern. */
  declaredRoutes: readonly (readonly [name: string, pattern: string])[]
  /** The `names` option, by pattern in its standard spelling. */
  pinnedNames: ReadonlyMap<string, string>
  /** The files that the declaration may go to, in order of preference. Empty with `dts: false`. */
  declarationFiles: readonly string[]
  moduleFile: string | undefined
  /** The names under which the app asks that module for `parse`. */
  parseNames: readonly string[]
  trailingSlash: boolean
  /** Whether an option sets it, and so overrules what pages say. */
  isTrailingSlashChosen: boolean
  numbers: boolean
  literalUrls: boolean
  typesFullUrls: boolean
  inline: boolean
  dataTypes: boolean
  deadLinks: NonNullable<Options['deadLinks']>
  links: LinkOptions
  /** The prefixes that a link may have or leave out. */
  locales: readonly string[]
  /** The bases of an app's several routers, which their links leave out. */
  routerBases: readonly string[]
  /** What the configs say is served besides the routes. `Project.served` adds what the pages say. */
  served: readonly Served[]
  /** Names that the router has besides those of the routes. */
  routerNames: readonly string[]
  /** The folders whose files are served as they are. */
  publicFolders: readonly string[]
  /** The app's own packages. */
  dependencies: ReadonlySet<string>
  /** Whose `Link` to declare. Declaring one that the app lacks would be an error under `skipLibCheck: false`. */
  linkFrameworks: readonly LinkFramework[]
  /** The `virtual:paths…` modules that the host can load; `undefined` for all. */
  virtualModules: readonly string[] | undefined
  linkComponent: LinkComponent | undefined
  /** Remarks on the options and the configs, to show once. */
  warnings: readonly string[]
}

/** Every file that the plugin may write. */
export function generatedFiles({ declarationFiles, moduleFile }: Settings): readonly string[] {
  return moduleFile ? [...declarationFiles, moduleFile] : declarationFiles
}

function findLinkFrameworks(
  root: string,
  dependencies: ReadonlySet<string>,
  used: readonly Framework[],
): LinkFramework[] {
  const packages = { react: ['react', '@types/react', 'preact'], vue: ['vue'] }
  const frameworks = ['react', 'vue'] as const
  const declared = frameworks.filter(
    (framework) =>
      packages[framework].some((name) => dependencies.has(name)) || used.some(({ brings }) => brings === framework),
  )
  if (declared.length > 0) return declared
  return frameworks.filter((framework) =>
    findUp(root, `node_modules/${framework === 'react' ? '@types/react' : 'vue'}`),
  )
}

function outputFolder(root: string, { folders: [first], listed, config }: Sources): string {
  if (config.outputFolder !== undefined) return path.resolve(root, config.outputFolder)
  if (first) return pathInside(first.dir, root) === undefined ? path.dirname(first.dir) : root
  return listed ? path.dirname(listed.file) : ([path.join(root, 'src')].find(isFolder) ?? root)
}

/** Version 0.1 started an output's path at Vite's root. A file that it wrote there stays, since the app imports it. */
function outputFile(name: string, root: string, viteRoot: string | undefined): string {
  const earlier = viteRoot && path.resolve(root, viteRoot, name)
  const isKept = earlier && isFile(earlier) && isOurs(fs.readFileSync(earlier))
  return isKept ? earlier : path.resolve(root, name)
}

function resolveOutputs(
  { dts = true, module = false }: Options,
  root: string,
  sources: Sources,
): Pick<Settings, 'declarationFiles' | 'moduleFile'> {
  const folder = outputFolder(root, sources)
  const named = (name: string): string => outputFile(name, root, sources.config.viteRoot)
  const beside = (name: string): string => path.join(folder, name)
  const declarationFiles =
    typeof dts === 'string' ? [named(dts)] : dts ? ['paths.d.ts', 'virtual-paths.d.ts'].map(beside) : []
  const moduleFile = typeof module === 'string' ? named(module) : module ? beside('paths.ts') : undefined
  if (typeof dts === 'string' && declarationFiles[0]!.replace(/\.d(\.\w+)$/, '$1') === moduleFile) {
    throw new UsageError(
      `TypeScript skips ${dts} while ${relativePath(root, moduleFile)} is beside it. Give \`dts\` or \`module\` another name.`,
    )
  }
  return { declarationFiles, moduleFile }
}

/** @throws A `UserError` if there are no routes to read, or more than one way to read them. */
export async function resolveSettings(options: Options, host: Host, app: AppReader): Promise<Settings> {
  const { root, dependencies } = app
  app.files.imports.addAliases(readViteAliases(app))
  const sources = await resolveSources(options, app)
  const { folders, listed, frameworks, config } = sources
  // URLs without their base would be written, and pass every check.
  if (options.base === true && app.unreadKeys.some((key) => /base/i.test(key)))
    throw new UserError(app.remarks.join('\n'))
  if (options.base === true && config.unreadBase) throw new UserError(config.unreadBase)
  const { warning, ...bases } = resolveBases(options.base, config, host.base)
  const listedDirs = listed ? [path.dirname(listed.file)] : []
  const publicFolders = config.publicFolders ?? (host.publicDir === false ? [] : [host.publicDir ?? 'public'])
  const outputs = resolveOutputs(options, root, sources)
  return {
    root,
    host,
    sources: folders,
    listed: listed && { ...listed, ignore: ignoreIn(options, root, listedDirs[0]!) },
    frameworks,
    unreadRouter: sources.unreadRouter,
    declaredRoutes: Object.entries(options.routes ?? {}),
    pinnedNames: new Map(
      Object.entries(options.names ?? {}).map(([pattern, name]) => [formatPattern(parsePattern(pattern)), name]),
    ),
    ...outputs,
    parseNames: await findParseNames(outputs.moduleFile, app),
    ...bases,
    trailingSlash: options.trailingSlash ?? config.trailingSlash ?? false,
    isTrailingSlashChosen: options.trailingSlash !== undefined,
    urlStyle: config.urlStyle,
    encodeLiteral: config.encodeLiteral,
    urlRules: config.urlRules,
    numbers: options.numbers ?? false,
    literalUrls: options.literalUrls ?? config.literalUrls ?? false,
    typesFullUrls: config.typesFullUrls ?? false,
    inline: options.inline ?? true,
    dataTypes: options.dataTypes ?? false,
    deadLinks: options.deadLinks ?? false,
    links: options.links ?? {},
    locales: config.locales ?? [],
    routerBases: config.routerBases ?? [],
    served: (config.served ?? []).filter(({ kind }) => kind !== 'unknown' || !options.links?.complete),
    routerNames: config.routerNames ?? [],
    publicFolders: publicFolders.map((folder) => path.resolve(root, folder)),
    dependencies,
    linkFrameworks: findLinkFrameworks(root, dependencies, frameworks),
    virtualModules: host.virtualModules,
    linkComponent: host.linkComponent,
    warnings: [
      ...app.remarks,
      ...(warning ? [warning] : []),
      ...findUnusedIgnores(options, root, [...folders.map(({ dir }) => dir), ...listedDirs]),
    ],
  }
}
