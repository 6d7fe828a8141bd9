import { children, type SyntaxNode } from '../../source/syntax.ts'
import { CODE_FILE } from '../../source/scripts.ts'
import type { Link } from '../link.ts'
import { isWeak } from './link-slots.ts'

const DECLARED = /^(export )?(?:(?:const|let) (\w+)|enum (\w+)|(?:async )?function (\w+))/

/** The name at the top of a file that stands for a use's value: a constant, a helper, or the object that holds it. */
function carrierOf({ kind, name, node, source }: Link): { name: string; isExported: boolean } | undefined {
  if (kind === 'attribute' || kind === 'argument' || !CODE_FILE.test(source.path)) return undefined
  const statement = children(source.program, 'body').find(({ start, end }) => start <= node.start && node.end <= end)
  const head = statement ? source.text.slice(statement.start, node.start) : ''
  const [, exported, ...names] = DECLARED.exec(head) ?? []
  const declared = names.find(Boolean)
  const isData = !/=>|\bfunction\b/.test(head) || /^[^=]*= *\{/.test(head)
  return declared && (declared === name || isData) ? { name: declared, isExported: !!exported } : undefined
}

/**
 * The constants and helpers with a path that has reached no known place for links. They may yet be given to a wrapper.
 * @returns Their names, each with the file that it is local to, if any.
 */
export function findCarriers(uses: readonly Link[]): [name: string, file: string | undefined][] {
  const placed = new Set<SyntaxNode>()
  for (const { strength, urls } of uses)
    if (!isWeak(strength)) for (const { written } of urls) for (const { node } of written) placed.add(node)
  return uses.flatMap((use) => {
    const isLoose =
      isWeak(use.strength) &&
      use.urls.some(({ start, written }) => start === 'slash' && !placed.has(written.at(-1)!.node))
    const carrier = isLoose ? carrierOf(use) : undefined
    return carrier ? [[carrier.name, carrier.isExported ? undefined : use.source.path]] : []
  })
}
