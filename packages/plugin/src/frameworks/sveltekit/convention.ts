import type { Segment, Token } from '../../support/grammar.ts'
import { NameError, type Convention } from '../convention.ts'
import {
  BRACKETS,
  catchAll,
  isGroup,
  literal,
  param,
  readBrackets,
  rejectAdjacentParams,
  stemOf,
  unwrap,
} from '../segments.ts'

const MODULE_EXTENSIONS = ['.js', '.ts']
const ROLES = ['component', '+page', '+page.server', '+server']

/** The file's place in `ROLES`, or -1 if it serves no URL. */
function roleOf(name: string, extensions: readonly string[], moduleExtensions: readonly string[]): number {
  if (!name.startsWith('+') || /\.(?:test|spec|stories)\.|\.d\.ts$/.test(name)) return -1
  const module = stemOf(name, moduleExtensions)
  const component = module === undefined ? stemOf(name, extensions) : undefined
  if (component !== undefined && /^\+page(?:@.*)?$/.test(component)) return 0
  if (module !== undefined && ROLES.includes(module)) return ROLES.indexOf(module)
  const isKnown = /^\+(?:layout(?:@.*)?|error)$/.test(component ?? '') || /^\+layout(?:\.server)?$/.test(module ?? '')
  if (isKnown || (module ?? component) === undefined) return -1
  throw new NameError(
    'SvelteKit keeps names that start with + for +page, +layout, +error and +server. Rename the file.',
  )
}

function readPart(part: string): Token {
  if (/^\[[xu]\+/i.test(part)) {
    const code = /^\[(?:x\+([\da-f]{2})|u\+([\da-f]{4,5}|10[\da-f]{4}))\]$/.exec(part)
    if (!code) throw new NameError(`"${part}" is no valid escape. Write [x+3a] or [u+1f92a], in lower case.`)
    return literal(String.fromCodePoint(Number.parseInt(code[1] ?? code[2]!, 16)))
  }
  const { name, isDouble, isRest } = unwrap(part)
  if (isDouble && isRest) throw new NameError(`A rest param may already be empty. Write [...${name}].`)
  const withoutMatcher = /^([\w-]+)(?:=[\w-]+)?$/.exec(name)?.[1]
  if (!withoutMatcher) throw new NameError(`"${part}" is no valid param. Use letters, digits, _ and -.`)
  return isRest ? catchAll(withoutMatcher, true) : param(withoutMatcher, isDouble)
}

function readFolder(name: string): Segment {
  if (name.includes('#')) throw new NameError('SvelteKit does not allow # in a folder name. Write it as [x+23].')
  return rejectAdjacentParams(readBrackets(name, BRACKETS, readPart))
}

/** SvelteKit's `+page` and `+server` files. `extensions` are those of components. */
export const conventionFor = (moduleExtensions: readonly string[] = MODULE_EXTENSIONS): Convention => ({
  name: 'sveltekit',
  extensions: ['.svelte'],
  read(file, extensions) {
    const folders = file.split('/')
    const rank = roleOf(folders.pop()!, extensions, moduleExtensions)
    if (rank < 0) return undefined
    if (/\[\.\.\.[\w-]+\]\/\[\[/.test(file)) {
      throw new NameError('An optional param cannot follow a rest param. Make it required, or drop it.')
    }
    const names = folders.filter((name) => !isGroup(name))
    // Matchers do not change the pattern, but they do keep two routes of one shape apart.
    const matchers = names.join('/').replace(/[^=[\]]*(=[\w-]+)?\]/g, '$1]')
    return { segments: names.map(readFolder), rank, slot: `${rank} ${matchers}` }
  },
})

export const convention: Convention = conventionFor()
