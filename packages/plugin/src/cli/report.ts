import path from 'node:path'
import { formatDoubts, formatProblems, type Finding } from '../links/finding.ts'
import { relativePath } from '../support/file-paths.ts'
import { printable } from '../support/wording.ts'
import { print, printJson, say } from './output.ts'

/** What `check` has to say of one app. */
export interface Verdict {
  /** Absolute. The files of the findings are relative to it. */
  root: string
  findings: readonly Finding[]
  doubts: readonly Finding[]
  /** What `--fix` has rewritten. */
  fixed?: readonly Finding[]
  /** What most of the findings come from. It is printed in place of all but a few. */
  cause?: string | undefined
  warnings: readonly string[]
  notes: readonly string[]
  summary: string
  hasFailed: boolean
}

/** Enough to see that the cause is the right one. */
const EXAMPLES = 3

/** A workflow command, which GitHub Actions shows on the line in a pull request. */
function annotation(root: string, { file, line, column, message }: Finding): string {
  const fromRepository = relativePath(process.env.GITHUB_WORKSPACE ?? process.cwd(), path.join(root, file))
  const place = `file=${fromRepository.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${column}`
  return `::error ${place},title=typed-paths::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
}

const rowOf = ({ file, line, column, href, message, rule }: Finding): object => ({
  file,
  line,
  column,
  href,
  message,
  rule: rule ?? 'project',
})

/** Prints verdicts as they come, or as one list of JSON at the end. */
export class Reporter {
  readonly #rows: object[] | undefined

  constructor(isJson: boolean) {
    this.#rows = isJson ? [] : undefined
  }

  add({ root, findings, doubts, fixed = [], cause, warnings, notes, summary }: Verdict): void {
    const shown = cause ? findings.slice(0, EXAMPLES) : findings
    if (this.#rows)
      for (const row of [...findings.map(rowOf), ...doubts.map((each) => ({ ...rowOf(each), doubt: true }))])
        this.#rows.push(row)
    else for (const text of [...formatProblems(shown), ...formatDoubts(doubts)]) print(`${text}\n\n`)
    // The runner reads both streams, so annotations need not spoil the JSON.
    if (process.env.GITHUB_ACTIONS === 'true')
      for (const finding of shown) (this.#rows ? say : print)(annotation(root, finding))
    for (const { file, line, column, message } of fixed) say(printable(`Rewrote ${file}:${line}:${column}: ${message}`))
    for (const warning of warnings) say(`Warning: ${warning}`)
    for (const note of notes) say(note)
    if (cause) say(this.#rows ? cause : `${cause} --json lists them all.`)
    say(summary)
  }

  end(): void {
    if (this.#rows) printJson(this.#rows)
  }
}
