import type { SyntaxNode } from '../../source/syntax.ts'
import type { Reading, Stretch } from '../find/reading.ts'
import { isWeak } from '../find/rules.ts'
import type { Use } from '../find/uses.ts'
import { suspectsOf } from './blame.ts'
import type { LinkJudge, Verdict } from './judge.ts'
import { Learner } from './learning.ts'
import { isLinkLike } from './link-likeness.ts'
import { Parts } from './parts.ts'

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

const OWN_PREFIX = /base_?path|locale|lang/i

/** A reading, as far as it can be judged by itself. */
interface Judged {
  reading: Reading
  verdict: Verdict
  suspects: Stretch[]
  /** Whether it is a link whatever the app's other values are. */
  isSure: boolean
}

/** A prefix that may be empty, as in `${server ?? ''}/users`, still tells whose path follows it. */
function withPrefixOfTwin(reading: Reading, { readings }: Use): Reading {
  if (readings.length === 1 || reading.start !== 'slash') return reading
  const twin = readings.find(
    ({ start, url, stretches }) =>
      (start === 'prefix' || start === 'elsewhere' || start === 'unknown') &&
      url.endsWith(reading.url) &&
      stretches.some(({ node }) => node === reading.stretches[0]?.node),
  )
  if (!twin || OWN_PREFIX.test(twin.prefix ?? '')) return reading
  return { ...reading, start: 'prefix', prefix: twin.prefix ?? twin.url.slice(0, -reading.url.length), mayBeBare: true }
}

function judgeAll({ use, file, readings, isPage }: Candidate, judge: LinkJudge): Judged[] {
  return readings.map((each) => {
    const reading = withPrefixOfTwin(each, use)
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
  parts: Parts
}

/** Judges each reading, learns which uses are links, and blames each fault on a written text. */
export function review(candidates: readonly Candidate[], judge: LinkJudge): Review {
  const learner = new Learner()
  const parts = new Parts(candidates.map(({ use }) => use))
  const alive = new Set<SyntaxNode>()
  const weighed = candidates.flatMap((candidate) => {
    const { use, file } = candidate
    const all = judgeAll(candidate, judge)
    return all.flatMap((judged) => {
      const { reading, verdict, suspects } = judged
      if (verdict.state !== 'dead') for (const { node } of reading.stretches) alive.add(node)
      // What fails before its end stays dead whatever is put after it.
      const mayGoOn = verdict.depth >= verdict.segments.length || /[-_./]$/.test(reading.url)
      const isPart = suspects.some(({ node }) => (mayGoOn ? parts.isPart(use, node) : parts.isTail(use, node)))
      return isPart ? [] : { use, judged, all, tests: learner.add(use, file, reading, verdict) }
    })
  })
  const result: Review = { faults: [], checked: new Set(), unknown: new Set(), parts }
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
