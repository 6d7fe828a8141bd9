/** Some paths below a folder, as file events name them. Each stands for itself and all that is below it. */
export class PathSet {
  readonly #paths = new Set<string>()
  readonly #foldersAbove = new Set<string>()

  constructor(paths: Iterable<string>) {
    for (const written of paths) {
      // An event may spell a name composed where the disk keeps it decomposed.
      const relative = written.normalize()
      this.#paths.add(relative)
      for (let end = relative.indexOf('/'); end >= 0; end = relative.indexOf('/', end + 1))
        this.#foldersAbove.add(relative.slice(0, end))
    }
  }

  covers(written: string): boolean {
    if (this.#paths.has('')) return true
    const relative = written.normalize()
    for (let end = relative.indexOf('/'); end >= 0; end = relative.indexOf('/', end + 1)) {
      const folder = relative.slice(0, end)
      if (this.#paths.has(folder)) return true
      if (!this.#foldersAbove.has(folder)) return false
    }
    return this.#paths.has(relative)
  }

  /** Whether a scan for these paths has to look at this one. */
  leadsTo(relative: string): boolean {
    return this.#foldersAbove.has(relative.normalize()) || this.covers(relative)
  }
}
