import { createRequire } from 'node:module'
import type * as Oxc from 'oxc-parser'
import { messageOf, UserError } from '../support/errors.ts'

export type ScriptLanguage = 'jsx' | 'ts' | 'tsx'

let oxc: typeof Oxc | undefined

/** The syntax that a file extension or a `lang` attribute stands for. JSX is allowed wherever it is not ambiguous. */
export function languageOf(extension: string): ScriptLanguage {
  return extension === 'tsx' ? 'tsx' : /^(?:[cm]?ts|typescript)$/.test(extension) ? 'ts' : 'jsx'
}

function requireParser(): typeof Oxc {
  try {
    return createRequire(import.meta.url)('oxc-parser') as typeof Oxc
  } catch (error) {
    const reason = messageOf(error).split('\n')[0]!
    throw new UserError(
      `oxc-parser, which reads the app's code, does not load (${reason}). Install the packages again on this system.`,
    )
  }
}

/** Under Yarn's Plug'n'Play, `require` cannot load an ES module that has imports, so the parser cannot wait for its first use. */
export async function prepareParser(): Promise<void> {
  if (process.versions.pnp) oxc ??= await import('oxc-parser')
}

/** Parses a script. The parser is a native addon that most runs never need, so it loads on first use. */
export function parseScript(
  text: string,
  lang: ScriptLanguage,
  sourceType: 'module' | 'commonjs' = 'module',
): Oxc.ParseResult {
  oxc ??= requireParser()
  return oxc.parseSync(`source.${lang}`, text, { lang, sourceType, preserveParens: false })
}
