import type { SyntaxNode } from '../../../source/syntax.ts'
import { parseInTime, startStopwatch } from '../../../source/time-limit.ts'
import { UserError } from '../../../support/errors.ts'
import { LIMITS } from '../../../support/limits.ts'
import { showNumber } from '../../../support/wording.ts'
import { readHtml } from './html.ts'
import { attribute, element, literal, type Markup } from './nodes.ts'
import { loadParser } from './parsers.ts'

interface MarkdownNode {
  type: string
  url?: string
  children?: MarkdownNode[]
  position: Record<'start' | 'end', { offset: number }>
}

type Parser = (text: string, options: object) => MarkdownNode

/** Emphasis never decides what is a link, and much of it is slow to parse. In MDX, indentation makes no code. */
const syntaxOf = (isMdx: boolean): object => ({
  extensions: [{ disable: { null: isMdx ? ['attention', 'codeIndented'] : ['attention'] } }],
})

const PIECE_LENGTH = 16_000
/** Each parsed character adds this to the time allowed. A changelog full of links uses a quarter of it. */
const MS_PER_CHARACTER = 0.05

/** The blocks of a document, with the items of a list in place of the list. */
const blocksOf = ({ children = [] }: MarkdownNode): MarkdownNode[] =>
  children.flatMap((node) => (node.type === 'list' ? node.children! : node))

/**
 * Parses a document piece by piece, so that a long one has the time it needs while one tangled block is soon given up.
 * The last block of a piece may be cut short, so the next piece starts with it.
 */
function* parseBlocks(
  text: string,
  start: number,
  parse: (piece: string) => MarkdownNode,
): Generator<[MarkdownNode, number]> {
  let ms: number = LIMITS.parseMs
  for (let length = PIECE_LENGTH; start < text.length;) {
    const end = text.indexOf('\n', start + length) + 1 || text.length
    const piece = text.slice(start, end)
    const elapsed = startStopwatch()
    const blocks = blocksOf(parseInTime(piece, () => parse(piece), ms))
    // A paragraph that fills a piece is a long table, whose rows stand alone.
    const isWhole = end === text.length || (blocks.length === 1 && blocks[0]!.type === 'paragraph')
    const last = isWhole ? undefined : blocks.pop()?.position.start
    const done = last ? piece.lastIndexOf('\n', last.offset) + 1 : piece.length
    ms = Math.min(LIMITS.parseMs, ms - elapsed() + done * MS_PER_CHARACTER)
    for (const block of blocks) yield [block, start]
    start += done
    length = done > 0 ? PIECE_LENGTH : piece.length * 4
  }
}

/** The links of Markdown or MDX, as anchors, and the elements in it. Code and front matter hold none. */
export function readMarkdown(text: string, isMdx: boolean): Markup {
  if (text.length > LIMITS.markdownCharacters)
    throw new UserError(
      `it is longer than the limit of ${showNumber(LIMITS.markdownCharacters)} characters for Markdown`,
    )
  const { fromMarkdown } = loadParser<{ fromMarkdown: Parser }>('mdast-util-from-markdown')
  const bodyStart = /^---\r?\n(?:[^]*?\n)??---/.exec(text)?.[0].length ?? 0
  const pending = [...parseBlocks(text, bodyStart, (piece) => fromMarkdown(piece, syntaxOf(isMdx)))]
  const nodes: SyntaxNode[] = []
  for (const [{ type, url, children = [], position }, offset] of pending) {
    const span = { start: offset + position.start.offset, end: offset + position.end.offset }
    const source = text.slice(span.start, span.end)
    if (type === 'html' && /=["']?\//.test(source) && !source.includes('<script'))
      nodes.push(...readHtml(text, span.start, span.end).nodes)
    if ((type === 'link' || type === 'definition') && url?.startsWith('/')) {
      const labelEnd = (children.at(-1)?.position.end.offset ?? position.start.offset) - position.start.offset
      const start = span.start + source.indexOf('/', source.indexOf(']', labelEnd))
      const value = literal({ start, end: Math.min(start + url.length, span.end) }, url)
      nodes.push(element(span, 'a', [attribute(span, 'href', value)]))
    }
    for (const nested of children) pending.push([nested, offset])
  }
  return { nodes }
}
