import path from 'node:path'
import type { Project } from '../../project/project.ts'
import { UserError } from '../../support/errors.ts'
import { relativePath, toForwardSlashes, toSpecifier } from '../../support/file-paths.ts'
import { readImportGraph, type Edge } from './import-graph.ts'
import { findOutsiders } from './outsiders.ts'

/** What a file imports the paths from, or why it cannot. */
export type Specifier = { from: string; obstacle?: undefined } | { from?: undefined; obstacle: string }

/** The extension that the app writes for its own TypeScript files. Some tools need one, and others refuse it. */
function extensionHabit(edges: readonly Edge[], moduleFile: string, fallback: 'js' | ''): string {
  const written = edges.flatMap(({ specifier, to }) =>
    to && /\.[cm]?tsx?$/.test(to) ? (/\.[cm]?(js|ts)x?$/.exec(specifier)?.[1] ?? '') : [],
  )
  const countOf = (habit: string): number => written.filter((each) => each === habit).length
  const [habit] = [fallback, '', 'js', 'ts'].sort((a, b) => countOf(b) - countOf(a))
  const kind = /\.([cm]?)ts$/.exec(moduleFile)![1]
  return habit || kind ? `.${kind}${habit || 'js'}` : ''
}

/**
 * Chooses `virtual:paths` or the real module for each file, and spells that import in the app's own style.
 * @throws A `UserError` if the app can import neither.
 */
export function specifiersOf({ settings, files, table }: Project): (file: string) => Specifier {
  const { root, host, moduleFile, frameworks } = settings
  const unbundled = frameworks.some(({ hasOwnBundler }) => hasOwnBundler)
  if (!moduleFile && unbundled && !host.servesVirtualModules)
    throw new UserError(
      'This framework cannot import virtual:paths by itself. Pass --module, or add our wrapper to its config.',
    )
  const graph = readImportGraph(files)
  const outsiders = findOutsiders(settings, table.routes, graph)
  // A declaration is often a tool's, and shows nothing of the app's style.
  const edges = [...graph]
    .flatMap(([file, each]) => (/\.d\.[cm]?ts$/.test(file) ? [] : each.edges))
    .filter(({ to }) => to)
  const extension = moduleFile && extensionHabit(edges, moduleFile, unbundled ? '' : 'js')
  return (file) => {
    const outsider = outsiders.get(file)
    if (outsider && !(moduleFile && outsider.takesModule)) return { obstacle: `the file ${outsider.reason}` }
    if (!moduleFile || (host.servesVirtualModules && !outsider)) return { from: 'virtual:paths' }
    const importer = path.join(root, file)
    const stem = moduleFile.replace(/\.[cm]?ts$/, '')
    // Another tool may not know an alias, unless what it loads has it already.
    const known = outsider ? [...outsider.peers.keys()].flatMap((peer) => graph.get(peer)?.edges ?? []) : edges
    const aliased = files.imports.aliasesFor(importer).flatMap(({ prefix, suffix, targets: [target = ''] }) => {
      const folder = target.slice(0, -1)
      const fits = prefix && suffix === '' && target.endsWith('*') && stem.startsWith(folder)
      return fits && known.some(({ specifier, to }) => to && specifier.startsWith(prefix))
        ? prefix + toForwardSlashes(stem.slice(folder.length))
        : []
    })
    const relative = toSpecifier(relativePath(path.dirname(importer), stem))
    return {
      from:
        (relative.startsWith('./') ? relative : (aliased.sort((a, b) => a.length - b.length)[0] ?? relative)) +
        extension,
    }
  }
}
