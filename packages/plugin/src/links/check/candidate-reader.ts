import path from 'node:path'
import type { LinkRules } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { relativePath } from '../../support/file-paths.ts'
import { memoize } from '../../support/memoize.ts'
import type { Route } from '../../table/types.ts'
import type { Answer, Answerer } from '../answers/index.ts'
import { isHandler, keyOfSegment } from '../answers/destinations.ts'
import { isIgnored } from '../find/ignore-comments.ts'
import { LINK_NAME } from '../find/link-slots.ts'
import { HOLE, pathOf, withParamsAsHoles } from '../link-path.ts'
import type { Link, LinkUrl, RouteName, Written } from '../link.ts'
import type { OwnFacts } from '../rules/rule.ts'
import { suspectsOf } from './blame.ts'
import type { Candidate, NameCandidate, UrlCandidate } from './candidate.ts'
import { groupsOf } from './evidence.ts'
import { declaresRoute, isForBrowser } from './places.ts'
import { resolveRelative, takesRelativeLinks } from './relative.ts'
import { RouteNames } from './route-names.ts'

const OWN_STARTS = new Set(['slash', 'base', 'origin', 'prefix'])
const OWN_PREFIX = /base_?path|locale|lang/i
const CONTENT_FOLDER = /(?:^|\/)(?:src|app|content|_?posts|blog|pages|routes|data)\//
/** Files of an API's client. A `/users` in one is most likely an endpoint, even if a page has the same path. */
export const API_FILE: RegExp =
  /(?:^|\/)(?:apis?|services?|sdk|queries|http)\/|(?:^|[/.-])(?:api|service)\.\w+$|(?:Api|Service)\.\w+$/
const AFTER_PATH_KEY = /\bpath["']?\s*[:=]\s*\{?$/

/** `${server ?? ''}/users` gives two URLs. The bare `/users` keeps the prefix too, as it may be that server's path. */
function withPrefixOfOtherBranch(own: LinkUrl, { urls }: Link): LinkUrl {
  if (urls.length === 1 || (own.start !== 'slash' && own.start !== 'origin')) return own
  const other = urls.find(
    ({ start, url, written }) =>
      (start === 'prefix' || start === 'elsewhere' || start === 'unknown') &&
      url.endsWith(own.url) &&
      written.some(({ node }) => node === own.written[0]?.node),
  )
  if (!other || OWN_PREFIX.test(other.prefix ?? '')) return own
  return { ...own, start: 'prefix', prefix: other.prefix ?? other.url.slice(0, -own.url.length), mayBeBare: true }
}

/** A component of the app may add the locale that a link lacks, but a plain `<a>` does not. */
function inBrowser(answer: Answer, link: Link): Answer {
  if (!answer.lacksLocale || link.strength !== 'sure' || !isForBrowser(link)) return answer
  const { route, ...rest } = answer
  return {
    ...rest,
    by: 'nothing',
    depth: 0,
    missing: route!.pattern,
    detail: `lacks the locale that ${route!.pattern} starts with`,
  }
}

/** Finds out what can be known of each link by itself, once for as long as the routes stay the same. */
export class CandidateReader {
  readonly candidatesOf: (link: Link) => Candidate[] = memoize((link) => this.#read(link), new WeakMap())
  readonly #answerer: Answerer
  readonly #nameOf: (source: SourceFile) => string
  readonly #rules: readonly LinkRules[]
  readonly #names: RouteNames
  readonly #included: string[]
  readonly #pages = new Map<string, Route[]>()
  readonly #routerFiles: Set<string>
  readonly #handlerSections: Set<string>

  constructor(settings: Settings, routes: readonly Route[], answerer: Answerer) {
    const { root, frameworks, links } = settings
    this.#answerer = answerer
    this.#nameOf = memoize((source) => relativePath(root, source.path), new WeakMap())
    this.#rules = frameworks.map((each) => each.links)
    this.#names = new RouteNames(settings, routes)
    this.#included = (links.include ?? []).map((folder) => `${relativePath(root, path.resolve(root, folder))}/`)
    for (const route of routes)
      if (route.page) this.#pages.set(route.page, [...(this.#pages.get(route.page) ?? []), route])
    this.#routerFiles = new Set(routes.flatMap(({ line, files }) => (line === undefined ? [] : files[0]!)))
    const handlers = answerer.destinations.routes.filter(isHandler)
    this.#handlerSections = new Set(handlers.flatMap(({ segments }) => segments[0]?.[0]!.text ?? []))
  }

  #read(link: Link): Candidate[] {
    const routes = this.#pages.get(this.#nameOf(link.source))
    const urls = link.urls.flatMap((url): LinkUrl[] => {
      const isPattern = link.kind === 'comparison' || this.#rules.some(({ patternKey }) => patternKey === link.name)
      if (url.start !== 'relative') return [isPattern ? withParamsAsHoles(url) : withPrefixOfOtherBranch(url, link)]
      if (!takesRelativeLinks(link)) return [{ ...url, start: 'elsewhere' }]
      const resolved = routes ? resolveRelative(link, url, routes, this.#rules) : []
      // These are guesses at one URL, so the best one stands for all.
      const isAnswered = (each: LinkUrl): boolean => this.#answerer.answer(each).by !== 'nothing'
      return [resolved.find(isAnswered) ?? resolved[0] ?? url]
    })
    return [...urls.map((url) => this.#forUrl(link, url)), ...link.routeNames.map((name) => this.#forName(link, name))]
  }

  #fileOf({ source }: Link): OwnFacts['file'] {
    const file = this.#nameOf(source)
    if (/\.mdx?$/.test(file)) return this.#pages.has(file) || CONTENT_FOLDER.test(file) ? 'content' : 'notes'
    return file.startsWith('../') && !this.#included.some((folder) => file.startsWith(folder)) ? 'shared' : 'code'
  }

  /** The facts that do not depend on a link's URL. The others get defaults, for the caller to fill in. */
  #factsOf(link: Link): OwnFacts {
    const { kind, name, source, node, owner } = link
    const file = this.#nameOf(source)
    const isForApi =
      link.strength === 'possible' &&
      kind !== 'comparison' &&
      API_FILE.test(file) &&
      !this.#pages.has(file) &&
      !LINK_NAME.test(name)
    return {
      kind,
      name: kind === 'variable' || (kind === 'assignment' && !name.includes('.')) ? '' : name,
      strength: isForApi ? 'client' : link.strength,
      isForBrowser: isForBrowser(link),
      file: this.#fileOf(link),
      start: 'unknown',
      prefix: '',
      mayBeBare: false,
      path: '',
      by: 'nothing',
      stopsShort: false,
      isAmongRoutes: false,
      isAmongHandlers: false,
      isOutsideBase: false,
      needsSlashInValue: false,
      fitsIfEndIsEmpty: false,
      isApiPath: false,
      declaresRoute: false,
      isMadeFromRoute: false,
      isExcused: isIgnored(source, node.start, owner.start),
    }
  }

  #forName(link: Link, routeName: RouteName): NameCandidate {
    const { by, describe } = this.#names.answer(routeName)
    const facts = this.#factsOf(link)
    facts.start = by === undefined ? 'unknown' : 'name'
    facts.by = by ?? 'nothing'
    facts.isExcused ||= isIgnored(routeName.source, routeName.node.start)
    return { link, routeName, describe, facts, counted: routeName, groups: {} }
  }

  #forUrl(link: Link, url: LinkUrl): UrlCandidate {
    const facts = this.#factsOf(link)
    facts.start = url.start
    const counted = url.written.findLast(({ from }) => url.url[from] === '/') ?? url.written[0] ?? link
    if (!OWN_STARTS.has(url.start)) return { link, url, answer: undefined, suspects: [], facts, counted, groups: {} }
    const answer = inBrowser(this.#answerer.answer(url, link.strength === 'sure' && url.start !== 'base'), link)
    const strict = answer.by === 'route' ? this.#answerWithoutSlashes(url, answer) : answer
    const needsSlashInValue = answer.by === 'route' && strict.by === 'nothing'
    const isAlive = !needsSlashInValue && (answer.by === 'route' || answer.by === 'other')
    const suspects = isAlive ? [] : suspectsOf(url, strict)
    const [first] = answer.segments
    Object.assign(facts, {
      prefix: url.prefix ?? '',
      mayBeBare: url.mayBeBare ?? false,
      path: pathOf(url),
      by: answer.by,
      stopsShort: answer.by === 'nothing' && answer.isAnchored && answer.depth >= answer.segments.length,
      isAmongRoutes: answer.isAnchored,
      isAmongHandlers: first !== undefined && this.#handlerSections.has(keyOfSegment(first)),
      isOutsideBase: answer.isOutsideBase,
      needsSlashInValue,
      fitsIfEndIsEmpty: answer.by === 'nothing' && this.#fitsIfEndIsEmpty(url),
      isApiPath: answer.by === 'nothing' && this.#isApiPath(url),
      declaresRoute: declaresRoute(link),
      isMadeFromRoute:
        url.written.length + url.holes.length > 1 &&
        suspects.length > 0 &&
        suspects.every((each) => this.#isRoutePath(each)),
      isExcused: facts.isExcused || suspects.some(({ source, node }) => isIgnored(source, node.start)),
    } satisfies Partial<OwnFacts>)
    return {
      link,
      url,
      answer,
      suspects,
      facts,
      counted,
      groups: groupsOf(link, facts, answer, this.#nameOf(link.source)),
    }
  }

  /** The answer if no hole holds a slash. A name such as `path` in `/docs/${path}` only hints that it may. */
  #answerWithoutSlashes(url: LinkUrl, answer: Answer): Answer {
    const isPattern = url.holes.some(({ code }) => code.startsWith(':'))
    if (isPattern || !answer.segments.some(({ spans }) => spans)) return answer
    const holes = url.holes.map(({ code }) => ({ code, isEncoded: true }))
    return this.#answerer.answer({ ...url, holes, key: [url.url, ...holes.map(() => 'one segment')].join(HOLE) })
  }

  #fitsIfEndIsEmpty(own: LinkUrl): boolean {
    if (!own.url.endsWith(`/${HOLE}`) || !/''|""/.test(own.holes.at(-1)!.code)) return false
    const url = own.url.slice(0, -1)
    return this.#answerer.answer({ ...own, url, key: `${own.key} empty`, texts: url.split(HOLE) }).by === 'route'
  }

  #isApiPath(own: LinkUrl): boolean {
    const [url, key] = [`/api${own.url}`, `/api${own.key}`]
    const { by, route } = this.#answerer.answer({ ...own, url, key, texts: url.split(HOLE) })
    return by === 'route' && route!.pattern.startsWith('/api/') && !route!.params.some(({ sigil }) => sigil === '*')
  }

  #isRoutePath({ source, node }: Written): boolean {
    const before = source.text.slice(Math.max(0, node.start - 20), node.start)
    return this.#routerFiles.has(this.#nameOf(source)) && AFTER_PATH_KEY.test(before)
  }
}
