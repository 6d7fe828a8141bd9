/** Offsets into a file's text. */
export interface Span {
  start: number
  end: number
}

/** An ESTree node, from any of the parsers. */
export interface SyntaxNode extends Span {
  type: string
  [key: string]: unknown
}

/** A file that its parser refuses. */
export class SyntaxFault extends Error {
  readonly offset: number

  constructor(message: string, offset: number) {
    super(message)
    this.offset = offset
  }
}

export function isNode(value: unknown): value is SyntaxNode {
  return typeof value === 'object' && value !== null && typeof (value as SyntaxNode).type === 'string'
}

/** A child that the node's type is known to have. */
export const child = (node: SyntaxNode, key: string): SyntaxNode => node[key] as SyntaxNode
export const children = (node: SyntaxNode, key: string): SyntaxNode[] => (node[key] ?? []) as SyntaxNode[]

/** The name of an identifier, or the text of a string. */
export function nameOf(node: SyntaxNode | undefined): string | undefined {
  const name = node?.name ?? node?.value
  return typeof name === 'string' ? name : undefined
}

/**
 * Visits a tree depth first, each node before its children and the last child first.
 * @param visit Is given what it returned for the parent, such as a scope. It returns `undefined` to skip the children.
 */
export function walkWith<State>(
  root: SyntaxNode,
  initial: State,
  visit: (node: SyntaxNode, state: State, parent: SyntaxNode | undefined) => State | undefined,
): void {
  // A stack of its own, since generated code can nest deeper than calls can.
  const pending: [SyntaxNode, State, SyntaxNode | undefined][] = [[root, initial, undefined]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, outer, parent] = next
    const state = visit(node, outer, parent)
    if (state === undefined) continue
    for (const key in node) {
      const value = node[key]
      if (Array.isArray(value)) {
        for (const item of value) if (isNode(item)) pending.push([item, state, node])
      } else if (isNode(value)) pending.push([value, state, node])
    }
  }
}

/** The same with no state. `visit` returns `false` to skip a node's children. */
export function walk(
  root: SyntaxNode,
  visit: (node: SyntaxNode, parent: SyntaxNode | undefined) => boolean | void,
): void {
  walkWith(root, true, (node, _, parent) => visit(node, parent) !== false || undefined)
}

const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'ParenthesizedExpression',
  'ChainExpression',
  'JSXExpressionContainer',
])

/** An expression without the syntax around it that does not change its value. */
export function unwrapped(node: SyntaxNode): SyntaxNode {
  return WRAPPERS.has(node.type) ? unwrapped(child(node, 'expression')) : node
}

export const isFunction = ({ type }: SyntaxNode): boolean =>
  type === 'ArrowFunctionExpression' || type === 'FunctionExpression' || type === 'FunctionDeclaration'

/** The child of a node that is or holds another node. */
export function childToward(node: SyntaxNode, target: Span): SyntaxNode | undefined {
  const holds = (each: unknown): each is SyntaxNode =>
    isNode(each) && each.start <= target.start && target.end <= each.end
  for (const key in node) {
    const value = node[key]
    const found: unknown = Array.isArray(value) ? value.find(holds) : value
    if (holds(found)) return found
  }
  return undefined
}
