import type { SyntaxNode } from '../../source/syntax.ts'
import type { Reading, Stretch } from '../find/reading.ts'
import { isWeak, LINK_NAME } from '../find/rules.ts'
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
const NO_URL = /[*(^\s|<{[]|\/$/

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

/** Whether a dead value in a weak slot is enough like a link for the slot's name to decide. */
function isLinkLike({ kind, name }: Use, reading: Reading, { segments, depth, isAnchored }: Verdict): boolean {
  // One that stops short of a route may be a prefix.
  const mayBePrefix =
    kind === 'variable' || kind === 'assignment' || /path|active|base|root/i.test(kind === 'result' ? '' : name)
  if (depth >= segments.length && mayBePrefix && !LINK_NAME.test(name)) return false
  const path = pathOf(reading)
  return reading.start === 'base' || (!NO_URL.test(path) && (isAnchored || !/\.\w+$/.test(path)))
}

/** A reading, as far as it can be judged by itself. */
interface Judged {
  reading: Reading
  verdict: Verdict
  suspects: Stretch[]
  /** Whether it is a link whatever the app's other values are. */
  isSure: boolean
}

function judgeAll({ use, file, readings, isPage }: Candidate, judge: LinkJudge): Judged[] {
  return readings.map((reading) => {
    const verdict = judge.verdictOf(reading)
    const { strength } = use
    const isCertain =
      strength === 'sure' || strength === 'likely' || (reading.start === 'base' && strength === 'possible')
    const isSure = isCertain && reading.start !== 'prefix' && (isPage || !/\.mdx?$/.test(file))
    return { reading, verdict, isSure, suspects: verdict.stem === undefined ? [] : suspectsOf(reading, verdict) }
  })
}

const holds = ({ stretches }: Reading, node: SyntaxNode): boolean => stretches.some((each) => each.node === node)

/** Values that never meet are crossed too, so a text is at fault only if no reading with it does better. */
function culpritOf(
  { verdict, suspects }: Judged,
  all: readonly Judged[],
  alive: ReadonlySet<SyntaxNode>,
): Stretch | undefined {
  const isBetter = ({ verdict: { state } }: Judged): boolean => state !== 'dead' && state !== verdict.state
  return suspects.find(
    ({ node, isWrapping }) =>
      !(isWrapping && alive.has(node)) && !all.some((each) => isBetter(each) && holds(each.reading, node)),
  )
}

export interface Review {
  faults: Fault[]
  /** A written text for each link that was judged. */
  checked: Set<SyntaxNode>
  /** Links that lead where the routes are not known, or that start with what is not. */
  unknown: Set<Use>
  /** Whether a use holds only part of a longer link. */
  isPart: (use: Use, written: SyntaxNode) => boolean
}

/** Judges each reading, learns which uses are links, and blames each fault on a written text. */
export function review(candidates: readonly Candidate[], judge: LinkJudge): Review {
  const learner = new Learner()
  const longest = longestPaths(candidates.map(({ use }) => use))
  const isPart = ({ strength, readings }: Use, node: SyntaxNode): boolean =>
    strength !== 'sure' && readings.every((each) => !holds(each, node) || lengthOf(each) < (longest.get(node) ?? 0))
  const alive = new Set<SyntaxNode>()
  const weighed = candidates.flatMap((candidate) => {
    const { use, file } = candidate
    const all = judgeAll(candidate, judge)
    return all.flatMap((judged) => {
      const { reading, verdict, suspects } = judged
      if (verdict.state !== 'dead') for (const { node } of reading.stretches) alive.add(node)
      return suspects.some(({ node }) => isPart(use, node))
        ? []
        : { use, judged, all, tests: learner.add(use, file, reading, verdict) }
    })
  })
  const result: Review = { faults: [], checked: new Set(), unknown: new Set(), isPart }
  for (const { use, judged, all, tests } of weighed) {
    const { reading, verdict, isSure } = judged
    const mayBeLink = verdict.state !== 'dead' || !isWeak(use.strength) || isLinkLike(use, reading, verdict)
    const isLink = mayBeLink && (isSure || learner.isLink(tests, verdict))
    if (isLink ? verdict.state === 'unknown' : reading.start === 'prefix' && use.strength === 'sure')
      result.unknown.add(use)
    if (!isLink || verdict.state === 'unknown') continue
    const { stretches, url } = reading
    result.checked.add((stretches.findLast(({ from }) => url[from] === '/') ?? stretches[0] ?? use).node)
    const stretch = culpritOf(judged, all, alive)
    if (stretch) result.faults.push({ use, reading, verdict, stretch })
  }
  return result
}
