import fs from 'node:fs'
import { join } from '../../emit/content.ts'
import { HOST } from '../../frameworks/next/config-file.ts'
import type { Host } from '../../options/settings.ts'
import type { Options } from '../../options/types.ts'
import { Follower } from '../../project/follower.ts'
import { Generator } from '../../project/generator.ts'
import { Project } from '../../project/project.ts'
import { writeAtomically } from '../../project/write-file.ts'
import { reasonOf, UserError } from '../../support/errors.ts'
import { isFile } from '../../support/file-system.ts'
import { loadModule } from '../module-ids.ts'
import { describeStaleLinks, staleLinksInSource } from '../stale-links.ts'
import { consoleLog as log } from './log.ts'

/** `build` is `generate`, and a check of the links. */
export type Task = 'generate' | 'build' | 'watch'

/** Turbopack runs no plugins, so the virtual modules are files. */
function writeModules(project: Project, files: ReadonlyMap<string, string>): void {
  if (!project.lastGood) return
  for (const [id, file] of files) {
    const code = loadModule(`\0${id}`, project)
    try {
      if (!isFile(file) || fs.readFileSync(file, 'utf8') !== code) writeAtomically(file, join(code))
    } catch (error) {
      throw new UserError(`Cannot write ${file} (${reasonOf(error)}). Make node_modules/.cache writable.`)
    }
  }
}

/**
 * The type check would miss JavaScript, and may be turned off.
 * @throws A `UserError` that lists the stale links in the app's own code.
 */
async function refuseStaleLinks(project: Project): Promise<void> {
  const findings = await staleLinksInSource(project)
  if (findings.length > 0) throw new UserError(describeStaleLinks(findings))
}

async function warnOfDeadLinks(project: Project, isFatal: boolean): Promise<void> {
  if (!project.settings.deadLinks) return
  const warning = await new (await import('../dead-links.ts')).DeadLinkReporter(project).checkBuild(isFatal)
  if (warning) log.warn(warning)
}

function watch(generator: Generator, files: ReadonlyMap<string, string>): void {
  let lastError: string | undefined
  const publish = (error: string | undefined): void => {
    if (error && error !== lastError) log.warn(error)
    lastError = error
    writeModules(generator.project, files)
  }
  publish(generator.tryWrite()?.message)
  log.info(generator.project.summary)
  // Next has no hook for when it stops, so the watcher must not keep its process alive.
  new Follower(generator, publish).watch(log.warn, undefined, false)
}

/** @throws A `UserError` for what must stop Next. A dev server outlives faults in the routes. */
export async function run(task: Task, options: Options, host: Host, files: ReadonlyMap<string, string>): Promise<void> {
  const forDev = task === 'watch' && ({ mode: 'development', command: 'serve' } as const)
  const project = await Project.open(options, { ...host, ...HOST, ...forDev })
  const generator = new Generator(project, log)
  if (task === 'watch') return watch(generator, files)
  generator.write()
  writeModules(project, files)
  if (task !== 'build') return
  await refuseStaleLinks(project)
  await warnOfDeadLinks(project, project.settings.deadLinks === 'error')
}
