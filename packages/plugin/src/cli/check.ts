import path from 'node:path'
import { LinkChecker, type LinkReport } from '../links/check/checker.ts'
import { formatProblems, type Finding } from '../links/finding.ts'
import { findProjectFaults } from '../links/check/project-findings.ts'
import { relativePath } from '../support/file-paths.ts'
import { count, printable } from '../support/wording.ts'
import type { Command } from './command.ts'
import { log, print, printJson, say } from './output.ts'
import { createProgress } from './progress.ts'

/** A workflow command, which GitHub Actions shows on the line in a pull request. */
function annotation(root: string, { file, line, column, message }: Finding): string {
  const fromRepository = relativePath(process.env.GITHUB_WORKSPACE ?? process.cwd(), path.join(root, file))
  const place = `file=${fromRepository.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${column}`
  return `::error ${place},title=typed-paths::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
}

/** Says what was not checked too, and that all is well only if nothing is left over. */
function summarize(
  { checked, doubts, unknown, unread }: LinkReport,
  routes: string,
  findings: number,
  problems: number,
): string {
  const open = [
    doubts.length > 0 && `${count(doubts.length, 'doubt')} (--doubts lists them)`,
    unknown > 0 && `${count(unknown, 'link')} whose value is unknown`,
    unread.length > 0 && `${count(unread.length, 'file')} not read`,
  ].filter(Boolean)
  const found = count(findings, 'finding') + (problems < findings ? ` in ${count(problems, 'problem')}` : '')
  const result = findings > 0 ? found : open.length > 0 || checked === 0 ? 'no findings' : 'all is well'
  return `Checked ${count(checked, 'link')} against ${routes}: ${[result, ...open].join(', ')}.`
}

export const check: Command = async (project, switches) => {
  const { settings, table } = project
  const checker = new LinkChecker(project)
  await checker.scan(undefined, createProgress())
  const report = checker.report(table.routes)
  const findings = [...findProjectFaults(project), ...report.dead]
  const doubts = switches.has('doubts') ? report.doubts : []
  const problems = formatProblems(findings)
  const isJson = switches.has('json')
  const rowOf = ({ file, line, column, href, message }: Finding): object => ({ file, line, column, href, message })
  if (isJson) printJson([...findings.map(rowOf), ...doubts.map((each) => ({ ...rowOf(each), doubt: true }))])
  else for (const text of [...problems, ...formatProblems(doubts).map((each) => `Doubt: ${each}`)]) print(`${text}\n\n`)
  // The runner reads both streams, so annotations need not spoil the JSON.
  if (process.env.GITHUB_ACTIONS === 'true')
    for (const finding of findings) (isJson ? say : print)(annotation(settings.root, finding))
  for (const warning of [...project.warnings, ...report.unread]) log.warn(warning)
  for (const note of report.notes) say(printable(note))
  say(summarize(report, project.summary, findings.length, problems.length))
  return findings.length > 0 || report.unread.length > 0 ? 1 : 0
}
