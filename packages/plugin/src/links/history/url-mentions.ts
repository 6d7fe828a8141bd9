import { children, type SyntaxNode } from '../../source/syntax.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import { groupBy } from '../../support/group-by.ts'
import { literalOf } from '../check/blame.ts'
import { isWeak } from '../find/link-slots.ts'
import { HOLE } from '../link-path.ts'
import type { UrlPart } from '../link.ts'
import { UNKNOWN_SUCCESSOR, type Edit, type Mention } from './mention.ts'
import { describeMove, type Hit, type Moves } from './moves.ts'
import type { PathEdit } from './path-shape.ts'
import { BEFORE_EMBEDDED, expand, type PathText } from './path-texts.ts'

/** A text that still has an old path, and the move that made it stale. */
export interface StaleText {
  text: PathText
  hit: Hit
  isDoubt: boolean
}

/** The names of the app's own origin or base. Any other that ends in `url` or `host` may be another site's. */
const OWN_ORIGIN = /origin|domain|site|base|app|web|public|frontend|locale|lang|\b(?:url|host)$/i
const OTHER_SITE = /(?:url|uri|host|endpoint)(?:\(\))?$|:\/\//i
const AFTER_LINK_KEY = /(?:path|href|to|url|link|route)\w*["']?\s*[:=]\s*\{?$/i

/** @param servesWholeOrigin Whether a request to the app's origin reaches its pages. */
export function judgeText(whole: PathText, moves: Moves, servesWholeOrigin: boolean): StaleText[] {
  return expand(whole).flatMap((text): StaleText[] => {
    const { path, prefix, use, target, link } = text
    const isOwnOrigin = prefix !== undefined && OWN_ORIGIN.test(prefix)
    const mayBeEnd = use === 'part' || prefix !== undefined
    // `${teamUrl}/settings` is not the `/settings` at the root, if a team has settings too.
    const fromRoot =
      mayBeEnd && !isOwnOrigin && moves.isEndOfCurrent(path, 1) ? undefined : moves.find(path, use !== 'whole')
    const hit = fromRoot ?? (mayBeEnd ? moves.findEnd(path) : undefined)
    if (!hit || (hit.move.from.fixed === 0 && (!link || isWeak(link.strength)))) return []
    const isForOther =
      target === 'api' || /api/i.test(prefix ?? '') || (target === 'origin' && !!link && !servesWholeOrigin)
    if (isForOther && !(hit.move.isHandler && fromRoot)) return []
    return [{ text, hit, isDoubt: !!fromRoot && prefix !== undefined && !isOwnOrigin && OTHER_SITE.test(prefix) }]
  })
}

const partAt = ({ parts }: PathText, offset: number): UrlPart | undefined =>
  parts.findLast(({ from, to }) => from <= offset && offset < to) ??
  parts.findLast(({ from }) => from <= offset) ??
  parts[0]

/** Where text goes that is added after a value, as `/view` is to `/item/${id}`. */
function insertionAt({ source, node, to }: UrlPart, text: PathText, offset: number, root: string): number | undefined {
  const template = literalOf({ source, node }, root).node
  const holes = text.path.slice(to, offset)
  const hole = children(template, 'expressions')[children(template, 'quasis').indexOf(node)]
  return holes === HOLE && hole && source.text[hole.end] === '}' ? hole.end + 1 : undefined
}

/** The same edit in the source. Empty if the text is not written there as it stands in the path. */
function place(edit: PathEdit, text: PathText, root: string): Edit[] {
  const part = partAt(text, edit.offset - Number(edit.old === ''))!
  const { source, node } = part
  if (!/^(?:Literal|TemplateElement)$/.test(node.type)) return []
  const isRegex = !!node.regex
  const isWhole = edit.text === '' && edit.old === text.path
  const fresh = isRegex ? edit.text.replace(/[/.]/g, '\\$&') : isWhole ? '/' : edit.text
  if (edit.old === '' && edit.offset > part.to) {
    const at = insertionAt(part, text, edit.offset, root)
    return at === undefined ? [] : [{ start: at, end: at, text: fresh }]
  }
  const raw = source.text.slice(node.start, node.end)
  const literally = (written: string): string => escapeRegExp(written).replace(/\\?\//g, '\\\\?/')
  const word = `${literally(edit.old)}${/\w$/.test(edit.old) ? '(?![\\w-])' : ''}`
  const { isEmbedded } = text
  const before = `${isEmbedded ? `(?:${BEFORE_EMBEDDED}|^}?)` : ''}${literally(text.path.slice(part.from, edit.offset))}`
  const inContext = [
    ...raw.matchAll(new RegExp(`(?<=${before})${/^\w/.test(edit.old) ? '(?<![\\w-])' : ''}${word}`, 'g')),
  ]
  const alone = edit.old ? [...raw.matchAll(new RegExp(`(?<![\\w-])${word}`, 'g'))] : []
  const found = inContext.length > 0 ? inContext.slice(0, isEmbedded ? undefined : 1) : alone.length === 1 ? alone : []
  return found.map(({ 0: old, index }) => ({
    start: node.start + index,
    end: node.start + index + old.length,
    text: fresh,
  }))
}

/** A word that is declared apart from the link, as a tab's name is, may have other uses. */
function isSharedWord({ source, node }: UrlPart, { link }: PathText): boolean {
  if (!link || source.text.slice(node.start, node.end).includes('/')) return false
  const isInLink = source === link.source && link.node.start <= node.start && node.end <= link.node.end
  return !isInLink && !AFTER_LINK_KEY.test(source.text.slice(Math.max(0, node.start - 40), node.start))
}

function obstacleOf({ text, hit: { move, edits } }: StaleText, part: UrlPart, moves: Moves): string | undefined {
  if (!move.to) return UNKNOWN_SUCCESSOR
  if (!edits) return 'the route has other params now'
  if (text.use === 'start' && !move.isSection && !move.keepsUrls && moves.isStartOfCurrent(move))
    return 'other routes still start with it'
  return isSharedWord(part, text) ? 'the word may have other uses' : undefined
}

/**
 * One mention for each string or template that has a stale part.
 * @param isNeededAsItIs Whether another link has that text in it, and is right.
 */
export function urlMentions(
  stale: readonly StaleText[],
  moves: Moves,
  root: string,
  isNeededAsItIs: (node: SyntaxNode) => boolean,
): Mention[] {
  const pieces = stale.flatMap((each) => {
    const { text, hit } = each
    return (hit.edits?.length ? hit.edits : [undefined]).flatMap((edit) => {
      const part = partAt(text, edit ? edit.offset - Number(edit.old === '') : hit.offset)
      if (!part) return []
      const edits = edit ? place(edit, text, root) : []
      const unplaced = edits.length === 0 ? 'the path is not written in one piece' : undefined
      const shared = isNeededAsItIs(part.node) ? 'another link needs the same text as it is' : undefined
      return {
        ...each,
        ...literalOf(part, root),
        source: part.source,
        edits,
        obstacle: obstacleOf(each, part, moves) ?? shared ?? unplaced,
      }
    })
  })
  return [...groupBy(pieces, ({ node }) => node).values()].map((group): Mention => {
    // A link that is sure says more about a text than one that only may be.
    const sure = group.filter(({ isDoubt }) => !isDoubt)
    const mended = sure.filter(({ obstacle }) => !obstacle)
    const [{ source, node, shown, hit, obstacle }] = [...mended, ...sure, ...group] as [(typeof group)[number]]
    const blocking = sure.find((each) => each.obstacle === UNKNOWN_SUCCESSOR)?.obstacle ?? obstacle
    return {
      source,
      start: node.start,
      end: node.end,
      shown,
      rule: hit.move.keepsUrls ? 'renamed-param' : 'moved-route',
      message: describeMove(hit.move),
      edits: blocking ? [] : mended.flatMap(({ edits }) => edits),
      obstacle: blocking,
      isDoubt: sure.length === 0,
    }
  })
}
