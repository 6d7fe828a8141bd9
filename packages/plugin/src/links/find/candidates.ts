import type { Span } from '../../source/syntax.ts'

/** Where a string, or the text after a hole, starts with a slash and a name. */
export const PATH_START: RegExp = /(?:["'`=]|\}(?!\/\$\{)|\]\(<?|\]:\s{1,99}<?)\/(?![/*>\s"'`\\^,;)])/g

const LONGEST_LINE = 200
const COMMENT_LINE = /[ \t]*(?:\/\/|\/\*\*|\* )(?![^\n\r]*(?:\*\/\W*\w|\]\(|\]: |=["'{])|[^\n]*\r(?!\n))/y

/** Whether an offset is on a line of comment. A line that may as well be markup or Markdown is none. */
function isInComment(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - LONGEST_LINE), offset)
  const lineStart = before.lastIndexOf('\n') + 1
  COMMENT_LINE.lastIndex = offset - before.length + lineStart
  return lineStart > 0 && COMMENT_LINE.test(text)
}

/** The places in a text where something of interest may stand. Nothing else in a file needs a closer look. */
export class Candidates {
  readonly #offsets: number[]

  private constructor(offsets: number[]) {
    this.#offsets = offsets.sort((a, b) => a - b)
  }

  /** The last character of each match is a candidate. */
  static of(text: string, ...patterns: RegExp[]): Candidates {
    const offsets: number[] = []
    // `matchAll` would compile a copy of the pattern for each file.
    for (const pattern of patterns)
      for (pattern.lastIndex = 0; pattern.test(text);)
        if (!isInComment(text, pattern.lastIndex - 1)) offsets.push(pattern.lastIndex - 1)
    return new Candidates(offsets)
  }

  with(...others: Candidates[]): Candidates {
    return new Candidates(this.#offsets.concat(...others.map((each) => each.#offsets)))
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
