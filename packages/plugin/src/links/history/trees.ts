import type { SourceFile } from '../../source/source-file.ts'
import { CODE_FILE } from '../../source/scripts.ts'
import { walkWith, type SyntaxNode } from '../../source/syntax.ts'
import { Candidates } from '../find/candidates.ts'
import { hasMarkup, markupOf } from '../find/markup/index.ts'

/** A node, and the nodes around it. */
export interface Nested {
  node: SyntaxNode
  parent: Nested | undefined
}

/** The nodes that a node stands in, the nearest first. */
export function ancestorsOf({ parent }: Nested): SyntaxNode[] {
  const nodes: SyntaxNode[] = []
  for (let each = parent; each; each = each.parent) nodes.push(each.node)
  return nodes
}

/**
 * The nodes of a file's scripts and markup in which some words stand.
 * @throws As `markupOf` does, and if a script does not parse.
 */
export function nodesWith(words: RegExp, source: SourceFile, root: string): Nested[] {
  const places = Candidates.of(source.text, words)
  if (places.count === 0) return []
  const isCode = CODE_FILE.test(source.path)
  if (isCode && source.fault) throw source.fault
  const found: Nested[] = []
  for (const top of [
    ...(isCode ? [source.program] : []),
    ...(hasMarkup(source.path) ? markupOf(source, root).nodes : []),
  ]) {
    walkWith<Nested | null>(top, null, (node, parent) => {
      // A decorator stands before the start of the export or class that holds it.
      if (!places.areIn(node) && !/^(?:Program|Export|ClassDecl)/.test(node.type)) return undefined
      const nested = { node, parent: parent ?? undefined }
      found.push(nested)
      return nested
    })
  }
  return found
}
