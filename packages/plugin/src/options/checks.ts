import { UsageError } from '../support/errors.ts'
import { didYouMean } from '../support/nearest.ts'

/** Throws a `UsageError` that names the option, if its value is wrong. */
export type Check = (value: unknown, option: string) => void

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  return Array.isArray(value) ? 'a list' : 'an object'
}

export function refuse(option: string, value: unknown, expected: string, hint = ''): never {
  throw new UsageError(`The option \`${option}\` must be ${expected}, but is ${show(value)}.${hint}`)
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

export function must(expected: string, test: (value: unknown) => boolean): Check {
  return (value, option) => {
    if (!test(value)) refuse(option, value, expected)
  }
}

export function oneOf(choices: readonly (string | boolean)[], otherwise?: string): Check {
  const expected = [...choices.map(show), ...(otherwise ? [otherwise] : [])].join(', ')
  return (value, option) => {
    if (choices.includes(value as string)) return
    const words = choices.filter((choice) => typeof choice === 'string')
    refuse(option, value, `one of ${expected}`, typeof value === 'string' ? didYouMean(value, words) : '')
  }
}

export function listOf(check: Check): Check {
  return (value, option) => {
    if (!Array.isArray(value)) refuse(option, value, 'a list')
    value.forEach((item, index) => check(item, `${option}[${index}]`))
  }
}

export function oneOrListOf(check: Check): Check {
  return (value, option) => (Array.isArray(value) ? listOf(check) : check)(value, option)
}

export function recordOf(example: string, checkKey: Check, checkValue: Check): Check {
  return (value, option) => {
    if (!isRecord(value)) refuse(option, value, `an object such as ${example}`)
    for (const [key, item] of Object.entries(value)) {
      checkKey(key, option)
      checkValue(item, `${option}[${show(key)}]`)
    }
  }
}

/** An object with known keys, each of which may be left out. */
export function objectWith(checks: Readonly<Record<string, Check>>): Check {
  return (value, option) => {
    if (!isRecord(value)) refuse(option || 'typedPaths(…)', value, 'an object')
    for (const [key, item] of Object.entries(value)) {
      const name = option ? `${option}.${key}` : key
      if (!Object.hasOwn(checks, key))
        throw new UsageError(`Unknown option \`${name}\`.${didYouMean(key, Object.keys(checks))}`)
      if (item !== undefined) checks[key]!(item, name)
    }
  }
}
