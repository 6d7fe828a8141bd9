import { LinkChecker } from '../links/check/checker.ts'
import { formatProblems, type Finding } from '../links/finding.ts'
import { isTypedFinding } from '../links/typed/typed-finding.ts'
import { EventBatcher } from '../project/event-batcher.ts'
import type { Log } from '../project/generator.ts'
import type { Project } from '../project/project.ts'
import { messageOf, UserError } from '../support/errors.ts'
import { FIX_HINT } from '../table/moved-names.ts'

/** What a dev server tells the dead-link check. */
export interface LinkWatcher {
  fileChanged(file: string): void
  routesChanged(): void
  close(): Promise<void>
}

/** Stands for a change of the routes among the paths of changed files. */
const ROUTES = ''

/** The `deadLinks` option: the link check of `typed-paths check`, inside a build or a dev server. */
export class DeadLinkReporter {
  readonly #project: Project
  readonly #checker: LinkChecker
  #told = new Set<string>()

  constructor(project: Project) {
    this.#project = project
    this.#checker = new LinkChecker(project)
  }

  /**
   * @returns What to warn of.
   * @throws A `UserError` that lists the dead links and the files not read, if `isFatal`.
   */
  async checkBuild(isFatal: boolean): Promise<string> {
    await this.#checker.scan([this.#project.settings.root])
    const { dead, unread } = this.#report()
    if (isFatal && dead.length + unread.length > 0)
      throw new UserError([...formatProblems(dead), ...unread, ...(dead.length > 0 ? [FIX_HINT] : [])].join('\n\n'))
    return this.#news(dead, unread).join('\n\n')
  }

  /** Checks all files in the background, then each file as it changes. A link is reported once while it stays dead. */
  watch(log: Log): LinkWatcher {
    const batcher = new EventBatcher(async (changed) => {
      try {
        await this.#checker.scan(changed.filter((file) => file !== ROUTES))
        const { dead, unread } = this.#report()
        for (const message of this.#news(dead, unread)) log.warn(message)
      } catch (error) {
        log.warn(`Links are not checked: ${messageOf(error)}`)
      }
    })
    batcher.add(this.#project.settings.root)
    return {
      fileChanged: (file) => batcher.add(file),
      routesChanged: () => batcher.add(ROUTES),
      close: () => batcher.close(),
    }
  }

  #report(): { dead: Finding[]; unread: string[] } {
    const { lastGood } = this.#project
    const { dead = [], unread = [] } = lastGood ? this.#checker.report(lastGood.routes) : {}
    // The link pass reports the typed ones.
    return { dead: dead.filter((finding) => !isTypedFinding(finding)), unread }
  }

  /** The messages that were not there the last time. An edit that only moves a link makes no news. */
  #news(dead: readonly Finding[], unread: readonly string[]): string[] {
    const keyOf = (each: Finding | string): string =>
      typeof each === 'string' ? each.replace(/:\d+:\d+ /, ' ') : `${each.file} ${each.href}`
    const told = this.#told
    const isNew = (each: Finding | string): boolean => !told.has(keyOf(each))
    this.#told = new Set([...dead, ...unread].map(keyOf))
    return [...formatProblems(dead.filter(isNew)), ...unread.filter(isNew)]
  }
}
