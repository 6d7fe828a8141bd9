import { SyntaxFault, type SyntaxNode } from '../../source/syntax.ts'
import type { Collector } from './collector.ts'
import { loadCompiler } from './compilers.ts'

interface AstroCompiler {
  parse(text: string): {
    ast: SyntaxNode
    diagnostics: { severity: string; text: string; labels?: { start: number }[] }[]
  }
}

/** Finds the links of an Astro component. Its compiler gives ESTree and JSX, frontmatter and scripts included. */
export async function readAstro(collector: Collector, root: string): Promise<[]> {
  const compiler = await loadCompiler<AstroCompiler>(root, '@astrojs/compiler-rs', 'astro')
  const { ast, diagnostics } = compiler.parse(collector.text)
  const fault = diagnostics.find(({ severity }) => severity === 'error')
  if (fault) throw new SyntaxFault(fault.text, fault.labels?.[0]?.start ?? 0)
  collector.searchTree(ast, { offset: 0 })
  return []
}
