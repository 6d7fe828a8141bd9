import { packageThatBrings } from '../../../frameworks/index.ts'
import { child, children, isNode, SyntaxFault, type Span, type SyntaxNode } from '../../../source/syntax.ts'
import { parseInTime } from '../../../source/time-limit.ts'
import { isStackOverflow, messageOf, UserError } from '../../../support/errors.ts'
import {
  attribute,
  block,
  element,
  literal,
  loop,
  valueSpan,
  withoutScripts,
  withParameters,
  type Markup,
} from './nodes.ts'
import { loadParser } from './parsers.ts'

const FRAGMENTS = ['fragment', 'body', 'consequent', 'alternate', 'fallback', 'pending', 'then', 'catch']

/** `"/a/{b}"` as a template. */
function template(span: Span, parts: readonly SyntaxNode[]): SyntaxNode {
  const quasi = ({ start, end }: Span, cooked: unknown): SyntaxNode => ({
    type: 'TemplateElement',
    start,
    end,
    value: { cooked },
  })
  const quasis = [quasi(span, '')]
  const expressions: SyntaxNode[] = []
  for (const part of parts) {
    if (part.type === 'Text') quasis[expressions.length] = quasi(part, part.data)
    else quasis[expressions.push(child(part, 'expression'))] = quasi(part, '')
  }
  return { type: 'TemplateLiteral', ...span, quasis, expressions, isMarkup: true }
}

function valueOf(node: SyntaxNode, text: string): SyntaxNode | undefined {
  const parts = [node.value].flat().filter(isNode)
  if (parts.length > 1) return template(valueSpan(text, node), parts)
  const [only] = parts
  if (only?.type === 'Text') return literal(valueSpan(text, node), only.data as string)
  return only && { ...only, type: 'JSXExpressionContainer' }
}

function translate(node: SyntaxNode, text: string): SyntaxNode[] {
  if (node.type === 'Text') return []
  if (node.type === 'ConstTag') return [{ ...child(node, 'declaration'), start: node.start, end: node.end }]
  const inner = FRAGMENTS.map((key) => node[key])
    .filter(isNode)
    .flatMap((fragment) => {
      const parts = children(fragment, 'nodes')
      const nodes = parts.flatMap((part) => translate(part, text))
      return nodes.length > 0 ? block({ start: parts[0]!.start, end: parts.at(-1)!.end }, nodes) : []
    })
  if (node.type === 'EachBlock' && node.context)
    return [loop(node, child(node, 'context'), child(node, 'expression'), inner)]
  const all = children(node, 'attributes')
  const attributes = all
    .filter(({ type }) => type === 'Attribute')
    .map((each) => attribute(each, each.name as string, valueOf(each, text)))
  const own = attributes[0] ? element({ ...node, end: attributes.at(-1)!.end }, node.name as string, attributes) : []
  const code = [node.expression, node.test, node.declaration, ...all.map(({ expression }) => expression)].filter(isNode)
  const given = all
    .filter(({ type }) => type === 'LetDirective')
    .map((each) => each.expression ?? { ...each, type: 'Identifier' })
  const parameters = [node.value, node.error, ...children(node, 'parameters'), ...given].filter(isNode)
  return [own, code, parameters.length > 0 ? withParameters(node, parameters, inner) : inner].flat()
}

export function readSvelte(text: string, root: string): Markup {
  const { parse } = loadParser<{ parse: (text: string, options: object) => { fragment?: SyntaxNode } }>(
    'svelte/compiler',
    { root, owner: packageThatBrings('svelte') },
  )
  let fragment: SyntaxNode | undefined
  try {
    ;({ fragment } = parseInTime(text, () => parse(withoutScripts(text), { modern: true })))
  } catch (error) {
    if (error instanceof UserError || isStackOverflow(error)) throw error
    throw new SyntaxFault(messageOf(error).split('\n')[0]!, (error as { position?: number[] }).position?.[0] ?? 0)
  }
  return { nodes: children(fragment!, 'nodes').flatMap((node) => translate(node, text)) }
}
