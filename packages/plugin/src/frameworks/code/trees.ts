import { ready, type Hole, type Module, type Place } from '../../source/evaluate/index.ts'
import type { SyntaxNode } from '../../source/syntax.ts'
import { sharedStart } from './base.ts'
import type { RouterDialect, RouterParts } from './dialect.ts'
import { programOf } from './places.ts'
import { ROOT, UNSERVED } from './position.ts'
import { RouteTree } from './route-tree.ts'
import type { Site } from './sites.ts'

/** The routes that start at one site. */
export interface Reading {
  at: Place
  /** For a router. A list of routes has none. */
  parts: RouterParts | undefined
  tree: RouteTree
}

export interface Trees {
  roots: Reading[]
  /** Lists of routes that no route was seen to render, though one may. */
  unmounted: Reading[]
}

const holds = ({ value: { at: outer } }: Site, { value: { at: inner } }: Site): boolean =>
  outer.scope.module === inner.scope.module && outer.node.start < inner.node.start && inner.node.end <= outer.node.end

/** The lists that some modules export, for an app whose router is made by a package. */
export function readExported(modules: readonly Module[], dialect: RouterDialect): Trees {
  const roots = modules.flatMap((module) => {
    const tree = new RouteTree(dialect, undefined)
    const lists = [...module.exports.named.keys()]
      .filter((name) => /^default$|routes$/i.test(name))
      .map((name) => module.exportOf(name))
    for (const list of lists) tree.add(list)
    return tree.routes.length > 0 ? [{ at: programOf(module), parts: undefined, tree }] : []
  })
  return { roots, unmounted: [] }
}

/** Reads each site that no other leads to. */
export function readTrees(
  sites: readonly Site[],
  dialect: RouterDialect,
  declaring: ReadonlySet<Module> | undefined,
): Trees {
  const all = sites.map((site) => {
    const { role, argument } = site.use
    return { site, parts: role.type === 'router' ? role.read(argument) : undefined }
  })
  // Beside a router that reads the address, one in memory is for the server, a test or a dialog.
  const hasAddress = all.some(({ parts }) => parts && parts.history !== 'memory')
  let readings: (Reading & { node: SyntaxNode })[] = []
  const reached = new Set<unknown>()
  for (const { site, parts } of all.toSorted((a, b) => Number(!a.parts) - Number(!b.parts))) {
    if (reached.has(site.use.node)) continue
    // A route in a list that has been read is in a branch that is never taken.
    if (site.use.role.type === 'route' && sites.some((list) => list.use.role.type === 'list' && holds(list, site)))
      continue
    const position = hasAddress && parts?.history === 'memory' ? UNSERVED : ROOT
    const read = (base?: Hole): RouteTree => {
      const made = new RouteTree(dialect, declaring, base)
      if (!parts || parts.routes) made.add(parts?.routes ?? site.value, position)
      if (parts?.content) made.render([ready(parts.content)], position, true)
      return made
    }
    let tree = read()
    const base = parts && !tree.hasBaseInPaths ? sharedStart(tree.topPaths) : undefined
    if (base) tree = read(base)
    for (const node of tree.reached) reached.add(node)
    readings = readings.filter((other) => !tree.reached.has(other.node))
    if (position === ROOT) readings.push({ at: site.value.at, node: site.use.node, parts, tree })
  }
  const size = ({ tree }: Reading): number => tree.routes.length + tree.unknown.length
  const moduleOf = (reading: Reading | undefined): Module | undefined => reading?.at.scope.module
  readings = readings.filter((each) => size(each) > 0 || each.parts?.routes).sort((a, b) => size(b) - size(a))
  const largest = readings.some(({ parts }) => parts) ? undefined : readings[0]
  // A list that stands alone at the root is still under the router that renders it in some way that is not seen.
  const outer = all.find(({ parts }) => parts?.content && (parts.history !== 'memory' || !hasAddress))?.parts
  const main = readings.filter((each) => each.parts || moduleOf(each) === moduleOf(largest))
  // With no prefix that a list could lie below, it can only be at the root.
  const isOpen = main.some(({ tree }) => tree.open.some((prefix) => prefix.length > 0))
  const roots = (isOpen ? main : readings).map((each) => ({
    ...each,
    parts: each.parts ?? (dialect.hasLooseRoutes ? undefined : (outer ?? main[0]?.parts)),
  }))
  return { roots, unmounted: isOpen ? readings.filter((each) => !main.includes(each)) : [] }
}
