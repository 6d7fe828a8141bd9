import type { LinkOptions } from '../../options/types.ts'

const ATTRIBUTES = ['href', 'to', 'action', 'formAction', 'formaction']

// A name without a dot also counts as a method, as in `res.redirect`. A `$` and calls along the way are passed over.
const FUNCTIONS = [
  'navigate',
  'navigateTo',
  'goto',
  'redirect',
  'permanentRedirect',
  'redirectDocument',
  ...['router', 'Router', 'useRouter', 'history'].flatMap((owner) => [`${owner}.push`, `${owner}.replace`]),
  'router.prefetch',
  'location.assign',
  'location.replace',
  'window.open',
]

/** The places where a string is a link. */
export interface Rules {
  attributes: ReadonlySet<string>
  functions: ReadonlySet<string>
}

export function rulesFrom({ attributes = [], functions = [] }: LinkOptions): Rules {
  return {
    attributes: new Set([...ATTRIBUTES, ...attributes]),
    functions: new Set([...FUNCTIONS, ...functions.map((name) => name.replace(/(^|\.)\$/g, '$1'))]),
  }
}
