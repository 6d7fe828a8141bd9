import type { SourceFile } from '../../source/source-file.ts'
import { unwrapped } from '../../source/syntax.ts'
import type { Slot } from './slots.ts'
import { textsOf, type Part, type Texts } from './urls.ts'

const ANCHOR = /<a\s(?:[^<>]{0,500}\s)?href=(["'])(?=#?\/)/g
const HAS_ANCHOR = /<a\s[^<>]{0,500}href=\\?["']#?\//

/** The parts from an offset in the first of them up to a closing quote. */
function upTo(quote: string, parts: readonly Part[], offset: number): Part[] {
  const taken: Part[] = []
  for (const [index, part] of parts.entries()) {
    const [text, ...after] = part.kind === 'piece' ? part.text.slice(index === 0 ? offset : 0).split(quote) : []
    taken.push(part.kind === 'piece' ? { ...part, text: text! } : part)
    if (after.length > 0) break
  }
  return taken
}

/** The `href` of each anchor in a string of HTML. */
export function anchorsIn({ node: outer, scope }: Slot, { text }: SourceFile): Texts[] {
  const node = unwrapped(outer)
  const isText = /^(?:Literal|TemplateLiteral|BinaryExpression)$/.test(node.type)
  if (!isText || !HAS_ANCHOR.test(text.slice(node.start, node.end))) return []
  return textsOf(scope.evaluate(node)).flatMap((parts) =>
    parts.flatMap((part, at) =>
      part.kind === 'piece'
        ? Array.from(part.text.matchAll(ANCHOR), ({ 0: opening, 1: quote, index }) => [
            upTo(quote!, parts.slice(at), index + opening.length),
          ])
        : [],
    ),
  )
}
