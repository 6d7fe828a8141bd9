import { get, hole, optionsOf, stringOf, type Module, type Place, type Value } from '../../source/evaluate/index.ts'
import { child, children, nameOf, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import type { RouterDialect } from './dialect.ts'
import { escapeRegExp, type Search } from './importers.ts'
import { findPlaces, programOf, rootNameOf, textOf } from './places.ts'
import { ROOT, type Position } from './position.ts'
import type { RouteTree } from './route-tree.ts'

const PUSH = /^(?:push|unshift|splice)$/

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
  for (const { node, scope } of uses) {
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
  for (const module of modules) readAdders(programOf(module), dialect.adder!, tree)
  for (const option of discover ? optionsOf(discover) : []) {
    const isRead = option.kind === 'primitive' || (option.kind === 'function' && readAdders(option.at, 'patch', tree))
    if (!isRead) tree.addUnknown(option, ROOT)
  }
}

function looksLikeRoute(value: Value, { keys }: RouterDialect): boolean {
  const fields = value.kind === 'element' ? value.props : value
  const has = (key: string | undefined): boolean => fields.kind === 'dictionary' && fields.properties.has(key ?? '')
  return has('path') && [...keys.page, 'redirect'].some(has)
}

function readPush({ node, scope }: Place, dialect: RouterDialect, tree: RouteTree, read: ReadonlySet<Module>): void {
  const callee = unwrapped(child(node, 'callee'))
  const owner = { node: child(callee, 'object'), scope }
  const binding = scope.lookup(rootNameOf(owner.node) ?? '')
  const home = binding?.imported && scope.module.resolve(binding.imported.from)
  // The evaluator has seen what is pushed to a variable in its own module.
  const isSeen = binding && /^(?:Array|Object)Expression$/.test(unwrapped(binding.lazy.at.node).type)
  if (isSeen || (binding?.imported && !(home && read.has(home)))) return
  if (!home && !/routes\b|\bpath\b/i.test(textOf({ node, scope }))) return
  const positions = optionsOf(scope.evaluate(owner.node)).flatMap(
    (list): Position | [] => tree.positions.get(list.at.node) ?? [],
  )
  for (const argument of children(node, 'arguments').slice(calledName(callee) === 'splice' ? 2 : 0)) {
    const item = argument.type === 'SpreadElement' ? child(argument, 'argument') : argument
    if (tree.reached.has(unwrapped(item))) continue
    const value = scope.evaluate(item)
    for (const position of positions) tree.add(value, position)
    const isRoute = looksLikeRoute(value.kind === 'list' ? get(value, '0') : value, dialect)
    if (positions.length === 0 && (isRoute || (home && /routes$/i.test(textOf(owner)))))
      tree.addUnknown(hole({ node, scope }), ROOT)
  }
}

/** Reads what is pushed to a list of routes from another module, or under another name. */
export async function readPushed(
  all: readonly Module[],
  dialect: RouterDialect,
  tree: RouteTree,
  search: Search,
): Promise<void> {
  const read = all.filter(({ isParsed }) => isParsed)
  const exported = read.flatMap(({ exports, scope }) =>
    [...exports.named].flatMap(([name, found]) => {
      const node = 'local' in found ? scope.lookup(found.local)?.lazy.at.node : undefined
      return node && /^(?:Array|Object)Expression$/.test(unwrapped(node).type) ? escapeRegExp(name) : []
    }),
  )
  const names = [...new Set([...exported, '[rR]outes', 'children'])].filter((name) => name !== 'default').join('|')
  const mention = new RegExp(
    `(?:${names})(?:[\\w.[\\]!?]*\\.(?:push|unshift|splice)\\(| as \\w[^]*\\.(?:push|unshift|splice)\\()`,
  )
  const pushers = await search(mention)
  const modules = new Set(read)
  for (const module of new Set([
    ...pushers,
    ...read.filter(({ source }) => /\.(?:push|unshift|splice)\(/.test(source.text)),
  ])) {
    const isPush = (node: SyntaxNode): boolean =>
      node.type === 'CallExpression' &&
      child(node, 'callee').type === 'MemberExpression' &&
      PUSH.test(calledName(child(node, 'callee')) ?? '')
    for (const push of findPlaces(programOf(module), isPush)) readPush(push, dialect, tree, modules)
  }
}
