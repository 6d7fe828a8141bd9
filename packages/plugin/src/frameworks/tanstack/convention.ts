import type { Segment } from '../../support/grammar.ts'
import { NameError, type Convention } from '../convention.ts'
import { catchAll, joinLiterals, literal, param, SCRIPT_EXTENSIONS, stemOf } from '../segments.ts'

const SEPARATOR = /\/|(?<!\[)\.(?!\])/
const ESCAPE = /\[(.*?)\]/g
/** Last names that mark a piece of a route's code, rather than a segment. */
const PIECES = ['lazy', 'loader', 'component', 'errorComponent', 'notFoundComponent', 'pendingComponent']

function unescape(name: string): string {
  return name.replace(/_$/, '').replace(ESCAPE, (_, text: string) => {
    const forbidden = /[\\?#:*<>|!$%]/.exec(text)
    if (forbidden)
      throw new NameError(`TanStack Router does not allow "${forbidden[0]}" inside brackets. Rename the file.`)
    return text
  })
}

function readSegment(text: string): Segment {
  if (text.startsWith('$')) return [text === '$' ? catchAll('splat', true) : param(text.slice(1))]
  const [, prefix, dash, name = '', suffix = ''] = /^([^{]*)\{(-)?\$([^}]*)\}(.*)$/s.exec(text) ?? []
  if (prefix === undefined || (dash && !name)) return [literal(text)]
  return joinLiterals([literal(prefix), name ? param(name, !!dash) : catchAll('splat', true), literal(suffix)])
}

/** TanStack Router's flat and nested file routes. */
export const convention: Convention = {
  name: 'tanstack',
  extensions: [...SCRIPT_EXTENSIONS, '.vue'],
  read(file, extensions) {
    const stem = stemOf(file, extensions)
    if (stem === undefined || /(?:^|\/)[-.]/.test(file)) return undefined
    if (/\([^)/]+\)$/.test(stem)) {
      throw new NameError(
        'A (group) is a folder in TanStack Router. For a layout without a path, name the file _layout.',
      )
    }
    const names = stem.split(SEPARATOR).filter(Boolean)
    const isPiece = PIECES.includes(names.at(-1)!)
    if (isPiece) names.pop()
    if (names.at(-1) === 'route') names.pop()
    if (names.length === 0)
      throw new NameError('TanStack Router gives this file no path. Name the root route __root, and its page index.')
    const isIndex = names.at(-1) === 'index'
    if (isIndex) names.pop()
    const isPathless = /^[_(]/.test(names.at(-1) ?? '')
    const path = names
      .filter((name) => !name.startsWith('_'))
      .map(unescape)
      .join('/')
      .replace(/\([^/]+\)\/?/g, '')
    const segments = path.split('/').filter(Boolean).map(readSegment)
    if (segments.length === 0 && !isIndex) return undefined
    return { segments, rank: (isIndex ? 0 : isPathless ? 4 : 2) + (isPiece ? 1 : 0) }
  },
}
