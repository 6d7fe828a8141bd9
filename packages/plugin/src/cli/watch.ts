import path from 'node:path'
import chokidar from 'chokidar'
import { messageOf, type UserError } from '../diagnostics.ts'
import { isFolder } from '../file-system.ts'
import { EventBatcher } from '../project/event-batcher.ts'
import type { Generator } from '../project/generator.ts'
import { say } from './output.ts'

function nearestFolderAbove(file: string): string {
  const folder = path.dirname(file)
  return isFolder(folder) ? folder : nearestFolderAbove(folder)
}

/** Keeps the generated files up to date until the process is ended. */
export async function watch(generator: Generator): Promise<number> {
  const { project } = generator
  let lastSaid: string | undefined
  const report = (error: UserError | undefined): void => {
    const message = error?.message ?? `${project.summary}. Watching for changes.`
    if (message !== lastSaid) say((lastSaid = message))
  }
  const batcher = new EventBatcher(async (files) => {
    const outcome = await generator.apply(files)
    if (outcome) report(outcome.error)
    // `routes.ts` may import other files now.
    watchFolders()
  })
  const folders = new Set<string>()
  const isIrrelevant = (file: string): boolean =>
    path.basename(file) === 'node_modules' || (!folders.has(file) && !generator.concerns(file))
  const watcher = chokidar.watch([], { ignoreInitial: true, ignored: (file) => isIrrelevant(path.resolve(file)) })
  // Each path's folder, so that what is deleted is seen when it comes back.
  const watchFolders = (): void => {
    const added = [...new Set([...project.watched, ...generator.outputs].map(nearestFolderAbove))].filter(
      (folder) => !folders.has(folder),
    )
    for (const folder of added) folders.add(folder)
    if (added.length > 0) watcher.add(added)
  }
  watchFolders()
  watcher
    .on('all', (_, file) => batcher.add(path.resolve(file)))
    .on('error', (error) => say(`Cannot watch: ${messageOf(error)}`))
  await new Promise<void>((resolve) => watcher.once('ready', resolve))
  // The watcher reports nothing that happened before it was ready.
  await project.update()
  report(generator.tryWrite())
  return 0
}
