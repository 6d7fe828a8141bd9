import type { SyntaxNode } from '../../source/syntax.ts'
import type { Assessment, Judged } from './assessor.ts'
import type { Answer } from '../answers/answer.ts'
import type { Link, LinkUrl, UrlPart } from '../link.ts'
import { Learner } from './learning.ts'
import { Parts } from './parts.ts'

/** A link that is dead or in doubt, and the written text that makes it so. */
export interface Fault {
  use: Link
  reading: LinkUrl
  answer: Answer
  stretch: UrlPart
}

export interface Review {
  faults: Fault[]
  /** A written text for each link that was judged. */
  checked: Set<SyntaxNode>
  /** Links that lead where the routes are not known, or that start with what is not. */
  unknown: Set<Link>
}

const holds = ({ written }: LinkUrl, node: SyntaxNode): boolean => written.some((each) => each.node === node)

/** Values that never meet are crossed too, so a text is at fault only if no reading with it does better. */
function culpritOf(
  { answer, suspects }: Judged,
  all: readonly Judged[],
  alive: ReadonlyMap<SyntaxNode, Answer['by']>,
): UrlPart | undefined {
  const isBetter = ({ answer: { by } }: Judged): boolean => by !== 'nothing' && by !== answer.by
  return suspects.find(
    ({ node, isWrapping }) =>
      !(isWrapping ? alive.has(node) : alive.get(node) === 'other') &&
      !all.some((each) => isBetter(each) && holds(each.reading, node)),
  )
}

function isPart(use: Link, { reading, answer, suspects }: Judged, parts: Parts): boolean {
  if (suspects.length === 0) return false
  // What fails before its end stays dead whatever is put after it.
  const mayGoOn = answer.depth >= answer.segments.length || /[-_./]$/.test(reading.url)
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
  const alive = new Map<SyntaxNode, Answer['by']>()
  for (const { use, judged } of assessments) {
    for (const each of judged) {
      if (each.answer.by !== 'nothing')
        for (const { node } of each.reading.written) if (suspected.has(node)) alive.set(node, each.answer.by)
      if (!isPart(use, each, parts)) learner.add(each.lesson, each.answer)
    }
  }
  const result: Review = { faults: [], checked: new Set(), unknown: new Set() }
  for (const { use, judged } of assessments) {
    for (const each of judged) {
      if (isPart(use, each, parts)) continue
      const { reading, answer } = each
      const isLink = each.isLink ?? learner.isLink(each.lesson, answer)
      if (isLink ? answer.by === 'unread' : reading.start === 'prefix' && use.strength === 'sure')
        result.unknown.add(use)
      if (!isLink || answer.by === 'unread') continue
      result.checked.add(each.counted)
      const stretch = each.suspects.length > 0 && culpritOf(each, judged, alive)
      if (stretch) result.faults.push({ use, reading, answer, stretch })
    }
  }
  return result
}
