import { child, children, isNode, nameOf, type SyntaxNode } from '../syntax.ts'
import { draft, spreadInto } from './combine.ts'
import { get, itemsOf, stringOf } from './read-value.ts'
import type { Scope } from './scope.ts'
import { choice, Lazy, list, mapOptions, type Place, type Value } from './value.ts'

/** The names that a pattern declares or assigns to. */
export function namesIn(pattern: SyntaxNode | null): string[] {
  if (!pattern) return []
  if (pattern.type === 'Identifier') return [nameOf(pattern)!]
  const inner = [pattern.left, pattern.argument, pattern.value, pattern.parameter, pattern.properties, pattern.elements]
  return inner.flat().filter(isNode).flatMap(namesIn)
}

/** The key of a property or a member, if it is known. */
export function keyOf(node: SyntaxNode, scope: Scope): string | undefined {
  const key = (node.key ?? node.property) as SyntaxNode
  if (!node.computed) return nameOf(key) ?? String(key.value)
  return keyFrom(scope.evaluate(key))
}

export function keyFrom(value: Value): string | undefined {
  return value.kind === 'primitive' && typeof value.value === 'number' ? String(value.value) : stringOf(value)
}

function withDefault(value: Value, fallback: Lazy): Value {
  return mapOptions(value, fallback.at, (option) => {
    if (option.kind === 'hole') return choice([option, fallback.value], fallback.at)
    return option.kind === 'primitive' && option.value === undefined ? fallback.value : option
  })
}

function restOfObject(value: Value, taken: readonly (string | undefined)[], at: Place): Value {
  if (value.kind === 'hole') return value
  const rest = draft(at)
  spreadInto(rest, value)
  for (const key of taken) rest.properties.delete(key ?? '')
  return rest
}

function restOfList(value: Value, start: number, at: Place): Value {
  const { items, isExact } = itemsOf(value, at)
  return list(isExact ? items.slice(start) : items, isExact, at)
}

/** Takes a value apart as a pattern does, and gives each name with its share. */
export function bindPattern(pattern: SyntaxNode, source: Lazy, scope: Scope): [name: string, share: Lazy][] {
  const bind = (node: SyntaxNode, compute: (at: Place) => Value): [string, Lazy][] =>
    bindPattern(node, new Lazy({ node, scope }, () => compute({ node, scope })), scope)
  switch (pattern.type) {
    case 'Identifier':
      return [[nameOf(pattern)!, source]]
    case 'AssignmentPattern':
      return bind(child(pattern, 'left'), () => withDefault(source.value, scope.lazy(child(pattern, 'right'))))
    case 'ObjectPattern': {
      const properties = children(pattern, 'properties')
      const taken = (): (string | undefined)[] => properties.slice(0, -1).map((each) => keyOf(each, scope))
      return properties.flatMap((property) =>
        property.type === 'RestElement'
          ? bind(child(property, 'argument'), (at) => restOfObject(source.value, taken(), at))
          : bind(child(property, 'value'), (at) => get(source.value, keyOf(property, scope), at)),
      )
    }
    case 'ArrayPattern':
      return (pattern.elements as (SyntaxNode | null)[]).flatMap((element, index) => {
        if (element?.type === 'RestElement')
          return bind(child(element, 'argument'), (at) => restOfList(source.value, index, at))
        return element ? bind(element, (at) => get(source.value, String(index), at)) : []
      })
    default:
      return pattern.type === 'TSParameterProperty' ? bindPattern(child(pattern, 'parameter'), source, scope) : []
  }
}
