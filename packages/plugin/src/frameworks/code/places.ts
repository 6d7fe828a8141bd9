import type { Lazy, Module, Place } from '../../source/evaluate/index.ts'
import { child, nameOf, unwrapped, walkWith, type SyntaxNode } from '../../source/syntax.ts'

/** The nodes at or below a place that pass a test, in order, each with the names that it sees. */
export function findPlaces(
  root: Place,
  test: (node: SyntaxNode) => boolean,
  enters?: (node: SyntaxNode) => boolean,
): Place[] {
  const found: Place[] = []
  walkWith(root.node, root.scope, (node, scope, parent) => {
    if (test(node)) found.push({ node, scope })
    return enters?.(node) === false ? undefined : scope.enter(node, parent)
  })
  return found.sort((a, b) => a.node.start - b.node.start)
}

export const programOf = ({ scope }: Module): Place => ({ node: scope.node, scope })

export const textOf = ({ node, scope }: Place): string => scope.module.source.text.slice(node.start, node.end)

/** The name that a chain of members starts from. */
export function rootNameOf(outer: SyntaxNode): string | undefined {
  const node = unwrapped(outer)
  if (node.type.endsWith('MemberExpression')) return rootNameOf(child(node, 'object'))
  return node.type.endsWith('Identifier') ? nameOf(node) : undefined
}

/** The module of the app that a value is imported from, and its name there. Asking does not parse that module. */
export function importOf({ at: { node: outer, scope } }: Lazy): { module: Module; name: string } | undefined {
  const node = unwrapped(outer)
  const name = rootNameOf(node)
  const { imported } = (name !== undefined && scope.lookup(name)) || {}
  if (node.type.endsWith('Identifier')) {
    const module = imported && scope.module.resolve(imported.from)
    return module && { module, name: imported.name }
  }
  if (name === undefined || node.computed) return undefined
  const key = nameOf(child(node, 'property'))!
  const owner = scope.evaluate(child(node, 'object'))
  if (owner.kind !== 'dictionary') return undefined
  const property = owner.module ? undefined : owner.properties.get(key)
  return owner.module
    ? { module: owner.module, name: key }
    : property && property.at.node !== outer
      ? importOf(property)
      : undefined
}
