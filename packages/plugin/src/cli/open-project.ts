import path from 'node:path'
import { openApp } from '../project/open-app.ts'
import type { Project } from '../project/project.ts'
import { announceRuns, forbidRuns } from '../source/config/run-config.ts'
import { UsageError } from '../support/errors.ts'
import { isFile, isFolder } from '../support/file-system.ts'
import type { Flags, Switch } from './arguments.ts'
import { log, say } from './output.ts'

/** @throws A `UsageError` if `--config` names no file. */
export function configFileOf({ config, root }: Flags): string | undefined {
  const name = config?.at(-1)
  const file = name && [path.resolve(name), path.resolve(root?.at(-1) ?? '.', name)].find(isFile)
  if (name && !file) throw new UsageError(`--config ${name} is not a file. Point it at the Vite or Rollup config.`)
  return file
}

/** The folder of the app that the flags point to. @throws A `UsageError` if it is not there. */
export function folderOf(flags: Flags): string {
  const root = flags.root?.at(-1)
  if (root !== undefined && !isFolder(root))
    throw new UsageError(`--root ${root} is not a folder. Point it at the project.`)
  const configFile = configFileOf(flags)
  return path.resolve(root ?? (configFile ? path.dirname(configFile) : '.'))
}

/** Reads the app that the flags point to, with the options of its config and of the flags. */
export async function openProject(
  flags: Flags,
  judgesLinks: boolean,
  switches?: ReadonlySet<Switch>,
): Promise<Project> {
  const last = (name: keyof Flags): string | undefined => flags[name]?.at(-1)
  const [dts, module] = [last('dts'), last('module')]
  const [folder, configFile] = [folderOf(flags), configFileOf(flags)]
  const overrides = {
    dir: flags.dir,
    router: flags.router,
    convention: last('convention'),
    dts: dts === 'false' ? false : dts,
    module: module === '' ? true : module,
  }
  const beforeRun = switches?.has('no-run') ? forbidRuns : announceRuns(say)
  return openApp({ folder, configFile, mode: last('mode'), judgesLinks, beforeRun }, log.warn, overrides)
}
