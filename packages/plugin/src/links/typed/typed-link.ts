import type { Scope } from '../../source/evaluate/index.ts'
import { child, nameOf, unwrapped, type Span, type SyntaxNode } from '../../source/syntax.ts'
import { CONTEXT, withoutUnref } from './template-names.ts'

/** A place where code names a route. It holds for any routes, so it can be judged again when they change. */
export interface TypedLink extends Span {
  by: 'name' | 'pattern'
  /** The name or the pattern, which the span holds. */
  key: string
  /** The names of the params, where a URL is built and they are all written out. */
  given?: readonly string[] | undefined
  /** Whether this only passes on a route that is named somewhere else, as a local name does. */
  isIndirect?: boolean | undefined
  call?: CompilableCall | undefined
}

/** A call that a build can compile. */
export interface CompilableCall extends Span {
  callee: Span
  /** How many arguments follow the pattern, at most. */
  arity: number
}

/** Whether reading it does nothing else, so that it can be left out. */
function isPlainName(outer: SyntaxNode, scope: Scope): boolean {
  const node = withoutUnref(unwrapped(outer), scope)
  if (node.type === 'MemberExpression') return isPlainName(child(node, 'object'), scope)
  // Through its context, a template reads whatever the component has by then.
  return node.type === 'Identifier' && !CONTEXT.includes(nameOf(node)!)
}

/** @param args Those that follow the pattern. */
export function compilableCall(
  node: SyntaxNode,
  args: readonly SyntaxNode[],
  scope: Scope,
): CompilableCall | undefined {
  const callee = child(node, 'callee')
  if (!isPlainName(callee, scope)) return undefined
  const arity = args.some(({ type }) => type === 'SpreadElement') ? Infinity : args.length
  return { start: node.start, end: node.end, callee: { start: callee.start, end: callee.end }, arity }
}
