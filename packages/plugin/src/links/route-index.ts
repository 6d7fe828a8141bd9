import { createNode, insert, splitSegment, type Node, type Segment } from '../support/grammar.ts'
import type { Route } from '../table/types.ts'

/** One segment of a link: the decoded text around its holes. */
export interface LinkSegment {
  texts: readonly string[]
  /** Whether a hole in it may hold slashes. */
  spans: boolean
}

const literalAt = (tokens: Segment, index: number): string | undefined =>
  tokens.at(index)!.sigil ? undefined : tokens.at(index)!.text

/** Whether some text fits both a segment of a route and one with holes. Only their ends are compared. */
function mayFit(tokens: Segment, prefix: string, suffix: string): boolean {
  const [first = '', last = ''] = [literalAt(tokens, 0), literalAt(tokens, -1)]
  if (tokens.length === 1 && first) return first.startsWith(prefix) && first.slice(prefix.length).endsWith(suffix)
  return (first.startsWith(prefix) || prefix.startsWith(first)) && (last.endsWith(suffix) || suffix.endsWith(last))
}

function withSkips(nodes: Iterable<Node>): Set<Node> {
  const reached = new Set(nodes)
  for (const node of reached) for (const skip of node.skips) reached.add(skip)
  return reached
}

function stepOverText(nodes: Iterable<Node>, text: string): Node[] {
  return [...nodes].flatMap(({ literals, edges }) =>
    [literals?.get(text) ?? [], edges.filter(({ tokens }) => splitSegment(tokens, text)).map(({ to }) => to)].flat(),
  )
}

function stepOverHole(nodes: Iterable<Node>, prefix: string, suffix: string): Node[] {
  return [...nodes].flatMap(({ literals = [], edges }) => [
    ...[...literals]
      .filter(([text]) => mayFit([{ sigil: '', text, optional: false }], prefix, suffix))
      .map(([, child]) => child),
    ...edges.filter(({ tokens }) => mayFit(tokens, prefix, suffix)).map(({ to }) => to),
  ])
}

function step(nodes: Set<Node>, { texts, spans }: LinkSegment): Node[] {
  const [prefix = '', suffix = ''] = [texts[0], texts.at(-1)]
  if (texts.length === 1) return stepOverText(nodes, prefix)
  const within = stepOverHole(nodes, prefix, suffix)
  if (!spans) return within
  const inside = withSkips(stepOverHole(nodes, prefix, ''))
  for (const node of inside) for (const next of withSkips(stepOverHole([node], '', ''))) inside.add(next)
  return [...within, ...stepOverHole(inside, '', suffix)]
}

/** Tells which routes a link with holes could lead to. It walks the runtime's own trie. */
export class RouteIndex {
  readonly #root = createNode()
  readonly #fold: (text: string) => string

  constructor(routes: readonly Pick<Route, 'pattern' | 'segments'>[], ignoresCase: boolean) {
    this.#fold = (text) => (ignoresCase ? text.toLowerCase() : text)
    for (const { pattern, segments } of routes) {
      const folded = segments.map((segment) =>
        segment.map((token) => (token.sigil ? token : { ...token, text: this.#fold(token.text) })),
      )
      insert(this.#root, pattern, pattern, folded)
    }
  }

  /** The patterns of the routes that some values of the holes would reach. */
  candidates(segments: readonly LinkSegment[]): string[] {
    return this.follow(segments).patterns
  }

  /** The same, and how many of the segments lead toward any route. */
  follow(segments: readonly LinkSegment[]): { patterns: string[]; depth: number } {
    let nodes = withSkips([this.#root])
    for (const [depth, { texts, spans }] of segments.entries()) {
      nodes = withSkips(step(nodes, { texts: texts.map(this.#fold), spans }))
      if (nodes.size === 0) return { patterns: [], depth }
    }
    return { patterns: [...nodes].flatMap(({ leaf }) => leaf?.pattern ?? []), depth: segments.length }
  }
}
