import type { Segment } from '../../support/grammar.ts'
import { memoize } from '../../support/memoize.ts'
import type { Convention } from '../convention.ts'
import {
  BRACKETS,
  catchAll,
  isGroup,
  isPrivate,
  param,
  readBrackets,
  rejectAdjacentParams,
  stemOf,
  unwrap,
  withoutIndex,
} from '../segments.ts'

const TOOLING_FILE = /\.(?:test|spec|stories|story|test-d)\.[^./]+$|\.d\.(?:[^./]+\.)?[cm]?ts$/
const SIGIL_AND_NAME = /^.([\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*)/u

/** The segment of a name, which many files share; `null` for a group. */
const readName = memoize((name: string): Segment | null => {
  if (isGroup(name)) return null
  // `$id` is for Windows, which forbids the colon.
  const bracketed = /^[:$]/.test(name) ? name.replace(SIGIL_AND_NAME, '[$1]') : name
  const tokens = readBrackets(bracketed, BRACKETS, (part) => {
    const { name: paramName, isDouble, isRest } = unwrap(part)
    return (isRest ? catchAll : param)(paramName, isDouble)
  })
  return rejectAdjacentParams(tokens)
}, new Map())

/** The plugin's own convention, for apps whose router has none. */
export const files: Convention = {
  name: 'files',
  extensions: ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.vue', '.svelte', '.md', '.mdx'],
  strict: true,
  read(file, extensions) {
    const stem = stemOf(file, extensions)
    if (stem === undefined || isPrivate(file) || TOOLING_FILE.test(file)) return undefined
    const segments = withoutIndex(stem.split('/')).map(readName)
    return {
      segments: segments.includes(null) ? segments.filter((segment) => segment !== null) : (segments as Segment[]),
      slot: 'page',
    }
  },
}
