import { generatedFiles, type Settings } from '../options/settings.ts'
import { UserError } from '../support/errors.ts'
import { overlaps } from '../support/file-paths.ts'
import { memoize } from '../support/memoize.ts'
import { describeMovedNames, FIX_HINT, hasLostRoute } from '../table/moved-names.ts'
import { applyPlan, namesakesOf, planOutputs, type OutputPlan } from './outputs.ts'
import type { Project } from './project.ts'

export interface Log {
  info: (message: string) => void
  warn: (message: string) => void
}

const outputsOf = memoize(
  (settings: Settings) => [...generatedFiles(settings), ...settings.declarationFiles.flatMap(namesakesOf)],
  new WeakMap(),
)

/** Keeps the generated files in step with a project, and tells the user each thing once. */
export class Generator {
  readonly project: Project
  readonly #log: Log
  #told = new Set<string>()

  constructor(project: Project, log: Log) {
    this.project = project
    this.#log = log
  }

  /** The generated files, and the files whose names compete with them. */
  get outputs(): readonly string[] {
    return outputsOf(this.project.settings)
  }

  /**
   * Writes what is out of date. While the routes have errors, the last good types stay.
   * @throws A `UserError` for those errors, or if a file cannot be written.
   */
  write(): OutputPlan {
    const { settings, lastGood, error, warnings } = this.project
    if (!lastGood) throw error!
    const plan = planOutputs(settings, lastGood.routes)
    applyPlan(settings.root, plan)
    for (const warning of warnings) if (!this.#told.has(warning)) this.#log.warn(warning)
    if (plan.remark && !this.#told.has(plan.remark)) this.#log.info(plan.remark)
    this.#told = new Set([...warnings, plan.remark ?? ''])
    if (error) throw error
    return plan
  }

  /** `write` for a watcher, which outlives a fault: it returns the error. */
  tryWrite(): UserError | undefined {
    try {
      this.write()
      return undefined
    } catch (error) {
      if (error instanceof UserError) return error
      throw error
    }
  }

  /**
   * Applies a batch of file events.
   * @param unsettled Files that have just gone, and may yet come back. They count only along with another change.
   * @returns `undefined` if nothing came of them; otherwise what is wrong now, if anything.
   */
  async apply(
    files: readonly string[],
    unsettled: readonly string[],
  ): Promise<{ error: UserError | undefined } | undefined> {
    const before = this.project.lastGood
    const hasChanged = await this.project.update(files)
    // A rename's new file is reported before its old one, which would look like a conflict, or be imported in vain.
    const suspects = hasChanged ? [...unsettled, ...this.project.filesInErrors] : []
    if (suspects.length > 0) await this.project.update(suspects)
    if (!hasChanged && !files.some((file) => this.outputs.some((output) => overlaps(output, file)))) return undefined
    const after = this.project.lastGood
    if (before && after && before !== after) for (const line of describeMovedNames(before, after)) this.#log.info(line)
    if (before && after && hasLostRoute(before, after)) this.#log.info(`A route has gone. ${FIX_HINT}`)
    return { error: this.tryWrite() }
  }
}
