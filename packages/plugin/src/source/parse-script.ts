import { createRequire } from 'node:module'
import type * as Oxc from 'oxc-parser'
import { messageOf, UserError } from '../support/errors.ts'

export type ScriptLanguage = 'jsx' | 'ts' | 'tsx' | 'dts'

/**
 * The parser hands over its tree as JSON, or through shared memory, which it calls raw transfer. That is twice as fast
 * once V8 has compiled the code for it, but slower until then. So JSON serves for this many characters of a run.
 */
const CHARACTERS_BEFORE_RAW_TRANSFER = 300_000

let oxc: typeof Oxc | undefined
let charactersParsed = 0
let hasRawTransferFailed = false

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
  const { parseSync, rawTransferSupported } = (oxc ??= requireParser())
  const parse = (rawTransfer: boolean): Oxc.ParseResult =>
    parseSync(`source.${lang}`, text, { lang, sourceType, preserveParens: false, rawTransfer })
  charactersParsed += text.length
  if (charactersParsed > CHARACTERS_BEFORE_RAW_TRANSFER && !hasRawTransferFailed && rawTransferSupported()) {
    try {
      return parse(true)
    } catch {
      // It reserves gigabytes of address space, which `ulimit -v` forbids, and Plug'n'Play cannot load its modules.
      hasRawTransferFailed = true
    }
  }
  return parse(false)
}
