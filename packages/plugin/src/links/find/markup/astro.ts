import { resolveAppPackage } from '../../../source/app-packages.ts'
import { frontmatterOf } from '../../../source/scripts.ts'
import { children, SyntaxFault, type Span, type SyntaxNode } from '../../../source/syntax.ts'
import { faultInTrial } from '../../../source/trial-parse.ts'
import { UserError } from '../../../support/errors.ts'
import { block, statementsOf, withoutScripts, type Markup } from './nodes.ts'
import { loadParser } from './parsers.ts'

const COMPILER = '@astrojs/compiler-rs'

interface AstroCompiler {
  parse(text: string): {
    ast: SyntaxNode
    diagnostics: { severity: string; text: string; labels?: { start: number }[] }[]
  }
}

/** The markup of an Astro component, which its compiler gives as JSX, and the scripts that it sends to the browser. */
export function readAstro(text: string, root: string): Markup {
  const compiler = loadParser<AstroCompiler>(COMPILER, { root, owner: 'astro' })
  const start = frontmatterOf(text)?.end ?? 0
  const scripts: Span[] = []
  const markup = withoutScripts(' '.repeat(start) + text.slice(start), (span, attributes) => {
    if (!/\btype=["']?(?!module|text\/javascript)\w/.test(attributes)) scripts.push(span)
  })
  const refusal = faultInTrial(markup, () => ({
    file: resolveAppPackage(root, COMPILER, 'astro')!,
    method: 'parse',
    args: [markup],
  }))
  if (refusal) throw new UserError(refusal)
  const { ast, diagnostics } = compiler.parse(markup)
  const fault = diagnostics.find(({ severity }) => severity === 'error')
  if (fault) throw new SyntaxFault(fault.text, fault.labels?.[0]?.start ?? 0)
  const code = scripts.map((span) => block(span, statementsOf(text.slice(span.start, span.end), span.start, 'ts')))
  const regions = scripts.map((span) => ({
    ...span,
    obstacle: 'it is in a script for the browser, which sees no import of the front matter',
  }))
  return { nodes: [...code, ...children(ast, 'body')], regions }
}
