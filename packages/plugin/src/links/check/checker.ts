import type { Project } from '../../project/project.ts'
import { relativePath } from '../../support/file-paths.ts'
import type { Route } from '../../table/types.ts'
import { LinkScanner, type Progress } from '../find/scanner.ts'
import { Answers, type Answerer, type Scanned } from '../answers/index.ts'
import { declaresServerRoute } from '../answers/own-server.ts'
import { Assessor } from './assessor.ts'
import { literalOf } from './blame.ts'
import { blameFor, findingsFor, type Blame } from './describe.ts'
import type { Finding } from '../finding.ts'
import { nearestName } from './nearest-route.ts'
import { Parts } from './parts.ts'
import { review } from './review.ts'
import type { Link } from '../link.ts'

export interface LinkReport {
  dead: Finding[]
  /** Links that only a bare param or a content catch-all takes. */
  doubts: Finding[]
  /** How many links were judged, and how many were not since their value is unknown. */
  checked: number
  unknown: number
  /** A message for each file that could not be read. */
  unread: string[]
  /** What was assumed about the app. */
  notes: string[]
  /** The strings and templates that stand where links do but are only part of one, each as `file:offset`. */
  partialLinks(): Set<string>
}

/** The literals that stand where links do, and that some other use makes a longer link of. */
function findPartialLinks(uses: readonly Link[], root: string): Set<string> {
  const parts = new Parts(uses)
  const places = uses
    .filter(({ strength }) => strength === 'likely')
    .flatMap((use) => use.urls.flatMap(({ written }) => written.filter(({ node }) => parts.isPart(use, node))))
  return new Set(places.map((each) => `${relativePath(root, each.source.path)}:${literalOf(each, root).node.start}`))
}

/** Checks an app's plain links, for the command, a build and a dev server. */
export class LinkChecker {
  readonly #project: Project
  readonly #scanner: LinkScanner
  readonly #answers: Answers
  readonly #assessors = new WeakMap<Answerer, Assessor>()

  constructor(project: Project) {
    this.#project = project
    this.#scanner = new LinkScanner(project)
    this.#answers = new Answers(project)
  }

  /** @param changed Absolute paths of files or folders. Without them, it reads the whole app. */
  async scan(changed?: readonly string[], onProgress?: Progress): Promise<void> {
    const wereSources = changed?.every((file) => this.#scanner.has(file))
    await this.#scanner.scan(changed, onProgress)
    if (!wereSources || !changed!.every((file) => this.#scanner.has(file))) this.#answers.forget()
  }

  /** All that the scans have found. */
  get scanned(): Scanned {
    return this.#scanner
  }

  /** Judges what the scans have found. */
  report(routes: readonly Route[]): LinkReport {
    const { root } = this.#project.settings
    const all = this.#scanner.links
    const { answerer, notes } = this.#answers.for(routes, { links: all, served: this.#scanner.served })
    const assessor = this.#assessors.get(answerer) ?? new Assessor(this.#project.settings, routes, answerer)
    this.#assessors.set(answerer, assessor)
    const uses = all.filter((use) => !declaresServerRoute(use))
    const assessments = uses.map(assessor.assess)
    const { faults, checked, unknown } = review(assessments)
    const names = this.#routeNames(routes)
    const followed = new Set(uses.flatMap(({ sinks }) => sinks))
    const misnamed: Blame[] = []
    for (const { use, hasUnknownValue } of assessments) {
      const isUnknown = use.routeNames.length > 0 ? !names : hasUnknownValue
      if (isUnknown && use.strength === 'sure' && !followed.has(use.node)) unknown.add(use)
      for (const { name, ...written } of names ? use.routeNames : []) {
        const describe = (): string => `No route is named "${name}"${nearestName(name, names!)}`
        checked.add(written.node)
        if (!names!.has(name)) misnamed.push({ use, written, problem: `name ${name}`, describe })
      }
    }
    const blames = (by: string): Blame[] =>
      faults.filter(({ answer }) => answer.by === by).map((fault) => blameFor(fault, assessor.judge.destinations))
    return {
      dead: findingsFor([...blames('nothing'), ...misnamed], root),
      get doubts() {
        return findingsFor(blames('param'), root)
      },
      checked: checked.size,
      unknown: unknown.size,
      unread: this.#scanner.unread,
      notes,
      partialLinks: () => findPartialLinks(uses, root),
    }
  }

  /** `undefined` if the router has no names, or they are not all known. */
  #routeNames(routes: readonly Route[]): Set<string> | undefined {
    const { frameworks, served, routerNames } = this.#project.settings
    if (!frameworks.some(({ links }) => links.hasNamedRoutes) || served.some(({ kind }) => kind === 'unknown'))
      return undefined
    const names = new Set(routes.flatMap(({ entries }) => entries.flatMap(({ routerName }) => routerName ?? [])))
    return names.size > 0 ? new Set([...names, ...routerNames]) : undefined
  }
}
