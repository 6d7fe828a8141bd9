import type { LinkRules } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import type { SourceFile } from '../../source/source-file.ts'
import type { SyntaxNode } from '../../source/syntax.ts'
import { relativePath } from '../../support/file-paths.ts'
import { memoize } from '../../support/memoize.ts'
import type { Route } from '../../table/types.ts'
import type { Reading, Stretch } from '../find/urls.ts'
import { isWeak, LINK_NAME } from '../find/link-slots.ts'
import type { Use } from '../find/find-links.ts'
import { HOLE } from '../link-path.ts'
import { suspectsOf } from './blame.ts'
import type { LinkJudge, Verdict } from '../answers/answerer.ts'
import { lessonOf, type Lesson } from './learning.ts'
import { isLinkLike } from './link-likeness.ts'
import { resolveRelative, takesRelativeLinks } from './relative.ts'

/** A reading, as far as it can be judged by itself. */
export interface Judged {
  reading: Reading
  verdict: Verdict
  suspects: Stretch[]
  /** Whether it is a link; `undefined` if the app's other values must tell. */
  isLink: boolean | undefined
  lesson: Lesson
  /** The written text that it is counted by. */
  counted: SyntaxNode
}

/** What a use comes to, apart from all others. */
export interface Assessment {
  use: Use
  judged: Judged[]
  /** Whether it may be a link that is not judged, since nothing tells what it starts with. */
  hasUnknownValue: boolean
}

const JUDGED_STARTS = new Set(['slash', 'base', 'origin', 'prefix'])
const OWN_PREFIX = /base_?path|locale|lang/i

/** A prefix that may be empty, as in `${server ?? ''}/users`, still tells whose path follows it. */
function withPrefixOfTwin(reading: Reading, { readings }: Use): Reading {
  if (readings.length === 1 || (reading.start !== 'slash' && reading.start !== 'origin')) return reading
  const twin = readings.find(
    ({ start, url, stretches }) =>
      (start === 'prefix' || start === 'elsewhere' || start === 'unknown') &&
      url.endsWith(reading.url) &&
      stretches.some(({ node }) => node === reading.stretches[0]?.node),
  )
  if (!twin || OWN_PREFIX.test(twin.prefix ?? '')) return reading
  return { ...reading, start: 'prefix', prefix: twin.prefix ?? twin.url.slice(0, -reading.url.length), mayBeBare: true }
}

/** Assesses each use once, for as long as the routes stay the same. */
export class Assessor {
  readonly judge: LinkJudge
  readonly assess: (use: Use) => Assessment = memoize((use) => this.#assess(use), new WeakMap())
  readonly #nameOf: (source: SourceFile) => string
  readonly #rules: readonly LinkRules[]
  readonly #pages = new Map<string, Route[]>()

  constructor({ root, frameworks }: Settings, routes: readonly Route[], judge: LinkJudge) {
    this.judge = judge
    this.#nameOf = memoize((source) => relativePath(root, source.path), new WeakMap())
    this.#rules = frameworks.map(({ links }) => links)
    for (const route of routes)
      if (route.page) this.#pages.set(route.page, [...(this.#pages.get(route.page) ?? []), route])
  }

  #assess(use: Use): Assessment {
    const file = this.#nameOf(use.source)
    const routes = this.#pages.get(file)
    const judged: Judged[] = []
    let hasUnknownValue = false
    for (const reading of use.readings) {
      const isRelative = reading.start === 'relative' && takesRelativeLinks(use)
      const resolved = isRelative && routes ? resolveRelative(use, reading, routes, this.#rules) : []
      hasUnknownValue ||= reading.start === 'unknown' || (isRelative && resolved.length === 0)
      for (const each of JUDGED_STARTS.has(reading.start) ? [withPrefixOfTwin(reading, use)] : resolved)
        judged.push(this.#judge(use, each, file))
    }
    return { use, judged, hasUnknownValue }
  }

  /** An API's client may add the prefix itself, to paths that start as the pages do. */
  #isForApi({ name }: Use, reading: Reading, { isAnchored }: Verdict): boolean {
    if (!isAnchored || LINK_NAME.test(name)) return false
    const [url, key] = [`/api${reading.url}`, `/api${reading.key}`]
    const { state, route } = this.judge.verdictOf({ ...reading, url, key, texts: url.split(HOLE) })
    return state === 'alive' && route!.pattern.startsWith('/api/')
  }

  #judge(use: Use, reading: Reading, file: string): Judged {
    const { strength } = use
    const { start, stretches, url } = reading
    const verdict = this.judge.verdictOf(reading)
    const isCertain = strength === 'sure' || strength === 'likely' || (start === 'base' && strength === 'possible')
    const isSure = isCertain && start !== 'prefix' && (this.#pages.has(file) || !/\.mdx?$/.test(file))
    const mayBeLink =
      verdict.state !== 'dead' ||
      !isWeak(strength) ||
      (isLinkLike(use, reading, verdict) && !this.#isForApi(use, reading, verdict))
    return {
      reading,
      verdict,
      suspects: verdict.stem === undefined ? [] : suspectsOf(reading, verdict),
      isLink: mayBeLink && (isSure || undefined),
      lesson: lessonOf(use, file, reading, verdict),
      counted: (stretches.findLast(({ from }) => url[from] === '/') ?? stretches[0] ?? use).node,
    }
  }
}
