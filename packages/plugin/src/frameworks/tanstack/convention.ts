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

export function readPath(path: string): Segment[] {
  return path
    .replace(/\([^/]+\)\/?/g, '')
    .split('/')
    .filter(Boolean)
    .map(readSegment)
}

/** The segments of a path that is written out, as a virtual route's is. Its dots and underscores are text. */
export const readWrittenPath = (path: string): Segment[] => readPath(path.replace(ESCAPE, '$1'))

const readNames = (names: readonly string[]): Segment[] =>
  readPath(
    names
      .filter((name) => !name.startsWith('_'))
      .map(unescape)
      .join('/'),
  )

/** What an app's config may change about file names. */
export interface Naming {
  indexToken: RegExp
  routeToken: RegExp
  /** Whether a file or folder of this name is passed over. */
  isIgnored: (name: string) => boolean
  /** What each name starts with, and is no part of the URL. */
  prefix: string
}

export const USUAL_NAMING: Naming = {
  indexToken: /^index$/,
  routeToken: /^route$/,
  isIgnored: (name) => name.startsWith('-'),
  prefix: '',
}

/** Whether no name in a file's path keeps it from being read. */
export const isVisible = (file: string, { isIgnored, prefix }: Naming): boolean =>
  file.split('/').every((name) => !name.startsWith('.') && name.startsWith(prefix) && !isIgnored(name))

const namesOf = (stem: string, { prefix }: Naming): string[] =>
  stem.replaceAll(prefix, '').split(SEPARATOR).filter(Boolean)

/** The segments that a folder adds to the routes in it. */
export const readFolder = (folder: string, naming: Naming): Segment[] => readNames(namesOf(folder, naming))

/**
 * TanStack Router's flat and nested file routes.
 * @param isMounted Whether the folder hangs below a path, which its own `route` file is then the layout of.
 * @param virtualFolders Those whose files a `__virtual` file lists, each with a last slash.
 */
export function createConvention(
  naming: Naming,
  isMounted = false,
  virtualFolders: readonly string[] = [],
): Convention {
  return {
    name: 'tanstack',
    extensions: [...SCRIPT_EXTENSIONS, '.vue'],
    read(file, extensions) {
      const stem = stemOf(file, extensions)
      if (stem === undefined || !isVisible(file, naming) || virtualFolders.some((each) => file.startsWith(each)))
        return undefined
      if (/\([^)/]+\)$/.test(stem)) {
        throw new NameError(
          'A (group) is a folder in TanStack Router. For a layout without a path, name the file _layout.',
        )
      }
      const names = namesOf(stem, naming)
      const isPiece = PIECES.includes(names.at(-1)!)
      if (isPiece) names.pop()
      if (naming.routeToken.test(names.at(-1) ?? '')) names.pop()
      if (names.length === 0 && !isMounted)
        throw new NameError('TanStack Router gives this file no path. Name the root route __root, and its page index.')
      const isIndex = naming.indexToken.test(names.at(-1) ?? '')
      if (isIndex) names.pop()
      const isPathless = /^[_(]/.test(names.at(-1) ?? '')
      const segments = readNames(names)
      if (segments.length === 0 && !isIndex && !isMounted) return undefined
      return { segments, rank: (isIndex ? 0 : isPathless ? 4 : 2) + (isPiece ? 1 : 0) }
    },
  }
}

export const convention: Convention = createConvention(USUAL_NAMING)
