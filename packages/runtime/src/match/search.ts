import { splitSegment } from './split-segment.ts'
import { compareLeaves, type Leaf, type Node } from './trie.ts'

/** A route that takes a URL, and the values of its params by their place in the pattern. */
export interface Found {
  leaf: Leaf
  values: readonly (string | undefined)[]
}

interface Capture {
  firstParam: number
  values: readonly string[]
  previous: Capture | undefined
}

/** One way through the trie so far. A lower rank has taken an earlier segment more specifically. */
interface Thread {
  node: Node
  rank: number
  capture: Capture | undefined
}

/** Keeps the best thread at each node, follows optional segments, and renumbers the ranks from 0. */
function settle(threads: Thread[]): Thread[] {
  const settled = new Map<Node, Thread>()
  let rank = -1
  let lastRank = -1
  for (const thread of threads.sort((a, b) => a.rank - b.rank)) {
    if (thread.rank !== lastRank) rank++
    lastRank = thread.rank
    const reached = [thread.node]
    for (const node of reached) {
      if (settled.has(node)) continue
      settled.set(node, { node, rank, capture: thread.capture })
      reached.push(...node.skips)
    }
  }
  return [...settled.values()]
}

// Above every weight, so that a later segment only ever breaks a tie between earlier ones.
const RANK_STEP = 8

function advance(threads: readonly Thread[], segment: string): Thread[] {
  const next: Thread[] = []
  for (const { node, rank, capture } of threads) {
    const literal = node.literals?.get(segment)
    if (literal) next.push({ node: literal, rank: rank * RANK_STEP, capture })
    for (const { tokens, firstParam, weight, to } of node.edges) {
      const values = splitSegment(tokens, segment)
      if (values)
        next.push({ node: to, rank: rank * RANK_STEP + weight, capture: { firstParam, values, previous: capture } })
    }
  }
  return settle(next)
}

function collectValues(last: Capture | undefined): (string | undefined)[] {
  const collected: (string | undefined)[] = []
  for (let capture = last; capture; capture = capture.previous) {
    for (const [offset, value] of capture.values.entries()) {
      const place = capture.firstParam + offset
      const later = collected[place]
      if (value) collected[place] = later ? `${value}/${later}` : value
    }
  }
  return collected
}

/**
 * Finds the most specific route for the decoded segments of a URL. It walks all ways through the trie side by side, at
 * most one per node, so it never backtracks: the work is at most segments × nodes.
 */
export function search(root: Node, segments: readonly string[]): Found | undefined {
  let threads = settle([{ node: root, rank: 0, capture: undefined }])
  for (const segment of segments) {
    threads = advance(threads, segment)
    if (threads.length === 0) return undefined
  }
  const [best] = threads
    .filter((thread) => thread.node.leaf)
    .sort((a, b) => a.rank - b.rank || compareLeaves(a.node.leaf!, b.node.leaf!))
  return best && { leaf: best.node.leaf!, values: collectValues(best.capture) }
}

/**
 * A shortcut for the usual URL: at each step, the literal or else the param. No other way can be more specific, so a
 * result is the one that `search` would give; without one, `search` decides.
 */
export function searchGreedily(root: Node, segments: readonly string[]): Found | undefined {
  const values: string[] = []
  let node = root
  for (const segment of segments) {
    if (node.others) return undefined
    let next = node.literals?.get(segment)
    if (!next) {
      if (!(next = node.param)) return undefined
      values.push(segment)
    }
    node = next
  }
  return node.leaf && { leaf: node.leaf, values }
}
