import {
  hole,
  optionsOf,
  roundsOf,
  stringOf,
  type Module,
  type Place,
  type Value,
} from '../../source/evaluate/index.ts'
import { child, children, nameOf, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import type { RouterDialect } from './dialect.ts'
import { findPlaces, programOf } from './places.ts'
import { ROOT } from './position.ts'
import type { RouteTree } from './route-tree.ts'

const calledName = (node: SyntaxNode): string | undefined =>
  nameOf(node.type === 'MemberExpression' && !node.computed ? child(node, 'property') : node)

/** Reads each use of a function that takes `(routes)` or `(parent, routes)`. Returns whether there is any. */
function readAdders(within: Place, name: string, tree: RouteTree): boolean {
  const isUse = (node: SyntaxNode): boolean =>
    node.type === 'CallExpression'
      ? calledName(unwrapped(child(node, 'callee'))) === name ||
        children(node, 'arguments').some((each) => calledName(each) === name && each.type !== 'Literal')
      : false
  const uses = findPlaces(within, isUse)
  for (const { node, scope } of uses.flatMap((use) => roundsOf(use.node, use.scope.module.scope))) {
    const args = children(node, 'arguments').slice(0, 2)
    const [routes, parent] = args.toReversed().map((each) => scope.evaluate(each))
    if (!routes || calledName(unwrapped(child(node, 'callee'))) !== name) tree.addUnknown(hole({ node, scope }), ROOT)
    else
      for (const id of parent ? optionsOf(parent) : [undefined]) {
        const position = !id || id.kind === 'primitive' ? ROOT : tree.positions.get(stringOf(id) ?? '')
        if (position) tree.add(routes, position)
        else tree.addUnknown(id!, ROOT)
      }
  }
  return uses.length > 0
}

/** Reads what the router's own method, or its function for finding routes on the way, adds. */
export function readAdded(modules: readonly Module[], dialect: RouterDialect, tree: RouteTree, discover?: Value): void {
  for (const module of modules) for (const name of dialect.adders ?? []) readAdders(programOf(module), name, tree)
  for (const option of discover ? optionsOf(discover) : []) {
    const isRead = option.kind === 'primitive' || (option.kind === 'function' && readAdders(option.at, 'patch', tree))
    if (!isRead) tree.addUnknown(option, ROOT)
  }
}
