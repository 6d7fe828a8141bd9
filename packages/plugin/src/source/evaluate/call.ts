import { LIMITS } from '../../support/limits.ts'
import { child, children, isFunction, isNode, type SyntaxNode } from '../syntax.ts'
import { truthOf } from './read-value.ts'
import type { Invocation, Scope } from './scope.ts'
import {
  choice,
  derived,
  hole,
  mapOptions,
  primitive,
  type Callable,
  type Lazy,
  type Place,
  type Value,
} from './value.ts'

/**
 * Gathers what a statement may return.
 * @returns Whether no code after it can run.
 */
function gatherReturns(node: SyntaxNode | null, outer: Scope, returned: Value[]): boolean {
  if (!node) return false
  const scope = outer.enter(node)
  const gather = (inner: unknown): boolean => isNode(inner) && gatherReturns(inner, scope, returned)
  switch (node.type) {
    case 'ReturnStatement':
      returned.push(node.argument ? scope.evaluate(child(node, 'argument')) : primitive(undefined, { node, scope }))
      return true
    case 'ThrowStatement':
      return true
    case 'BlockStatement':
      return children(node, 'body').some(gather)
    case 'IfStatement': {
      const truth = truthOf(scope.evaluate(child(node, 'test')))
      const branches = [node.consequent, node.alternate].filter((_, index) => truth !== (index === 1))
      return branches.map(gather).every(Boolean)
    }
    case 'SwitchStatement':
      for (const each of children(node, 'cases')) children(each, 'consequent').some(gather)
      return false
    case 'TryStatement':
      return [node.block, node.handler ?? node.block].map(gather).every(Boolean)
    default:
      return !isFunction(node) && gather(node.body) && node.type === 'CatchClause'
  }
}

function isRunning(callee: SyntaxNode, invocation: Invocation | undefined): boolean {
  return invocation !== undefined && (invocation.callee === callee || isRunning(callee, invocation.caller))
}

function invoke({ at: { node: callee, scope: outer } }: Callable, args: readonly Lazy[], at: Place): Value {
  const caller = at.scope.invocation
  const depth = (caller?.depth ?? 0) + 1
  // Recursion over what is not known would go on to the limit, and tell no more.
  const isEndless = isRunning(callee, caller) && (args[0]?.value.kind ?? 'hole') === 'hole'
  if (!isFunction(callee) || !callee.body || callee.generator || depth > LIMITS.callDepth || isEndless) return hole(at)
  const scope = outer.invoke({ callee, args, caller, depth })
  const body = child(callee, 'body')
  if (body.type !== 'BlockStatement') return scope.evaluate(body)
  const returned: Value[] = []
  if (!gatherReturns(body, scope, returned)) returned.push(primitive(undefined, at))
  return returned.length > 0 ? choice(returned, at) : hole(at)
}

/** What a call can return. A promise counts as what it resolves to. */
export function call(callee: Value, args: readonly Lazy[], at: Place = callee.at): Value {
  return mapOptions(callee, at, (option) => {
    if (option.kind === 'function') return at.scope.module.evaluator.step(at, () => invoke(option, args, at))
    return option.kind === 'hole' ? derived({ type: 'call', of: option, args }, at) : hole(at)
  })
}
