import { shapeOf } from '../format.ts'
import type { Segment } from '../pattern.ts'
import { compareSpecificity, isOptional, weightOf } from '../specificity.ts'

/** A route as the trie holds it. */
export interface Leaf {
  name: string
  pattern: string
  segments: readonly Segment[]
  /** The names of the params, by their place in the pattern. Routes share nodes whatever their params are called. */
  params: readonly string[]
}

/** A way to take one segment of a URL. */
export interface Edge {
  tokens: Segment
  /** The place in the pattern of the first param among `tokens`. */
  firstParam: number
  weight: number
  to: Node
}

export interface Node {
  literals: Map<string, Node> | undefined
  /** The child for a segment that is one required param. */
  param: Node | undefined
  /** Every other child, by the shape of its segment: partial, optional or catch-all. */
  others: Map<string, Node> | undefined
  /** The edges of `param` and `others`. */
  edges: Edge[]
  /** The children whose segment a URL may leave out. */
  skips: Node[]
  leaf: Leaf | undefined
}

export function createNode(): Node {
  return { literals: undefined, param: undefined, others: undefined, edges: [], skips: [], leaf: undefined }
}

const countParams = (tokens: Segment): number => tokens.filter((token) => token.sigil).length

/**
 * Joins two nodes by a segment. Each catch-all in it gets a node of its own, which stands for "in the middle of that
 * catch-all" and loops on itself, so that every edge takes exactly one segment of the URL.
 */
function connect(from: Node, to: Node, segment: Segment, firstParam: number): void {
  const inside = segment.flatMap((token, index) => (token.sigil === '*' ? [{ index, node: createNode() }] : []))
  for (const start of [{ index: 0, node: from }, ...inside]) {
    for (const end of [...inside, { index: segment.length - 1, node: to }]) {
      if (end.index < start.index) continue
      const isCut = (index: number): boolean =>
        (index === start.index && start.node !== from) || (index === end.index && end.node !== to)
      const tokens = segment
        .map((token, index) => (isCut(index) ? { ...token, optional: false } : token))
        .slice(start.index, end.index + 1)
      const paramsBefore = countParams(segment.slice(0, start.index))
      start.node.edges.push({ tokens, firstParam: firstParam + paramsBefore, weight: weightOf(tokens), to: end.node })
    }
  }
  if (isOptional(segment)) from.skips.push(to)
}

function childFor(node: Node, segment: Segment, firstParam: number): Node {
  const first = segment[0]!
  const isSimple = segment.length === 1 && !first.optional
  if (isSimple && first.sigil === ':') {
    if (!node.param) connect(node, (node.param = createNode()), segment, firstParam)
    return node.param
  }
  const isLiteral = isSimple && !first.sigil
  const children = isLiteral ? (node.literals ??= new Map<string, Node>()) : (node.others ??= new Map<string, Node>())
  const key = isLiteral ? first.text : shapeOf(segment)
  let child = children.get(key)
  if (!child) {
    children.set(key, (child = createNode()))
    if (!isLiteral) connect(node, child, segment, firstParam)
  }
  return child
}

/** Decides between routes that fit a URL equally well. The order of definition never does. */
export function compareLeaves(a: Leaf, b: Leaf): number {
  return (
    compareSpecificity(a.segments, b.segments) ||
    (a.pattern < b.pattern ? -1 : a.pattern > b.pattern ? 1 : 0) ||
    // One path under two names: `userById` is the route's name, and `user` its alias.
    Number(a.name === 'index') - Number(b.name === 'index') ||
    b.name.length - a.name.length
  )
}

export function insert(root: Node, name: string, pattern: string, segments: readonly Segment[]): void {
  const params: string[] = []
  let node = root
  for (const segment of segments) {
    node = childFor(node, segment, params.length)
    for (const token of segment) if (token.sigil) params.push(token.text)
  }
  const leaf = { name, pattern, segments, params }
  if (!node.leaf || compareLeaves(leaf, node.leaf) < 0) node.leaf = leaf
}
