/** More files than this without a pause are a burst, such as a branch switch. A save or a rename has fewer. */
const BURST_FILES = 6
/** How long a burst must pause to count as over. */
const PAUSE_MS = 60
/** How long a burst that never pauses can hold back its changes. */
const LONGEST_HOLD_MS = 1000

/** Hands file events on in batches that never overlap: at once for a save, and at its end for a burst. */
export class EventBatcher {
  readonly #handle: (files: string[]) => Promise<void>
  readonly #pending = new Set<string>()
  #running: Promise<void> = Promise.resolve()
  #cancel: (() => void) | undefined
  readonly #filesSincePause = new Set<string>()
  #lastEventAt = -Infinity
  #heldSince = 0

  /** @param handle Must not reject. */
  constructor(handle: (files: string[]) => Promise<void>) {
    this.#handle = handle
  }

  add(file: string): void {
    const now = performance.now()
    if (now - this.#lastEventAt >= PAUSE_MS) this.#filesSincePause.clear()
    this.#filesSincePause.add(file)
    this.#lastEventAt = now
    if (this.#pending.size === 0) this.#heldSince = now
    this.#pending.add(file)
    this.#cancel?.()
    if (this.#filesSincePause.size > BURST_FILES && now - this.#heldSince < LONGEST_HOLD_MS) {
      const timer = setTimeout(() => this.#flush(), PAUSE_MS)
      this.#cancel = () => clearTimeout(timer)
    } else {
      const immediate = setImmediate(() => this.#flush())
      this.#cancel = () => clearImmediate(immediate)
    }
  }

  /** Drops what is pending, and resolves once the batch under way is done. */
  close(): Promise<void> {
    this.#cancel?.()
    this.#pending.clear()
    return this.#running
  }

  #flush(): void {
    this.#running = this.#running.then(async () => {
      const files = [...this.#pending]
      this.#pending.clear()
      if (files.length === 0) return
      await this.#handle(files)
      // Time spent here is no pause in the events: they were only waiting their turn.
      if (this.#filesSincePause.size > 1) this.#lastEventAt = performance.now()
    })
  }
}
