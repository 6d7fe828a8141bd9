import { findDeadLinks } from '../links/check/dead-links.ts'
import { formatFinding } from '../links/check/finding.ts'
import { LinkJudge } from '../links/check/judge.ts'
import { scanLinks, type LinkScan } from '../links/find/scan-links.ts'
import { EventBatcher } from '../project/event-batcher.ts'
import type { Log } from '../project/generator.ts'
import type { Project } from '../project/project.ts'
import { PathSet } from '../source/path-set.ts'
import { messageOf, UserError } from '../support/errors.ts'
import { pathInside } from '../support/file-paths.ts'

/** What a dev server tells the dead-link check. */
export interface LinkWatcher {
  fileChanged(file: string): void
  routesChanged(): void
  close(): Promise<void>
}

/** The `deadLinks` option: the link check of `typed-paths check`, inside a build or a dev server. */
export class DeadLinkReporter {
  readonly #project: Project
  #scan: LinkScan = { files: [], unread: [] }
  #told = new Set<string>()

  constructor(project: Project) {
    this.#project = project
  }

  /**
   * @returns What to warn of.
   * @throws A `UserError` that lists the dead links, if `isFatal`.
   */
  async checkBuild(isFatal: boolean): Promise<string> {
    this.#scan = await scanLinks(this.#project.settings)
    const dead = this.#deadLinks()
    if (isFatal && dead.length > 0) throw new UserError([...dead, ...this.#scan.unread].join('\n\n'))
    return this.#news([...dead, ...this.#scan.unread]).join('\n\n')
  }

  /** Checks all files in the background, then each file as it changes. A link is reported once while it stays dead. */
  watch(log: Log): LinkWatcher {
    const { root } = this.#project.settings
    const batcher = new EventBatcher(async (changed) => {
      try {
        await this.#rescan(new PathSet(changed.flatMap((file) => pathInside(root, file) ?? [])))
        for (const message of this.#news([...this.#deadLinks(), ...this.#scan.unread])) log.warn(message)
      } catch (error) {
        log.warn(`Links are not checked: ${messageOf(error)}`)
      }
    })
    batcher.add(root)
    // A path outside the root has nothing to read again, so the known links are only judged anew.
    return {
      fileChanged: (file) => batcher.add(file),
      routesChanged: () => batcher.add(`${root}/..`),
      close: () => batcher.close(),
    }
  }

  async #rescan(scope: PathSet): Promise<void> {
    const { files, unread } = await scanLinks(this.#project.settings, { scope })
    this.#scan = { files: [...this.#scan.files.filter(({ file }) => !scope.covers(file)), ...files], unread }
  }

  #deadLinks(): string[] {
    const { settings, lastGood } = this.#project
    return lastGood ? findDeadLinks(this.#scan.files, new LinkJudge(settings, lastGood.routes)).map(formatFinding) : []
  }

  /** The messages that were not there the last time. An edit that only moves a link makes no news. */
  #news(messages: readonly string[]): string[] {
    const keyOf = (message: string): string => message.split('\n')[0]!.replace(/:\d+:\d+ /, ' ')
    const news = messages.filter((message) => !this.#told.has(keyOf(message)))
    this.#told = new Set(messages.map(keyOf))
    return news
  }
}
