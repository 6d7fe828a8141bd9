import path from 'node:path'
import { mergeOptions } from '../options/manifest.ts'
import { validateOptions } from '../options/validate.ts'
import { Project } from '../project/project.ts'
import { UsageError } from '../support/errors.ts'
import { isFile, isFolder } from '../support/file-system.ts'
import type { Flags } from './arguments.ts'
import { loadHostConfig } from '../project/host-config.ts'
import { log } from './output.ts'

/** Reads the app that the flags point to, with the options of its config and of the flags. */
export async function openProject(flags: Flags, judgesLinks: boolean): Promise<Project> {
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
  // Configs see what they see in a build: this variable, and their own folder.
  process.env.NODE_ENV ||= 'production'
  const cwd = process.cwd()
  process.chdir(folder)
  try {
    const { options, host, warnings } = await loadHostConfig({ folder, configFile, mode: last('mode'), judgesLinks })
    for (const warning of warnings) log.warn(warning)
    validateOptions(options)
    const merged = mergeOptions(options, overrides)
    validateOptions(merged)
    return await Project.open(merged, host)
  } finally {
    process.chdir(cwd)
  }
}
