import fs from 'node:fs'
import path from 'node:path'
import createIgnore, { type Ignore } from 'ignore'
import { relativePath } from '../support/file-paths.ts'
import { findUp, isFile } from '../support/file-system.ts'
import { LIMITS } from '../support/limits.ts'
import { readSource } from './read-source.ts'

const OPTIONS = { ignorecase: false, allowRelativePaths: true }

const textOf = (file: string): string => (isFile(file) ? readSource(file).text : '')

/** The text of `.git/info/exclude`. In a worktree `.git` is a file, which leads to the folder that all of them share. */
function localExcludes(git: string): string {
  const own = path.resolve(git, '..', /^gitdir: (.*)/.exec(textOf(git))?.[1] ?? git)
  return textOf(path.resolve(own, textOf(path.join(own, 'commondir')).trim(), 'info/exclude'))
}

/** What one file says of a path whose folder is not ignored, though that file may say so and a deeper one overrule it. */
function verdictOf(rules: Ignore, names: readonly string[], isFolder: boolean): boolean | undefined {
  const own = names.join('/') + (isFolder ? '/' : '')
  let { ignored, unignored } = rules.test(own)
  if (ignored) {
    const above = names.slice(1).map((_, depth) => `${names.slice(0, depth + 1).join('/')}/`)
    const kept = above.map((folder) => `!/${folder.replace(/[*?[\]\\]/g, '\\$&')}`)
    ;({ ignored, unignored } = createIgnore(OPTIONS).add(rules).add(kept).test(own))
  }
  return ignored || unignored ? ignored : undefined
}

/** Answers as Git does: every .gitignore from the top of the repository down counts, and the deepest decides. */
export class GitIgnores {
  readonly #top: string
  readonly #rootFromTop: string
  readonly #excludes: string
  readonly #rules = new Map<string, Ignore | undefined>()
  readonly #folders = new Map<string, boolean>()

  constructor(root: string) {
    const git = findUp(root, '.git')
    this.#top = git ? path.dirname(git) : root
    this.#rootFromTop = relativePath(this.#top, root)
    this.#excludes = git ? localExcludes(git) : ''
    // An app inside an ignored folder, such as a scratch copy, is on its own.
    if (this.#rootFromTop && this.ignores('', true)) [this.#top, this.#rootFromTop, this.#excludes] = [root, '', '']
    this.#rules.clear()
    this.#folders.clear()
  }

  ignores(relative: string, isFolder: boolean): boolean {
    return this.#isIgnored([this.#rootFromTop, relative].join('/').split('/').filter(Boolean), isFolder)
  }

  #isIgnored(names: readonly string[], isFolder: boolean): boolean {
    if (names.length === 0) return false
    const above = names.slice(0, -1)
    const key = above.join('/')
    if (!this.#folders.has(key)) this.#folders.set(key, this.#isIgnored(above, true))
    if (this.#folders.get(key)) return true
    for (let depth = above.length; depth >= 0; depth--) {
      const rules = this.#rulesIn(names.slice(0, depth).join('/'))
      const verdict = rules && verdictOf(rules, names.slice(depth), isFolder)
      if (verdict !== undefined) return verdict
    }
    return false
  }

  #rulesIn(folder: string): Ignore | undefined {
    if (!this.#rules.has(folder)) {
      const file = path.join(this.#top, folder, '.gitignore')
      const text = `${folder ? '' : this.#excludes}\n${fs.existsSync(file) ? textOf(file) : ''}`
      // A line that is longer than any route's path would make a regular expression that V8 refuses.
      const lines = text.split(/\r?\n/).filter((line) => line.length <= LIMITS.patternLength)
      this.#rules.set(folder, text.trim() ? createIgnore(OPTIONS).add(lines) : undefined)
    }
    return this.#rules.get(folder)
  }
}
