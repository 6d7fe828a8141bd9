import { createRequire } from 'node:module'
import type * as Oxc from 'oxc-parser'

export type ScriptLanguage = 'jsx' | 'ts' | 'tsx'

let oxc: typeof Oxc | undefined

/** The syntax that a file extension or a `lang` attribute stands for. JSX is allowed wherever it is not ambiguous. */
export function languageOf(extension: string): ScriptLanguage {
  return extension === 'tsx' ? 'tsx' : /^(?:[cm]?ts|typescript)$/.test(extension) ? 'ts' : 'jsx'
}

/** Parses a script. The parser is a native addon that most runs never need, so it loads on first use. */
export function parseScript(
  text: string,
  lang: ScriptLanguage,
  sourceType: 'module' | 'commonjs' = 'module',
): Oxc.ParseResult {
  oxc ??= createRequire(import.meta.url)('oxc-parser') as typeof Oxc
  return oxc.parseSync(`source.${lang}`, text, { lang, sourceType, preserveParens: false })
}
