import type { SyntaxNode } from '../../source/syntax.ts'
import type { Reading, Stretch } from '../find/reading.ts'
import type { Use } from '../find/uses.ts'
import { pathOf } from '../link-path.ts'
import { suspectsOf } from './blame.ts'
import type { LinkJudge, Verdict } from './judge.ts'
import { Learner } from './learning.ts'

/** A use, with the readings of it that can be judged. */
export interface Candidate {
  use: Use
  /** Relative to the root. */
  file: string
  readings: readonly Reading[]
  /** Whether the app is known to render its file. */
  isPage: boolean
}

/** A link that is dead or in doubt, and the written text that makes it so. */
export interface Fault {
  use: Use
  reading: Reading
  verdict: Verdict
  stretch: Stretch
}

/** Text in a slot that is only possibly for links is none if it is a glob, a pattern, a prefix or a sentence. */
const NO_URL = /[*(^\s|<]|\/$/

const lengthOf = (reading: Reading): number =>
  pathOf(reading).length + (reading.start === 'prefix' || reading.start === 'unknown' ? 1 : 0)

/** For each written text, the length of the longest path that it is part of. */
function longestPaths(uses: readonly Use[]): Map<SyntaxNode, number> {
  const longest = new Map<SyntaxNode, number>()
  for (const { readings } of uses) {
    for (const reading of readings) {
      // A sentence or some markup around a link leaves it as it is.
      const length = /[\s"<(]/.test(reading.texts[0]!) ? 0 : lengthOf(reading)
      for (const { node } of reading.stretches) if (length > (longest.get(node) ?? 0)) longest.set(node, length)
    }
  }
  return longest
}

/** Whether a dead value is enough like a link for its name to decide. One that stops short of a route may be a prefix. */
function isLinkLike(reading: Reading, { segments, depth, isAnchored }: Verdict): boolean {
  const path = pathOf(reading)
  return !NO_URL.test(path) && depth < segments.length && (isAnchored || !/\.\w+$/.test(path))
}

/**
 * Judges each reading, learns which uses are links, and blames each fault on a written text.
 * @returns The faults, and one written text for each link that was checked.
 */
export function review(
  candidates: readonly Candidate[],
  uses: readonly Use[],
  judge: LinkJudge,
): { faults: Fault[]; checked: Set<SyntaxNode>; unknown: Use[] } {
  const learner = new Learner()
  const longest = longestPaths(uses)
  const aliveAnywhere = new Set<SyntaxNode>()
  const judged = candidates.map(({ use, file, readings, isPage }) => {
    const own = readings.map((reading) => {
      const verdict = judge.verdictOf(reading)
      const isCertain =
        use.strength === 'sure' ||
        use.strength === 'likely' ||
        (reading.start === 'base' && use.strength === 'possible')
      const isSure = isCertain && reading.start !== 'prefix' && (isPage || !/\.mdx?$/.test(file))
      if (verdict.state !== 'dead') for (const { node } of reading.stretches) aliveAnywhere.add(node)
      const suspects = verdict.state === 'dead' || verdict.state === 'doubt' ? suspectsOf(reading, verdict) : []
      const ownLongest = (node: SyntaxNode): number =>
        Math.max(...use.readings.filter(({ stretches }) => stretches.some((each) => each.node === node)).map(lengthOf))
      const isPart = use.strength !== 'sure' && suspects.some(({ node }) => (longest.get(node) ?? 0) > ownLongest(node))
      return {
        reading,
        verdict,
        suspects,
        isSure,
        isPart,
        tests: isPart ? [] : learner.add(use, file, reading, verdict),
      }
    })
    return { use, own }
  })
  const faults: Fault[] = []
  const checked = new Set<SyntaxNode>()
  const unknown: Use[] = []
  for (const { use, own } of judged) {
    for (const { reading, verdict, suspects, isSure, isPart, tests } of own) {
      const { state } = verdict
      const mayBeLink =
        state !== 'dead' ||
        use.strength !== 'possible' ||
        isLinkLike(reading, verdict) ||
        (reading.start === 'base' && verdict.depth < verdict.segments.length)
      if (isPart || !mayBeLink || !(isSure || learner.isLink(tests, verdict))) {
        if (reading.start === 'prefix' && use.strength === 'sure') unknown.push(use)
        continue
      }
      if (state === 'unknown') unknown.push(use)
      else
        checked.add(
          (reading.stretches.findLast(({ from }) => reading.url[from] === '/') ?? reading.stretches[0] ?? use).node,
        )
      if (suspects.length === 0) continue
      // Values that never meet are crossed too, so a text is at fault only if no reading with it does better.
      const better = own.filter((other) => other.verdict.state !== 'dead' && other.verdict.state !== state)
      const stretch = suspects.find(
        ({ node, isWrapping }) =>
          !(isWrapping && aliveAnywhere.has(node)) &&
          !better.some((other) => other.reading.stretches.some((each) => each.node === node)),
      )
      if (stretch) faults.push({ use, reading, verdict, stretch })
    }
  }
  return { faults, checked, unknown }
}
