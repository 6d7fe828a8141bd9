import path from 'node:path'
import { openApp } from '../project/open-app.ts'
import type { Project } from '../project/project.ts'
import { announceRuns, forbidRuns } from '../source/config/run-config.ts'
import { UsageError } from '../support/errors.ts'
import { isFile, isFolder } from '../support/file-system.ts'
import type { Flags, Switch } from './arguments.ts'
import { log, say } from './output.ts'

/** Reads the app that the flags point to, with the options of its config and of the flags. */
export function openProject(flags: Flags, judgesLinks: boolean, switches?: ReadonlySet<Switch>): Promise<Project> {
  const last = (name: keyof Flags): string | undefined => flags[name]?.at(-1)
  const [root, config, dts, module] = [last('root'), last('config'), last('dts'), last('module')]
  if (root !== undefined && !isFolder(root))
    throw new UsageError(`--root ${root} is not a folder. Point it at the project.`)
  const configFile = config && [path.resolve(config), path.resolve(root ?? '.', config)].find(isFile)
  if (config && !configFile)
    throw new UsageError(`--config ${config} is not a file. Point it at the Vite or Rollup config.`)
  const folder = path.resolve(root ?? (configFile ? path.dirname(configFile) : '.'))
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
