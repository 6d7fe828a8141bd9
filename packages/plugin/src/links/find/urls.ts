import { FRAMEWORKS } from '../../frameworks/index.ts'
import { optionsOf, rootOf, type Hole, type Piece, type Value } from '../../source/evaluate/index.ts'
import { reachOf } from '../holes.ts'
import { HOLE } from '../link-path.ts'
import type { Spelling } from '../spelling.ts'
import type { LinkUrl, UrlPart } from '../link.ts'

/** Stands for the app's own base, at the start of a text. No URL has a use for it. */
export const OWN_ROOT = '\u0001'

/** A part of a text. `isGiven` is set once a wrapper's parameter has been replaced by what its caller gave. */
export type Part = (Piece | Hole) & { isGiven?: boolean }

export type Texts = (readonly Part[])[]

const OWN_ORIGINS = [
  /(?:\b(?:location|url)\.(?:origin|host)|\blocation(?:\.href)?|\b(?:req|request)\.url|\.BASE_URL)$/,
  ...FRAMEWORKS.flatMap(({ links }) => links.ownOrigin ?? []),
]
/** What gives typed links, which the type checker and the build judge. */
export const TYPED_MODULE: RegExp = /^virtual:paths|^(?:vite-plugin-)?typed-paths\b/
const LONGEST_CODE = 80

function codeOf({ at: { node, scope } }: Hole): Spelling['holes'][number] {
  const code = scope.module.evaluator.files.read(scope.module.file).text.slice(node.start, node.end)
  const inner = /^encodeURIComponent\(([^()]*)\)$/.exec(code)?.[1]
  const short = code.length > LONGEST_CODE ? `…${code.slice(-LONGEST_CODE)}` : code
  return { code: inner ?? short.replace(/\s+/g, ' '), isEncoded: inner !== undefined }
}

function isOwnOrigin(hole: Hole): boolean {
  const { code } = codeOf(hole)
  return OWN_ORIGINS.some((pattern) => pattern.test(code))
}

function startOf(parts: readonly Part[]): LinkUrl['start'] {
  const [first, second] = parts
  if (first?.kind === 'piece') {
    if (first.text.startsWith(OWN_ROOT)) return 'base'
    if (/^\/(?![/\\])/.test(first.text)) return 'slash'
    const text = parts.map((part) => (part.kind === 'piece' ? part.text : HOLE)).join('')
    return /^(?:[^/?#]*:|[/\\#?]|www\.|$)/.test(text) ? 'elsewhere' : 'relative'
  }
  if (!first) return 'elsewhere'
  const { origin } = rootOf(first)
  if (origin?.type === 'import' && TYPED_MODULE.test(origin.from)) return 'typed'
  if (second?.kind !== 'piece' || !/^\/(?!\/)/.test(second.text)) return 'unknown'
  return isOwnOrigin(first) ? 'origin' : 'prefix'
}

/** `${location.protocol}//${location.host}` is one value, and the host stands for it. */
function withOriginJoined(parts: readonly Part[]): readonly Part[] {
  const [first, second, third] = parts
  const isOrigin = first?.kind === 'hole' && second?.kind === 'piece' && second.text === '//' && third?.kind === 'hole'
  return isOrigin && isOwnOrigin(third) ? parts.slice(2) : parts
}

export function urlOf(parts: readonly Part[], isWrapped = false): LinkUrl {
  const all = withOriginJoined(parts)
  let start = startOf(all)
  const prefix = start === 'origin' || start === 'prefix' ? codeOf(all[0] as Hole).code : undefined
  const holes: Spelling['holes'][number][] = []
  const written: UrlPart[] = []
  let url = ''
  for (const part of prefix === undefined ? all : all.slice(1)) {
    if (part.kind === 'hole') holes.push(codeOf(part))
    const text = part.kind === 'hole' ? HOLE : part.text.replaceAll(HOLE, '%00').replaceAll(OWN_ROOT, '')
    if (part.kind === 'piece' && /^[^?#]/.test(text) && !/[?#]/.test(url) && !part.text.startsWith(OWN_ROOT)) {
      const { node, scope } = part.at
      const source = scope.module.evaluator.files.read(scope.module.file)
      written.push({
        source,
        node,
        from: url.length,
        to: url.length + text.length,
        isWrapping: isWrapped && !part.isGiven,
      })
    }
    url += text
  }
  if (start === 'base' && !url.startsWith('/')) start = url.startsWith(HOLE) ? 'unknown' : 'elsewhere'
  const key = [url, ...holes.map(reachOf)].join(HOLE)
  return { texts: url.split(HOLE), holes, url, key, start, prefix, written }
}

/** The texts that a value can be. Anything else that is not known counts as a text of one hole. */
export function textsOf(value: Value): Texts {
  return optionsOf(value).flatMap((option) =>
    option.kind === 'text' ? [option.parts] : option.kind === 'hole' ? [[option]] : [],
  )
}
