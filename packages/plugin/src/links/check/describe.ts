import type { SyntaxNode } from '../../source/syntax.ts'
import { compareText } from '../../support/compare-text.ts'
import { relativePath } from '../../support/file-paths.ts'
import { lazy } from '../../support/memoize.ts'
import type { Destination } from '../answers/destinations.ts'
import { codeFrame, type Finding } from '../finding.ts'
import { showLink } from '../spelling.ts'
import { literalOf } from './blame.ts'
import type { Decision } from './decisions.ts'
import { nearestRoute } from './nearest-route.ts'
import { suggestionFor } from './suggestion.ts'

function nearestTo({ answer }: Decision, routes: readonly Destination[]): Destination | undefined {
  const others = routes.filter((each) => each !== answer?.route && !each.regex)
  // A detail such as "has no file in content/blog" means that the route is right, so no other is suggested.
  return answer && answer.by !== 'route' && !answer.detail ? nearestRoute(answer.segments, others) : undefined
}

/** What answers a candidate, as a sentence without its full stop. */
export function describeAnswer({ url, answer }: Decision): string {
  const { by, route, detail } = answer!
  const stock = {
    route: route?.kind ? `is answered by a rule of the config (${route.kind})` : `fits ${route?.pattern}`,
    param: `is taken only by ${route?.pattern}`,
    other: 'is answered by a file, a redirect or another server',
    hook: 'matches no route',
    unread: 'matches no route that could be read',
    nothing: 'matches no route and no public file',
  }
  return `${showLink(url!)} ${detail ?? stock[by]}`
}

function messageFor(decision: Decision, nearest: Destination | undefined): string {
  const { rule } = decision
  const fault = decision.routeName
    ? decision.describe()
    : describeAnswer(decision) + (nearest ? `; did you mean ${nearest.pattern}?` : '.')
  return rule.outcome === 'doubt' ? `${fault} ${rule.why}` : fault
}

function causeOf({ rule, answer }: Decision): string {
  return answer?.by === 'param'
    ? `that only ${answer.route!.pattern} takes. If its pages are files, name their folder in \`links.content\``
    : `in doubt by the rule ${rule.id}`
}

export const byPlace = (a: Finding, b: Finding): number =>
  compareText(a.file, b.file) || a.line - b.line || a.column - b.column

/** One finding for each string or template, in the order of the files. */
export function findingsFor(decisions: readonly Decision[], routes: readonly Destination[], root: string): Finding[] {
  const seen = new Set<SyntaxNode>()
  const findings = decisions.flatMap((decision): Finding[] => {
    const { blamed, rule, routeName, answer } = decision
    if (seen.has(blamed.node)) return []
    const { source } = blamed
    const { node, shown } = literalOf(blamed, root)
    const isNew = !seen.has(node)
    seen.add(node).add(blamed.node)
    if (!isNew) return []
    const { line, column } = source.lines.positionOf(node.start)
    const nearest = lazy(() => nearestTo(decision, routes))
    return [
      {
        file: relativePath(root, source.path),
        line,
        column,
        start: node.start,
        end: node.end,
        href: decision.link.kind === 'html' ? showLink(decision.url!) : shown,
        rule: rule.id,
        problem: routeName ? `name ${routeName.name}` : (answer!.missing ?? decision.facts.path),
        cause: rule.outcome === 'doubt' ? causeOf(decision) : undefined,
        // Getters, since most findings are never printed: a dev server shows only new ones, and doubts are counted.
        get message() {
          return messageFor(decision, nearest())
        },
        get suggestion() {
          return suggestionFor(decision, nearest())
        },
        get frame() {
          return codeFrame(source.lines, line, column, node.end - node.start)
        },
      },
    ]
  })
  return findings.sort(byPlace)
}
