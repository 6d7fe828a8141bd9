import type { SourceFile } from '../../source/source-file.ts'
import type { SyntaxNode } from '../../source/syntax.ts'
import { compareText } from '../../support/compare-text.ts'
import { relativePath } from '../../support/file-paths.ts'
import { isIgnored } from '../find/ignore-comments.ts'
import { showLink } from '../spelling.ts'
import { literalOf } from './blame.ts'
import type { Destinations } from '../answers/destinations.ts'
import type { Link } from '../link.ts'
import { codeFrame, type Finding } from '../finding.ts'
import { nearestPattern } from './nearest-route.ts'
import type { Fault } from './review.ts'

/** Something to report at a written text. */
export interface Blame {
  use: Link
  written: { source: SourceFile; node: SyntaxNode }
  problem: string
  describe: () => string
}

export function blameFor({ use, reading, answer, stretch }: Fault, { routes }: Destinations): Blame {
  const { route, segments, missing = '' } = answer
  const describe = (): string => {
    const nearest = nearestPattern(
      segments,
      routes.filter((each) => each !== route && each.kind !== 'unknown'),
    )
    const fault = route ? `is taken only by ${route.pattern}` : 'matches no route and no public file'
    const hint =
      !route && answer.by === 'param' ? ` If another server answers ${missing}, add it to \`links.ignore\`.` : ''
    return `${showLink(reading)} ${fault}${nearest === undefined ? '.' : `; did you mean ${nearest}?`}${hint}`
  }
  return { use, written: stretch, problem: missing, describe }
}

/** One finding for each string or template that no comment excuses, in the order of the files. */
export function findingsFor(blames: readonly Blame[], root: string): Finding[] {
  const seen = new Set<SyntaxNode>()
  const findings = blames.flatMap(({ use, written, problem, describe }): Finding[] => {
    if (seen.has(written.node) || isIgnored(use.source, use.node.start, use.owner.start)) return []
    const { source } = written
    const { node, shown } = literalOf(written, root)
    const isNew = !seen.has(node)
    seen.add(node).add(written.node)
    if (!isNew || isIgnored(source, node.start)) return []
    const { line, column } = source.lines.positionOf(node.start)
    return [
      {
        file: relativePath(root, source.path),
        line,
        column,
        start: node.start,
        end: node.end,
        href: shown,
        problem,
        // A dev server shows only what is new, and doubts are mostly only counted.
        get message() {
          return describe()
        },
        get frame() {
          return codeFrame(source.lines, line, column, node.end - node.start)
        },
      },
    ]
  })
  return findings.sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column)
}
