import type { Segment, Token } from '../../support/grammar.ts'
import { NameError, type Convention } from '../convention.ts'
import { catchAll, isHidden, joinLiterals, literal, param, stemOf, unwrap } from '../segments.ts'

const PART = /(\[x\+[^\]]*\]|\[\[[^\]]*\]\]\+?|\[[^\]]*\]\+?)/

function readPart(part: string): Token[] {
  if (part.startsWith('[x+')) {
    if (!/^\[x\+[\da-fA-F]{2}\]$/.test(part))
      throw new NameError(`"${part}" is no valid escape. Write two hex digits, as in [x+2E].`)
    return [literal(String.fromCharCode(Number.parseInt(part.slice(3, -1), 16)))]
  }
  const isRepeatable = part.endsWith('+')
  const { name, isDouble, isRest } = unwrap(isRepeatable ? part.slice(0, -1) : part)
  // What follows `=` names a parser. Vue Router's own names have only word characters.
  const kept = name.replace(/=.*/s, '').replace(/\W/g, '')
  if (!kept) throw new NameError(`"${part}" has no name that Vue Router can use. Use letters, digits and _.`)
  return [(isRest || isRepeatable ? catchAll : param)(kept, isDouble)]
}

/** One name can give several segments, since a dot outside brackets nests. */
function readName(name: string, nestsAtDots: boolean): Segment[] {
  const segments: Token[][] = [[]]
  for (const [index, part] of name.split(PART).entries()) {
    if (index % 2 === 1) {
      segments.at(-1)!.push(...readPart(part))
      continue
    }
    if (part.includes('[')) throw new NameError(`"${name}" has a bracket that is never closed. Close it.`)
    const [first = '', ...nested] = nestsAtDots ? part.split('.') : [part]
    segments.at(-1)!.push(literal(first))
    segments.push(...nested.map((text) => [literal(text)]))
  }
  return segments.map(joinLiterals).filter((segment) => segment.length > 0)
}

/** The file-based routing of Vue Router 5 and of unplugin-vue-router, by its `dotNesting` option. */
export const conventionWith = (nestsAtDots: boolean): Convention => ({
  name: 'vue-router',
  extensions: ['.vue'],
  read(file, extensions) {
    const stem = stemOf(file, extensions)
    if (stem === undefined || isHidden(file)) return undefined
    // `@` after the first character names a view.
    const names = stem.split('/').map((name) => name.replace(/^([^@]+)@.*/s, '$1'))
    if (names.at(-1) === '_parent') return undefined
    const segments = names
      .filter((name) => name !== 'index' && !/^\(.*\)$/s.test(name))
      .flatMap((name) => readName(name, nestsAtDots))
    return { segments, rank: (names.join('/') === stem ? 0 : 2) + (names.at(-1) === 'index' ? 0 : 1) }
  },
})

export const convention: Convention = conventionWith(true)
