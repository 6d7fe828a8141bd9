import fs from 'node:fs'
import path from 'node:path'
import { createTwoFilesPatch } from 'diff'
import { planMigration, type Migration } from '../links/migrate/plan-migration.ts'
import { rewriteFile } from '../links/rewrite-file.ts'
import { Generator } from '../project/generator.ts'
import { UsageError } from '../support/errors.ts'
import { overlaps } from '../support/file-paths.ts'
import { count, printable } from '../support/wording.ts'
import type { Command } from './command.ts'
import { log, print, say } from './output.ts'
import { createProgress } from './progress.ts'

type Edit = Migration['edits'][number]

function diffOf({ file, before, after }: Edit): string {
  const mark = before.hasByteOrderMark ? '\uFEFF' : ''
  return createTwoFilesPatch(`a/${file}`, `b/${file}`, mark + before.text, mark + after, undefined, undefined, {
    context: 3,
  }).replace(/^=+\n/, '')
}

/** @returns Whether the file was written. If not, it is as it was. */
function write(root: string, { file, before, after }: Edit): boolean {
  const failure = rewriteFile(path.join(root, file), before.text, after)
  if (failure) say(`${file} stays as it was, since ${failure}. Mend that, and run the command again.`)
  return !failure
}

/** @throws A `UsageError` if there is nothing at that path, from here or from the root. */
function findPath(root: string, written: string): string {
  const found = [path.resolve(written), path.resolve(root, written)].find(
    (each) => fs.existsSync(each) && overlaps(root, each),
  )
  if (found === undefined) throw new UsageError(`${written} is no file or folder of the app.`)
  return found
}

export const migrate: Command = async (project, switches, paths) => {
  const { settings } = project
  const { edits, rewritten, left, warnings } = await planMigration(project, {
    paths: paths.map((each) => findPath(settings.root, each)),
    onProgress: createProgress(),
  })
  for (const edit of edits) print(diffOf(edit))
  for (const line of left) say(printable(line))
  for (const warning of warnings) log.warn(warning)
  if (edits.length > 0 && !settings.host.servesVirtualModules && !settings.moduleFile)
    log.warn(
      'No config has the plugin, and the new imports need it. Add typedPaths() to the Vite config, or pass --module.',
    )
  const summary = `${count(rewritten, 'link')} in ${count(edits.length, 'file')}, and ${left.length} left`
  if (!switches.has('write') || edits.length === 0) {
    say(
      edits.length > 0
        ? `Would rewrite ${summary}. Pass --write to change the files.`
        : `Nothing to rewrite, and ${left.length} left.`,
    )
    return 0
  }
  // First, so that no rewritten file imports what is not there.
  new Generator(project, log).write()
  const failures = edits.filter((edit) => !write(settings.root, edit)).length
  say(failures > 0 ? `Wrote ${edits.length - failures} of ${count(edits.length, 'file')}.` : `Rewrote ${summary}.`)
  return failures > 0 ? 1 : 0
}
