import type { Span } from '../../source/syntax.ts'
import { HOLE, pathOf } from '../link-path.ts'
import { isOnElement, type Literal, type ParsedFile } from './literal.ts'
import type { MigrationContext } from './context.ts'
import { importsOf } from './imports.ts'
import { callObstacle, factsOf, fileObstacle, linkObstacle } from './obstacles.ts'
import { Left, type Call } from './resolve-link.ts'
import { isForTypedLink, typedLinkExports } from './typed-links.ts'

/** A link that stays as it is. */
export interface LeftLink {
  link: Literal
  reason: string
}

const isIn = ({ start, end }: Span, link: Literal): boolean => link.start >= start && link.end <= end

/** Decides for each link of a file which call takes its place, or why none does. */
export function planCalls(
  file: string,
  text: string,
  { links, scripts }: ParsedFile,
  context: MigrationContext,
): { calls: Map<Literal, Call>; left: LeftLink[] } {
  const imports = importsOf(scripts)
  const facts = factsOf(text, scripts)
  const ownsTypedLink = typedLinkExports(file, text).length > 0
  const inFile = fileObstacle(file, text) ?? context.specifierFor(file).obstacle
  const placeObstacle = (link: Literal): string | undefined => {
    if (isForTypedLink(link, imports, context.typedLinks, ownsTypedLink))
      return 'it is a pattern for a typed Link, and is checked as it is'
    if (scripts.length > 0 && !scripts.some((script) => script.reachesMarkup || isIn(script, link)))
      return 'the component has no <script setup>, so its template cannot see an import'
    const isNested = links.some((other) => other !== link && other.start < link.end && link.start < other.end)
    return isNested ? 'it holds another link, or stands inside one' : undefined
  }
  const typeObstacle = (link: Literal): string | undefined => {
    const inPath = link.holes.slice(0, pathOf(link).split(HOLE).length - 1)
    const missing = inPath.find((hole) => context.typeOf(file, hole) === 'missing')
    if (missing) return `${missing.code} may have no value, and a call would then throw`
    return !isOnElement(link) && context.refusesString(file, link)
      ? 'its place has a type for literal paths, which a call does not fit'
      : undefined
  }
  const calls = new Map<Literal, Call>()
  const left: LeftLink[] = []
  for (const link of links) {
    if (context.isElsewhere(link)) continue
    try {
      const obstacle = inFile ?? placeObstacle(link) ?? context.appObstacle(file, link) ?? linkObstacle(link, facts)
      if (obstacle) throw new Left(obstacle)
      const call = context.resolver.resolve(link)
      const mismatch = callObstacle(call) ?? typeObstacle(link)
      if (mismatch) throw new Left(mismatch)
      calls.set(link, call)
    } catch (error) {
      if (!(error instanceof Left)) throw error
      left.push({ link, reason: error.message })
    }
  }
  return { calls, left }
}
