import type { Segment } from '../../support/grammar.ts'
import { NameError, type Convention } from '../convention.ts'
import {
  catchAll,
  endsInExtension,
  isPrivate,
  param,
  readBrackets,
  rejectAdjacentParams,
  stemOf,
  unwrap,
  withoutIndex,
} from '../segments.ts'

function readName(name: string, isAstroFile: boolean): Segment {
  const segment = readBrackets(name, /(\[[^[\]]*\])/, (part) => {
    const { name: paramName, isRest } = unwrap(part)
    if (!/^[\w$]+$/.test(paramName))
      throw new NameError(`"${part}" is no valid param in Astro. Use letters, digits, _ and $.`)
    return isRest ? catchAll(paramName, true) : param(paramName)
  })
  if (isAstroFile && segment.length > 1 && segment.some((token) => token.sigil === '*')) {
    throw new NameError('In an .astro file, a rest param must be the whole name. Rename it like [...path].astro.')
  }
  return rejectAdjacentParams(segment)
}

/** Reads the names of a URL, as in a page's path or in a redirect. */
export const readNames = (names: readonly string[], endsInAstroFile: boolean): Segment[] =>
  names.map((name, index) => readName(name, endsInAstroFile && index === names.length - 1))

/** Astro's `src/pages`. */
export const convention: Convention = {
  name: 'astro',
  extensions: ['.astro', '.html', '.md', '.markdown', '.mdown', '.mkdn', '.mkd', '.mdwn', '.js', '.ts'],
  read(file, extensions) {
    const stem = stemOf(file, extensions)
    if (stem === undefined || isPrivate(file)) return undefined
    const names = stem.split('/')
    const segments = readNames(withoutIndex(names), file.endsWith('.astro') && names.at(-1) !== 'index')
    if (!/\.[jt]s$/.test(file)) return { segments, rank: 0 }
    // An endpoint that is named like a file has no slash, whatever `trailingSlash` says.
    return { segments, rank: 1, ...(endsInExtension(segments) && { trailingSlash: false }) }
  },
}
