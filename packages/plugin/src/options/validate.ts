import { CONVENTIONS } from '../frameworks/index.ts'
import { normalizePattern, parsePattern } from '../support/grammar.ts'
import { isUsableName } from '../table/words.ts'
import {
  isRecord,
  isText,
  listOf,
  must,
  objectWith,
  oneOf,
  oneOrListOf,
  recordOf,
  refuse,
  type Check,
} from './checks.ts'
import type { LinkOptions, Options, RoutesFolder } from './types.ts'

const text = must('a text that is not empty', isText)
const flag = must('true or false', (value) => typeof value === 'boolean')

const pattern: Check = (value, option) => {
  try {
    parsePattern(normalizePattern(value as string))
    if (!(value as string).includes('#')) return
  } catch {
    // The message below says more than the runtime has room for.
  }
  const hint = ' A pattern starts with /, has no query or hash, and writes a literal : ? \\ after a backslash.'
  refuse(option, value, 'a pattern such as "/user/:id"', hint)
}

const exportName: Check = (value, option) => {
  if (typeof value === 'string' && isUsableName(value)) return
  const hint = ' Use letters, digits and _, and not default, then or the name of a generated type.'
  refuse(option, value, 'a name such as "userProfile"', hint)
}

const convention: Check = (value, option) => {
  if (typeof value !== 'function') oneOf(Object.keys(CONVENTIONS), 'or a function')(value, option)
}

const folder: Check = (value, option) => {
  if (!isRecord(value)) return must('a folder, or { dir, prefix, convention }', isText)(value, option)
  objectWith({ dir: text, prefix: pattern, convention } satisfies Record<keyof RoutesFolder, Check>)(value, option)
  text(value.dir, `${option}.dir`)
}

function flagOr(expected: string, valid: RegExp): Check {
  return must(
    `${expected}, true or false`,
    (value) => typeof value === 'boolean' || (typeof value === 'string' && valid.test(value)),
  )
}

const BASE =
  /^(?:https?:\/\/(?:[\w.-]+|\[[\da-f:]+\])(?::\d{1,5})?)?(?:\/(?![/\\])(?:[^?#%\\]|%[\da-f]{2})*)?(?:#\/?)?$/i

/** The check of each option, by its name. */
export const OPTION_CHECKS: Record<keyof Options, Check> = {
  dir: (value, option) => {
    if (Array.isArray(value) && value.length === 0) refuse(option, value, 'at least one folder')
    oneOrListOf(folder)(value, option)
  },
  convention,
  extensions: listOf(
    must('an extension such as "tsx"', (value) => isText(value) && /^\.?[\w-]+(?:\.[\w-]+)*$/.test(value)),
  ),
  ignore: oneOrListOf(text),
  router: oneOrListOf(text),
  routes: recordOf('{ login: "/login" }', exportName, pattern),
  names: recordOf('{ "/user/:id": "profile" }', pattern, exportName),
  dts: flagOr('a path that ends in .d.ts', /\.d\.[cm]?ts$/),
  module: flagOr('a path that ends in .ts, but not in .d.ts', /(?<!\.d)\.[cm]?ts$/),
  base: flagOr('a path such as "/app", an origin, "#"', BASE),
  trailingSlash: flag,
  numbers: flag,
  literalUrls: flag,
  inline: flag,
  dataTypes: flag,
  deadLinks: oneOf([false, 'warn', 'error']),
  links: objectWith({
    attributes: listOf(text),
    functions: listOf(text),
    ignore: listOf(must('a path such as "/api", or a RegExp', (value) => isText(value) || value instanceof RegExp)),
    exclude: listOf(text),
    include: listOf(text),
    tests: flag,
    notFound: listOf(pattern),
    prefixes: listOf(pattern),
    complete: flag,
    content: recordOf('{ "/docs": "content/docs" }', pattern, text),
    keepUrls: flag,
  } satisfies Record<keyof LinkOptions, Check>),
}

/** @throws A `UsageError` that names the first unknown option or wrong value. */
export function validateOptions(options: unknown): asserts options is Options {
  objectWith(OPTION_CHECKS)(options, '')
}
