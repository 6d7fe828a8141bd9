import { memoize } from '../../support/memoize.ts'
import type { LinkUrl } from '../link.ts'
import type { Answer, Answerer } from './answer.ts'
import type { Destination, Destinations } from './destinations.ts'
import { valueIn, type PageSet } from './page-sets.ts'

const lastNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** Every segment of a set's paths. With `guide/intro.md`, the app may also serve `guide`, or `intro` elsewhere. */
const namesIn = memoize(
  (paths: ReadonlySet<string>) => new Set([...paths].flatMap((path) => path.split('/'))),
  new WeakMap(),
)

/** Narrows what the routes answer by which values of their params have a page. */
export class ContentAnswerer implements Answerer {
  readonly destinations: Destinations
  readonly servesWholeOrigin: boolean
  readonly #byRoutes: Answerer
  readonly #sets: ReadonlyMap<string, PageSet>
  readonly #narrowed = memoize((answer: Answer) => this.#narrow(answer), new WeakMap())

  constructor(byRoutes: Answerer, sets: ReadonlyMap<string, PageSet>) {
    this.destinations = byRoutes.destinations
    this.servesWholeOrigin = byRoutes.servesWholeOrigin
    this.#byRoutes = byRoutes
    this.#sets = sets
  }

  answer(url: LinkUrl, isFinal?: boolean): Answer {
    const answer = this.#byRoutes.answer(url, isFinal)
    return answer.route && this.#sets.has(answer.route.pattern) && !answer.isAlsoServed
      ? this.#narrowed(answer)
      : answer
  }

  #narrow(answer: Answer): Answer {
    const { segments } = answer
    const isFileName = /\.\w+$/.test(segments.at(-1)?.texts.at(-1) ?? '')
    const takers = this.destinations.index.candidates(segments).map((pattern) => this.destinations.routeOf(pattern)!)
    const lookUp = (route: Destination): 'has' | 'lacks' | 'unsure' | 'unknown' => {
      const set = this.#sets.get(route.pattern)
      const value = set && valueIn(segments, route)
      // A pattern such as `/blog/:slug` is written where the value is filled in later.
      if (value === undefined || segments.some(({ texts }) => /^[:$[{*]/.test(texts[0]!))) return 'unknown'
      if (set!.paths.has(value)) return 'has'
      // A set that is guessed from file names cannot rule out `/blog/feed.xml`, `/blog` or `/blog/2`.
      const mayBeOther =
        set!.isGuessed && (isFileName || /^\d*$/.test(lastNameOf(value)) || namesIn(set!.paths).has(lastNameOf(value)))
      return set!.isClosed && !mayBeOther ? 'lacks' : 'unsure'
    }
    const results = takers.map(lookUp)
    if (results.includes('has'))
      return { ...answer, by: 'route', route: takers[results.indexOf('has')]!, isSpelledOut: true }
    if (results.length === 0 || results.includes('unknown')) return answer
    const { source, isGuessed } = this.#sets.get(answer.route!.pattern)!
    const detail =
      isGuessed || !/\.\w+$/.test(source) ? `has no file in ${source}` : `is not among the paths that ${source} lists`
    const missing = this.destinations.missingPlaceOf(segments, segments.length)
    if (results.includes('unsure')) return { ...answer, by: 'param', detail, missing }
    const { route: _, ...rest } = answer
    return { ...rest, by: 'nothing', depth: Math.max(0, segments.length - 1), detail, missing }
  }
}
