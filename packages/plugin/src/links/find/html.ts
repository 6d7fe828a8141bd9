import type { DefaultTreeAdapterTypes as Html } from 'parse5'
import { valueSpan } from './attribute.ts'
import type { Collector } from './collector.ts'
import { readScript } from './script.ts'

/** The marks of template engines, and of Vite's and SvelteKit's `%NAME%`. What they become is not known here. */
const PLACEHOLDER = /\{[{%]|<[%?]|\$\{|%[a-z_][\w.]{2,}%/i

function readElement(collector: Collector, element: Html.Element): void {
  const location = element.sourceCodeLocation
  if (!location) return
  const siblings = element.attrs.map(({ name }) => name)
  for (const { name, value } of element.attrs) {
    const place = location.attrs?.[name]
    if (!place || !collector.rules.attributes.has(name) || PLACEHOLDER.test(value)) continue
    const span = valueSpan(collector.text, { start: place.startOffset, end: place.endOffset })
    const site = { name, ownerStart: location.startOffset, tag: element.tagName, siblings }
    collector.add({ ...span, texts: [value], holes: [], form: 'braced-attribute', site })
  }
  const type = element.attrs.find(({ name }) => name === 'type')?.value ?? ''
  const code =
    element.tagName === 'script' && /^(?:|module|.*javascript)$/.test(type) && element.childNodes[0]?.sourceCodeLocation
  if (!code) return
  const span = { start: code.startOffset, end: code.endOffset }
  if (collector.mayHoldLink(span) && !/\{[{%]|<[%?]/.test(collector.text.slice(span.start, span.end)))
    readScript(collector, span, 'jsx')
}

/** Finds the links of an HTML page and of its inline scripts. */
export async function readHtml(collector: Collector): Promise<[]> {
  const { parse } = await import('parse5')
  const pending: Html.Node[] = [parse(collector.text, { sourceCodeLocationInfo: true, scriptingEnabled: false })]
  for (const node of pending) {
    if ('tagName' in node) readElement(collector, node)
    for (const nested of 'content' in node ? [node.content] : 'childNodes' in node ? node.childNodes : [])
      pending.push(nested)
  }
  return []
}
