import type { Scope } from '../../source/evaluate/index.ts'
import { child, nameOf, unwrapped, type Span, type SyntaxNode } from '../../source/syntax.ts'
import { CONTEXT, withoutUnref } from './template-names.ts'

/** A key of a link's params. The span is that of the key, with its quotes if it has any. */
export interface GivenParam extends Span {
  name: string
  /** As in `{ id }`. */
  isShorthand: boolean
}

/** The params that a link gives. */
export interface Given {
  /** Those that are written in place. */
  params: readonly GivenParam[]
  /** Whether those are all. A variable, a spread or a computed key may bring more. */
  isComplete: boolean
}

/** A place where code names a route. It holds for any routes, so it can be judged again when they change. */
export interface TypedLink extends Span {
  by: 'name' | 'pattern'
  /** The name or the pattern. The span holds it, perhaps in quotes, or else the constant or local name that has it. */
  key: string
  /** Set where a URL is built. */
  given?: Given | undefined
  /** Whether this only passes on a route that is named somewhere else, as a local name does. */
  isIndirect?: boolean | undefined
  /** Set where the name also declares a local one: in `import { user }`, or in `const { user } = paths`. */
  isShorthand?: 'specifier' | 'property' | undefined
  /** Where its call, its params and its element start. A comment above any of them is about the link. */
  ownerStarts?: readonly number[] | undefined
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
  // `_ctx.paths` is looked up on the component at run time, and may have changed by then.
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
