import type { SourceFile } from '../../source/source-file.ts'
import { groupBy } from '../../support/group-by.ts'
import { literalOf } from '../check/blame.ts'
import type { Decision } from '../check/decisions.ts'

/** A string or a template that `check` takes for a link to a page or a handler. */
export interface KnownLink {
  source: SourceFile
  start: number
  shown: string
  /** Why no call can take its place, wherever it stands. */
  obstacle: string | undefined
}

function obstacleOf({ link, url, routeName, counted }: Decision): string | undefined {
  if (/\.mdx?$/.test(counted.source.path)) return 'Markdown is not rewritten'
  if (routeName) return "it is a route's name, which its router looks up"
  if (link.kind === 'html') return 'it stands inside a string of HTML'
  // The base of `new URL('/x', base)` is no part of its text.
  if (link.name === 'URL' && url.written[0]?.from === 0) return undefined
  if (url.start === 'base') return "its router's own function or base stands before it"
  if (url.start !== 'slash') return 'a value stands before it'
  return url.written[0]?.node === counted.node && url.written[0].from === 0
    ? undefined
    : 'a longer link is made from it'
}

/** By the absolute path of their file, in order. */
export function knownLinksOf(decisions: readonly Decision[], root: string): Map<string, KnownLink[]> {
  const links = decisions
    .filter(
      ({ rule, answer, link }) =>
        rule.outcome !== 'skipped' && link.kind !== 'comparison' && answer?.by !== 'other' && !answer?.route?.kind,
    )
    .map((decision) => {
      const { counted, url } = decision
      // A template is known by its first text.
      const first = url?.written.find(({ source }) => source === counted.source)
      const { node, shown } = literalOf(counted, root)
      const isWhole = first && literalOf(first, root).node === node
      return {
        source: counted.source,
        node,
        start: node.start,
        shown,
        obstacle: obstacleOf(isWhole ? { ...decision, counted: first } : decision),
      }
    })
  // A text that is a whole link anywhere can be rewritten, unless a longer one is made from it too.
  const distinct = [...groupBy(links, ({ node }) => node).values()].map(
    (same) => same.find(({ obstacle }) => !obstacle) ?? same[0]!,
  )
  return groupBy(
    distinct.sort((a, b) => a.start - b.start),
    ({ source }) => source.path,
  )
}
