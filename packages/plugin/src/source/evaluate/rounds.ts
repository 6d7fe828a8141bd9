import { LIMITS } from '../../support/limits.ts'
import { child, children, isFunction, nameOf, unwrapped, type SyntaxNode } from '../syntax.ts'
import { call } from './call.ts'
import { bindPattern } from './patterns.ts'
import { plainOf, valueFrom } from './plain.ts'
import { itemsOf } from './read-value.ts'
import type { Scope } from './scope.ts'
import { derived, hole, primitive, ready, type Place, type Value } from './value.ts'

const TAKES_EACH_ITEM = /^(?:forEach|map)$/

/** The numbers of `for (let i = 0; i < n; i++)`. */
function countedBy(loop: SyntaxNode, scope: Scope): Value | undefined {
  const [counter] = loop.init ? children(child(loop, 'init'), 'declarations') : []
  const { test, update } = loop as Partial<Record<string, SyntaxNode | null>>
  if (!counter?.init || test?.operator !== '<' || !update) return undefined
  const isStep = update.operator === '++' || (update.operator === '+=' && child(update, 'right').value === 1)
  const counted = [child(test, 'left'), (update.argument ?? update.left) as SyntaxNode]
  if (!isStep || counted.some((each) => nameOf(each) !== nameOf(child(counter, 'id')))) return undefined
  const [start, end] = [child(counter, 'init'), child(test, 'right')].map((each) => plainOf(scope.evaluate(each)).data)
  if (typeof start !== 'number' || typeof end !== 'number' || end - start > LIMITS.options) return undefined
  return valueFrom(
    Array.from({ length: end - start }, (_, index) => start + index),
    { node: loop, scope },
  )
}

/** What the variable of a loop goes through, as a list. */
export function loopedBy(loop: SyntaxNode, scope: Scope): Value | undefined {
  if (loop.type === 'ForStatement') return countedBy(loop, scope)
  if (loop.type !== 'ForOfStatement' && loop.type !== 'ForInStatement') return undefined
  const right = scope.lazy(child(loop, 'right'))
  if (loop.type === 'ForOfStatement') return right.value
  return call(derived({ type: 'global', name: 'Object.keys' }, right.at), [right], right.at)
}

/** The scope inside a node: one for each item, if the node is a loop or the callback of one. */
function scopesIn(node: SyntaxNode, holder: SyntaxNode | undefined, scope: Scope): Scope[] {
  const callee = isFunction(node) && holder?.type === 'CallExpression' ? unwrapped(child(holder, 'callee')) : undefined
  const head = node.type.startsWith('For') ? ((node.left ?? node.init) as SyntaxNode | null) : null
  const [declarator] = head ? children(head, 'declarations') : []
  const isCallback =
    callee?.type === 'MemberExpression' && TAKES_EACH_ITEM.test(nameOf(child(callee, 'property')) ?? '')
  const looped = declarator ? loopedBy(node, scope) : isCallback ? scope.evaluate(child(callee, 'object')) : undefined
  const { items = [], isExact = false } = looped ? itemsOf(looped) : {}
  if (items.length === 0) return [scope.enter(node, holder)]
  return items.map((item, index) =>
    declarator
      ? scope.with(bindPattern(child(declarator, 'id'), item, scope).map(([name, lazy]) => ({ name, lazy })))
      : scope.invoke({
          callee: node,
          args: [item, ready(isExact ? primitive(index, item.at) : hole(item.at))],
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
