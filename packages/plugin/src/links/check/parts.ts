import type { SyntaxNode } from '../../source/syntax.ts'
import { memoize } from '../../support/memoize.ts'
import { pathOf } from '../link-path.ts'
import type { Link, LinkUrl } from '../link.ts'

/** How much of a path stands before a written text, and how long that path is. */
interface Extent {
  before: number
  length: number
}

/** Marks of a sentence or of markup. `See ${HELP}` does not make a longer link of `HELP`. */
const PROSE = /[\s"<]|\]\(/

function extentsIn(reading: LinkUrl): [SyntaxNode, Extent][] {
  const path = pathOf(reading)
  const lead = Number(reading.start === 'prefix' || reading.start === 'unknown')
  const isProse = PROSE.test(path)
  return reading.written.map(({ node, from }) => [
    node,
    isProse ? { before: 0, length: 0 } : { before: lead + from, length: lead + path.length },
  ])
}

/** The extent of each text in the shortest URL of a link. In `tab ? HELP + tab : HELP`, `HELP` is a link by itself. */
function extentsOf(use: Link): Map<SyntaxNode, Extent> {
  const extents = new Map<SyntaxNode, Extent>()
  for (const [node, extent] of use.urls.flatMap(extentsIn))
    if (extent.length < (extents.get(node)?.length ?? Infinity)) extents.set(node, extent)
  return extents
}

/** Tells which written texts the app makes longer links of. */
export class Parts {
  readonly #most = new Map<SyntaxNode, Extent>()
  readonly #extentsOf = memoize(extentsOf, new Map())

  /** @param asked The only texts that it will be asked about, if not all. */
  constructor(uses: readonly Link[], asked?: ReadonlySet<SyntaxNode>) {
    const isAsked = ({ written }: LinkUrl): boolean => written.some(({ node }) => asked?.has(node) ?? true)
    for (const use of uses) {
      if (!use.urls.some(isAsked)) continue
      for (const [node, own] of this.#extentsOf(use)) {
        const { before, length } = this.#most.get(node) ?? own
        this.#most.set(node, { before: Math.max(before, own.before), length: Math.max(length, own.length) })
      }
    }
  }

  /** Whether some other use puts more before or after it. */
  isPart(use: Link, written: SyntaxNode): boolean {
    return this.#isExceeded(use, written, 'length')
  }

  /** Whether another use puts more before it, as `/team${EDIT}` does. `EDIT` then does not start at the root. */
  isTail(use: Link, written: SyntaxNode): boolean {
    return this.#isExceeded(use, written, 'before')
  }

  #isExceeded(use: Link, written: SyntaxNode, measure: keyof Extent): boolean {
    const own = use.strength === 'sure' ? undefined : this.#extentsOf(use).get(written)
    return own !== undefined && own[measure] < this.#most.get(written)![measure]
  }
}
