/** Where each line of a text starts, for turning offsets into lines and columns. */
export class Lines {
  readonly #text: string
  readonly #starts = [0]

  constructor(text: string) {
    this.#text = text
    for (const { index, 0: lineEnd } of text.matchAll(/\r\n?|\n/g)) this.#starts.push(index + lineEnd.length)
  }

  /** Counting from 1. */
  positionOf(offset: number): { line: number; column: number } {
    let index = 0
    for (let end = this.#starts.length; end - index > 1;) {
      const middle = (index + end) >>> 1
      if (this.#starts[middle]! <= offset) index = middle
      else end = middle
    }
    return { line: index + 1, column: offset - this.#starts[index]! + 1 }
  }

  /** A line without its end; `undefined` past either end of the text. */
  at(line: number): string | undefined {
    const start = this.#starts[line - 1]
    return start === undefined ? undefined : this.#text.slice(start, this.#starts[line]).replace(/[\r\n]+$/, '')
  }
}
