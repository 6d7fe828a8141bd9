import type * as Parse5 from 'parse5'
import type { Span, SyntaxNode } from '../../../source/syntax.ts'
import { parseInTime } from '../../../source/time-limit.ts'
import { attribute, block, element, literal, statementsOf, valueSpan, type Markup } from './nodes.ts'
import { loadParser } from './parsers.ts'

type HtmlNode = Parse5.DefaultTreeAdapterTypes.Node
type HtmlElement = Parse5.DefaultTreeAdapterTypes.Element

/** Placeholders whose value is unknown: those of template engines and MDX, and Vite's and SvelteKit's `%NAME%`. */
const PLACEHOLDER = /\{|<[%?]|%[a-z_][\w.]{2,}%/i

function translate(
  { sourceCodeLocation, tagName, attrs, childNodes }: HtmlElement,
  text: string,
  offset: number,
): SyntaxNode[] {
  const spanOf = (at: Parse5.Token.Location): Span => ({ start: at.startOffset + offset, end: at.endOffset + offset })
  if (!sourceCodeLocation?.startTag) return []
  const attributes = attrs.flatMap(({ name, value }) => {
    const at = sourceCodeLocation.attrs?.[name]
    return at && !PLACEHOLDER.test(value)
      ? attribute(spanOf(at), name, literal(valueSpan(text, spanOf(at)), value))
      : []
  })
  const own = element(spanOf(sourceCodeLocation.startTag), tagName, attributes)
  const type = attrs.find(({ name }) => name === 'type')?.value ?? ''
  const script = tagName === 'script' && /^(?:|module|.*javascript)$/.test(type) && childNodes[0]?.sourceCodeLocation
  if (!script) return [own]
  const span = spanOf(script)
  const code = text.slice(span.start, span.end)
  return /\{[{%]|<[%?]/.test(code) ? [own] : [own, block(span, statementsOf(code, span.start, 'jsx'))]
}

/** The elements and inline scripts of a page, or of the part of a file between `start` and `end`. */
export function readHtml(text: string, start = 0, end: number = text.length): Markup {
  const { parse } = loadParser<typeof Parse5>('parse5')
  const html = text.slice(start, end)
  const pending: HtmlNode[] = [
    parseInTime(html, () => parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false })),
  ]
  const nodes: SyntaxNode[] = []
  for (const node of pending) {
    if ('tagName' in node) nodes.push(...translate(node, text, start))
    for (const nested of 'content' in node ? [node.content] : 'childNodes' in node ? node.childNodes : [])
      pending.push(nested)
  }
  return { nodes }
}
