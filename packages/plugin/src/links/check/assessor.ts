import type { LinkRules } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import type { SourceFile } from '../../source/source-file.ts'
import type { SyntaxNode } from '../../source/syntax.ts'
import { relativePath } from '../../support/file-paths.ts'
import { memoize } from '../../support/memoize.ts'
import type { Route } from '../../table/types.ts'
import { isWeak, LINK_NAME } from '../find/link-slots.ts'
import { HOLE } from '../link-path.ts'
import { suspectsOf } from './blame.ts'
import type { Answer } from '../answers/answer.ts'
import type { Answerer } from '../answers/answerer.ts'
import type { Link, LinkUrl, UrlPart } from '../link.ts'
import { lessonOf, type Lesson } from './learning.ts'
import { isLinkLike } from './link-likeness.ts'
import { resolveRelative, takesRelativeLinks } from './relative.ts'

/** A reading, as far as it can be judged by itself. */
export interface Judged {
  reading: LinkUrl
  answer: Answer
  suspects: UrlPart[]
  /** Whether it is a link; `undefined` if the app's other values must tell. */
  isLink: boolean | undefined
  lesson: Lesson
  /** The written text that it is counted by. */
  counted: SyntaxNode
}

/** What a use comes to, apart from all others. */
export interface Assessment {
  use: Link
  judged: Judged[]
  /** Whether it may be a link that is not judged, since nothing tells what it starts with. */
  hasUnknownValue: boolean
}

const JUDGED_STARTS = new Set(['slash', 'base', 'origin', 'prefix'])
const OWN_PREFIX = /base_?path|locale|lang/i

/** A prefix that may be empty, as in `${server ?? ''}/users`, still tells whose path follows it. */
function withPrefixOfTwin(reading: LinkUrl, { urls }: Link): LinkUrl {
  if (urls.length === 1 || (reading.start !== 'slash' && reading.start !== 'origin')) return reading
  const twin = urls.find(
    ({ start, url, written }) =>
      (start === 'prefix' || start === 'elsewhere' || start === 'unknown') &&
      url.endsWith(reading.url) &&
      written.some(({ node }) => node === reading.written[0]?.node),
  )
  if (!twin || OWN_PREFIX.test(twin.prefix ?? '')) return reading
  return { ...reading, start: 'prefix', prefix: twin.prefix ?? twin.url.slice(0, -reading.url.length), mayBeBare: true }
}

/** Assesses each use once, for as long as the routes stay the same. */
export class Assessor {
  readonly judge: Answerer
  readonly assess: (use: Link) => Assessment = memoize((use) => this.#assess(use), new WeakMap())
  readonly #nameOf: (source: SourceFile) => string
  readonly #rules: readonly LinkRules[]
  readonly #pages = new Map<string, Route[]>()

  constructor({ root, frameworks }: Settings, routes: readonly Route[], judge: Answerer) {
    this.judge = judge
    this.#nameOf = memoize((source) => relativePath(root, source.path), new WeakMap())
    this.#rules = frameworks.map(({ links }) => links)
    for (const route of routes)
      if (route.page) this.#pages.set(route.page, [...(this.#pages.get(route.page) ?? []), route])
  }

  #assess(use: Link): Assessment {
    const file = this.#nameOf(use.source)
    const routes = this.#pages.get(file)
    const judged: Judged[] = []
    let hasUnknownValue = false
    for (const reading of use.urls) {
      const isRelative = reading.start === 'relative' && takesRelativeLinks(use)
      const resolved = isRelative && routes ? resolveRelative(use, reading, routes, this.#rules) : []
      hasUnknownValue ||= reading.start === 'unknown' || (isRelative && resolved.length === 0)
      for (const each of JUDGED_STARTS.has(reading.start) ? [withPrefixOfTwin(reading, use)] : resolved)
        judged.push(this.#judge(use, each, file))
    }
    return { use, judged, hasUnknownValue }
  }

  /** An API's client may add the prefix itself, to paths that start as the pages do. */
  #isForApi({ name }: Link, reading: LinkUrl, { isAnchored }: Answer): boolean {
    if (!isAnchored || LINK_NAME.test(name)) return false
    const [url, key] = [`/api${reading.url}`, `/api${reading.key}`]
    const { by, route } = this.judge.answer({ ...reading, url, key, texts: url.split(HOLE) })
    return by === 'route' && route!.pattern.startsWith('/api/')
  }

  #judge(use: Link, reading: LinkUrl, file: string): Judged {
    const { strength } = use
    const { start, written, url } = reading
    const plain = this.judge.answer(reading)
    const isBackend = plain.by === 'nothing' && !plain.isAnchored && /^\/(?:api|graphql|trpc)(?:$|[/?#])/.test(url)
    const answer: Answer = isBackend ? { ...plain, by: 'param' } : plain
    const isCertain = strength === 'sure' || strength === 'likely' || (start === 'base' && strength === 'possible')
    const isSure = isCertain && start !== 'prefix' && (this.#pages.has(file) || !/\.mdx?$/.test(file))
    const mayBeLink =
      answer.by !== 'nothing' ||
      !isWeak(strength) ||
      (isLinkLike(use, reading, answer) && !this.#isForApi(use, reading, answer))
    return {
      reading,
      answer,
      suspects: answer.missing === undefined ? [] : suspectsOf(reading, answer),
      isLink: mayBeLink && (isSure || undefined),
      lesson: lessonOf(use, file, reading, answer),
      counted: (written.findLast(({ from }) => url[from] === '/') ?? written[0] ?? use).node,
    }
  }
}
