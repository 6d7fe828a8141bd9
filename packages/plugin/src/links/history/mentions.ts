import path from 'node:path'
import type { Project } from '../../project/project.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { children, type SyntaxNode } from '../../source/syntax.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { groupBy } from '../../support/group-by.ts'
import type { Route } from '../../table/types.ts'
import type { Candidate } from '../check/candidate.ts'
import type { LinkChecker, LinkReport } from '../check/checker.ts'
import { isWeak } from '../find/link-slots.ts'
import type { Mention } from './mention.ts'
import { Moves } from './moves.ts'
import { nameMention, renamedNames, standsForName } from './name-mentions.ts'
import { givenParams, paramRead, renamedParamsOf, type RenamedParams } from './param-mentions.ts'
import { isRedirectSource, textOfCandidate, textOfLiteral, textsInProse } from './path-texts.ts'
import { search, type Searched } from './search.ts'
import { routerNameOf, type Succession } from './successors.ts'
import { typedMentions } from './typed-mentions.ts'
import { judgeText, urlMentions, type StaleText } from './url-mentions.ts'

/** An app now, and how its routes came from those at a ref. */
export interface Change {
  project: Project
  past: Project
  succession: Succession
  checker: LinkChecker
  report: LinkReport
  isAdded: (source: SourceFile, offset: number) => boolean
}

const nodesOf = ({ url }: Candidate): SyntaxNode[] => url?.written.map(({ node }) => node) ?? []

/** `auth`, but not `authOptions`. */
const wholeWord = (word: string): string => escapeRegExp(word) + (/[a-z]{2}$/i.test(word) ? '(?![a-zA-Z])' : '')

function staleUrls(
  { report, project }: Change,
  moves: Moves,
  files: readonly Searched[],
  candidates: readonly Candidate[],
): { stale: StaleText[]; mentions: Mention[] } {
  const placed = new Set(candidates.filter(({ answer }) => answer).flatMap(nodesOf))
  const isPlaced = (node: SyntaxNode): boolean => [node, ...children(node, 'quasis')].some((each) => placed.has(each))
  const loose = files.flatMap(({ nodes, source, name }) =>
    nodes.flatMap((each) => [
      ...(isPlaced(each.node) ? [] : textOfLiteral(each, source, name)),
      ...textsInProse(each, source),
    ]),
  )
  const nested = new Map(files.flatMap(({ nodes }) => nodes.map((each) => [each.node, each] as const)))
  const isRedirected = ({ text, hit }: StaleText): boolean =>
    text.parts.some(
      ({ node, source }) =>
        nested.has(node) && isRedirectSource(nested.get(node)!, source, hit.edits?.map((edit) => edit.text) ?? []),
    )
  const stale = [...candidates.flatMap(textOfCandidate), ...loose, ...files.flatMap(({ data }) => data)]
    .flatMap((text) => judgeText(text, moves, report.answerer.servesWholeOrigin))
    .filter((each) => !isRedirected(each))
  const staleLinks = new Set(stale.map(({ text }) => text.link))
  const isRight = ({ link, facts }: Candidate): boolean =>
    !staleLinks.has(link) &&
    (link.strength === 'sure' ? facts.by === 'route' : link.strength === 'request' || link.strength === 'client')
  const needed = new Set(candidates.filter(isRight).flatMap(nodesOf))
  return { stale, mentions: urlMentions(stale, moves, project.settings.root, (node) => needed.has(node)) }
}

/** The files that may read a route's params: its own, and those beside and below its page. */
function isOwnFile(name: string, { files, page, line }: Route): boolean {
  if (line !== undefined) return name === page
  const folder = path.posix.dirname(files[0] ?? '.')
  return files.includes(name) || (/[[$:]/.test(folder) && path.posix.dirname(name) === folder)
}

/** Every text that named a route at the ref and no longer does, with a message for each file that could not be read. */
export async function findMentions(change: Change): Promise<{ mentions: Mention[]; unread: string[] }> {
  const { project, past, succession, checker, report } = change
  const moves = new Moves(succession, project.settings)
  const names = renamedNames(succession, past.settings.routerNames, project.settings.routerNames)
  const withParams = [...succession.successors].flatMap(([old, route]) => {
    const renamed = renamedParamsOf(old.params, route?.params ?? [])
    return renamed.size > 0 ? { old, route: route!, renamed } : []
  })
  const typed = checker.typed.files.flatMap((file) =>
    typedMentions(file, past.table.routes, succession, (offset) => change.isAdded(file.source, offset)),
  )
  const words = [...moves.words, ...names.keys(), ...withParams.flatMap(({ renamed }) => [...renamed.keys()])]
  if (moves.all.length + words.length === 0) return { mentions: typed, unread: [] }

  const pattern = new RegExp(`(?<![\\w-])(?:${[...new Set(words)].map(wholeWord).join('|') || '(?!)'})`, 'g')
  const { files, unread } = await search(project, checker.names, pattern)
  const candidates = [...report.decisions, ...files.flatMap(({ links }) => links).flatMap(report.candidatesOf)]
  const { stale, mentions: urls } = staleUrls(change, moves, files, candidates)
  const named = candidates.flatMap(({ routeName }) => routeName ?? [])
  const byName = new Map(
    withParams.flatMap(({ old, route, renamed }) => [old, route].map((each) => [routerNameOf(each), renamed] as const)),
  )
  const none: RenamedParams = new Map()
  const all = [
    ...typed,
    ...urls,
    ...named.flatMap(({ source, node }) => nameMention(source, node, names)),
    ...files.flatMap(({ nodes, source }) =>
      nodes.flatMap((each) =>
        names.has(each.node.value as string) && standsForName(each, source)
          ? nameMention(source, each.node, names)
          : [],
      ),
    ),
    ...candidates.flatMap(({ link, routeName }) =>
      routeName ? givenParams(link.node, link.source, byName.get(routeName.name) ?? none) : [],
    ),
    ...stale.flatMap(({ text: { link, path: written }, hit: { move } }) =>
      link && move.to && /[:$[]/.test(written) && (!isWeak(link.strength) || link.kind === 'argument')
        ? givenParams(link.owner, link.source, renamedParamsOf(move.from.params, move.to.params))
        : [],
    ),
    ...files.flatMap(({ name, nodes, source }) =>
      withParams
        .filter(({ route }) => isOwnFile(name, route))
        .flatMap(({ renamed }) => nodes.flatMap((each) => paramRead(each, source, renamed))),
    ),
  ]
  // A page that redirects from a lost URL may have to name that URL.
  const current = new Set(succession.current)
  const redirecting = project.table.routes.filter((route) => route.line === undefined && !current.has(route))
  const stubs = new Set(
    redirecting.flatMap((route) => route.files.map((file) => path.resolve(project.settings.root, file))),
  )
  const wanted = all.filter(({ source }) => !stubs.has(source.path))
  // One place may be found twice, as a typed link and as a plain text. `all` has the more exact finders first.
  const mentions = [...groupBy(wanted, ({ source, start }) => `${source.path} ${start}`).values()].map(
    ([first]) => first!,
  )
  return { mentions, unread }
}
