import path from 'node:path'
import { describeBlindness } from '../links/answers/blindness.ts'
import { LinkChecker, type LinkReport } from '../links/check/checker.ts'
import { findCommonCause } from '../links/check/common-cause.ts'
import { findProjectFaults, usesTypedLinks } from '../links/check/project-findings.ts'
import type { Finding } from '../links/finding.ts'
import { appOf, findApps } from '../options/apps.ts'
import type { Project } from '../project/project.ts'
import { NoRoutesError, UnreadRouterError, UsageError, UserError } from '../support/errors.ts'
import { relativePath } from '../support/file-paths.ts'
import { isFile } from '../support/file-system.ts'
import { count, printable } from '../support/wording.ts'
import type { Arguments, Flags } from './arguments.ts'
import { explain, readPlace } from './explain.ts'
import { configFileOf, folderOf, openProject } from './open-project.ts'
import { say } from './output.ts'
import { createProgress } from './progress.ts'
import { Reporter, type Verdict } from './report.ts'

/** Says what was not checked too, and that all is well only if nothing is left over. */
function summarize(
  { checked, doubts, unknown, skipped, unread, answerer }: LinkReport,
  routes: string,
  findings: readonly Finding[],
): string {
  const open = [
    doubts.length > 0 && `${count(doubts.length, 'doubt')} (--doubts lists them)`,
    unknown > 0 && `${count(unknown, 'link')} whose value is unknown`,
    skipped > 0 && `${count(skipped, 'other path')} not taken for links`,
    unread.length > 0 && `${count(unread.length, 'file')} not read`,
  ].filter(Boolean)
  const problems = new Set(findings.map((each) => each.problem ?? each)).size
  const found =
    count(findings.length, 'finding') + (problems < findings.length ? ` in ${count(problems, 'problem')}` : '')
  const blindness = describeBlindness(answerer)
  const isWell = open.length === 0 && checked > 0 && !blindness
  const result = findings.length > 0 ? found : isWell ? 'all is well' : 'no findings'
  const caveat = blindness ? `Dead links could not be told. ${blindness}\n` : ''
  return `${caveat}Checked ${count(checked, 'link')} against ${routes}: ${[result, ...open].join(', ')}.`
}

async function scan(project: Project): Promise<LinkChecker> {
  const checker = new LinkChecker(project)
  // Links cannot be judged against routes that could not be read, and there may be very many.
  if (project.table.routes.length > 0 || !project.error) await checker.scan(undefined, createProgress())
  return checker
}

async function judge(project: Project, { switches }: Arguments): Promise<Verdict> {
  const { settings, table, summary } = project
  const report = (await scan(project)).report(table.routes)
  const findings = [...findProjectFaults(project), ...report.dead]
  return {
    root: settings.root,
    findings,
    doubts: switches.has('doubts') ? report.doubts : [],
    cause: findCommonCause(report, table.routes, summary),
    warnings: [...(usesTypedLinks(settings) ? project.warnings : project.warningsOnRoutes), ...report.unread],
    notes: report.notes.map(printable),
    summary: summarize(report, summary, findings),
    hasFailed: findings.length > 0 || report.unread.length > 0,
  }
}

async function judgeChange(
  project: Project,
  folder: string,
  ref: string,
  { flags, switches }: Arguments,
): Promise<Verdict> {
  const [{ Baseline }, { judgeSince }] = await Promise.all([import('../links/history/git.ts'), import('./since.ts')])
  const baseline = new Baseline(folder, ref)
  const checker = await scan(project)
  const reopen = (locate: (file: string) => string): Promise<Project> => {
    const config = configFileOf(flags)
    return openProject(
      { ...flags, root: [locate(folder)], ...(config && { config: [locate(config)] }) },
      true,
      switches,
    )
  }
  return judgeSince(
    { folder, project, checker, report: checker.report(project.usableRoutes()), reopen },
    baseline,
    ref,
    switches,
  )
}

/** The same verdict, with paths that open from the top of a monorepo. */
function seenFrom(top: string, verdict: Verdict): Verdict {
  const fromTop = (file: string): string => relativePath(top, path.resolve(verdict.root, file))
  const inText = (text: string): string =>
    text.replace(/^[^\s:]+/, (name) => (isFile(path.resolve(verdict.root, name)) ? fromTop(name) : name))
  // Its message and frame are worked out on demand.
  const moved = (finding: Finding): Finding =>
    Object.create(finding, {
      file: { value: fromTop(finding.file) },
      message: { get: () => (finding.frame ? finding.message : inText(finding.message)) },
    }) as Finding
  return {
    ...verdict,
    root: top,
    findings: verdict.findings.map(moved),
    doubts: verdict.doubts.map(moved),
    fixed: verdict.fixed?.map(moved) ?? [],
    warnings: verdict.warnings.map(inText),
    summary: `${relativePath(top, verdict.root)}: ${verdict.summary}`,
  }
}

/** The apps to try where the folder itself is none, unless a flag says where the routes should be. */
function appsBelow(top: string, flags: Flags, error: unknown): string[] {
  const isPlain = !(flags.dir ?? flags.router ?? flags.config ?? flags.convention)
  return isPlain && error instanceof NoRoutesError && !(error instanceof UnreadRouterError) ? findApps(top) : []
}

/** Checks the app in a folder or, at the top of a monorepo, each of its apps. */
export async function check(given: Arguments): Promise<number> {
  const { flags, switches } = given
  const top = path.resolve(flags.root?.at(-1) ?? '.')
  const open = (root?: string): Promise<Project> =>
    openProject(root ? { ...flags, root: [root] } : flags, true, switches)
  const place = flags.explain && readPlace(flags.explain.at(-1)!, top)
  const ref = flags.since?.at(-1) ?? (switches.has('fix') ? 'HEAD' : undefined)
  const opened = await open().catch((error: unknown) => {
    const apps = appsBelow(top, flags, error)
    if (apps.length === 0) throw error
    return apps
  })
  if (place) {
    const project = Array.isArray(opened)
      ? await open(opened.find((app) => app === appOf(place.file)) ?? opened[0])
      : opened
    explain(project, await scan(project), place, switches.has('json'))
    return 0
  }
  const judgeApp = (project: Project, folder: string): Promise<Verdict> =>
    ref === undefined ? judge(project, given) : judgeChange(project, folder, ref, given)
  const reporter = new Reporter(switches.has('json'))
  let hasFailed = false
  for (const app of Array.isArray(opened) ? opened : [opened]) {
    try {
      const verdict =
        typeof app === 'string'
          ? seenFrom(top, await judgeApp(await open(app), app))
          : await judgeApp(app, folderOf(flags))
      reporter.add(verdict)
      hasFailed ||= verdict.hasFailed
    } catch (error) {
      // One app that cannot be read fails the run, but must not hide what the others have.
      if (typeof app !== 'string' || !(error instanceof UserError) || error instanceof UsageError) throw error
      say(`${relativePath(top, app)}: Not checked. ${error.message}`)
      hasFailed = true
    }
  }
  reporter.end()
  return hasFailed ? 1 : 0
}
