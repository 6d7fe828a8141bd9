import { messageOf } from '../support/errors.ts'
import { normalizePattern, parsePattern } from '../support/grammar.ts'
import { NameError, type Convention } from './convention.ts'
import { files } from './files/convention.ts'
import { stemOf } from './segments.ts'

/**
 * A convention of your own. It gets a file's path below the routes folder, with forward slashes and its extension, and
 * returns the pattern, as a string or as its segments. `null` or `undefined` means that the file is no route.
 */
export type ConventionFunction = (file: string) => string | readonly string[] | null | undefined

function patternFrom(result: unknown): string | undefined {
  if (result === null || result === undefined) return undefined
  if (typeof result === 'string') return normalizePattern(result)
  if (Array.isArray(result) && result.every((segment) => typeof segment === 'string')) return `/${result.join('/')}`
  throw Error('Return a pattern such as "/user/:id", a list of segments, or null')
}

export function customConvention(toPattern: ConventionFunction): Convention {
  return {
    name: 'custom',
    extensions: files.extensions,
    strict: true,
    read(file, extensions) {
      if (stemOf(file, extensions) === undefined) return undefined
      try {
        const pattern = patternFrom(toPattern(file))
        return pattern === undefined ? undefined : { segments: parsePattern(pattern), slot: 'page' }
      } catch (error) {
        throw new NameError(`The convention function failed on this file: ${messageOf(error)}`)
      }
    },
  }
}
