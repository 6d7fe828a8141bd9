import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { TreeWatcher, type WatchMethod } from '../../project/tree-watcher.ts'
import { GitIgnores } from '../../source/git-ignores.ts'
import { overlaps, pathInside } from '../../support/file-paths.ts'

/** Installed packages, and the folders of tools, such as `.git`. */
const NOT_THE_APP = /(?:^|\/)node_modules(?:\/|$)|^\.(?!env)/

/** Collects what changes in an app's folder between two requests. A linter tells of no file but the one it lints. */
export class DiskChanges {
  readonly #folder: string
  readonly #gitIgnores: GitIgnores
  readonly #changed = new Set<string>()
  readonly #extra = new Set<string>()
  #watcher!: TreeWatcher

  constructor(folder: string) {
    this.#folder = folder
    this.#gitIgnores = new GitIgnores(folder)
    this.#watch()
  }

  /** Watches these absolute paths too, though Git ignores them or they lie outside the folder. */
  include(paths: Iterable<string>): void {
    for (const each of paths) {
      if (this.#extra.has(each) || this.#isOwn(each) || each.includes('node_modules')) continue
      this.#extra.add(each)
      this.#add(each)
    }
  }

  /** The absolute paths that have changed since the last call. */
  async take(): Promise<string[]> {
    // Events that came along with the request are handled first.
    await setImmediate()
    const changed = [...new Set([...this.#changed, ...this.#watcher.unsettled])]
    this.#changed.clear()
    return changed
  }

  #isOwn(file: string): boolean {
    const relative = pathInside(this.#folder, file)
    if (relative === undefined || NOT_THE_APP.test(relative)) return false
    return !this.#gitIgnores.ignores(path.posix.dirname(relative).replace(/^\.$/, ''), true)
  }

  /** The watcher starts at the folder around a path, so this names a path inside. */
  #add(fileOrFolder: string): void {
    const inside = path.join(fileOrFolder, '_')
    this.#watcher.add(inside, [inside])
  }

  #watch(method?: WatchMethod): void {
    const watcher = new TreeWatcher(
      {
        concerns: (file) => this.#isOwn(file) || [...this.#extra].some((each) => overlaps(each, file)),
        onChange: (file) => this.#changed.add(file),
        // The system has no more watchers to give.
        onError: () => {
          if (method === 'poll' || watcher !== this.#watcher) return
          this.#watch('poll')
          setTimeout(() => watcher.close())
        },
      },
      method,
    )
    this.#watcher = watcher
    for (const each of [this.#folder, ...this.#extra]) this.#add(each)
  }
}
