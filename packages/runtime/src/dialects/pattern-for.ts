import { normalizePattern, parsePattern } from '../pattern.ts'
import type { WritePattern } from './dialect.ts'
import { express } from './express.ts'
import { reactRouter } from './react-router.ts'
import { urlPattern } from './url-pattern.ts'
import { vueRouter } from './vue-router.ts'

/** A router's pattern syntax. `express` is version 5, and `url-pattern` is the web's `URLPattern`. */
export type Dialect = 'react-router' | 'vue-router' | 'express' | 'url-pattern'

const WRITERS: Record<Dialect, WritePattern> = {
  'react-router': reactRouter,
  'vue-router': vueRouter,
  express,
  'url-pattern': urlPattern,
}

/**
 * A path's pattern in the syntax of a router, without the base.
 *
 * @example
 * patternFor(path('/:lang?/docs/*page'), 'express') // '{/:lang}/docs/*page'
 *
 * @throws If that router cannot express the pattern.
 */
export function patternFor(path: { readonly pattern: string } | string, dialect: Dialect): string {
  const pattern = normalizePattern(typeof path === 'string' ? path : path.pattern)
  if (!Object.hasOwn(WRITERS, dialect)) {
    throw Error(`Unknown dialect "${dialect}". Use one of: ${Object.keys(WRITERS).join(', ')}.`)
  }
  return WRITERS[dialect](parsePattern(pattern), (form) => {
    throw Error(`${dialect} cannot express ${form}, in ${pattern}. Change the route, or route it with match().`)
  })
}
