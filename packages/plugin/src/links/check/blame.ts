import type { SourceFile } from '../../source/source-file.ts'
import { children, walk, type SyntaxNode } from '../../source/syntax.ts'
import { hasMarkup, markupOf } from '../find/markup/index.ts'
import { block } from '../find/markup/nodes.ts'

import { pathOf } from '../link-path.ts'
import { showLink, spellingOf } from '../spelling.ts'
import type { Answer } from '../answers/answer.ts'
import type { LinkUrl, UrlPart } from '../link.ts'

/** The texts that may be at fault: those in the segment where a link fails, or else the last one before it. */
export function suspectsOf(link: LinkUrl, { segments, depth, by }: Answer): UrlPart[] {
  const names = [...pathOf(link).matchAll(/[^/]+/g)]
  const fromEnd = by === 'nothing' ? Math.max(1, segments.length - depth) : 1
  const { index: start = 0, 0: name = '' } = names.at(-fromEnd) ?? names[0] ?? {}
  const end = start + name.length
  // Never blame the `/` of `${a}/${b}`, nor a text such as `&page=2`, which is meant to follow a query.
  const isJoint = ({ from, to }: UrlPart): boolean => /^(?:\/$|&)/.test(link.url.slice(from, to))
  const written = link.written.filter((part) => link.url === '/' || !isJoint(part))
  const inside = written.filter(({ from, to }) => from < end && to > start)
  return inside.length > 0 ? inside : written.filter(({ from }) => from <= start).slice(-1)
}

function templateAround(top: SyntaxNode, quasi: SyntaxNode): SyntaxNode | undefined {
  let found: SyntaxNode | undefined
  walk(top, (node) => {
    if (children(node, 'quasis').includes(quasi)) found = node
    // A decorator stands before the start of the export that holds it.
    return (
      !found &&
      (node === top || node.end >= quasi.end) &&
      (node.start <= quasi.start || /^(?:Export|Class|Program)/.test(node.type))
    )
  })
  return found
}

/** The string or template that a text is part of, and how its author would recognise it. */
export function literalOf(
  { source, node }: { source: SourceFile; node: SyntaxNode },
  root: string,
): { node: SyntaxNode; shown: string } {
  const inMarkup = (): SyntaxNode | undefined =>
    hasMarkup(source.path) ? templateAround(block(node, markupOf(source, root).nodes), node) : undefined
  const whole =
    (node.type === 'TemplateElement' &&
      ((!source.path.endsWith('.html') && templateAround(source.program, node)) || inMarkup())) ||
    node
  const shown = showLink(spellingOf(whole, source.text)) || source.text.slice(whole.start, whole.end)
  return { node: whole, shown: shown.replace(/\s*\n\s*/g, '') }
}
