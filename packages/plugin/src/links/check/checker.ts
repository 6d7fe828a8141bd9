import type { Project } from '../../project/project.ts'
import type { SourceFile } from '../../source/source-file.ts'
import type { SyntaxNode } from '../../source/syntax.ts'
import { compareText } from '../../support/compare-text.ts'
import { relativePath } from '../../support/file-paths.ts'
import { memoize } from '../../support/memoize.ts'
import type { Route } from '../../table/types.ts'
import { isIgnored } from '../find/ignore-comments.ts'
import { declaresServerRoute, serverUrls } from '../find/own-server.ts'
import { LinkScanner } from '../find/scanner.ts'
import type { Use } from '../find/uses.ts'
import { showLink } from '../link.ts'
import { ServedUrls } from '../served.ts'
import { literalOf } from './blame.ts'
import { servedDestination } from './destinations.ts'
import { codeFrame, type Finding } from './finding.ts'
import { LinkJudge } from './judge.ts'
import { stemOf } from './learning.ts'
import { nearestName, nearestPattern } from './nearest-route.ts'
import { describeCatchAlls, findNotFoundPages } from './not-found.ts'
import { findRewrittenPrefixes } from './rewrites.ts'
import { resolveRelative, takesRelativeLinks } from './relative.ts'
import { review, type Candidate, type Fault } from './review.ts'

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
}

const JUDGED_STARTS = new Set(['slash', 'base', 'origin', 'prefix'])

/** Checks an app's plain links, for the command, a build and a dev server. */
export class LinkChecker {
  readonly scanner: LinkScanner
  readonly #project: Project
  readonly #nameOf: (source: SourceFile) => string

  constructor(project: Project) {
    this.#project = project
    this.scanner = new LinkScanner(project)
    this.#nameOf = memoize((source) => relativePath(project.settings.root, source.path), new WeakMap())
  }

  /** Judges what the scanner has found. */
  report(routes: readonly Route[]): LinkReport {
    const { settings, files } = this.#project
    const all = this.scanner.uses
    const uses = all.filter((use) => !declaresServerRoute(use))
    const notFound = findNotFoundPages(settings, routes, files)
    const rewrites = findRewrittenPrefixes(settings, routes, files)
    const isRouted = (first: string): boolean => routes.some(({ segments }) => segments[0]?.[0]!.text === first)
    const served = new ServedUrls(settings, [
      ...serverUrls(all.filter(declaresServerRoute), isRouted),
      ...this.scanner.served,
    ])
    const destinations = [
      ...routes.filter((route) => !notFound.includes(route)),
      ...this.#project.served.map(servedDestination),
    ]
    const judge = new LinkJudge(settings, destinations, served, rewrites.prefixes)
    const pages = groupByPage(routes)
    const candidates = uses.map((use) => this.#candidateOf(use, pages))
    const { faults, checked, unknown } = review(candidates, uses, judge)
    const names = new Set(routes.flatMap(({ entries }) => entries.flatMap(({ routerName }) => routerName ?? [])))
    const hasNames = names.size > 0 && settings.frameworks.some(({ links }) => links.hasNamedRoutes)
    const named = hasNames ? uses.flatMap((use) => use.routeNames.map((each) => ({ use, ...each }))) : []
    const misnamed = named
      .filter(({ name }) => !names.has(name))
      .flatMap(({ use, name, ...written }) =>
        this.#findingAt(use, written, `name ${name}`, () => `No route is named "${name}"${nearestName(name, names)}`),
      )
    const followed = new Set(uses.flatMap(({ sinks }) => sinks))
    const isUnknown = ({ use, readings }: Candidate): boolean =>
      use.strength === 'sure' &&
      !followed.has(use.node) &&
      (use.routeNames.length > 0
        ? !hasNames
        : use.readings.some(
            ({ start }) =>
              start === 'unknown' || (start === 'relative' && readings.length === 0 && takesRelativeLinks(use)),
          ))
    const findings = (state: string): Finding[] =>
      faults.filter(({ verdict }) => verdict.state === state).flatMap((fault) => this.#describe(fault, judge))
    return {
      dead: onceEach([...findings('dead'), ...misnamed]),
      doubts: onceEach(findings('doubt')),
      checked: new Set([...checked, ...named.map(({ node }) => node)]).size,
      unknown: new Set([...unknown, ...candidates.filter(isUnknown).map(({ use }) => use)]).size,
      unread: this.scanner.unread,
      notes: [...describeCatchAlls(routes, notFound), ...rewrites.notes],
    }
  }

  #candidateOf(use: Use, pages: ReadonlyMap<string, Route[]>): Candidate {
    const file = this.#nameOf(use.source)
    const routes = pages.get(file)
    const rules = this.#project.settings.frameworks.map(({ links }) => links)
    const readings = use.readings.flatMap((reading) => {
      if (JUDGED_STARTS.has(reading.start)) return reading
      return reading.start === 'relative' && routes && takesRelativeLinks(use)
        ? resolveRelative(use, reading, routes, rules)
        : []
    })
    return { use, file, readings, isPage: routes !== undefined }
  }

  #describe({ use, reading, verdict, stretch }: Fault, { destinations }: LinkJudge): Finding[] {
    return this.#findingAt(use, stretch, stemOf(verdict), () => {
      const link = showLink(reading)
      const nearest = nearestPattern(
        verdict.segments,
        destinations.routes.filter((route) => route !== verdict.route && route.kind !== 'unknown'),
      )
      const fault = verdict.route ? `is taken only by ${verdict.route.pattern}` : 'matches no route and no public file'
      return `${link} ${fault}${nearest === undefined ? '.' : `; did you mean ${nearest}?`}`
    })
  }

  #findingAt(
    use: Use,
    written: { source: SourceFile; node: SyntaxNode },
    problem: string,
    describe: () => string,
  ): Finding[] {
    const { source } = written
    const { node, shown } = literalOf(written, this.#project.settings.root)
    if (isIgnored(source, node.start) || isIgnored(use.source, use.node.start, use.owner.start)) return []
    const { line, column } = source.lines.positionOf(node.start)
    const frame = codeFrame(source.lines, line, column, node.end - node.start)
    return [{ file: this.#nameOf(source), line, column, href: shown, message: describe(), frame, problem }]
  }
}

function groupByPage(routes: readonly Route[]): Map<string, Route[]> {
  const pages = new Map<string, Route[]>()
  for (const route of routes) if (route.page) pages.set(route.page, [...(pages.get(route.page) ?? []), route])
  return pages
}

/** One for each place, in the order of the files. */
function onceEach(findings: readonly Finding[]): Finding[] {
  const byPlace = new Map(findings.toReversed().map((each) => [`${each.file}:${each.line}:${each.column}`, each]))
  return [...byPlace.values()].sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column)
}
