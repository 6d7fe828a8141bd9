import type { Module } from '../../source/evaluate/index.ts'
import { child, children, type SyntaxNode } from '../../source/syntax.ts'
import { meaningOf } from './meaning.ts'
import { CONTEXT } from './template-names.ts'
import type { TypedImports } from './typed-imports.ts'

/**
 * The words that a typed link can start from: the names that a module imports from us, and Vue's `$setup` or `_ctx`.
 */
function wordsOf({ file, scope, source }: Module, imports: TypedImports): string[] {
  const imported = children(scope.node, 'body')
    .flatMap((statement) => (statement.type === 'ImportDeclaration' ? children(statement, 'specifiers') : []))
    .map((specifier) => child(specifier, 'local'))
    .filter((local) => meaningOf(local, scope, imports))
    .map(({ start, end }) => source.text.slice(start, end))
  return ['import', 'export', ...imported, ...(file.endsWith('.vue') ? [...CONTEXT, 'resolveComponent'] : [])]
}

/** Tells whether a node may have one of those words in it. */
export function mentionsIn(module: Module, imports: TypedImports): (node: SyntaxNode) => boolean {
  const { text } = module.source
  const counts = new Uint32Array(text.length + 1)
  for (const word of wordsOf(module, imports))
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) counts[at + 1] = 1
  for (let at = 1; at < counts.length; at++) counts[at]! += counts[at - 1]!
  // Decorators can stand before their node's start.
  return (node) => counts[node.end] !== counts[node.start] || children(node, 'decorators').length > 0
}
