import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { Project } from '../../project/project.ts'
import { Evaluator } from '../../source/evaluate/index.ts'
import { PathSet } from '../../source/path-set.ts'
import { relativePath } from '../../support/file-paths.ts'
import { linkKnowledge } from './knowledge.ts'
import { withParsers } from './markup/parsers.ts'
import { comparedUrls } from './own-server.ts'
import { Rules } from './rules.ts'
import { listSourceFiles } from './source-files.ts'
import { describeFailure } from './unread.ts'
import { findUses, type Use } from './uses.ts'

interface FileScan {
  uses: Use[]
  served: RegExp[]
  unread: string[]
  /** The other files whose text its uses depend on, relative to the root. */
  dependencies: string[]
  evaluator: Evaluator
}

/** How long a dev server may be kept from its requests. */
const TURN_MS = 30

/** Finds what may be links in an app, and after a change reads again only the files that it can affect. */
export class LinkScanner {
  readonly #project: Project
  readonly #scans = new Map<string, FileScan>()
  #rulesKey = ''

  constructor(project: Project) {
    this.#project = project
  }

  get uses(): Use[] {
    return [...this.#scans.values()].flatMap(({ uses }) => uses)
  }

  /** The URLs that a server in the app's own code answers. */
  get served(): RegExp[] {
    return [...this.#scans.values()].flatMap(({ served }) => served)
  }

  /** A message for each file that could not be read. */
  get unread(): string[] {
    return [...this.#scans.values()].flatMap(({ unread }) => unread)
  }

  /** @param changed Absolute paths of files or folders. Without them, it reads the whole app. */
  async scan(changed?: readonly string[], onProgress?: (done: number, total: number) => void): Promise<void> {
    const { settings } = this.#project
    const rules = new Rules(settings)
    const rulesKey = JSON.stringify([settings.links, settings.frameworks.map(({ name }) => name)])
    const isWhole = !changed || rulesKey !== this.#rulesKey
    this.#rulesKey = rulesKey
    if (changed && this.#scans.size > 0) this.#project.files.forget(changed)
    if (isWhole) this.#scans.clear()
    const names = isWhole ? listSourceFiles(settings) : this.#affectedBy(changed)
    let turnEnd = performance.now() + TURN_MS
    for (const [done, name] of names.entries()) {
      onProgress?.(done, names.length)
      this.#scans.set(name, await this.#scanFile(name, rules))
      if (performance.now() < turnEnd) continue
      await setImmediate()
      turnEnd = performance.now() + TURN_MS
    }
    onProgress?.(names.length, names.length)
  }

  #affectedBy(changed: readonly string[]): string[] {
    const scope = new PathSet(changed.map((file) => relativePath(this.#project.settings.root, file)))
    const present = listSourceFiles(this.#project.settings, scope)
    const hasNewFile = present.some((name) => !this.#scans.has(name))
    const dependents: string[] = []
    for (const [name, { evaluator, dependencies }] of this.#scans) {
      // A new file may be what an import has been waiting for.
      const mayGain = hasNewFile && evaluator.hasNewImports
      if (scope.covers(name)) this.#scans.delete(name)
      else if (mayGain || dependencies.some((each) => scope.covers(each))) dependents.push(name)
    }
    return [...present, ...dependents]
  }

  async #scanFile(name: string, rules: Rules): Promise<FileScan> {
    // An evaluator for each file tells exactly what that file depends on. The syntax trees are shared.
    const evaluator = new Evaluator(this.#project.files, linkKnowledge(rules))
    const module = evaluator.module(path.join(this.#project.settings.root, name))
    try {
      const uses = await withParsers(() => findUses(module, rules))
      const dependencies = evaluator.modulesRead.filter((each) => each !== module).map((each) => each.name)
      return { uses, served: comparedUrls(evaluator.files.read(module.file).text), unread: [], dependencies, evaluator }
    } catch (error) {
      return { uses: [], served: [], unread: describeFailure(module, error), dependencies: [], evaluator }
    }
  }
}
