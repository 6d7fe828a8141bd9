import type { SyntaxNode } from '../../../source/syntax.ts'
import { readHtml } from './html.ts'
import { attribute, element, literal, type Markup } from './nodes.ts'
import { loadParser } from './parsers.ts'

interface MarkdownNode {
  type: string
  url?: string
  children?: MarkdownNode[]
  position: Record<'start' | 'end', { offset: number }>
}

/** In MDX, indentation makes no code. */
const MDX_SYNTAX = { extensions: [{ disable: { null: ['codeIndented'] } }] }

/** The links of Markdown or MDX, as anchors, and the elements in it. Code and front matter hold none. */
export function readMarkdown(text: string, isMdx: boolean): Markup {
  const { fromMarkdown } = loadParser<{ fromMarkdown: (text: string, options?: object) => MarkdownNode }>(
    'mdast-util-from-markdown',
  )
  const body = text.replace(/^---\r?\n.*?^---/ms, (found, index) => (index ? found : found.replace(/./g, ' ')))
  const pending = [fromMarkdown(body, isMdx ? MDX_SYNTAX : undefined)]
  const nodes: SyntaxNode[] = []
  for (const { type, url, children = [], position } of pending) {
    const span = { start: position.start.offset, end: position.end.offset }
    const source = text.slice(span.start, span.end)
    if (type === 'html' && /=["']?\//.test(source) && !source.includes('<script'))
      nodes.push(...readHtml(text, span.start, span.end).nodes)
    if ((type === 'link' || type === 'definition') && url?.startsWith('/')) {
      const labelEnd = (children.at(-1)?.position.end.offset ?? span.start) - span.start
      const start = span.start + source.indexOf('/', source.indexOf(']', labelEnd))
      const value = literal({ start, end: Math.min(start + url.length, span.end) }, url)
      nodes.push(element(span, 'a', [attribute(span, 'href', value)]))
    }
    for (const nested of children) pending.push(nested)
  }
  return { nodes }
}
