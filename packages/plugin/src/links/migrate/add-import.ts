import { quote } from '../../emit/text.ts'
import { child, children, type SyntaxNode } from '../../source/syntax.ts'
import type { Script } from './literal.ts'

/** Text to put in at an offset. */
export interface Insertion {
  at: number
  text: string
}

/** Comments that only work at the top of a file, or are about the whole of it. */
const FILE_COMMENT =
  /^\/\/\/|@(?:ts-(?:no)?check|jsx|flow|license|file|format|prettier|vitest-|jest-)|lint-disable(?!-)|-ignore-(?:all|file)|copyright|SPDX-/i
const COMMENT = /#!.*|\/\/.*|\/\*[^]*?\*\//g

const isPrologue = (statement: SyntaxNode): boolean =>
  statement.type === 'ImportDeclaration' || typeof statement.directive === 'string'

const lineEndOf = (text: string): string => /\r\n|\n|\r/.exec(text)?.[0] ?? '\n'

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(
    text.slice(Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1),
  )![0]
}

/** The quote of a script's imports or directives; failing that, `otherwise`. */
export function quoteMarkOf(text: string, scripts: readonly Script[], otherwise: string): string {
  for (const { program, offset } of scripts) {
    const first = children(program, 'body').find(isPrologue)
    if (first) return text[offset + (first.source ? child(first, 'source') : first).start]!
  }
  return otherwise
}

function usesSemicolons(text: string, { program, offset, start, end }: Script): boolean {
  const first = children(program, 'body').find(isPrologue)
  return first ? text[offset + first.end - 1] === ';' : /;\s*$/m.test(text.slice(start, end))
}

/** Where a script's first import goes: below what must stay on top, and above a comment on the first statement. */
function topOf(text: string, script: Script, firstStatement: number): number {
  let at = script.start
  for (const { 0: comment, index } of text.slice(script.start, firstStatement).matchAll(COMMENT)) {
    const end = script.start + index + comment.length
    const standsApart = /^[ \t]*(?:\r?\n[ \t]*){2}/.test(text.slice(end))
    if (comment.startsWith('#!') || FILE_COMMENT.test(comment) || standsApart) at = end
  }
  return at
}

/** Import sorters agree on this much: packages, then aliases, parents and siblings, and each group by name. */
function sortKey(specifier: string): string {
  const group = [/^(?:[@~]\/|[~#$])/, /^\.\.\//, /^\./].findIndex((pattern) => pattern.test(specifier))
  return `${group + 1}${specifier.toLowerCase()}`
}

/** The statement after which an import keeps sorted imports sorted. */
function predecessorOf(specifier: string, prologue: readonly SyntaxNode[]): SyntaxNode | undefined {
  const comesBefore = (statement: SyntaxNode): boolean =>
    !statement.source || sortKey(child(statement, 'source').value as string) <= sortKey(specifier)
  return prologue.findLast(comesBefore)
}

/** The import statement for a script, in the script's own style. */
export function importInto(
  text: string,
  script: Script,
  name: string,
  specifier: string,
  quoteMark: string,
): Insertion {
  const statement = `import * as ${name} from ${quote(specifier, quoteMark)}`
  const styled = statement + (usesSemicolons(text, script) ? ';' : '')
  const lineEnd = lineEndOf(text)
  const body = children(script.program, 'body')
  const codeIndex = body.findIndex((each) => !isPrologue(each))
  const last = predecessorOf(specifier, codeIndex < 0 ? body : body.slice(0, codeIndex))
  const anchor = (last ?? body[0])?.start
  const indent = anchor === undefined ? '' : indentAt(text, script.offset + anchor)
  const after = last
    ? script.offset + last.end
    : topOf(text, script, anchor === undefined ? script.end : script.offset + anchor)
  if (after === 0) return { at: 0, text: styled + lineEnd }
  const restOfLine = /^[ \t]*(?:\/\*.*?\*\/[ \t]*)*(?:\/\/.*)?(?=[\r\n]|$)/.exec(text.slice(after, script.end))
  // Where code follows on the same line, the import stands between semicolons.
  if (!restOfLine) return { at: after, text: `${last && text[after - 1] !== ';' ? ';' : ''} ${statement};` }
  return { at: after + restOfLine[0].length, text: lineEnd + indent + styled }
}

/** A whole script block for a component that has none. */
export function scriptBlock(
  text: string,
  extension: string,
  isTyped: boolean,
  name: string,
  specifier: string,
): Insertion {
  if (extension === 'astro')
    return { at: 0, text: ['---', `import * as ${name} from ${quote(specifier)}`, '---', '', ''].join(lineEndOf(text)) }
  const attributes = (extension === 'vue' ? ' setup' : '') + (isTyped ? ' lang="ts"' : '')
  const lines = [
    `<script${attributes}>`,
    `${extension === 'vue' ? '' : '  '}import * as ${name} from ${quote(specifier)}`,
    '</script>',
    '',
    '',
  ]
  return { at: 0, text: lines.join(lineEndOf(text)) }
}
