import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '../../options/settings.ts'
import { readLenientJson } from '../../source/read-json.ts'
import { isNamedAsTest } from '../../source/test-files.ts'
import { relativePath } from '../../support/file-paths.ts'
import type { Route } from '../../table/types.ts'
import { reachedFrom, type ImportGraph } from './import-graph.ts'

/** Why a file is loaded by something that does not run the plugin. */
export interface Outsider {
  /** Follows "the file" in a message. */
  reason: string
  /** Whether that something can load the real module, which is TypeScript and may not have been written yet. */
  takesModule: boolean
  /** All the files that are loaded in the same way. */
  peers: ReadonlyMap<string, unknown>
}

const CONFIG = /^(?!src\/|app\/)(?:[^/]+\/)?[^/]*\.config\.[^/]+$/
const NODE_FOLDER = /^(?:server|api|functions|netlify|scripts|e2e|cypress|prisma|bin|tools)[/.]/
const SERVER_PACKAGE = /^(?:express|fastify|koa|@hono\/node-server|(?:node:)?https?)$/
const OTHER_RUNNER = /^(?:@playwright\/test|playwright(?:\/test)?|@jest\/globals|node:test|bun:test|cypress|mocha)$/

/** The files that a script of package.json runs with Node. */
function runByScripts(root: string): string[] {
  const scripts = Object.values(
    readLenientJson<{ scripts?: object }>(path.join(root, 'package.json'))?.scripts ?? {},
  ).join('\n')
  const found = scripts.matchAll(/\b(?:node|nodemon|tsx|ts-node|bun|jiti|esno)\s[^&|;\n]*?([\w./-]+\.[cm]?[jt]sx?)\b/g)
  return Array.from(found, ([, file]) => path.posix.normalize(file!))
}

/** What runs the unit tests, if it does so without the plugin. */
function runnerWithoutPlugin({ root, dependencies }: Settings, graph: ImportGraph): string | undefined {
  const config = [...graph.keys()].find((file) => /^vitest\.config\.\w+$/.test(file))
  if (config === undefined) return dependencies.has('jest') ? 'Jest' : undefined
  const parts = reachedFrom([config], (file) => graph.get(file)?.edges.flatMap(({ to }) => to ?? []) ?? [])
  const usesPlugin = (file: string): boolean =>
    /vite-plugin-typed-paths|virtual:paths|getViteConfig|defineVitestConfig|extends: *['"][./]*vite\.config/.test(
      fs.readFileSync(path.join(root, file), 'latin1'),
    )
  return [...parts.keys()].some(usesPlugin) ? undefined : config
}

/** The files that Node, a config or a test runner loads, directly or through imports, where `virtual:paths` is not. */
export function findOutsiders(settings: Settings, routes: readonly Route[], graph: ImportGraph): Map<string, Outsider> {
  const { root, listed } = settings
  const files = [...graph.keys()]
  const importsOf = (file: string): string[] => graph.get(file)?.edges.flatMap(({ to }) => to ?? []) ?? []
  const importers = new Map<string, string[]>()
  for (const file of files) for (const to of importsOf(file)) importers.set(to, [...(importers.get(to) ?? []), file])
  const using = (packages: RegExp): string[] =>
    files.filter((file) => graph.get(file)!.edges.some(({ specifier }) => packages.test(specifier)))
  const pages = new Set(routes.flatMap((route) => route.files))
  const routeConfig = listed?.routes.some(({ line }) => line === undefined) ? [relativePath(root, listed.file)] : []
  const isEntry = (file: string): boolean => !importers.has(file) && !pages.has(file)
  const programs = [
    ...runByScripts(root),
    ...files.filter((file) => NODE_FOLDER.test(file) && !pages.has(file)),
    ...[
      ...using(SERVER_PACKAGE),
      ...files.filter((file) => graph.get(file)!.isExecutable && !file.startsWith('src/')),
    ].filter(isEntry),
  ]
  // A spec may import Playwright only through a fixture, so the importers of such a file count too.
  const specs = reachedFrom(using(OTHER_RUNNER), (file) => importers.get(file) ?? []).keys()
  const runner = runnerWithoutPlugin(settings, graph)
  const isPlain = (file: string): boolean => /\.[cm]?js$/.test(file)
  const kinds: [starts: Iterable<string>, how: string, takesModule: boolean][] = [
    [
      [...files.filter((file) => CONFIG.test(file)), ...routeConfig],
      'is a config, which is loaded before the paths are made',
      false,
    ],
    [programs.filter(isPlain), 'seems to run without the bundler, in plain Node', false],
    [
      [...programs, ...specs],
      'seems to run without the bundler, where virtual:paths does not exist; see the `module` option',
      true,
    ],
    [
      runner ? files.filter((file) => isNamedAsTest(file) || /^tests?\//.test(file)) : [],
      `runs under ${runner}, which has no virtual:paths; give it the plugin, or see the \`module\` option`,
      true,
    ],
  ]
  const outsiders = new Map<string, Outsider>()
  for (const [starts, how, takesModule] of kinds.toReversed()) {
    const peers = reachedFrom(starts, importsOf)
    for (const [file, start] of peers)
      outsiders.set(file, {
        reason: file === start ? how : `is loaded by ${start}, and that ${how}`,
        takesModule,
        peers,
      })
  }
  return outsiders
}
