import { get, hole, optionsOf, roundsOf, type Module, type Place, type Value } from '../../source/evaluate/index.ts'
import { child, children, nameOf, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import type { RouterDialect } from './dialect.ts'
import { importersOf, type Search } from './importers.ts'
import { findPlaces, programOf, rootNameOf, textOf } from './places.ts'
import { ROOT } from './position.ts'
import type { RouteTree } from './route-tree.ts'

/** The end of the text of a change to a list, or to a member. */
const CHANGE = String.raw`(?:\.(?:push|unshift|splice)\(|(?:\.\w+|\])\s*=[^=>])`

/** The member that a node assigns to, or the method by which it adds to a list. */
function targetOf(node: SyntaxNode): SyntaxNode | undefined {
  const isCall = node.type === 'CallExpression'
  const target =
    isCall || node.type === 'AssignmentExpression' ? unwrapped(child(node, isCall ? 'callee' : 'left')) : undefined
  const isMember = target?.type === 'MemberExpression'
  return isMember && (!isCall || /^(?:push|unshift|splice)$/.test(keyOf(target))) ? target : undefined
}

const keyOf = (member: SyntaxNode): string => nameOf(child(member, 'property')) ?? ''
const isLiteral = (at: Place | undefined): boolean =>
  /^(?:Array|Object)Expression$/.test(at ? unwrapped(at.node).type : '')

/** Whether a value is a route, or a list of routes, that the tree lacks. */
function isLostRoute(value: Value, tree: RouteTree, { keys }: RouterDialect): boolean {
  const route = value.kind === 'list' ? get(value, '0') : value
  const fields = route.kind === 'element' ? route.props : route
  const has = (key: string): boolean => fields.kind === 'dictionary' && fields.properties.has(key)
  return has('path') && [...keys.page, 'redirect'].some(has) && !tree.reached.has(route.at.node)
}

function readChange(at: Place, tree: RouteTree, dialect: RouterDialect, read: ReadonlySet<Module>): void {
  const { node, scope } = at
  const target = targetOf(node)!
  const owners = optionsOf(scope.evaluate(child(target, 'object'))).map((owner) => owner.at.node)
  if (node.type === 'AssignmentExpression') {
    // A helper that is given the routes may put something before each path.
    const isPrefixed =
      keyOf(target) === 'path' &&
      read.has(scope.module) &&
      textOf({ node: child(node, 'right'), scope }).includes(textOf({ node: target, scope }))
    const isMoved =
      isPrefixed || (/^(?:path|children)$/.test(keyOf(target)) && owners.some((owner) => tree.reached.has(owner)))
    if (isMoved || isLostRoute(scope.evaluate(child(node, 'right')), tree, dialect)) tree.addUnknown(hole(at), ROOT)
    return
  }
  const positions = owners.flatMap((owner) => tree.positions.get(owner) ?? [])
  for (const argument of children(node, 'arguments').slice(keyOf(target) === 'splice' ? 2 : 0)) {
    const value = scope.evaluate(argument.type === 'SpreadElement' ? child(argument, 'argument') : argument)
    if (tree.reached.has(value.at.node)) continue
    for (const position of positions) tree.add(value, position)
    const source = owners.map((owner) => tree.sources.get(owner)).find(Boolean)
    if (positions.length === 0 && (source || isLostRoute(value, tree, dialect)))
      tree.addUnknown(hole(at), source ?? ROOT)
  }
}

/** Whether the evaluator has missed a change that may be to routes. It sees those to a variable in its own module. */
function isUnseen(at: Place, read: ReadonlySet<Module>): boolean {
  const { imported, lazy } = at.scope.lookup(rootNameOf(targetOf(at.node)!) ?? '') ?? {}
  if (!imported) return !isLiteral(lazy?.at) && /routes\b|\b(?:path|children)\b/i.test(textOf(at))
  const home = at.scope.module.resolve(imported.from)
  return home !== undefined && read.has(home)
}

/** The names under which a module exports a list or an object. */
const containersOf = ({ exports, scope }: Module): string[] =>
  [...exports.named].flatMap(([name, found]) =>
    isLiteral(
      'local' in found ? scope.lookup(found.local)?.lazy.at : 'node' in found ? { node: found.node, scope } : undefined,
    )
      ? name
      : [],
  )

/**
 * Reads what is done to routes from another module, or under another name.
 * @param modules Those that the routes were read from.
 */
export async function readChanges(
  modules: readonly Module[],
  dialect: RouterDialect,
  tree: RouteTree,
  search: Search,
): Promise<void> {
  const read = new Set(modules.filter(({ isParsed }) => isParsed))
  const named = [...read].flatMap(containersOf).filter((name) => name !== 'default')
  const names = [...new Set(named), 'routes', 'Routes'].map(escapeRegExp).join('|')
  const defaults = [...read].filter(
    (module) => containersOf(module).includes('default') && !module.file.endsWith('.json'),
  )
  const candidates = [
    ...read,
    ...(await search(new RegExp(String.raw`(?:${names})(?:[\w.[\]'!?]*| as \w[^]*)${CHANGE}`))),
    ...(defaults.length > 0 ? await importersOf(defaults, search) : []),
  ]
  for (const module of new Set(candidates.filter(({ source }) => new RegExp(CHANGE).test(source.text)))) {
    const changes = findPlaces(programOf(module), (node) => targetOf(node) !== undefined)
    for (const { node } of changes.filter((at) => isUnseen(at, read)))
      for (const round of roundsOf(node, module.scope)) readChange(round, tree, dialect, read)
  }
}
