import { mergeOptions } from '../options/manifest.ts'
import { validateOptions } from '../options/validate.ts'
import { loadHostConfig, type Request } from './host-config.ts'
import { Project } from './project.ts'

/**
 * Runs a task that may run an app's configs, which then see what they see in a build: `NODE_ENV`, and their own folder
 * as the current one. Both belong to the whole process, so calls must not overlap.
 */
export async function inAppFolder<Result>(folder: string, task: () => Promise<Result>): Promise<Result> {
  process.env.NODE_ENV ||= 'production'
  const before = process.cwd()
  process.chdir(folder)
  try {
    return await task()
  } finally {
    process.chdir(before)
  }
}

/**
 * Reads an app where no bundler hands over the options: they come from its config.
 * @param overrides Options that win over the config's. They are validated here.
 * @throws A `UserError` if the options cannot be known, or there is nothing to read.
 */
export function openApp(request: Request, warn: (message: string) => void, overrides: object = {}): Promise<Project> {
  return inAppFolder(request.folder, async () => {
    const { options, host, warnings } = await loadHostConfig(request)
    for (const warning of warnings) warn(warning)
    validateOptions(options)
    const merged = mergeOptions(options, overrides)
    validateOptions(merged)
    return Project.open(merged, { ...host, beforeRun: request.beforeRun })
  })
}
