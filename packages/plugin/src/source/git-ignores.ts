import fs from 'node:fs'
import path from 'node:path'
import createIgnore, { type Ignore } from 'ignore'
import { relativePath } from '../support/file-paths.ts'
import { findUp } from '../support/file-system.ts'
import { readSource } from './read-source.ts'

/** Answers as Git does: every .gitignore from the top of the repository down counts, and the deepest decides. */
export class GitIgnores {
  readonly #top: string
  readonly #rootFromTop: string
  readonly #byFolder = new Map<string, Ignore | undefined>()

  constructor(root: string) {
    const git = findUp(root, '.git')
    this.#top = git ? path.dirname(git) : root
    this.#rootFromTop = relativePath(this.#top, root)
    // An app inside an ignored folder, such as a scratch copy, is on its own.
    if (this.#rootFromTop && this.ignores('', true)) [this.#top, this.#rootFromTop] = [root, '']
    this.#byFolder.clear()
  }

  ignores(relative: string, isFolder: boolean): boolean {
    const names = [this.#rootFromTop, relative].join('/').split('/').filter(Boolean)
    for (let depth = names.length - 1; depth >= 0; depth--) {
      const verdict = this.#rulesIn(names.slice(0, depth).join('/'))?.test(
        names.slice(depth).join('/') + (isFolder ? '/' : ''),
      )
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored
    }
    return false
  }

  #rulesIn(folder: string): Ignore | undefined {
    if (!this.#byFolder.has(folder)) {
      const file = path.join(this.#top, folder, '.gitignore')
      const rules = fs.existsSync(file)
        ? createIgnore({ ignorecase: false, allowRelativePaths: true }).add(readSource(file).text)
        : undefined
      this.#byFolder.set(folder, rules)
    }
    return this.#byFolder.get(folder)
  }
}
