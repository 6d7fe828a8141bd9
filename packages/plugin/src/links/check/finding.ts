import type { Lines } from '../../source/position.ts'
import { printable } from '../../support/wording.ts'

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
  /** The source around it. */
  frame?: string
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
