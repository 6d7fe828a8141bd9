import type { SyntaxNode } from '../../source/syntax.ts'
import type { Reading, Stretch } from '../find/urls.ts'
import type { Use } from '../find/find-links.ts'
import type { Assessment, Judged } from './assessor.ts'
import type { Verdict } from '../answers/answerer.ts'
import { Learner } from './learning.ts'
import { Parts } from './parts.ts'

/** A link that is dead or in doubt, and the written text that makes it so. */
export interface Fault {
  use: Use
  reading: Reading
  verdict: Verdict
  stretch: Stretch
}

export interface Review {
  faults: Fault[]
  /** A written text for each link that was judged. */
  checked: Set<SyntaxNode>
  /** Links that lead where the routes are not known, or that start with what is not. */
  unknown: Set<Use>
}

const holds = ({ stretches }: Reading, node: SyntaxNode): boolean => stretches.some((each) => each.node === node)

/** Values that never meet are crossed too, so a text is at fault only if no reading with it does better. */
function culpritOf(
  { verdict, suspects }: Judged,
  all: readonly Judged[],
  alive: ReadonlyMap<SyntaxNode, Verdict['state']>,
): Stretch | undefined {
  const isBetter = ({ verdict: { state } }: Judged): boolean => state !== 'dead' && state !== verdict.state
  return suspects.find(
    ({ node, isWrapping }) =>
      !(isWrapping ? alive.has(node) : alive.get(node) === 'served') &&
      !all.some((each) => isBetter(each) && holds(each.reading, node)),
  )
}

function isPart(use: Use, { reading, verdict, suspects }: Judged, parts: Parts): boolean {
  if (suspects.length === 0) return false
  // What fails before its end stays dead whatever is put after it.
  const mayGoOn = verdict.depth >= verdict.segments.length || /[-_./]$/.test(reading.url)
  return suspects.some(({ node }) => (mayGoOn ? parts.isPart(use, node) : parts.isTail(use, node)))
}

/** Learns which uses are links, and blames each fault on a written text. A dev server runs this after every save. */
export function review(assessments: readonly Assessment[]): Review {
  const suspected = new Set<SyntaxNode>()
  for (const { judged } of assessments)
    for (const { suspects } of judged) for (const { node } of suspects) suspected.add(node)
  const parts = new Parts(
    assessments.map(({ use }) => use),
    suspected,
  )
  const learner = new Learner()
  const alive = new Map<SyntaxNode, Verdict['state']>()
  for (const { use, judged } of assessments) {
    for (const each of judged) {
      if (each.verdict.state !== 'dead')
        for (const { node } of each.reading.stretches) if (suspected.has(node)) alive.set(node, each.verdict.state)
      if (!isPart(use, each, parts)) learner.add(each.lesson, each.verdict)
    }
  }
  const result: Review = { faults: [], checked: new Set(), unknown: new Set() }
  for (const { use, judged } of assessments) {
    for (const each of judged) {
      if (isPart(use, each, parts)) continue
      const { reading, verdict } = each
      const isLink = each.isLink ?? learner.isLink(each.lesson, verdict)
      if (isLink ? verdict.state === 'unknown' : reading.start === 'prefix' && use.strength === 'sure')
        result.unknown.add(use)
      if (!isLink || verdict.state === 'unknown') continue
      result.checked.add(each.counted)
      const stretch = each.suspects.length > 0 && culpritOf(each, judged, alive)
      if (stretch) result.faults.push({ use, reading, verdict, stretch })
    }
  }
  return result
}
