import type * as VueCompiler from 'vue/compiler-sfc'
import { languageOf, parseScript } from '../../source/parse-script.ts'
import { child, children, SyntaxFault, type Span, type SyntaxNode } from '../../source/syntax.ts'
import type { Script, Site } from '../link.ts'
import { valueSpan } from './attribute.ts'
import type { Collector } from './collector.ts'
import { loadCompiler } from './compilers.ts'
import { readScript } from './script.ts'

interface Located {
  loc: { start: { offset: number }; end: { offset: number } }
}

interface Expression extends Located {
  content: string
}

/** An attribute has `value`; a directive has `arg` and `exp`. */
interface Prop extends Located {
  name: string
  value?: Expression
  arg?: Expression
  exp?: Expression
}

interface TemplateNode extends Located {
  tag?: string
  props?: Prop[]
  children?: TemplateNode[]
  content?: string | Expression
}

const spanOf = ({ loc }: Located): Span => ({ start: loc.start.offset, end: loc.end.offset })
const nameOfProp = ({ name, arg }: Prop): string => (name === 'bind' ? (arg?.content ?? '') : name)

/** Reads the code of a directive or of `{{ }}`. With `site`, that code is itself a link. */
function readCode(collector: Collector, span: Span, isQuoted: boolean, site?: Site): void {
  if (!collector.mayHoldLink(span)) return
  const code = collector.text.slice(span.start, span.end)
  // A handler may be several statements, and the list of a `v-for` follows its variables.
  const listStart = /^\s*(?:\([^)]*\)|\w+|\{[^}]*\})\s+(?:in|of)\s/.exec(code)?.[0].length ?? 0
  const asExpression = parseScript(`${' '.repeat(listStart)}(${code.slice(listStart)}\n)`, 'ts')
  const isExpression = asExpression.errors.length === 0
  const program = (isExpression ? asExpression : parseScript(code, 'ts')).program as never as SyntaxNode
  const before = collector.text.slice(0, span.start).trimEnd().at(-1)!
  const isUnquoted = isQuoted && !`"'`.includes(before)
  const context = {
    offset: span.start - (isExpression ? 1 : 0),
    outerQuote: isQuoted ? before : undefined,
    obstacle: isUnquoted || /&#?\w+;/.test(code) ? 'its attribute has no quotes, or has an HTML entity' : undefined,
  }
  if (site && isExpression) collector.readValue(child(children(program, 'body')[0]!, 'expression'), site, context)
  collector.searchTree(program, context)
}

/** Whether an element has `v-pre`, of which the parser leaves no trace. */
function hasPre(text: string, node: TemplateNode): boolean {
  const startTag = text.slice(spanOf(node).start, node.children?.[0]?.loc.start.offset ?? spanOf(node).end)
  return node.props !== undefined && /\sv-pre[\s/>=]/.test(startTag)
}

function readTemplateNode(collector: Collector, node: TemplateNode, isInPre = false): void {
  const isPre = isInPre || hasPre(collector.text, node)
  const obstacle = isPre ? 'it is under v-pre, where Vue runs no code' : undefined
  if (typeof node.content === 'object') readCode(collector, spanOf(node.content), false)
  const siblings = node.props?.map(nameOfProp) ?? []
  for (const prop of node.props ?? []) {
    const name = nameOfProp(prop)
    const site = collector.rules.attributes.has(name)
      ? { name, ownerStart: spanOf(node).start, tag: node.tag, siblings }
      : undefined
    if (prop.exp) readCode(collector, spanOf(prop.exp), true, site)
    if (!site || !prop.value) continue
    const span = valueSpan(collector.text, spanOf(prop))
    const outerQuote = collector.text[span.start] === "'" ? "'" : '"'
    collector.add({
      ...span,
      texts: [prop.value.content],
      holes: [],
      form: 'vue-attribute',
      site: { ...site, outerQuote, obstacle, nameStart: spanOf(prop).start },
    })
  }
  for (const nested of node.children ?? []) readTemplateNode(collector, nested, isPre)
}

/** Finds the links of a single-file component, and returns its scripts. */
export async function readVue(collector: Collector, root: string): Promise<Script[]> {
  const { parse } = await loadCompiler<typeof VueCompiler>(root, 'vue/compiler-sfc', 'nuxt')
  const { descriptor, errors } = parse(collector.text, {
    sourceMap: false,
    ignoreEmpty: false,
    templateParseOptions: { prefixIdentifiers: false },
  })
  // An error with no place is about the file as a whole, such as an empty one.
  const fault = errors.find((error) => 'loc' in error && error.loc)
  if (fault) throw new SyntaxFault(fault.message, spanOf(fault as Located).start)
  const { template, script, scriptSetup } = descriptor
  if (template?.ast && (template.lang ?? 'html') === 'html') readTemplateNode(collector, template.ast as TemplateNode)
  return [scriptSetup, script].flatMap((block) =>
    block ? readScript(collector, spanOf(block), languageOf(block.lang ?? 'js'), block === scriptSetup) : [],
  )
}
