import type { Span } from '../../source/syntax.ts'

/** Where a string, or the text after a hole, starts with a slash and a name. */
export const PATH_START: RegExp = /(?:["'`=}]|\]\(<?|\]: +<?)\/(?![/*>\s"'`\\^,;)])/g

/** The places in a text where something of interest may stand. Nothing else in a file needs a closer look. */
export class Candidates {
  readonly #offsets: number[]

  /** The end of each match is a candidate. */
  constructor(text: string, ...patterns: RegExp[]) {
    this.#offsets = patterns
      .flatMap((pattern) => Array.from(text.matchAll(pattern), (found) => found.index + found[0].length - 1))
      .sort((a, b) => a - b)
  }

  get count(): number {
    return this.#offsets.length
  }

  countIn({ start, end }: Span): number {
    return this.#firstFrom(end) - this.#firstFrom(start)
  }

  areIn({ start, end }: Span): boolean {
    return (this.#offsets[this.#firstFrom(start)] ?? end) < end
  }

  #firstFrom(offset: number): number {
    let low = 0
    for (let high = this.#offsets.length; low < high;) {
      const middle = (low + high) >> 1
      if (this.#offsets[middle]! < offset) low = middle + 1
      else high = middle
    }
    return low
  }
}
