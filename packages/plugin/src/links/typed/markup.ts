import type { Module, Place } from '../../source/evaluate/index.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { markupOf } from '../find/markup/index.ts'
import { block } from '../find/markup/nodes.ts'
import { withParsers } from '../find/markup/parsers.ts'
import { scopeOfMarkup } from './template-names.ts'

/**
 * What a file has besides the scripts of its module, as one tree, with the names that it sees.
 * @throws A `SyntaxFault`, or a `UserError` if its parser is missing.
 */
export async function markupIn(source: SourceFile, module: Module): Promise<Place> {
  const { nodes } = await withParsers(() => markupOf(source, module.evaluator.files.root))
  const node = block({ start: 0, end: source.text.length }, nodes)
  return { node, scope: scopeOfMarkup(module, node) }
}
