import { child, children, isNode, SyntaxFault, type SyntaxNode } from '../../source/syntax.ts'
import { messageOf } from '../../support/errors.ts'
import type { Hole, Script } from '../link.ts'
import { valueSpan } from './attribute.ts'
import type { Collector } from './collector.ts'
import { loadCompiler } from './compilers.ts'

const CONTEXT = { offset: 0 }

/** Svelte cannot parse a style that awaits a preprocessor, and no style holds a link. */
function blankStyles(text: string): string {
  return text.replace(
    /^(\s*<style\b[^>]*>)(.*?)(?=<\/style>)/gms,
    (_, tag: string, style: string) => tag + ' '.repeat(style.length),
  )
}

function readElement(collector: Collector, element: SyntaxNode): void {
  const attributes = children(element, 'attributes').filter(({ type }) => type === 'Attribute')
  const siblings = attributes.map(({ name }) => name as string)
  for (const attribute of attributes) {
    const name = attribute.name as string
    if (!collector.rules.attributes.has(name)) continue
    const site = { name, ownerStart: element.start, tag: element.name as string, siblings }
    const parts = [attribute.value].flat().filter(isNode)
    if (parts.length === 1 && parts[0]!.type !== 'Text')
      collector.readValue(child(parts[0]!, 'expression'), site, CONTEXT)
    const texts = ['']
    const holes: Hole[] = []
    for (const part of parts) {
      if (part.type === 'Text') texts.push(texts.pop()! + (part.data as string))
      else {
        holes.push(collector.holeOf(child(part, 'expression'), 0))
        texts.push('')
      }
    }
    collector.add({ ...valueSpan(collector.text, attribute), texts, holes, form: 'braced-attribute', site })
  }
}

/** Finds the links of a Svelte component, and returns its scripts. */
export async function readSvelte(collector: Collector, root: string): Promise<Script[]> {
  const { parse } = await loadCompiler<{ parse: (text: string, options: object) => object }>(
    root,
    'svelte/compiler',
    '@sveltejs/kit',
  )
  const { text } = collector
  let tree: SyntaxNode
  try {
    tree = { type: 'Root', start: 0, end: text.length, ...parse(blankStyles(text), { modern: true }) }
  } catch (error) {
    throw new SyntaxFault(messageOf(error).split('\n')[0]!, (error as { position?: number[] }).position?.[0] ?? 0)
  }
  collector.searchTree(tree, CONTEXT, (node) => readElement(collector, node))
  // The module script comes first: what it imports, the other script sees too.
  return [tree.module, tree.instance].filter(isNode).map((block) => {
    const program = child(block, 'content')
    const start = block.start + /^<script(?:"[^"]*"|'[^']*'|[^>"'])*>/.exec(text.slice(block.start))![0].length
    const isTyped = /\blang=["']?ts/.test(text.slice(block.start, start))
    return { start, end: text.lastIndexOf('</script', block.end), program, offset: 0, isTyped, reachesMarkup: true }
  })
}
