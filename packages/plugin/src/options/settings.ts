import path from 'node:path'
import { UsageError } from '../support/errors.ts'
import { pathInside, relativePath } from '../support/file-paths.ts'
import { findUp } from '../support/file-system.ts'
import { formatPattern, normalizeBase, parsePattern } from '../support/grammar.ts'
import { readDependencies } from './manifest.ts'
import { resolveSources, type SourceSettings } from './sources.ts'
import type { LinkOptions, Options } from './types.ts'

/** What the plugin needs to know of the tool that runs it. Paths are absolute. */
export interface Host {
  root: string
  /** Whether the app is built with the plugin, and so can import `virtual:paths`. */
  servesVirtualModules?: boolean
  /** Vite's `base`. */
  base?: string | undefined
  publicDir?: string | false | undefined
  outDir?: string | undefined
  /** The keys of Vite's `server.proxy`. */
  proxied?: readonly string[] | undefined
  virtualModules?: readonly string[] | undefined
  linkComponent?: LinkComponent | undefined
}

/** A framework's own link, which the ready-made `Link` renders. */
export interface LinkComponent {
  from: string
  /** The name of its export, which may be `default`. */
  name: string
  hrefProp: 'to' | 'href'
}

export type LinkFramework = 'react' | 'vue'

/** The options, with every default filled in and every path absolute. */
export interface Settings {
  root: string
  host: Host
  sources: readonly SourceSettings[]
  /** The `routes` option, as pairs of name and pattern. */
  declaredRoutes: readonly (readonly [name: string, pattern: string])[]
  /** The `names` option, by pattern in its standard spelling. */
  pinnedNames: ReadonlyMap<string, string>
  /** The files that the declaration may go to, in order of preference. Empty with `dts: false`. */
  declarationFiles: readonly string[]
  moduleFile: string | undefined
  /** What stands before each URL's first slash: an origin, a path and a `#`, each if there is one. */
  base: string
  /** The sub-path under which Vite serves the app, in the same form. */
  hostBase: string
  trailingSlash: boolean
  numbers: boolean
  literalUrls: boolean
  inline: boolean
  dataTypes: boolean
  links: LinkOptions
  /** The app's own packages. */
  dependencies: ReadonlySet<string>
  /** Whose `Link` to declare. Declaring one that the app lacks would be an error under `skipLibCheck: false`. */
  linkFrameworks: readonly LinkFramework[]
  /** The `virtual:paths…` modules that the host can load; `undefined` for all. */
  virtualModules: readonly string[] | undefined
  linkComponent: LinkComponent | undefined
  /** Remarks on the options, to show once. */
  warnings: readonly string[]
}

/** Every file that the plugin may write. */
export function generatedFiles({ declarationFiles, moduleFile }: Settings): readonly string[] {
  return moduleFile ? [...declarationFiles, moduleFile] : declarationFiles
}

/** The path of a base that may be relative or a full URL, encoded as a browser would. */
function pathOfBase(base: string | undefined): string {
  return base && /^(?:\/|https?:)/.test(base) ? normalizeBase(new URL(base, 'http://localhost').pathname) : ''
}

/** A base in the form of `Settings.base`. Before a `#`, a last slash is part of the page's address, and stays. */
function spellBase(base: string): string {
  const [address = '', hash] = base.split('#')
  const { origin, pathname } = new URL(address, 'http://localhost')
  const path = hash === undefined ? normalizeBase(pathname) : address && pathname
  return (/^https?:/i.test(address) ? origin : '') + path + (hash === undefined ? '' : '#')
}

function findLinkFrameworks(root: string, dependencies: ReadonlySet<string>): LinkFramework[] {
  const packages = { react: ['react', '@types/react'], vue: ['vue', 'nuxt'] }
  const frameworks = ['react', 'vue'] as const
  const declared = frameworks.filter((framework) => packages[framework].some((name) => dependencies.has(name)))
  if (declared.length > 0) return declared
  return frameworks.filter((framework) =>
    findUp(root, `node_modules/${framework === 'react' ? '@types/react' : 'vue'}`),
  )
}

function outputFolder(root: string, { dir, routeConfig }: SourceSettings): string {
  return routeConfig ? dir : pathInside(dir, root) === undefined ? path.dirname(dir) : root
}

/** @throws A `UserError` if there is no routes folder, or more than one way to read it. */
export async function resolveSettings(options: Options, host: Host): Promise<Settings> {
  const { root } = host
  const dependencies = readDependencies(root)
  const sources = await resolveSources(options, root, dependencies)
  const beside = (name: string): string => path.join(outputFolder(root, sources[0]!), name)
  const { dts = true, module = false } = options
  const declarationFiles =
    typeof dts === 'string' ? [path.resolve(root, dts)] : dts ? ['paths.d.ts', 'virtual-paths.d.ts'].map(beside) : []
  const moduleFile = typeof module === 'string' ? path.resolve(root, module) : module ? beside('paths.ts') : undefined
  if (typeof dts === 'string' && declarationFiles[0]!.replace(/\.d(\.\w+)$/, '$1') === moduleFile) {
    throw new UsageError(
      `TypeScript skips ${dts} while ${relativePath(root, moduleFile)} is beside it. Give \`dts\` or \`module\` another name.`,
    )
  }
  const hostBase = pathOfBase(host.base)
  const baseWarning = `Vite's base is "${hostBase}/", but built URLs do not start with it. Set \`base: true\` to add it, or \`base: false\` if your router does.`
  return {
    root,
    host,
    sources,
    declaredRoutes: Object.entries(options.routes ?? {}),
    pinnedNames: new Map(
      Object.entries(options.names ?? {}).map(([pattern, name]) => [formatPattern(parsePattern(pattern)), name]),
    ),
    declarationFiles,
    moduleFile,
    base: options.base === true ? hostBase : spellBase(options.base || ''),
    hostBase,
    trailingSlash: options.trailingSlash ?? false,
    numbers: options.numbers ?? false,
    literalUrls: options.literalUrls ?? false,
    inline: options.inline ?? true,
    dataTypes: options.dataTypes ?? false,
    links: options.links ?? {},
    dependencies,
    linkFrameworks: findLinkFrameworks(root, dependencies),
    virtualModules: host.virtualModules,
    linkComponent: host.linkComponent,
    warnings: options.base === undefined && hostBase ? [baseWarning] : [],
  }
}
