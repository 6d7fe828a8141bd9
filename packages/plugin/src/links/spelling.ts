import { child, children, nameOf, type Span, type SyntaxNode } from '../source/syntax.ts'

/** A `${…}` in a link. */
export interface Interpolation extends Span {
  /** The expression, without an `encodeURIComponent(…)` around it. The span is that of this code. */
  code: string
  isEncoded: boolean
}

/** A URL with holes in it. */
export interface Spelling {
  /** The text around the holes, with escapes resolved: one more than there are holes. */
  texts: string[]
  holes: readonly Pick<Interpolation, 'code' | 'isEncoded'>[]
}

/** A link as its author would recognise it. */
export function showLink({ texts, holes }: Spelling): string {
  return texts.reduce((shown, text, index) => {
    const { code, isEncoded } = holes[index - 1]!
    return `${shown}\${${isEncoded ? `encodeURIComponent(${code})` : code}}${text}`
  })
}

function holeOf(node: SyntaxNode, text: string): Interpolation {
  const isEncoded =
    node.type === 'CallExpression' &&
    nameOf(child(node, 'callee')) === 'encodeURIComponent' &&
    children(node, 'arguments').length === 1
  const { start, end, type } = isEncoded ? children(node, 'arguments')[0]! : node
  const code = text.slice(start, end)
  return { start, end, code: type === 'SequenceExpression' ? `(${code})` : code, isEncoded }
}

/** The text around the holes of a string or a template, and those holes. */
export function spellingOf(node: SyntaxNode, text: string): { texts: string[]; holes: Interpolation[] } {
  if (node.type !== 'TemplateLiteral') return { texts: [typeof node.value === 'string' ? node.value : ''], holes: [] }
  return {
    texts: children(node, 'quasis').map(({ value }) => (value as { cooked: string }).cooked),
    holes: children(node, 'expressions').map((expression) => holeOf(expression, text)),
  }
}
