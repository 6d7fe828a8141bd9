import { findProjectFaults, usesTypedLinks } from '../links/check/project-findings.ts'
import { byPlace } from '../links/check/describe.ts'
import { codeFrame, type Finding } from '../links/finding.ts'
import { fixMentions } from '../links/history/fix.ts'
import type { Baseline } from '../links/history/git.ts'
import type { Mention } from '../links/history/mention.ts'
import { compare, type Present } from '../links/history/since.ts'
import { Generator } from '../project/generator.ts'
import { relativePath } from '../support/file-paths.ts'
import { count, printable } from '../support/wording.ts'
import type { Switch } from './arguments.ts'
import { log } from './output.ts'
import type { Verdict } from './report.ts'

function findingOf({ source, start, end, shown, rule, message, obstacle, isDoubt }: Mention, root: string): Finding {
  const { line, column } = source.lines.positionOf(start)
  const caveat = isDoubt
    ? ' The value before it may be the address of another server.'
    : obstacle
      ? ` Mend it by hand, since ${obstacle}.`
      : ''
  const frame = codeFrame(source.lines, line, column, end - start)
  const file = relativePath(root, source.path)
  return {
    file,
    line,
    column,
    start,
    end,
    href: shown,
    rule,
    message: message + caveat,
    problem: message + caveat,
    frame,
  }
}

/** `check --since`, and `--fix`. */
export async function judgeSince(
  present: Present,
  baseline: Baseline,
  ref: string,
  switches: ReadonlySet<Switch>,
): Promise<Verdict> {
  const { project, report } = present
  const { settings } = project
  const describe = (mentions: readonly Mention[]): Finding[] =>
    mentions.map((each) => findingOf(each, settings.root)).sort(byPlace)
  const { mentions, broken, older, lostUrls, unread } = await compare(present, baseline, ref)
  const isFixing = switches.has('fix')
  const { fixed, left } = isFixing ? fixMentions(mentions) : { fixed: [], left: mentions }
  if (isFixing && usesTypedLinks(settings) && !project.error) new Generator(project, log).write()
  const lost = lostUrls.map(({ file, message }): Finding => ({
    file,
    line: 1,
    column: 1,
    href: null,
    rule: 'lost-url',
    message,
  }))
  const stale = left.filter(({ isDoubt }) => !isDoubt)
  const doubts = left.filter(({ isDoubt }) => isDoubt)
  const findings = [
    ...findProjectFaults(project),
    ...[...describe(stale), ...broken].sort(byPlace),
    ...(settings.links.keepUrls ? lost : []),
  ]
  const mendable = isFixing ? 0 : stale.filter(({ edits }) => edits.length > 0).length
  const olderHint = isFixing
    ? 'if a rename that is already committed broke them, add --since with a commit from before it'
    : 'check lists them without --since'
  const results = [
    isFixing &&
      `${count(fixed.length, 'text')} rewritten in ${count(new Set(fixed.map(({ source }) => source)).size, 'file')}`,
    `${findings.length > 0 ? count(findings.length, 'finding') : 'no findings'}${isFixing ? ' left' : ''}${mendable > 0 ? ` (--fix mends ${mendable})` : ''}`,
    doubts.length > 0 && count(doubts.length, 'doubt'),
    older > 0 && `${count(older, 'older finding')} (${olderHint})`,
    unread.length > 0 && `${count(unread.length, 'file')} not read`,
  ]
  return {
    root: settings.root,
    findings,
    // They are few, and each is about the change.
    doubts: describe(doubts),
    fixed: describe(fixed),
    warnings: [...new Set([...project.warningsOnRoutes, ...report.unread, ...unread])],
    notes: settings.links.keepUrls
      ? []
      : lost.map(({ message }) => `Note: ${message.split('\n').map(printable).join('\n')}`),
    summary: `Compared ${project.summary} with ${printable(ref)} (${baseline.commit.slice(0, 7)}): ${results.filter(Boolean).join(', ')}.`,
    hasFailed: findings.length > 0 || unread.length > 0,
  }
}
