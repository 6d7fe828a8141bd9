import type { Project } from '../../project/project.ts'
import { AppReader } from '../../source/app-reader.ts'
import { Evaluator } from '../../source/evaluate/index.ts'
import type { Route } from '../../table/types.ts'
import type { Link } from '../link.ts'
import type { Answerer } from './answer.ts'
import { ContentAnswerer } from './content-answerer.ts'
import { findPageSets } from './page-sets.ts'
import { servedDestination } from './destinations.ts'
import { readHostRules } from './host-rules.ts'
import { describeCatchAlls, findNotFoundPages, withoutNotFound } from './not-found.ts'
import { declaresServerRoute, hookUrls, serverUrls, type HookUrl } from './own-server.ts'
import { findRewrites, type Rewrites } from './rewrites.ts'
import { RouteAnswerer } from './route-answerer.ts'
import { ServedUrls } from './served.ts'
import { findEmptySubmodules } from './submodules.ts'

export type { Answer, Answerer } from './answer.ts'

/** What a scan of the app's source has found. */
export interface Scanned {
  /** The files that it has read, relative to the root. */
  names: readonly string[]
  links: readonly Link[]
  /** What `comparedUrls` gave for each file. */
  served: readonly RegExp[]
}

const LOCALE_PACKAGE = /intl|i18n|paraglide|lingui|locali[sz]|translat/

/** Keeps a result for as long as what it was made from is the same. */
function cached<Result>(): (inputs: readonly unknown[], compute: () => Result) => Result {
  let last: { inputs: readonly unknown[]; result: Result } | undefined
  return (inputs, compute) => {
    if (!last || inputs.some((input, index) => input !== last!.inputs[index])) last = { inputs, result: compute() }
    return last.result
  }
}

/** Gives an app's `Answerer`, and the same one for as long as its answers hold. */
export class Answers {
  readonly #project: Project
  readonly #byRoutes = cached<{ answerer: Answerer; notes: string[] }>()
  readonly #byContent = cached<Answerer>()
  #generation = 0

  constructor(project: Project) {
    this.#project = project
  }

  /** A file that is not source code has changed, or one has come or gone. */
  forget(): void {
    this.#generation++
  }

  /** @returns With notes on what was assumed about the app. */
  for(routes: readonly Route[], scanned: Scanned): { answerer: Answerer; notes: string[] } {
    const { settings, files } = this.#project
    const evaluator = new Evaluator(files)
    const notFound = findNotFoundPages(settings, routes, evaluator)
    const rewrites = findRewrites(settings, routes, files)
    const isRouted = (names: readonly string[]): boolean =>
      routes.some(({ segments }) => names.every((name, index) => segments[index]?.[0]!.text === name))
    const own = serverUrls(scanned.links.filter(declaresServerRoute), isRouted)
    const declared = [...own, ...scanned.served, ...rewrites.served]
    const hooks = hookUrls(scanned.links)
    const key = [
      hooks.map(({ regex }) => regex),
      notFound.map(({ pattern }) => pattern),
      rewrites.prefixes,
      declared,
    ].join()
    const byRoutes = this.#byRoutes([routes, key, this.#generation], () =>
      this.#make(routes, notFound, rewrites, declared, hooks),
    )
    const sets = findPageSets(settings, routes, scanned, byRoutes.answerer, evaluator)
    const setsKey = JSON.stringify(
      [...sets].map(([pattern, set]) => [pattern, set.isClosed, set.source, [...set.paths]]),
    )
    const answerer = this.#byContent([byRoutes, setsKey], () => new ContentAnswerer(byRoutes.answerer, sets))
    const open = routes.filter(({ pattern }) => !sets.get(pattern)?.isClosed)
    return { answerer, notes: [...describeCatchAlls(open, notFound), ...rewrites.notes, ...byRoutes.notes] }
  }

  #make(
    routes: readonly Route[],
    notFound: readonly Route[],
    rewrites: Rewrites,
    declared: readonly RegExp[],
    hooks: readonly HookUrl[],
  ): { answerer: Answerer; notes: string[] } {
    const { settings, files, served } = this.#project
    const { frameworks, dependencies, host, locales, links } = settings
    const submodules = links.complete ? [] : findEmptySubmodules(settings)
    const others = [...served, ...readHostRules(settings), ...submodules.map((each) => each.served)]
    const app = new AppReader(files, dependencies, host)
    const isOwnServer = frameworks.some((framework) => framework.links.servesWholeOrigin?.(app))
    const answerer = new RouteAnswerer(
      settings,
      [...withoutNotFound(routes, notFound), ...others.map(servedDestination)],
      {
        hooks,
        served: new ServedUrls(settings, declared, isOwnServer),
        prefixes: [...rewrites.prefixes, ...settings.routerBases],
        addsLocale:
          !isOwnServer ||
          rewrites.hasMiddleware ||
          (locales.length > 0 && !settings.urlRules?.localeFallbacks) ||
          [...dependencies].some((name) => LOCALE_PACKAGE.test(name)),
        servesWholeOrigin: isOwnServer && !host.proxied?.length,
      },
    )
    return { answerer, notes: submodules.map(({ note }) => note) }
  }
}
