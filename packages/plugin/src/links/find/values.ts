import { get, hole, optionsOf, stringOf, valueFrom, type Place, type Value } from '../../source/evaluate/index.ts'
import { child, children, isNode, unwrapped, type SyntaxNode } from '../../source/syntax.ts'
import type { RouteName } from '../link.ts'
import { decodeEntities } from './entities.ts'
import { textsOf, type Texts } from './urls.ts'
import type { Slot } from './slots.ts'

/** The keys of an object that stands for a link. */
const PATH_KEYS: readonly string[] = ['path', 'pathname', 'to', 'href']

/** The branches of `a ? b : c`, `b ?? c` or `a && b`. Each counts, even if the condition is a constant. */
export function branchesOf(outer: SyntaxNode): SyntaxNode[] {
  const node = unwrapped(outer)
  if (node.type === 'ConditionalExpression')
    return [child(node, 'consequent'), child(node, 'alternate')].flatMap(branchesOf)
  if (node.type !== 'LogicalExpression') return [node]
  return [node.operator !== '&&' && node.left, node.right].filter(isNode).flatMap(branchesOf)
}

/** Whether an expression is text in which a path is written. */
export function spellsPath(outer: SyntaxNode): boolean {
  const node = unwrapped(outer)
  if (node.operator === '+' && node.type === 'BinaryExpression')
    return spellsPath(child(node, 'right')) || spellsPath(child(node, 'left'))
  const texts =
    node.type === 'Literal'
      ? [node.value]
      : children(node, 'quasis').map(({ value }) => (value as { cooked: unknown }).cooked)
  return texts.some((text) => typeof text === 'string' && /^(?:#!?)?\//.test(text))
}

export function valueOf({ kind, node: whole, scope }: Slot, node: SyntaxNode): Value {
  const at: Place = { node, scope }
  const isJsxText = kind === 'attribute' && whole === node && typeof node.raw === 'string'
  if (!isJsxText) return scope.evaluate(node)
  const decoded = decodeEntities(String(node.value))
  return decoded === undefined ? hole(at) : valueFrom(decoded, at)
}

/** The texts of a link, which may be given as an object. */
export function linkTextsOf(value: Value): Texts {
  return optionsOf(value).flatMap((option) => {
    const key = option.kind === 'dictionary' && PATH_KEYS.find((each) => option.properties.has(each))
    return textsOf(key ? get(option, key) : option)
  })
}

function paramNamesOf(location: Value): string[] | undefined {
  const params = get(location, 'params')
  return params.kind === 'dictionary' && !params.rest ? [...params.properties.keys()] : undefined
}

/** The names of routes in a link that is given as `{ name }`. */
export function routeNamesOf(value: Value): RouteName[] {
  return optionsOf(value).flatMap((option) => {
    if (option.kind !== 'dictionary' || !option.properties.has('name')) return []
    return optionsOf(get(option, 'name')).flatMap((each) => {
      const name = stringOf(each)
      return name ? { name, params: paramNamesOf(option), node: each.at.node, source: each.at.scope.module.source } : []
    })
  })
}
