import { messageOf } from '../support/errors.ts'
import { overlaps } from '../support/file-paths.ts'
import { EventBatcher } from './event-batcher.ts'
import type { Generator } from './generator.ts'
import { TreeWatcher, type WatchMethod } from './tree-watcher.ts'

/** Hears of each change to the routes or the generated files, with what is wrong now, if anything. */
export type OnOutcome = (error: string | undefined) => void | Promise<void>

/** Keeps a project and its generated files up to date as files change, for the dev server and `generate --watch`. */
export class Follower {
  readonly #generator: Generator
  readonly #batcher: EventBatcher
  #watcher: TreeWatcher | undefined

  constructor(generator: Generator, onOutcome: OnOutcome) {
    this.#generator = generator
    this.#batcher = new EventBatcher(async (files) => {
      try {
        const outcome = await generator.apply(files, this.#watcher?.unsettled ?? [])
        if (!outcome) return
        // A config or a router may import other files now.
        this.#watcher?.add(generator.project.settings.root, this.paths)
        await onOutcome(outcome.error?.message)
      } catch (error) {
        await onOutcome(messageOf(error))
      }
    })
  }

  /** The files and folders that matter. */
  get paths(): string[] {
    return [...this.#generator.project.watched, ...this.#generator.outputs]
  }

  /** Starts to watch the disk. */
  watch(onError: (message: string) => void, method?: WatchMethod, persistent: boolean = true): void {
    const { settings, watched } = this.#generator.project
    this.#watcher = new TreeWatcher(
      {
        concerns: (file) => this.concerns(file),
        onChange: (file) => this.#batcher.add(file),
        onError,
        persistent,
      },
      method,
    )
    this.#watcher.add(settings.root, this.paths)
    // Something may have changed since the first scan.
    for (const file of watched) this.#batcher.add(file)
  }

  /** Takes an event from another watcher. */
  notify(file: string): void {
    if (this.concerns(file)) this.#batcher.add(file)
  }

  /** Whether a path is one that matters, is inside one, or leads to one. */
  concerns(file: string): boolean {
    return this.paths.some((own) => overlaps(own, file))
  }

  close(): Promise<void> {
    this.#watcher?.close()
    this.#watcher = undefined
    return this.#batcher.close()
  }
}
