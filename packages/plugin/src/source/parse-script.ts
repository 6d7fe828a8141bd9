import { createRequire } from 'node:module'
import type * as Oxc from 'oxc-parser'
import { messageOf, UserError } from '../support/errors.ts'

export type ScriptLanguage = 'jsx' | 'ts' | 'tsx' | 'dts'

/** The parser's addon, and what turns its JSON into a tree. */
type Parser = [Pick<typeof Oxc, 'parseSync'>, { jsonParseAst: (json: unknown) => Oxc.Program }]

/** Its main entry converts every import and comment of each file, which makes a parse take half as long again. */
const PARSER_MODULES = ['oxc-parser/src-js/bindings', 'oxc-parser/src-js/wrap']

let oxc: Parser | undefined

/** Each part is converted on first use. */
class Parsed implements Oxc.ParseResult {
  readonly errors: Oxc.OxcError[]
  readonly #native: Oxc.ParseResult
  /** Taken at once, since the garbage collector does not see the addon's memory. */
  #json: unknown
  #program: Oxc.Program | undefined
  #module: Oxc.EcmaScriptModule | undefined
  #comments: Oxc.Comment[] | undefined

  constructor(native: Oxc.ParseResult) {
    this.#native = native
    this.#json = native.program
    this.errors = native.errors
  }

  get program(): Oxc.Program {
    this.#program ??= oxc![1].jsonParseAst(this.#json)
    this.#json = undefined
    return this.#program
  }

  get module(): Oxc.EcmaScriptModule {
    return (this.#module ??= this.#native.module)
  }

  get comments(): Oxc.Comment[] {
    return (this.#comments ??= this.#native.comments)
  }
}

/** The syntax that a file extension or a `lang` attribute stands for. JSX is allowed wherever it is not ambiguous. */
export function languageOf(extension: string): ScriptLanguage {
  return extension === 'tsx' ? 'tsx' : /^(?:[cm]?ts|typescript)$/.test(extension) ? 'ts' : 'jsx'
}

function requireParser(): Parser {
  try {
    return PARSER_MODULES.map((name): unknown => createRequire(import.meta.url)(name)) as Parser
  } catch (error) {
    const reason = messageOf(error).split('\n')[0]!
    throw new UserError(
      `oxc-parser, which reads the app's code, does not load (${reason}). Install the packages again on this system.`,
    )
  }
}

/** Under Yarn's Plug'n'Play, `require` cannot load an ES module that has imports, so the parser cannot wait for its first use. */
export async function prepareParser(): Promise<void> {
  if (process.versions.pnp) oxc ??= (await Promise.all(PARSER_MODULES.map((name) => import(name)))) as Parser
}

/** Parses a script. The parser is a native addon that most runs never need, so it loads on first use. */
export function parseScript(
  text: string,
  lang: ScriptLanguage,
  sourceType: 'module' | 'commonjs' = 'module',
): Oxc.ParseResult {
  oxc ??= requireParser()
  return new Parsed(oxc[0].parseSync(`source.${lang}`, text, { lang, sourceType, preserveParens: false }))
}
