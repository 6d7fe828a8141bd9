import path from 'node:path'
import { pathInside } from '../support/file-paths.ts'
import { listOwnCode, listOwnFiles } from './own-files.ts'
import { PathSet } from './path-set.ts'
import { readSource } from './read-source.ts'

/** The files of the app whose text has a pattern. After the first search, only files that change are read. */
export class TextSearch {
  readonly #root: string
  readonly #pattern: RegExp
  readonly #list: typeof listOwnCode
  #found: string[] = []

  constructor(root: string, pattern: RegExp, withTests: boolean) {
    this.#root = root
    this.#pattern = pattern
    this.#list = withTests ? listOwnFiles : listOwnCode
    this.update()
  }

  /** Absolute, and in order. */
  get files(): string[] {
    return this.#found.map((file) => path.join(this.#root, file))
  }

  /** Reads again what stands at these absolute paths, or everything. */
  update(changed?: readonly string[]): void {
    const scope = changed && new PathSet(changed.flatMap((file) => pathInside(this.#root, file) ?? []))
    const kept = this.#found.filter((file) => scope?.covers(file) === false)
    this.#found = [...kept, ...this.#list(this.#root, scope).filter((file) => this.#has(file))].sort()
  }

  #has(file: string): boolean {
    try {
      return this.#pattern.test(readSource(path.join(this.#root, file)).text)
    } catch {
      // It has just gone, or is far too large to be written by hand.
      return false
    }
  }
}
