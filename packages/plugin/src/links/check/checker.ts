import type { Project } from '../../project/project.ts'
import { relativePath } from '../../support/file-paths.ts'
import { lazy, memoize } from '../../support/memoize.ts'
import type { Route } from '../../table/types.ts'
import { Answers, type Answerer, type Scanned } from '../answers/index.ts'
import { LinkScanner, type Progress } from '../find/scanner.ts'
import type { Finding } from '../finding.ts'
import type { Link } from '../link.ts'
import { TypedLinkScanner } from '../typed/scanner.ts'
import { hasBackend } from './backend.ts'
import { literalOf } from './blame.ts'
import type { Candidate } from './candidate.ts'
import { CandidateReader } from './candidate-reader.ts'
import { Decisions, type Decision } from './decisions.ts'
import { byPlace, findingsFor } from './describe.ts'
import { Parts } from './parts.ts'
import { tallyOf, type Tally } from './tally.ts'

export interface LinkReport extends Tally {
  dead: Finding[]
  /** Links that may be right, but that nothing confirms. */
  doubts: Finding[]
  /** Every candidate, with the rule that decided it. */
  decisions: Decision[]
  answerer: Answerer
  /** The same for a link that the scans have passed over, as far as it can be told without the others. */
  candidatesOf: (link: Link) => Candidate[]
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
    .filter(({ strength }) => strength !== 'sure')
    .flatMap((use) => use.urls.flatMap(({ written }) => written.filter(({ node }) => parts.isPart(use, node))))
  return new Set(places.map((each) => `${relativePath(root, each.source.path)}:${literalOf(each, root).node.start}`))
}

/** Checks an app's links, for the command, the lint rule, a build and a dev server. */
export class LinkChecker {
  readonly typed: TypedLinkScanner
  readonly #project: Project
  readonly #scanner: LinkScanner
  readonly #answers: Answers
  readonly #readers = new WeakMap<Answerer, CandidateReader>()

  constructor(project: Project) {
    this.#project = project
    this.#scanner = new LinkScanner(project)
    this.typed = new TypedLinkScanner(project)
    this.#answers = new Answers(project)
  }

  /** @param changed Absolute paths of files or folders. Without them, it reads the whole app. */
  async scan(changed?: readonly string[], onProgress?: Progress): Promise<void> {
    const wereSources = changed?.every((file) => this.#scanner.has(file))
    await this.#scanner.scan(changed, onProgress)
    await this.typed.scan(this.#scanner.names, changed)
    if (!wereSources || !changed!.every((file) => this.#scanner.has(file))) this.#answers.forget()
  }

  /** The files that it has read, relative to the root. */
  get names(): readonly string[] {
    return this.#scanner.names
  }

  get scanned(): Scanned {
    const { names, links, served } = this.#scanner
    return { names, links, served }
  }

  /** @param name Relative to the root. */
  whyNotRead(name: string): string | undefined {
    return this.names.includes(name) ? undefined : this.#scanner.reach.whyNotRead(name)
  }

  /** Judges what the scans have found. A dev server asks only for `dead`, so the rest is worked out on demand. */
  report(routes: readonly Route[]): LinkReport {
    const { settings } = this.#project
    const { names, links, served, unread } = this.#scanner
    const { answerer, notes } = this.#answers.for(routes, { names, links, served })
    const reader = memoize(() => new CandidateReader(settings, routes, answerer), this.#readers)(answerer)
    const decisions = new Decisions(links, reader.candidatesOf, {
      servesWholeOrigin: answerer.servesWholeOrigin,
      hasBackend: hasBackend(settings),
      isMentionedAgain: memoize((name) => this.#scanner.isMentionedAgain(name), new Map()),
    })
    const describe = (some: readonly Decision[]): Finding[] =>
      findingsFor(some, answerer.destinations.routes, settings.root)
    const typed = this.typed.report(routes)
    const dead = [...describe(decisions.dead), ...typed.dead].sort(byPlace)
    const all = lazy(() => decisions.all)
    const tally = lazy(() => tallyOf(all()))
    const doubts = lazy(() => {
      const reported = new Set(dead.map(({ file, start }) => `${file} ${start}`))
      const found = describe(all().filter(({ rule }) => rule.outcome === 'doubt'))
      return found.filter(({ file, start }) => !reported.has(`${file} ${start}`))
    })
    return {
      dead,
      get doubts() {
        return doubts()
      },
      get decisions() {
        return all()
      },
      get checked() {
        return tally().checked + typed.checked
      },
      get unknown() {
        return tally().unknown
      },
      get skipped() {
        return tally().skipped
      },
      answerer,
      candidatesOf: reader.candidatesOf,
      unread: [...new Set([...unread, ...typed.unread])],
      notes,
      partialLinks: () => findPartialLinks(links, settings.root),
    }
  }
}
