import path from 'node:path'
import type { Project } from '../../project/project.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { UserError } from '../../support/errors.ts'
import { pathInside, relativePath } from '../../support/file-paths.ts'
import { lazy } from '../../support/memoize.ts'
import { printable } from '../../support/wording.ts'
import { Answers } from '../answers/index.ts'
import { literalOf } from '../check/blame.ts'
import type { LinkChecker, LinkReport } from '../check/checker.ts'
import type { Decision } from '../check/decisions.ts'
import { RouteNames } from '../check/route-names.ts'
import type { Finding } from '../finding.ts'
import { judge } from '../typed/judge.ts'
import { isTypedFinding } from '../typed/typed-finding.ts'
import { Differences } from './differences.ts'
import type { Baseline } from './git.ts'
import { findLostUrls, type LostUrl } from './lost-urls.ts'
import type { Mention } from './mention.ts'
import { findMentions, type Change } from './mentions.ts'
import { Snapshot } from './snapshot.ts'
import { findSuccession } from './successors.ts'

/** What has happened to an app's links since a ref. */
export interface Comparison {
  mentions: Mention[]
  /** The other findings that the change has caused. */
  broken: Finding[]
  /** How many findings were there before. */
  older: number
  lostUrls: LostUrl[]
  /** A message for each file that could not be read, and that may matter to the change. */
  unread: string[]
}

/** An app as it is now. */
export interface Present {
  /** Where it was opened. Absolute. */
  folder: string
  project: Project
  checker: LinkChecker
  report: LinkReport
  /** Reads the same app, with the same flags, from other files. */
  reopen: (locate: (file: string) => string) => Promise<Project>
}

async function openPast({ reopen }: Present, snapshot: Snapshot, { commit }: Baseline, ref: string): Promise<Project> {
  try {
    const past = await reopen((file) => snapshot.locate(file))
    past.usableRoutes()
    return past
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    const reason = error.message.replaceAll(snapshot.locate(snapshot.top), snapshot.top)
    throw new UserError(
      `The routes cannot be read at ${printable(ref)} (${commit.slice(0, 7)}), so there is nothing to compare with. Give --since a later commit, or run check without it. At that commit: ${reason}`,
    )
  }
}

/** The findings of `check` whose link was right at the ref, or is new. */
function findBroken(
  { project, past, checker, report }: Change,
  differences: Differences,
  dead: readonly Finding[],
): Finding[] {
  const { root } = project.settings
  const { routes } = past.table
  const names = [...checker.names, ...differences.removed.flatMap((file) => pathInside(root, file) ?? [])]
  const answerer = lazy(() => new Answers(past).for(routes, { ...checker.scanned, names }).answerer)
  const routeNames = lazy(() => new RouteNames(past.settings, routes))
  const isNew = ({ url, routeName, link, blamed }: Decision): boolean =>
    (url ? answerer().answer(url, true).by : routeNames().answer(routeName).by) !== 'nothing' ||
    [link, { source: blamed.source, node: literalOf(blamed, root).node }].some(({ source, node }) =>
      differences.isAdded(source, node),
    )
  const places = new Set(
    report.decisions
      .filter((each) => each.rule.outcome === 'dead' && isNew(each))
      .map(({ blamed }) => `${relativePath(root, blamed.source.path)} ${literalOf(blamed, root).node.start}`),
  )
  return dead.filter((finding) =>
    isTypedFinding(finding)
      ? !judge({ ...finding.link, isIndirect: false }, { routes, settings: past.settings }) ||
        differences.isAdded(project.files.read(path.join(root, finding.file)), finding)
      : places.has(`${finding.file} ${finding.start}`),
  )
}

/** @throws A `UserError` if the routes cannot be read, at the ref or now. */
export async function compare(present: Present, baseline: Baseline, ref: string): Promise<Comparison> {
  const { folder, project, checker, report } = present
  const { root } = project.settings
  const snapshot = new Snapshot(baseline)
  try {
    snapshot.write(folder, project)
    const past = await openPast(present, snapshot, baseline, ref)
    const differences = new Differences(baseline, snapshot)
    const succession = findSuccession(
      { root: past.settings.root, routes: past.table.routes },
      { root, routes: project.table.routes },
    )
    const isAdded = (source: SourceFile, offset: number): boolean => differences.isLineAdded(source, offset)
    const change = { project, past, succession, checker, report, isAdded }
    const { mentions, unread } = await findMentions(change)
    const sure = mentions.filter(({ isDoubt }) => !isDoubt)
    const covered = new Set(sure.flatMap(({ source, start }) => `${relativePath(root, source.path)} ${start}`))
    const isCovered = ({ file, start, line }: Finding): boolean =>
      covered.has(`${file} ${start}`) ||
      // The finding for a renamed param stands at the link, and its mention at the key.
      sure.some(
        (each) =>
          each.rule === 'renamed-param' &&
          each.source.path === path.join(root, file) &&
          each.source.lines.positionOf(each.start).line === line,
      )
    const others = report.dead.filter((finding) => !isCovered(finding))
    const broken = others.length > 0 ? findBroken(change, differences, others) : []
    const isTouched = (message: string): boolean =>
      differences.touched.some((file) => message.startsWith(relativePath(root, file)))
    return {
      mentions,
      broken,
      older: others.length - broken.length,
      lostUrls: findLostUrls(succession, project.settings, report.answerer, project.table.routes),
      unread: [...new Set([...unread, ...report.unread.filter(isTouched)])],
    }
  } finally {
    snapshot.remove()
  }
}
