import path from 'node:path'
import { findDeadLinks } from '../links/check/dead-links.ts'
import { formatFinding, type Finding } from '../links/check/finding.ts'
import { LinkJudge } from '../links/check/judge.ts'
import { findProjectFaults } from '../links/check/project-findings.ts'
import { scanLinks } from '../links/find/scan-links.ts'
import { relativePath } from '../support/file-paths.ts'
import { count } from '../support/wording.ts'
import type { Command } from './command.ts'
import { log, print, printJson, say } from './output.ts'
import { createProgress } from './progress.ts'

/** A workflow command, which GitHub Actions shows on the line in a pull request. */
function annotation(root: string, { file, line, column, message }: Finding): string {
  const fromRepository = relativePath(process.env.GITHUB_WORKSPACE ?? process.cwd(), path.join(root, file))
  const place = `file=${fromRepository.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${column}`
  return `::error ${place},title=typed-paths::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
}

export const check: Command = async (project, switches) => {
  const { settings, table } = project
  const { files, unread } = await scanLinks(settings, { onProgress: createProgress() })
  const findings = [...findProjectFaults(project), ...findDeadLinks(files, new LinkJudge(settings, table.routes))]
  const isJson = switches.has('json')
  if (isJson)
    printJson(findings.map(({ file, line, column, href, message }) => ({ file, line, column, href, message })))
  else for (const finding of findings) print(`${formatFinding(finding)}\n\n`)
  // The runner reads both streams, so annotations need not spoil the JSON.
  if (process.env.GITHUB_ACTIONS === 'true')
    for (const finding of findings) (isJson ? say : print)(annotation(settings.root, finding))
  for (const warning of [...project.warnings, ...unread]) log.warn(warning)
  const links = files.reduce((sum, file) => sum + file.links.length, 0)
  say(
    `Checked ${count(links, 'link')} against ${project.summary}: ${findings.length > 0 ? count(findings.length, 'finding') : 'all is well'}.`,
  )
  return findings.length > 0 ? 1 : 0
}
