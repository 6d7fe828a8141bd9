import path from 'node:path'
import type { LinkChecker } from '../links/check/checker.ts'
import type { Decision } from '../links/check/decisions.ts'
import { describeAnswer } from '../links/check/describe.ts'
import type { Written } from '../links/link.ts'
import { showLink } from '../links/spelling.ts'
import type { Project } from '../project/project.ts'
import { UsageError } from '../support/errors.ts'
import { relativePath } from '../support/file-paths.ts'
import { isFile } from '../support/file-system.ts'
import { printable } from '../support/wording.ts'
import { print, printJson, say } from './output.ts'

/** What `--explain` names. */
export interface Place {
  /** Absolute. */
  file: string
  line: number | undefined
}

interface Row {
  line: number
  column: number
  /** What holds it, such as `attribute href`. */
  place: string
  answer: string
  outcome: string
  rule: string
  why: string
}

/** @throws A `UsageError` if there is no such file, from here or from the root. */
export function readPlace(written: string, root: string): Place {
  const [, name = '', line] = /^(.*?)(?::(\d+))?(?::\d+)?$/s.exec(written)!
  const file = [path.resolve(name), path.resolve(root, name)].find(isFile)
  if (!file) throw new UsageError(`--explain ${written} names no file. Give a path, with \`:line\` after it or not.`)
  return { file, line: line === undefined ? undefined : Number(line) }
}

function answerOf(decision: Decision): string {
  if (decision.routeName) return decision.describe()
  if (decision.answer) return `${describeAnswer(decision)}.`
  return showLink(decision.url) || 'An empty text.'
}

function plainRows(decisions: readonly Decision[], { file, line }: Place): Row[] {
  const isThere = ({ source, node }: Written): boolean => {
    if (source.path !== file) return false
    const [first, last] = [node.start, node.end].map((offset) => source.lines.positionOf(offset).line)
    return line === undefined || (first! <= line && line <= last!)
  }
  return decisions.flatMap((decision) => {
    const { link, rule, url, blamed } = decision
    // A constant is explained by each link that it ends in.
    const at = [link, blamed, ...(url?.written ?? [])].find(isThere)
    if (!at) return []
    const elsewhere =
      at === link ? '' : ` in ${path.basename(link.source.path)}:${link.source.lines.positionOf(link.node.start).line}`
    const place = `${link.kind} ${link.name}`.trim() + elsewhere
    return {
      ...at.source.lines.positionOf(at.node.start),
      place,
      answer: answerOf(decision),
      outcome: rule.outcome,
      rule: rule.id,
      why: rule.why,
    }
  })
}

function typedRows(checker: LinkChecker, project: Project, { file, line }: Place): Row[] {
  const { source, links = [] } = checker.typed.files.find((each) => each.source.path === file) ?? {}
  const { dead } = checker.typed.report(project.table.routes)
  const rows = links.map((link): Row => {
    const fault = dead.find((each) => each.link === link)
    return {
      ...source!.lines.positionOf(link.start),
      place: 'typed link',
      answer: fault?.message ?? link.key,
      outcome: fault ? 'dead' : 'alive',
      rule: fault?.rule ?? 'typed-link',
      why: 'A typed link must name a route and give its params, unless a comment excuses it.',
    }
  })
  return rows.filter((row) => line === undefined || row.line === line)
}

/** Shows how each candidate at a place was decided. */
export function explain(project: Project, checker: LinkChecker, place: Place, isJson: boolean): void {
  const name = relativePath(project.settings.root, place.file)
  const { decisions, unread } = checker.report(project.table.routes)
  const reason = checker.whyNotRead(name)
  const all = [...plainRows(decisions, place), ...typedRows(checker, project, place)]
  // Two branches of a helper may give the same URL.
  const rows = [...new Map(all.map((row) => [JSON.stringify(row), row])).values()]
  rows.sort((a, b) => a.line - b.line || a.column - b.column)
  if (isJson) printJson(rows.map((row) => ({ file: name, ...row })))
  for (const { line, column, place: holder, answer, outcome, rule, why } of isJson ? [] : rows)
    print(
      `${printable(`${name}:${line}:${column} ${holder}`)}\n  ${printable(answer)}\n  ${outcome}, by ${rule}: ${why}\n\n`,
    )
  const failure = reason ? `${name} is not read, since ${reason}.` : unread.find((each) => each.startsWith(name))
  if (failure) say(printable(failure))
  else if (rows.length === 0)
    say(
      `Nothing ${place.line ? `on line ${place.line}` : 'in that file'} is a candidate: a text that starts with a slash and stands under some name, or any value in a place for links. Generated files have none.`,
    )
}
