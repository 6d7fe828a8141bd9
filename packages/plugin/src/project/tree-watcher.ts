import fs from 'node:fs'
import path from 'node:path'
import { FolderReader } from '../source/folder-reader.ts'
import { codeOf, isMissing, messageOf } from '../support/errors.ts'
import { pathInside } from '../support/file-paths.ts'
import { isFolder, statOf } from '../support/file-system.ts'

/** Editors save by removing or emptying a file first. This is how long they get to put it back. */
const SAVE_GRACE_MS = 100
const POLL_MS = 300

/**
 * How changes are noticed: by one watcher for a whole tree, by one for each folder, or by looking again and again, where
 * the system sends no events.
 */
export type WatchMethod = 'tree' | 'folders' | 'poll'

/**
 * Elsewhere Node would build a tree's watcher out of one for each file, `node_modules` included. On Windows a watcher for
 * each folder would keep the folders above it from being renamed.
 */
const NATIVE_METHOD: WatchMethod = ['win32', 'darwin'].includes(process.platform) ? 'tree' : 'folders'

export interface WatchHandlers {
  /** Whether a file matters, or a folder leads to one that does. */
  concerns: (file: string) => boolean
  onChange: (file: string) => void
  onError: (message: string) => void
  /** Whether the system's watchers keep the process alive. Default: they do. */
  persistent?: boolean
}

/** For each name in a folder, a text that changes with it. A folder's does not change with what is in it. */
function versionsIn(folder: string, concerns: (file: string) => boolean): Map<string, string> {
  const versions = new Map<string, string>()
  try {
    for (const name of fs.readdirSync(folder)) {
      const file = path.join(folder, name)
      const stats = concerns(file) && statOf(file)
      if (stats) versions.set(name, stats.isDirectory() ? 'folder' : `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`)
    }
  } catch {
    // The folder above reports that this one is gone, and the scan that it cannot be read.
  }
  return versions
}

/** `fs.watch` for a system that sends no events, as on some network drives and in some containers. */
function pollFolder(
  folder: string,
  concerns: (file: string) => boolean,
  onChange: (name: string) => void,
): { close(): void } {
  let known = versionsIn(folder, concerns)
  const timer = setInterval(() => {
    const [before, now] = [known, versionsIn(folder, concerns)]
    known = now
    for (const name of new Set([...before.keys(), ...now.keys()]))
      if (before.get(name) !== now.get(name)) onChange(name)
  }, POLL_MS)
  return { close: () => clearInterval(timer) }
}

/**
 * Watches folders from the moment it is asked to. Vite's watcher takes a while to get there, misses what happens until
 * then, and says that it is ready before it is.
 */
export class TreeWatcher {
  readonly #handlers: WatchHandlers
  readonly #method: WatchMethod
  readonly #watchers = new Map<string, Pick<fs.FSWatcher, 'close'>>()
  readonly #timers = new Map<string, NodeJS.Timeout>()

  constructor(handlers: WatchHandlers, method: WatchMethod = NATIVE_METHOD) {
    this.#handlers = handlers
    this.#method = method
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
        if (!this.#watchers.has(folder)) this.#watchers.set(folder, this.#watchFolder(folder))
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

  #watchFolder(folder: string): Pick<fs.FSWatcher, 'close'> {
    const onName = (name: string | null): void => this.#onEvent(path.join(folder, name ?? ''))
    if (this.#method === 'poll') return pollFolder(folder, this.#handlers.concerns, onName)
    const recursive = this.#method === 'tree'
    // A tree's watcher covers the folders below it, but not those that a link leads to.
    if (recursive && this.#watchers.has(path.dirname(folder)) && !fs.lstatSync(folder).isSymbolicLink())
      return { close() {} }
    // Windows reports a folder's removal as an error, and the folder above reports it as an event.
    return fs
      .watch(folder, { recursive, persistent: this.#handlers.persistent ?? true }, (_, name) => onName(name))
      .on('error', () => this.#unwatch(folder))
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
