import type { Project } from '../../project/project.ts'
import { AppReader } from '../../source/app-reader.ts'
import type { Route } from '../../table/types.ts'
import type { Link } from '../link.ts'
import { Answerer } from './answerer.ts'
import { servedDestination } from './destinations.ts'
import { describeCatchAlls, findNotFoundPages, withoutNotFound } from './not-found.ts'
import { declaresServerRoute, serverUrls } from './own-server.ts'
import { findRewrites } from './rewrites.ts'
import { ServedUrls } from './served.ts'

export type { Answer } from './answer.ts'
export type { Answerer }

/** What a scan of the app's source has found. */
export interface Scanned {
  links: readonly Link[]
  /** What `comparedUrls` gave for each file. */
  served: readonly RegExp[]
}

/** Gives an app's `Answerer`, and the same one for as long as its answers hold. */
export class Answers {
  readonly #project: Project
  #last: { routes: readonly Route[]; key: string; answerer: Answerer } | undefined

  constructor(project: Project) {
    this.#project = project
  }

  /** A file that is not source code has changed, or one has come or gone. */
  forget(): void {
    this.#last = undefined
  }

  /** @returns With notes on what was assumed about the app. */
  for(routes: readonly Route[], scanned: Scanned): { answerer: Answerer; notes: string[] } {
    const { settings, files, served } = this.#project
    const notFound = findNotFoundPages(settings, routes, files)
    const rewrites = findRewrites(settings, routes, files)
    const isRouted = (names: readonly string[]): boolean =>
      routes.some(({ segments }) => names.every((name, index) => segments[index]?.[0]!.text === name))
    const own = serverUrls(scanned.links.filter(declaresServerRoute), isRouted)
    const declared = [...own, ...scanned.served, ...rewrites.served]
    const key = [notFound.map(({ pattern }) => pattern), rewrites.prefixes, declared].join()
    if (this.#last?.routes !== routes || this.#last.key !== key) {
      const destinations = [...withoutNotFound(routes, notFound), ...served.map(servedDestination)]
      const answerer = new Answerer(
        settings,
        destinations,
        new ServedUrls(settings, declared),
        [...rewrites.prefixes, ...settings.routerBases],
        new AppReader(files, settings.dependencies, settings.host),
      )
      this.#last = { routes, key, answerer }
    }
    return { answerer: this.#last.answerer, notes: [...describeCatchAlls(routes, notFound), ...rewrites.notes] }
  }
}
