import type { Project } from '../project/project.ts'
import type { Switch } from './arguments.ts'

/** Resolves to the exit status. */
export type Command = (
  project: Project,
  switches: ReadonlySet<Switch>,
  paths: readonly string[],
) => number | Promise<number>
