import fs from 'node:fs'
import path from 'node:path'
import { readSource } from '../../source/read-source.ts'
import type { SourceFile } from '../../source/source-file.ts'
import type { Span } from '../../source/syntax.ts'
import { relativePath } from '../../support/file-paths.ts'
import { memoize } from '../../support/memoize.ts'
import type { Baseline } from './git.ts'
import type { Snapshot } from './snapshot.ts'

/** Git's own threshold for calling a file renamed. */
export const SIMILAR_ENOUGH = 0.5

export function textOf(file: string): string | undefined {
  try {
    return readSource(file).text
  } catch {
    return undefined
  }
}

/** The lines that are not blank, without their indentation. */
export const linesOf = (text: string): Set<string> => new Set(text.match(/\S(?:.*\S)?/g))

/** The share of their text that two files have in common, from 0 to 1. */
export function similarityOf(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let [shared, sizeOfA, sizeOfB] = [0, 0, 0]
  for (const line of a) [shared, sizeOfA] = [shared + (b.has(line) ? line.length : 0), sizeOfA + line.length]
  for (const line of b) sizeOfB += line.length
  return sizeOfA + sizeOfB === 0 ? 1 : shared / Math.max(sizeOfA, sizeOfB)
}

/** Tells what a file of the working tree was at the baseline. All paths are absolute, and those of the working tree. */
export class Differences {
  readonly #baseline: Baseline
  readonly #snapshot: Snapshot
  /** The files that are new or edited. */
  readonly touched: readonly string[]
  readonly removed: readonly string[]

  constructor(baseline: Baseline, snapshot: Snapshot) {
    this.#baseline = baseline
    this.#snapshot = snapshot
    const changed = [...baseline.changed].map((file) => path.join(baseline.top, file))
    this.touched = changed.filter((file) => fs.existsSync(file))
    this.removed = changed.filter((file) => !fs.existsSync(file) && fs.existsSync(snapshot.locate(file)))
  }

  readonly #linesThen = memoize((file: string) => linesOf(textOf(this.#snapshot.locate(file)) ?? ''))

  /** Where a file was, which Git cannot say of one that is not staged. `undefined` for a new file. */
  readonly formerPathOf: (file: string) => string | undefined = memoize((file: string) => {
    const relative = relativePath(this.#baseline.top, file)
    if (this.#baseline.tree.has(relative) || !this.#baseline.changed.has(relative)) return file
    const lines = linesOf(textOf(file) ?? '')
    const ranked = this.removed
      .filter((each) => path.extname(each) === path.extname(file))
      .map((each) => ({ each, similarity: similarityOf(lines, this.#linesThen(each)) }))
      .sort((a, b) => b.similarity - a.similarity)
    return ranked[0] && ranked[0].similarity >= SIMILAR_ENOUGH ? ranked[0].each : undefined
  })

  /** Whether some code is new: its file has it more often now than at the baseline. */
  isAdded({ path: file, text }: SourceFile, { start, end }: Span): boolean {
    if (!this.#baseline.changed.has(relativePath(this.#baseline.top, file))) return false
    const former = this.formerPathOf(file)
    // A formatter may have changed its quotes.
    const plain = (code: string): string => code.replace(/['"`\s]+/g, ' ')
    const code = plain(text.slice(start, end))
    const before = former === undefined ? '' : (textOf(this.#snapshot.locate(former)) ?? '')
    return plain(text).split(code).length > plain(before).split(code).length
  }

  /** The same for the whole line at an offset. */
  isLineAdded(source: SourceFile, offset: number): boolean {
    const { text } = source
    return this.isAdded(source, { start: text.lastIndexOf('\n', offset) + 1, end: text.indexOf('\n', offset) >>> 0 })
  }
}
