import { LIMITS } from '../../support/limits.ts'
import { child, children, isFunction, nameOf, unwrapped, type SyntaxNode } from '../syntax.ts'
import { bindPattern } from './patterns.ts'
import { itemsOf } from './read-value.ts'
import type { Scope } from './scope.ts'
import { hole, ready, type Place } from './value.ts'

/** The scope inside a node: one for each item, if the node is a loop or the callback of a `forEach`. */
function scopesIn(node: SyntaxNode, holder: SyntaxNode | undefined, scope: Scope): Scope[] {
  const callee = isFunction(node) && holder?.type === 'CallExpression' ? unwrapped(child(holder, 'callee')) : undefined
  const [declarator] = node.type === 'ForOfStatement' ? children(child(node, 'left'), 'declarations') : []
  const isCallback = callee?.type === 'MemberExpression' && nameOf(child(callee, 'property')) === 'forEach'
  const looped = declarator ? child(node, 'right') : isCallback ? child(callee, 'object') : undefined
  const { items = [] } = looped ? itemsOf(scope.evaluate(looped)) : {}
  if (items.length < 2) return [scope.enter(node, holder)]
  return items.map((item) =>
    declarator
      ? scope.with(bindPattern(child(declarator, 'id'), item, scope).map(([name, lazy]) => ({ name, lazy })))
      : scope.invoke({
          callee: node,
          args: [item, ready(hole(item.at))],
          caller: scope.invocation,
          depth: (scope.invocation?.depth ?? 0) + 1,
        }),
  )
}

/**
 * A node once for each round of the loops around it, so that what one item says is not mixed with what another does.
 * @param outer A scope that holds the node. Loops around that scope are not counted.
 */
export function roundsOf(node: SyntaxNode, outer: Scope): Place[] {
  const path = outer.pathTo(node)
  const end = path.findIndex((place) => place.node === node)
  let scopes = [outer]
  for (let index = 1; index < end && scopes.length <= LIMITS.options; index++)
    scopes = scopes.flatMap((scope) => scopesIn(path[index]!.node, path[index - 1]!.node, scope))
  return scopes.length > LIMITS.options ? [path[end]!] : scopes.map((scope) => ({ node, scope }))
}
