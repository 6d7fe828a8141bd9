import type { Project } from '../../project/project.ts'
import { relativePath } from '../../support/file-paths.ts'
import type { Route } from '../../table/types.ts'
import { declaresServerRoute, serverUrls } from '../answers/own-server.ts'
import { LinkScanner, type Progress } from '../find/scanner.ts'
import type { Use } from '../find/find-links.ts'
import { ServedUrls } from '../answers/served.ts'
import { Assessor } from './assessor.ts'
import { literalOf } from './blame.ts'
import { blameFor, findingsFor, type Blame } from './describe.ts'
import { servedDestination } from '../answers/destinations.ts'
import type { Finding } from './finding.ts'
import { LinkJudge } from '../answers/answerer.ts'
import { nearestName } from './nearest-route.ts'
import { describeCatchAlls, findNotFoundPages, withoutNotFound } from '../answers/not-found.ts'
import { Parts } from './parts.ts'
import { review } from './review.ts'
import { findRewrites } from '../answers/rewrites.ts'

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
function findPartialLinks(uses: readonly Use[], root: string): Set<string> {
  const parts = new Parts(uses)
  const places = uses
    .filter(({ strength }) => strength === 'likely')
    .flatMap((use) => use.readings.flatMap(({ stretches }) => stretches.filter(({ node }) => parts.isPart(use, node))))
  return new Set(places.map((each) => `${relativePath(root, each.source.path)}:${literalOf(each, root).node.start}`))
}

/** Checks an app's plain links, for the command, a build and a dev server. */
export class LinkChecker {
  readonly #project: Project
  readonly #scanner: LinkScanner
  /** Its verdicts hold for as long as the routes, the public files and `key` are the same. */
  #last: { routes: readonly Route[]; key: string; assessor: Assessor } | undefined

  constructor(project: Project) {
    this.#project = project
    this.#scanner = new LinkScanner(project)
  }

  /** @param changed Absolute paths of files or folders. Without them, it reads the whole app. */
  async scan(changed?: readonly string[], onProgress?: Progress): Promise<void> {
    const wereSources = changed?.every((file) => this.#scanner.has(file))
    await this.#scanner.scan(changed, onProgress)
    if (!wereSources || !changed!.every((file) => this.#scanner.has(file))) this.#last = undefined
  }

  /** Judges what the scans have found. */
  report(routes: readonly Route[]): LinkReport {
    const { root } = this.#project.settings
    const all = this.#scanner.uses
    const { assessor, notes } = this.#assessorFor(routes, all.filter(declaresServerRoute))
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
    const blames = (state: string): Blame[] =>
      faults
        .filter(({ verdict }) => verdict.state === state)
        .map((fault) => blameFor(fault, assessor.judge.destinations))
    return {
      dead: findingsFor([...blames('dead'), ...misnamed], root),
      get doubts() {
        return findingsFor(blames('doubt'), root)
      },
      checked: checked.size,
      unknown: unknown.size,
      unread: this.#scanner.unread,
      notes,
      partialLinks: () => findPartialLinks(uses, root),
    }
  }

  #assessorFor(routes: readonly Route[], declarations: readonly Use[]): { assessor: Assessor; notes: string[] } {
    const { settings, files, served } = this.#project
    const notFound = findNotFoundPages(settings, routes, files)
    const rewrites = findRewrites(settings, routes, files)
    const isRouted = (names: readonly string[]): boolean =>
      routes.some(({ segments }) => names.every((name, index) => segments[index]?.[0]!.text === name))
    const declared = [...serverUrls(declarations, isRouted), ...this.#scanner.served, ...rewrites.served]
    const key = [notFound.map(({ pattern }) => pattern), rewrites.prefixes, declared].join()
    if (this.#last?.routes !== routes || this.#last.key !== key) {
      const destinations = [...withoutNotFound(routes, notFound), ...served.map(servedDestination)]
      const judge = new LinkJudge(settings, destinations, new ServedUrls(settings, declared), rewrites.prefixes)
      this.#last = { routes, key, assessor: new Assessor(settings, routes, judge) }
    }
    return { assessor: this.#last.assessor, notes: [...describeCatchAlls(routes, notFound), ...rewrites.notes] }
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
