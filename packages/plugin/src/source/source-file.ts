import type { EcmaScriptModule, ParseResult } from 'oxc-parser'
import { parseScript } from './parse-script.ts'
import { Lines } from './position.ts'
import { joinScripts, scriptsOf } from './scripts.ts'
import { SyntaxFault, type SyntaxNode } from './syntax.ts'

/** The text of one of the app's files, and its syntax tree, which is made on first use. */
export class SourceFile {
  /** Absolute. */
  readonly path: string
  readonly text: string
  #parsed: ParseResult | undefined
  #lines: Lines | undefined

  constructor(path: string, text: string) {
    this.path = path
    this.text = text
  }

  /** All its scripts as one tree, with the file's offsets. It may be empty if there is a `fault`. */
  get program(): SyntaxNode {
    return this.#parse().program as never
  }

  /** The parser's record of its imports and exports. */
  get moduleRecord(): EcmaScriptModule {
    return this.#parse().module
  }

  /** Why it does not parse. */
  get fault(): SyntaxFault | undefined {
    const [error] = this.#parse().errors
    return error && new SyntaxFault(error.message, (error.labels[0]?.start ?? 0) - this.#opening.length)
  }

  get lines(): Lines {
    return (this.#lines ??= new Lines(this.text))
  }

  get #opening(): string {
    return this.path.endsWith('.json') ? 'export default ' : ''
  }

  #parse(): ParseResult {
    if (this.#parsed) return this.#parsed
    const { code, language } = joinScripts(scriptsOf(this.path, this.text))
    const parsed = parseScript(this.#opening + code, language)
    // Old scripts and frontmatter may use what modules forbid, such as a top-level `return`.
    const isRefused = parsed.errors.some(({ message }) => !message.includes("'return' statement"))
    // An error with no place is about the whole text, which would fare no better a second time.
    const lenient = isRefused && parsed.errors[0]!.labels[0] ? parseScript(code, language, 'commonjs') : undefined
    if (!isRefused) parsed.errors.length = 0
    return (this.#parsed = lenient?.errors.length === 0 ? lenient : parsed)
  }
}
