import { escapeRegExp } from '../../support/escape-regexp.ts'
import { encodeText, shapeOf as shapeOfSegment, type Segment, type Token } from '../../support/grammar.ts'
import { HOLE } from '../link-path.ts'

/** A change to a path: `old` stands at `offset`. */
export interface PathEdit {
  offset: number
  old: string
  text: string
}

/** A key for a pattern without the names of its params, so that `/user/:id` and `/user/:name` share it. */
export const shapeOf = (segments: readonly Segment[]): string =>
  segments.map((each) => `/${shapeOfSegment(each)}`).join('')

/** Some routers let a link name a route by its folder, with the groups that its URL leaves out. */
const GROUPS = String.raw`(?:/\([^/]+\))*`
/** A param as a link to a pattern writes it: `:id`, `$id`, `[id]`, `[...rest]`, `{-$id}`. */
const WRITTEN_PARAM = /^([:$*]|\[+(?:\.{3})?|\{-?\$?)([\w-]+)/

/** Fixed text as it is safe in any string, attribute or Markdown. */
const spell = (text: string): string =>
  text.replace(/[^\p{L}\p{N}/._~@-]/gu, (each) =>
    encodeText(each) === each ? `%${each.charCodeAt(0).toString(16).toUpperCase()}` : encodeText(each),
  )

/** Whether the values of one route's params can fill another's in the same order. */
export const takeSameValues = (old: readonly Token[], fresh: readonly Token[]): boolean =>
  old.length === fresh.length &&
  old.every(
    ({ text, optional }, index) =>
      optional === fresh[index]!.optional && !fresh.some((other, place) => other.text === text && place !== index),
  )

/** A pattern as its params, and the fixed text around them. There is one more text than there are params. */
export class PathShape {
  readonly segments: readonly Segment[]
  readonly params: Token[] = []
  /** How many of its segments have fixed text. The more a link spells out, the surer it is that it means this one. */
  readonly fixed: number
  readonly #texts: string[] = ['']
  readonly #source: string

  constructor(segments: readonly Segment[]) {
    this.segments = segments
    this.fixed = segments.filter((tokens) => tokens.some(({ sigil }) => !sigil)).length
    const sources: string[] = []
    for (const tokens of segments) {
      const isOptional = tokens.length === 1 && tokens[0]!.optional && tokens[0]!.sigil !== ''
      if (!isOptional) this.#texts.push(`${this.#texts.pop()}/`)
      for (const token of tokens) {
        if (!token.sigil) {
          this.#texts.push(this.#texts.pop() + token.text)
          continue
        }
        const value = token.sigil === '*' ? '(.+?)' : '([^/]+?)'
        sources.push(isOptional ? `(?:/${value})?` : value + (token.optional ? '?' : ''))
        this.params.push(token)
        this.#texts.push('')
      }
    }
    const textSource = (text: string): string =>
      `(${[...new Set([text, spell(text), encodeURI(text)])].map((each) => each.split('/').map(escapeRegExp).join(`${GROUPS}/`)).join('|')})`
    this.#source = this.#texts.map((text, index) => textSource(text) + (sources[index] ?? '')).join('')
  }

  /**
   * @param lead A regular expression for what may stand before it, with no groups.
   * @param isStart Whether more segments may follow.
   */
  regex(lead: string, isStart: boolean): RegExp {
    // A value that is glued to the end is a query or a hash.
    return new RegExp(`^${lead}${this.#source}${isStart ? `(?=$|[/${HOLE}])` : `(?:/|${HOLE}+)?$`}`, 'd')
  }

  /** The edits that make a path which fits this fit another. `undefined` if its values do not fit the other. */
  editsTo(other: PathShape, match: RegExpExecArray): PathEdit[] | undefined {
    if (!takeSameValues(this.params, other.params)) return undefined
    const startOf = (group: number): number => match.indices![group]![0]
    const edits = this.#texts.flatMap((text, index) =>
      editsOfText(text, other.#texts[index]!, match[index * 2 + 1]!, startOf(index * 2 + 1)),
    )
    for (const [index, { text: name }] of this.params.entries()) {
      const [, sigil, written] = WRITTEN_PARAM.exec(match[index * 2 + 2] ?? '') ?? []
      const { text } = other.params[index]!
      if (written === name && text !== name)
        edits.push({ offset: startOf(index * 2 + 2) + sigil!.length, old: name, text })
    }
    return edits
  }
}

/** The smallest run of whole segments that differs between two fixed texts. */
function editsOfText(from: string, to: string, written: string, start: number): PathEdit[] {
  if (from === to) return []
  const [old, fresh] = [from.split('/'), to.split('/')]
  let [head, tail] = [0, 0]
  const shortest = Math.min(old.length, fresh.length)
  while (head < shortest && old[head] === fresh[head]) head++
  while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++
  // An added segment has no old text to replace, so such an edit takes in a neighbour: `edit` becomes `admin/edit`.
  const isOneSided = head + tail === shortest
  if (isOneSided && tail > 0 && old.at(-tail)) tail--
  else if (isOneSided && old[head - 1]) head--
  const [before, after] = [old, fresh].map((names) => names.slice(head, names.length - tail)) as [string[], string[]]
  const [run, text] = [before, after].map((names) =>
    before.length && after.length ? names.join('/') : names.map((name) => `/${name}`).join(''),
  ) as [string, string]
  const spelled = [run, spell(run), encodeURI(run)].find((each) => written.includes(each)) ?? run
  const skipped = old.slice(0, head).join('/').length
  const offset = run ? written.indexOf(spelled, Math.min(skipped, written.lastIndexOf(spelled))) : skipped
  return [{ offset: start + Math.max(0, offset), old: spelled, text: spell(text) }]
}
