// Markup is translated to ESTree, so that one walker and the one evaluator serve every kind of file.
import { parseScript, type ScriptLanguage } from '../../../source/parse-script.ts'
import { rawTextsOf } from '../../../source/scripts.ts'
import { children, SyntaxFault, walk, type Span, type SyntaxNode } from '../../../source/syntax.ts'
import type { Site } from '../../migrate/literal.ts'

/** A stretch of markup, and what holds for each link in it. */
export type Region = Span & Pick<Site, 'outerQuote' | 'obstacle' | 'nameStart'>

/** What a file has besides the scripts of its module. */
export interface Markup {
  nodes: SyntaxNode[]
  regions?: Region[]
}

const node = (type: string, { start, end }: Span, rest: object): SyntaxNode => ({ type, start, end, ...rest })

export const block = (span: Span, body: SyntaxNode[]): SyntaxNode => node('BlockStatement', span, { body })
export const literal = (span: Span, value: string): SyntaxNode => node('Literal', span, { value })

export const attribute = (span: Span, name: string, value: SyntaxNode | undefined): SyntaxNode =>
  node('JSXAttribute', span, { name: { name }, value })

export const element = (span: Span, name: string, attributes: SyntaxNode[]): SyntaxNode =>
  node('JSXOpeningElement', span, {
    name: { type: 'MarkupName', start: span.start, end: span.start, name },
    attributes,
  })

const constant = (span: Span, id: SyntaxNode, init?: SyntaxNode): SyntaxNode =>
  node('VariableDeclaration', span, { kind: 'const', declarations: [node('VariableDeclarator', span, { id, init })] })

export const loop = (span: Span, item: SyntaxNode, list: SyntaxNode, body: SyntaxNode[]): SyntaxNode =>
  node('ForOfStatement', span, { left: constant(item, item), right: list, body: block(span, body) })

/** Markup with variables whose values other code chooses, such as a slot's. */
export const withParameters = (span: Span, params: SyntaxNode[], body: SyntaxNode[]): SyntaxNode =>
  node('ArrowFunctionExpression', span, { params, body: block(span, body) })

/** The span of an attribute's value, quotes included, given the span of the whole attribute. */
export function valueSpan(text: string, { start, end }: Span): Span {
  return { start: start + (/^[^=]*=\s*/.exec(text.slice(start, end))?.[0].length ?? 0), end }
}

/**
 * The statements of some code that stands at `offset` in its file.
 * @throws A `SyntaxFault` if it does not parse.
 */
export function statementsOf(code: string, offset: number, language: ScriptLanguage): SyntaxNode[] {
  const { program, errors } = parseScript(code, language)
  // A framework may run the code inside a function.
  const fault = errors.find(({ message }) => !message.includes("'return' statement"))
  if (fault) throw new SyntaxFault(fault.message, offset + (fault.labels[0]?.start ?? 0))
  walk(program as never, (each) => {
    each.start += offset
    each.end += offset
  })
  return children(program as never, 'body')
}

/** Blanks out what stands in the scripts and styles of a component, which its compiler need not read. */
export function withoutScripts(text: string, onScript?: (span: Span, attributes: string) => void): string {
  let blanked = ''
  for (const { name, attributes, start, end } of rawTextsOf(text)) {
    if (name === 'script') onScript?.({ start, end }, attributes)
    blanked += text.slice(blanked.length, start) + ' '.repeat(end - start)
  }
  return blanked + text.slice(blanked.length)
}
