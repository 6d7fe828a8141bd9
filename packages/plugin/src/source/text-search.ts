import path from 'node:path'
import { pathInside } from '../support/file-paths.ts'
import { isOwnCode, listOwnFiles } from './own-files.ts'
import { PathSet } from './path-set.ts'

/** The files whose text has a pattern. */
export interface Matches {
  /** Absolute, and in order. It follows the changes that the search is told of. */
  files: string[]
}

interface Query extends Matches {
  pattern: RegExp
  withTests: boolean
}

/** Searches the text of the app's files. They are listed once for all patterns, and read again only when they change. */
export class TextSearch {
  readonly #root: string
  readonly #read: (file: string) => string
  readonly #queries = new Map<string, Query>()
  /** Relative to the root. */
  #names: string[]

  constructor(root: string, read: (file: string) => string) {
    this.#root = root
    this.#read = read
    this.#names = listOwnFiles(root)
  }

  find(pattern: RegExp, withTests: boolean): Matches {
    const key = `${String(pattern)} ${withTests}`
    if (!this.#queries.has(key)) {
      const files = this.#matchesAmong(this.#names, pattern, withTests).sort()
      this.#queries.set(key, { pattern, withTests, files })
    }
    return this.#queries.get(key)!
  }

  /** Reads again what stands at these absolute paths, or everything. */
  update(changed?: readonly string[]): void {
    const scope = changed && new PathSet(changed.flatMap((file) => pathInside(this.#root, file) ?? []))
    const isKept = (name: string): boolean => scope?.covers(name) === false
    const fresh = listOwnFiles(this.#root, scope)
    this.#names = [...this.#names.filter(isKept), ...fresh]
    for (const query of this.#queries.values()) {
      const kept = query.files.filter((file) => isKept(pathInside(this.#root, file)!))
      query.files = [...kept, ...this.#matchesAmong(fresh, query.pattern, query.withTests)].sort()
    }
  }

  #matchesAmong(names: readonly string[], pattern: RegExp, withTests: boolean): string[] {
    const has = (file: string): boolean => {
      try {
        return pattern.test(this.#read(file))
      } catch {
        // It has just gone, or is far too large to be written by hand.
        return false
      }
    }
    return (withTests ? names : names.filter(isOwnCode)).map((name) => path.join(this.#root, name)).filter(has)
  }
}
