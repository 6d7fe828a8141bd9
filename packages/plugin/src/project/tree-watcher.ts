import fs from 'node:fs'
import path from 'node:path'
import { FolderReader } from '../source/folder-reader.ts'
import { codeOf, isMissing, messageOf } from '../support/errors.ts'
import { pathInside } from '../support/file-paths.ts'
import { isFolder, statOf } from '../support/file-system.ts'

/** Editors save by removing or emptying a file first. This is how long they get to put it back. */
const SAVE_GRACE_MS = 100

export interface WatchHandlers {
  /** Whether a file matters, or a folder leads to one that does. */
  concerns: (file: string) => boolean
  onChange: (file: string) => void
  onError: (message: string) => void
}

/**
 * Watches folders from the moment it is asked to. Vite's watcher takes a while to get there, misses what happens until
 * then, and says that it is ready before it is.
 */
export class TreeWatcher {
  readonly #handlers: WatchHandlers
  readonly #watchers = new Map<string, fs.FSWatcher>()
  readonly #timers = new Map<string, NodeJS.Timeout>()

  constructor(handlers: WatchHandlers) {
    this.#handlers = handlers
  }

  /** Watches these paths, whether they exist or not. */
  add(root: string, files: readonly string[]): void {
    for (const file of files) {
      let folder = path.dirname(file)
      while (!isFolder(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder)
      // From the root down, so that a folder on the way can go and come back.
      if (!this.#watchers.has(folder)) this.#watchTree(pathInside(root, folder) === undefined ? folder : root)
    }
  }

  /** The files that are gone or empty, and are being given time to come back. */
  get unsettled(): string[] {
    return [...this.#timers.keys()]
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close()
    for (const timer of this.#timers.values()) clearTimeout(timer)
  }

  #watchTree(top: string): void {
    const reader = new FolderReader(top, top)
    const pending = ['']
    for (const relative of pending) {
      const folder = path.join(top, relative)
      try {
        if (!this.#watchers.has(folder)) {
          const watcher = fs.watch(folder, (_, name) => this.#onEvent(path.join(folder, name ?? '')))
          // Windows reports a folder's removal as an error, and the folder above reports it as an event.
          this.#watchers.set(
            folder,
            watcher.on('error', () => this.#unwatch(folder)),
          )
        }
        for (const entry of reader.read(relative)) {
          if (entry.isFolder && this.#handlers.concerns(path.join(top, entry.path))) pending.push(entry.path)
        }
      } catch (error) {
        // The scan has its own message for a folder that cannot be read.
        if (isMissing(error) || codeOf(error) === undefined || codeOf(error) === 'EACCES') continue
        return this.#handlers.onError(
          `Cannot watch ${folder}: ${messageOf(error)}. Raise the system's limit on watched files.`,
        )
      }
    }
  }

  #unwatch(top: string): void {
    if (!this.#watchers.has(top)) return
    for (const [folder, watcher] of this.#watchers) {
      if (folder !== top && !folder.startsWith(top + path.sep)) continue
      watcher.close()
      this.#watchers.delete(folder)
    }
  }

  #onEvent(file: string): void {
    if (!this.#handlers.concerns(file)) return
    const stats = statOf(file)
    this.#unwatch(file)
    if (stats?.isDirectory()) this.#watchTree(file)
    clearTimeout(this.#timers.get(file))
    const report = (): void => {
      this.#timers.delete(file)
      this.#handlers.onChange(file)
    }
    const wasEmptied = stats?.isFile() && stats.size === 0 && stats.birthtimeMs < stats.mtimeMs
    if (stats && !wasEmptied) report()
    else this.#timers.set(file, setTimeout(report, SAVE_GRACE_MS))
  }
}
