import fs from 'node:fs'
import path from 'node:path'
import type { Content } from '../emit/content.ts'
import { codeOf } from '../support/errors.ts'

const TEMPORARY = /^\..+\.typed-paths-(\d+)-\d+\.tmp$/s

/** Tells apart the threads of one process. Their real id would load `node:worker_threads`, and every stream with it. */
const WRITER = Math.floor(Math.random() * 2 ** 48)

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) !== 'ESRCH'
  }
}

const sweptFolders = new Set<string>()

/** Removes the temporary files of writers that were killed. */
function sweep(folder: string): void {
  if (sweptFolders.has(folder)) return
  sweptFolders.add(folder)
  for (const name of fs.readdirSync(folder)) {
    const pid = TEMPORARY.exec(name)?.[1]
    if (pid && !isRunning(Number(pid))) fs.rmSync(path.join(folder, name), { force: true })
  }
}

function writePieces(file: string, content: Content): void {
  const descriptor = fs.openSync(file, 'w')
  try {
    for (const piece of content) fs.writeFileSync(descriptor, piece)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** On Windows a rename fails while a virus scanner, an indexer or an editor has either file open. */
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY']
const RETRY_PAUSES_MS = [5, 10, 20, 40, 80, 160, 320, 640]

function renamePatiently(from: string, to: string): void {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return fs.renameSync(from, to)
    } catch (error) {
      if (!BUSY_CODES.includes(codeOf(error) ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  fs.renameSync(from, to)
}

/**
 * Replaces a file in one step, so that no reader, other writer or kill finds it missing or half written. A link stays a
 * link, and permissions stay as they are.
 */
export function writeAtomically(file: string, content: Content): void {
  const existing = fs.statSync(file, { throwIfNoEntry: false })
  const target = existing ? fs.realpathSync(file) : file
  const folder = path.dirname(target)
  if (!existing) fs.mkdirSync(folder, { recursive: true })
  sweep(folder)
  // Beside the target, since a rename is atomic only within one file system.
  const temporary = path.join(folder, `.${path.basename(target)}.typed-paths-${process.pid}-${WRITER}.tmp`)
  try {
    writePieces(temporary, content)
    if (existing) fs.chmodSync(temporary, existing.mode)
    renamePatiently(temporary, target)
  } catch (error) {
    fs.rmSync(temporary, { force: true })
    throw error
  }
}
