import { quote } from '../../emit/text.ts'
import type { SourceFile } from '../../source/source-file.ts'
import type { Span } from '../../source/syntax.ts'
import { relativePath } from '../../support/file-paths.ts'
import { isIgnored } from '../find/ignore-comments.ts'
import { codeFrame, type Finding } from '../finding.ts'
import type { Fault } from './judge.ts'
import type { TypedLink } from './typed-link.ts'

/** A finding about a typed link. Its span is that of the name or the pattern. */
export interface TypedFinding extends Finding, Span {
  start: number
  end: number
  rule: Fault['rule']
  link: TypedLink
}

export const isTypedFinding = (finding: Finding): finding is TypedFinding => 'link' in finding

const EXPECTS_ERROR = /(?:\/\/|\/\*|<!--)[\s*/]*@(?:ts|vue)-(?:expect-error|ignore)\b/
const BLANK_OR_COMMENT = /^\s*(?:\/\/|$)/

/** As in TypeScript, such a comment is about the next line that has code. */
function expectsError({ lines }: SourceFile, offset: number): boolean {
  for (let line = lines.positionOf(offset).line - 1; line > 0; line--) {
    if (EXPECTS_ERROR.test(lines.at(line)!)) return true
    if (!BLANK_OR_COMMENT.test(lines.at(line)!)) break
  }
  return false
}

/** Whether a comment says that a link is wrong on purpose. It may stand above its call, its element or its params. */
export function isExcused(source: SourceFile, { start, ownerStarts = [], given }: TypedLink): boolean {
  const offsets = [start, ...ownerStarts, ...(given?.params.map((param) => param.start) ?? [])]
  return offsets.some((offset) => isIgnored(source, offset) || expectsError(source, offset))
}

/** The edit that puts another name or pattern in a link, where that is written in place. */
export function editFor(
  { text }: SourceFile,
  { start, end, key, isShorthand, isIndirect }: TypedLink,
  meant: string,
): (Span & { text: string }) | undefined {
  const written = text.slice(start, end)
  if (/^['"`]/.test(written)) return { start, end, text: quote(meant, written[0]) }
  if (written !== key || isIndirect) return undefined
  return { start, end, text: isShorthand ? `${meant}${isShorthand === 'specifier' ? ' as ' : ': '}${key}` : meant }
}

export function findingFor(source: SourceFile, { link, rule, message, meant }: Fault, root: string): TypedFinding {
  const { start, end, key } = link
  const { line, column } = source.lines.positionOf(start)
  const frame = codeFrame(source.lines, line, column, end - start)
  const suggestion = meant === undefined ? undefined : editFor(source, link, meant)
  const file = relativePath(root, source.path)
  return { file, line, column, start, end, href: key, rule, message, frame, suggestion, link }
}
