import { parseScript, type ScriptLanguage } from '../../source/parse-script.ts'
import { SyntaxFault, type Span, type SyntaxNode } from '../../source/syntax.ts'
import type { Script } from '../link.ts'
import type { Collector } from './collector.ts'

/**
 * Finds the links in a script: a whole file, or a block of one.
 * @throws A `SyntaxFault` if it does not parse.
 */
export function readScript(
  collector: Collector,
  { start, end }: Span,
  language: ScriptLanguage,
  reachesMarkup = true,
): Script {
  const code = collector.text.slice(start, end)
  let parsed = parseScript(code, language)
  const [fault] = parsed.errors
  // Old scripts may use what modules forbid, such as a top-level `return`.
  if (fault && (parsed = parseScript(code, language, 'commonjs')).errors.length > 0) {
    throw new SyntaxFault(fault.message, start + (fault.labels[0]?.start ?? 0))
  }
  const script = {
    start,
    end,
    offset: start,
    isTyped: language !== 'jsx',
    reachesMarkup,
    // Building the tree costs more than parsing, and most files have no link.
    get program(): SyntaxNode {
      return parsed.program as never
    },
  }
  if (collector.mayHoldLink(script)) collector.searchTree(script.program, { offset: start })
  return script
}
