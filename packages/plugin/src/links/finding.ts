import type { Lines } from '../source/position.ts'
import { groupBy } from '../support/group-by.ts'
import { count, printable } from '../support/wording.ts'

/** One thing that `check` reports. */
export interface Finding {
  /** Relative to the root, with forward slashes. */
  file: string
  /** Counting from 1. */
  line: number
  column: number
  /** The link as it is written; `null` for a finding about the routes or their types. */
  href: string | null
  message: string
  /** The id of the rule that decided. */
  rule?: string
  /** The offsets of the string or template in the file's text. */
  start?: number
  end?: number
  /** An edit that leads the link to the nearest route. It is a guess, so it is never made unasked. */
  suggestion?: { start: number; end: number; text: string } | undefined
  /** The source around it. */
  frame?: string
  /** A key that all links to one missing place share, so that they are reported together. */
  problem?: string
  /** Shared by all doubts that one setting would settle. It is printed after "and 12 more links". */
  cause?: string | undefined
}

const FRAME_WIDTH = 120

export function codeFrame(lines: Lines, line: number, column: number, length: number): string {
  const from = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0
  const width = String(line + 1).length
  const row = (number: number): string[] => {
    const text = lines.at(number)
    return text?.trim()
      ? [
          `${number === line ? '>' : ' '} ${String(number).padStart(width)} | ${printable(text.slice(from, from + FRAME_WIDTH))}`,
        ]
      : []
  }
  const carets = '^'.repeat(
    Math.max(1, Math.min(length, Math.min(lines.at(line)!.length, from + FRAME_WIDTH) - column + 1)),
  )
  return [
    ...row(line - 1),
    ...row(line),
    `  ${' '.repeat(width)} | ${' '.repeat(column - 1 - from)}${carets}`,
    ...row(line + 1),
  ].join('\n')
}

export function formatFinding({ file, line, column, message, frame }: Finding): string {
  return frame === undefined ? message : `${printable(`${file}:${line}:${column} ${message}`)}\n${frame}`
}

/** A text for each problem, so that fifty links to one removed route read as one. */
export function formatProblems(findings: readonly Finding[]): string[] {
  const groups = groupBy(findings, (finding) => finding.problem ?? finding)
  return [...groups.values()].map(([first, ...others]) =>
    [
      formatFinding(first!),
      ...(others.length > 0 ? [`  and ${count(others.length, 'more link')} to the same place:`] : []),
      ...others.map(({ file, line, column, href }) => printable(`    ${file}:${line}:${column} ${href}`)),
    ].join('\n'),
  )
}

/** More doubts than this with one cause are better told as that cause. */
const MANY_ALIKE = 10

/** `formatProblems` for doubts. Of many with one cause, only the first is shown. */
export function formatDoubts(doubts: readonly Finding[]): string[] {
  const groups = [...groupBy(doubts, (doubt) => doubt.cause ?? doubt).values()]
  const few = new Set(groups.filter(({ length }) => length <= MANY_ALIKE).flat())
  const inBulk = groups
    .filter(({ length }) => length > MANY_ALIKE)
    .map(
      ([first, ...others]) =>
        `${formatFinding(first!)}\n  and ${count(others.length, 'more link')} ${printable(first!.cause!)}. --json lists them.`,
    )
  return [...formatProblems(doubts.filter((doubt) => few.has(doubt))), ...inBulk].map((text) => `Doubt: ${text}`)
}
