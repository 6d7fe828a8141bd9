import type { SyntaxNode } from '../../source/syntax.ts'
import { lazy, memoize } from '../../support/memoize.ts'
import { keyOfSegment } from '../answers/destinations.ts'
import { isWeak } from '../find/link-slots.ts'
import type { Link, UrlPart, Written } from '../link.ts'
import { ruleFor } from '../rules/index.ts'
import type { Evidence, Facts, Rule } from '../rules/rule.ts'
import type { Candidate, UrlCandidate } from './candidate.ts'
import { EvidenceTable } from './evidence.ts'
import { useOf } from './places.ts'
import { Parts } from './parts.ts'

/** A candidate, and the rule that gives its outcome. */
export type Decision = Candidate & {
  rule: Rule
  /** The text to report it at. */
  blamed: Written
}

/** What the rules must know of the whole app. */
export interface AppFacts extends Pick<Facts, 'servesWholeOrigin' | 'hasBackend'> {
  /** Whether a regular expression fits more than one place in the app's source. */
  isMentionedAgain: (pattern: string) => boolean
}

/** Whether something answers it. That `/:slug` takes `/abuot` does not count, since it would take any word. */
const isAlive = ({ answer }: Candidate): boolean =>
  answer !== undefined && answer.by !== 'nothing' && (answer.by !== 'param' || !!answer.isSpelledOut)

/** A key for the missing place that a link leads to. `fetch('/users')` and a link to the page `/users` differ. */
function placeOf({ answer, facts }: Candidate): string | undefined {
  if (answer?.by !== 'nothing' || facts.strength === 'client') return undefined
  // If `/about` is a route, `/about/team` and `/about/jobs` both fail at `/about/*`, yet are two places.
  const place = answer.missing!.endsWith('*') ? answer.segments.map(keyOfSegment).join('/') : answer.missing
  return `${facts.strength === 'request' ? 'request' : 'page'} ${place}`
}

/** The facts that are worked out only if a rule asks. Getters in an object literal would make each decision slow. */
class CostlyFacts {
  readonly #evidence: () => Evidence
  readonly #isUnused: () => boolean

  constructor(evidence: () => Evidence, isUnused: () => boolean) {
    this.#evidence = evidence
    this.#isUnused = isUnused
  }

  get evidence(): Evidence {
    return this.#evidence()
  }

  get isUnused(): boolean {
    return this.#isUnused()
  }
}

/** Applies the rules to an app's candidates. A dev server does so after every save, so little is worked out unasked. */
export class Decisions {
  readonly #candidates: readonly Candidate[]
  readonly #candidatesOf: (link: Link) => readonly Candidate[]
  readonly #app: AppFacts
  readonly #evidence: () => EvidenceTable
  readonly #parts: Parts
  /** The suspected texts that are also in some living URL, and what answers that. */
  readonly #living = new Map<SyntaxNode, Facts['by']>()
  /** For each such text, the greatest offset at which it stands in a URL that a route answers. */
  readonly #furthest = new Map<SyntaxNode, number>()
  readonly #deadPlaces = new Set<string | undefined>()
  readonly #decideAlone = memoize((candidate: Candidate) => this.#decide(candidate, false), new Map())

  constructor(links: readonly Link[], candidatesOf: (link: Link) => readonly Candidate[], app: AppFacts) {
    const candidates = links.flatMap(candidatesOf)
    this.#candidates = candidates
    this.#candidatesOf = candidatesOf
    this.#app = app
    this.#evidence = lazy(() => new EvidenceTable(candidates))
    const suspected = new Set(candidates.flatMap((each) => (each.url ? each.suspects.map(({ node }) => node) : [])))
    this.#parts = new Parts(links, suspected)
    for (const { url, facts, answer } of candidates.filter(isAlive)) {
      for (const { node, from } of url!.written.filter((each) => suspected.has(each.node))) {
        this.#living.set(node, facts.by)
        // A rewrite such as `/docs/(.*)` takes any text, so it proves nothing about this one.
        if (facts.by === 'route' && !answer!.route!.regex)
          this.#furthest.set(node, Math.max(from, this.#furthest.get(node) ?? 0))
      }
    }
    for (const candidate of this.#unanswered())
      if (this.#decideAlone(candidate).rule.outcome === 'dead') this.#deadPlaces.add(placeOf(candidate))
    this.#deadPlaces.delete(undefined)
  }

  get all(): Decision[] {
    return this.#candidates.map((each) => this.#decideAmongOthers(each))
  }

  get dead(): Decision[] {
    return this.#unanswered()
      .map((each) => this.#decideAmongOthers(each))
      .filter(({ rule }) => rule.outcome === 'dead')
  }

  #unanswered(): Candidate[] {
    return this.#candidates.filter(({ facts, answer }) => facts.by === 'nothing' && (answer || facts.start === 'name'))
  }

  #decideAmongOthers(candidate: Candidate): Decision {
    const alone = this.#decideAlone(candidate)
    const mayChange = alone.rule.outcome !== 'dead' && this.#deadPlaces.has(placeOf(candidate))
    return mayChange ? this.#decide(candidate, true) : alone
  }

  #decide(candidate: Candidate, isAtDeadPlace: boolean): Decision {
    const suspects = candidate.url ? candidate.suspects : []
    const culprit = candidate.url && this.#culpritOf(candidate)
    const { servesWholeOrigin, hasBackend, isMentionedAgain } = this.#app
    const costly = new CostlyFacts(
      lazy(() => this.#evidence().for(candidate)),
      () => {
        const use = useOf(candidate.link)
        return use !== undefined && !isMentionedAgain(use)
      },
    )
    const facts = Object.assign(costly, candidate.facts, {
      servesWholeOrigin,
      hasBackend,
      isAtDeadPlace,
      isPart: candidate.url !== undefined && this.#isPart(candidate),
      hasLivingBranch: suspects.length > 0 && !culprit,
      livesFurtherIn:
        suspects.length > 0 && !culprit && suspects.every(({ node, from }) => (this.#furthest.get(node) ?? 0) > from),
    })
    const rule = ruleFor(facts)
    return { ...candidate, rule, blamed: culprit ?? suspects[0] ?? candidate.counted }
  }

  /**
   * `a ? '/x' : '/y'` joined to `a ? '1' : '2'` gives four URLs, of which two never occur. So a text is at fault only
   * if every URL of the link that has it fares as badly.
   */
  #culpritOf({ link, facts, suspects }: UrlCandidate): UrlPart | undefined {
    const faresBetter = (other: Candidate): boolean => isAlive(other) && other.facts.by !== facts.by
    const better = this.#candidatesOf(link).filter(faresBetter)
    return suspects.find(
      ({ node, isWrapping }) =>
        !(isWrapping || isWeak(link.strength) ? this.#living.has(node) : this.#living.get(node) === 'other') &&
        !better.some(({ url }) => url!.written.some((each) => each.node === node)),
    )
  }

  #isPart({ link, url, facts, suspects }: UrlCandidate): boolean {
    // `/api/rpc` or `/post-` may be completed by what follows. `/blgo/a` can be saved only by something before it.
    const mayGoOn = facts.stopsShort || /[-_./]$/.test(url.url)
    return suspects.some(({ node }) => (mayGoOn ? this.#parts.isPart(link, node) : this.#parts.isTail(link, node)))
  }
}
