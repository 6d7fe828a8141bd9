import { child, children, nameOf, walk, type Span, type SyntaxNode } from '../../source/syntax.ts'
import type { Hole, Link, Site } from '../link.ts'
import { candidateOffsets, holdsAny } from './candidates.ts'
import { decodeEntities } from './entities.ts'
import type { Rules } from './rules.ts'

/** Where a tree stands in its file, and what holds for every link in it. */
export interface Context extends Pick<Site, 'outerQuote' | 'obstacle'> {
  /** What to add to a node's offsets. */
  offset: number
}

const TYPE_WRAPPERS = ['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'TSTypeAssertion']

/** The names along a callee: `this.$router.push` is `router`, `push`. */
function calleeNames(node: SyntaxNode): string[] {
  if (node.type === 'Identifier') return [nameOf(node)!.replace(/^\$/, '')]
  if (node.type === 'MemberExpression' && !node.computed)
    return [...calleeNames(child(node, 'object')), ...calleeNames(child(node, 'property'))]
  const inner = node.type === 'CallExpression' ? 'callee' : TYPE_WRAPPERS.includes(node.type) ? 'expression' : undefined
  return inner ? calleeNames(child(node, inner)) : []
}

function keyOf(property: SyntaxNode): string | undefined {
  return property.type === 'Property' && !property.computed ? nameOf(child(property, 'key')) : undefined
}

/** Gathers the links of one file from its ESTree parts, whichever parser made them. */
export class Collector {
  readonly links: Link[] = []
  readonly text: string
  readonly rules: Rules
  readonly #candidates: number[]

  constructor(text: string, rules: Rules) {
    this.text = text
    this.rules = rules
    this.#candidates = candidateOffsets(text)
  }

  /** Whether a link could start in this part of the file. */
  mayHoldLink({ start, end }: Span): boolean {
    return holdsAny(this.#candidates, start, end)
  }

  add(link: Link): void {
    const isBaseTag = link.site.tag === 'base'
    if (/^\/(?![/\\])/.test(link.texts[0]!) && !isBaseTag && !this.links.some(({ start }) => start === link.start))
      this.links.push(link)
  }

  holeOf(node: SyntaxNode, offset: number): Hole {
    const isEncoded =
      node.type === 'CallExpression' &&
      nameOf(child(node, 'callee')) === 'encodeURIComponent' &&
      children(node, 'arguments').length === 1
    const value = isEncoded ? children(node, 'arguments')[0]! : node
    const [start, end] = [value.start + offset, value.end + offset]
    const code = this.text.slice(start, end)
    return { start, end, code: value.type === 'SequenceExpression' ? `(${code})` : code, isEncoded }
  }

  /** Finds the links anywhere in a tree. `visitOther` gets each node too, for a parser's own kinds. */
  searchTree(root: SyntaxNode, context: Context, visitOther?: (node: SyntaxNode) => void): void {
    walk(root, (node) => {
      const isPlaced = node !== root && typeof node.start === 'number'
      // A decorator stands before the start of the export that holds it.
      if (
        isPlaced &&
        !node.type.startsWith('Export') &&
        !holdsAny(this.#candidates, node.start + context.offset, node.end + context.offset)
      )
        return false
      if (node.type === 'JSXOpeningElement') this.#readElement(node, context)
      else if (node.type === 'ObjectExpression') this.#readObject(node, context, this.rules.attributes)
      else if (node.type === 'CallExpression') this.#readCall(node, context)
      else if (node.type === 'AssignmentExpression') this.#readAssignment(node, context)
      else visitOther?.(node)
      return true
    })
  }

  /** Takes the links that an expression may come to, where that expression is known to be a link. */
  readValue(node: SyntaxNode, site: Site, context: Context): void {
    const { offset, outerQuote } = context
    const add = (texts: string[], holes: Hole[]): void =>
      this.add({
        start: node.start + offset,
        end: node.end + offset,
        texts,
        holes,
        form: 'expression',
        site: { ...site, outerQuote, obstacle: context.obstacle },
      })
    if (node.type === 'Literal' && typeof node.value === 'string') add([node.value], [])
    else if (node.type === 'TemplateLiteral') {
      const texts = children(node, 'quasis').map(({ value }) => (value as { cooked: string }).cooked)
      add(
        texts,
        children(node, 'expressions').map((expression) => this.holeOf(expression, offset)),
      )
    } else if (node.type === 'ConditionalExpression' || node.type === 'LogicalExpression') {
      for (const key of node.type === 'LogicalExpression' ? ['left', 'right'] : ['consequent', 'alternate'])
        this.readValue(child(node, key), site, context)
    } else if (TYPE_WRAPPERS.includes(node.type)) {
      this.readValue(child(node, 'expression'), site, {
        ...context,
        obstacle: 'it has a type assertion, which a call may not satisfy',
      })
    } else if (node.type === 'ObjectExpression') this.#readObject(node, context, new Set(['path', 'pathname']))
  }

  #readElement(element: SyntaxNode, context: Context): void {
    const { start, end } = child(element, 'name')
    const attributes = children(element, 'attributes').filter(({ type }) => type === 'JSXAttribute')
    const siblings = attributes.map((attribute) => nameOf(child(attribute, 'name')) ?? '')
    const tag = this.text.slice(start + context.offset, end + context.offset)
    for (const [index, name] of siblings.entries()) {
      const value = attributes[index]!.value as SyntaxNode | null
      if (!value || !this.rules.attributes.has(name)) continue
      const site = { name, ownerStart: element.start + context.offset, tag, siblings }
      if (value.type === 'JSXExpressionContainer') this.readValue(child(value, 'expression'), site, context)
      if (value.type !== 'Literal') continue
      const span = { start: value.start + context.offset, end: value.end + context.offset }
      const text = decodeEntities(this.text.slice(span.start, span.end).replace(/^(["'])(.*)\1$/s, '$2'))
      if (text !== undefined) this.add({ ...span, texts: [text], holes: [], form: 'braced-attribute', site })
    }
  }

  #readObject(object: SyntaxNode, context: Context, linkKeys: ReadonlySet<string>): void {
    const properties = children(object, 'properties')
    const siblings = properties.map((property) => keyOf(property) ?? '')
    for (const [index, name] of siblings.entries()) {
      if (linkKeys.has(name))
        this.readValue(
          child(properties[index]!, 'value'),
          { name, ownerStart: object.start + context.offset, siblings },
          context,
        )
    }
  }

  #readCall(call: SyntaxNode, context: Context): void {
    const names = calleeNames(child(call, 'callee'))
    const name = names
      .map((_, index) => names.slice(index).join('.'))
      .find((suffix) => this.rules.functions.has(suffix))
    if (name === undefined) return
    // SvelteKit's and Express's `redirect` take a status first.
    for (const value of children(call, 'arguments').slice(0, name === 'redirect' ? 2 : 1)) {
      this.readValue(value, { name, ownerStart: call.start + context.offset, siblings: [] }, context)
    }
  }

  #readAssignment(assignment: SyntaxNode, context: Context): void {
    const target = child(assignment, 'left')
    if (assignment.operator !== '=' || target.type !== 'MemberExpression' || calleeNames(target).at(-1) !== 'href')
      return
    this.readValue(
      child(assignment, 'right'),
      { name: 'href', ownerStart: assignment.start + context.offset, siblings: [] },
      context,
    )
  }
}
