import type { Segment, Token } from '../../support/grammar.ts'
import { NameError, type Convention } from '../convention.ts'
import { catchAll, isHidden, joinLiterals, literal, param, SCRIPT_EXTENSIONS, stemOf, unwrap } from '../segments.ts'

const IGNORED = /(?:^|\/)-[^/]*$|\.(?:stories|spec|test)\.(?:[cm]?ts|tsx|jsx?)$|\.d\.(?:vue\.)?[cm]?ts$/
const NAMED_VIEW = /(?<=[\w\]])@[\w-]+(?=\.|$)/
const PART = /(\[\[[^\]]*\]\]\+?|\[[^\]]*\]\+?|\([^)]*\))/

function readParam(part: string): Token {
  const isRepeatable = part.endsWith('+')
  const { name, isDouble, isRest } = unwrap(isRepeatable ? part.slice(0, -1) : part)
  // Nuxt drops from a param's name what Vue Router could not read.
  const kept = name.replace(/[^\w.]/g, '')
  if (!kept) throw new NameError(`"${part}" has no name that Nuxt can use. Use letters, digits and _.`)
  if (isRepeatable) return catchAll(kept, isDouble && !isRest)
  return isRest ? catchAll(kept, true) : param(kept, isDouble)
}

function readName(name: string): Segment {
  const tokens = name.split(PART).map((part, index) => {
    if (part === '()') throw new NameError('A group has no name. Write it like (marketing).')
    if (index % 2 === 1) return part.startsWith('(') ? literal('') : readParam(part)
    if (/[[(]/.test(part)) throw new NameError(`"${name}" has a bracket that is never closed. Close it.`)
    return literal(part)
  })
  return joinLiterals(tokens)
}

const isIndex = ([first, ...more]: Segment): boolean => more.length === 0 && !first!.sigil && first!.text === 'index'

/** Reads the names of a page's path. */
export const readNames = (names: readonly string[]): Segment[] =>
  names.map(readName).filter((segment) => segment.length > 0 && !isIndex(segment))

/** Nuxt's `pages` folder. */
export const convention: Convention = {
  name: 'nuxt',
  extensions: ['.vue', '.mjs', ...SCRIPT_EXTENSIONS],
  read(file, extensions) {
    const stem = stemOf(file, extensions)
    if (stem === undefined || isHidden(file) || IGNORED.test(file)) return undefined
    const hasView = NAMED_VIEW.test(stem)
    const names = stem
      .replace(NAMED_VIEW, '')
      .replace(/(?:\.client|\.server)+$/, '')
      .split('/')
    return { segments: readNames(names), rank: (hasView ? 2 : 0) + (names.at(-1) === 'index' ? 0 : 1) }
  },
}
