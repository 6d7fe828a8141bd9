import path from 'node:path'
import { validateOptions } from '../options/validate.ts'
import { Project } from '../project/project.ts'
import { UsageError } from '../support/errors.ts'
import { isFile, isFolder } from '../support/file-system.ts'
import type { Flags } from './arguments.ts'
import { loadHostConfig } from './host-config.ts'

/** Reads the app that the flags point to, with the options of its config and of the flags. */
export async function openProject(flags: Flags): Promise<Project> {
  const last = (name: keyof Flags): string | undefined => flags[name]?.at(-1)
  const [root, config, dts, module] = [last('root'), last('config'), last('dts'), last('module')]
  if (root !== undefined && !isFolder(root))
    throw new UsageError(`--root ${root} is not a folder. Point it at the project.`)
  const configFile = config && [path.resolve(config), path.resolve(root ?? '.', config)].find(isFile)
  if (config && !configFile)
    throw new UsageError(`--config ${config} is not a file. Point it at the Vite or Rollup config.`)
  const { options, host } = await loadHostConfig(
    path.resolve(root ?? (configFile ? path.dirname(configFile) : '.')),
    configFile,
  )
  const overrides = {
    dir: flags.dir,
    convention: last('convention'),
    dts: dts === 'false' ? false : dts,
    module: module === '' ? true : module,
  }
  const merged: unknown = {
    ...options,
    ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
  }
  validateOptions(merged)
  return Project.open(merged, host)
}
