import { createRequire } from 'node:module'
import type * as Oxc from 'oxc-parser'
import { isStackOverflow, messageOf, UserError } from '../support/errors.ts'
import { faultInTrial } from './trial-parse.ts'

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

/**
 * Parses a script. The parser is a native addon that most runs never need, so it loads on first use.
 * A text that is too much for it gives an empty tree and an error, as one with wrong syntax does.
 */
export function parseScript(
  text: string,
  lang: ScriptLanguage,
  sourceType: 'module' | 'commonjs' = 'module',
): Oxc.ParseResult {
  const { parseSync, rawTransferSupported } = (oxc ??= requireParser())
  const [name, options] = [`source.${lang}`, { lang, sourceType, preserveParens: false }]
  const message = faultInTrial(text, () => ({
    file: createRequire(import.meta.url).resolve('oxc-parser'),
    method: 'parseSync',
    args: [name, text, options],
  }))
  if (message) {
    const empty = parseSync(name, '', options)
    empty.errors.push({
      severity: 'Error' as Oxc.Severity,
      message,
      labels: [],
      code: null,
      helpMessage: null,
      codeframe: null,
    })
    return empty
  }
  const parse = (rawTransfer: boolean): Oxc.ParseResult => parseSync(name, text, { ...options, rawTransfer })
  charactersParsed += text.length
  if (charactersParsed > CHARACTERS_BEFORE_RAW_TRANSFER && !hasRawTransferFailed && rawTransferSupported()) {
    try {
      return parse(true)
    } catch (error) {
      // It reserves gigabytes of address space, which `ulimit -v` forbids, and Plug'n'Play cannot load its modules.
      // A tree that is too deep for it says nothing about the next file.
      hasRawTransferFailed = !isStackOverflow(error)
    }
  }
  return parse(false)
}
