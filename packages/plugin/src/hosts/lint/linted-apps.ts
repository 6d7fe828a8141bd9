import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { appOf, findApps } from '../../options/apps.ts'
import { isComponentFile } from '../../source/scripts.ts'
import { findWorkspace } from '../../source/workspace.ts'
import { NoRoutesError } from '../../support/errors.ts'
import { LintedApp } from './linted-app.ts'
import type { DigestReply, DigestRequest, LintReply, LintRequest, Problem } from './protocol.ts'
import { placeScript, problemInScript } from './script-only.ts'

const hasNoRoutes = (app: LintedApp): boolean => app.failure instanceof NoRoutesError

/** The apps that a linter has met, each opened by the first file that belongs to it. */
export class LintedApps {
  readonly #apps = new Map<string, LintedApp>()
  /** By the folder of a package with no routes, the apps of the monorepo that it is the root or a part of. */
  readonly #neighbours = new Map<string, { apps: string[]; isRoot: boolean }>()

  async lint({ file: named, text, isScriptOnly }: LintRequest): Promise<LintReply> {
    const owner = appOf(named) ?? process.cwd()
    const folder = fs.realpathSync(owner)
    const file = path.join(folder, path.relative(owner, named))
    const script = isScriptOnly && isComponentFile(file) ? placeScript(file, text) : undefined
    const own = await this.#open(folder)
    const { apps, isRoot } = hasNoRoutes(own) ? this.#neighboursOf(folder) : { apps: [], isRoot: false }
    // A shared package's links are those of the apps that import it. The files of a monorepo's root are no app's.
    const judges = apps.length === 0 ? [folder] : isRoot ? [] : apps
    const problems = new Map<string, Problem>()
    for (const each of judges) {
      const app = each === folder ? own : await this.#open(each)
      for (const problem of await app.problemsIn(file, script?.whole ?? text))
        problems.set(`${problem.start ?? problem.message}`, problem)
    }
    return {
      problems: [...problems.values()].flatMap((problem) => (script ? problemInScript(problem, script) : problem)),
      app: folder,
      failure: apps.length === 0 ? own.failure?.message : undefined,
    }
  }

  /** Hashes the findings themselves, so a cache ends exactly when some file's result would change. */
  async digest({ folder }: DigestRequest): Promise<DigestReply> {
    const owner = fs.realpathSync(appOf(path.join(folder, 'package.json')) ?? folder)
    const others = hasNoRoutes(await this.#open(owner)) ? this.#neighboursOf(owner).apps : findApps(owner)
    const hash = createHash('sha256')
    let hasApp = false
    for (const each of [owner, ...others]) {
      const app = await this.#open(each)
      hasApp ||= !hasNoRoutes(app)
      hash.update(JSON.stringify([each, app.failure?.message, await app.savedProblems()]))
    }
    return { digest: hasApp ? hash.digest('hex').slice(0, 16) : undefined }
  }

  async #open(folder: string): Promise<LintedApp> {
    if (!this.#apps.has(folder)) this.#apps.set(folder, new LintedApp(folder))
    const app = this.#apps.get(folder)!
    await app.catchUp()
    return app
  }

  #neighboursOf(folder: string): { apps: string[]; isRoot: boolean } {
    if (!this.#neighbours.has(folder)) {
      const root = findWorkspace(folder)?.root ?? folder
      const apps = findApps(root)
      // An app that has lost its routes must say so, and not pass for a shared package.
      this.#neighbours.set(folder, { apps: apps.includes(folder) ? [] : apps, isRoot: root === folder })
    }
    return this.#neighbours.get(folder)!
  }
}
