import type { LinkRules, PathFunction } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import type { Place } from '../../source/evaluate/index.ts'
import { child, nameOf } from '../../source/syntax.ts'
import { dottedName, type Slot } from './slots.ts'

/**
 * How sure it is that a slot holds one of the app's links. `likely` is, unless its value is only part of a longer one.
 * A `request` is if the app serves that prefix, and a `possible` one if the app's other values under that name are.
 */
export type Strength = 'sure' | 'likely' | 'request' | 'possible'

const ATTRIBUTES = ['href', 'to', 'action', 'formAction', 'formaction']

// A name also counts as a method, as in `res.redirect`. A `$` and calls along the way are passed over.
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

const REQUEST =
  /^(?:(?:window|globalThis|event)\.)?(?:fetch|ofetch|useFetch|useLazyFetch|useSWR|EventSource|navigator\.sendBeacon|(?:axios|ky)(?:\.(?:get|post|put|patch|delete))?)$|[fF]etcher\.load$/
const LOCATION = /\.href$|^(?:window|document)\.location$|location\.pathname$/

/** Functions that compare, cut or name text, or declare a route. */
const NO_LINK =
  /(?:^|\.)(?:startsWith|endsWith|includes|indexOf|replace|replaceAll|split|match|test|has|join|require|log|create\w*Route|getRouteApi)$/

/** What holds the id of a route, or the start of some URLs. */
const NO_LINK_NAME = /^(?:from|id|key|source|routeId|fullPath)$|(?:prefix|pattern|matcher|dir|folder|scope)$/i

/** Names that say that they hold a link. That lowers the bar for learning, and makes a value worth following. */
export const LINK_NAME: RegExp =
  /(?:^to|[a-z]To|_TO|href|Href|HREF|link|Link|LINK)$|redirect|Redirect|REDIRECT|[nN]avigat|^Location$/

const anyOf = (names: Iterable<string>): string => [...names].map((name) => name.replace(/[^\w]/g, '\\$&')).join('|')

/** The places where a string is a link. */
export class Rules {
  readonly frameworks: readonly LinkRules[]
  /** Finds the names of those places in a text. */
  readonly sinkWords: RegExp
  readonly #attributes: ReadonlySet<string>
  readonly #functions: RegExp
  readonly #pathFunctions: readonly PathFunction[]

  constructor({ links: { attributes = [], functions = [] }, frameworks }: Settings) {
    this.frameworks = frameworks.map(({ links }) => links)
    this.#pathFunctions = this.frameworks.flatMap(({ pathFunctions = [] }) => pathFunctions)
    // A Vue template may spell `backTo` as `back-to`.
    const camelCased = attributes.map((name) => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()))
    this.#attributes = new Set([...ATTRIBUTES, ...attributes, ...camelCased])
    const callees = [...FUNCTIONS, ...functions.map((name) => name.replace(/(^|\.)\$/g, '$1'))]
    this.#functions = new RegExp(`(?:^|\\.)(?:${anyOf(callees)})$`)
    const calls = anyOf(callees).replaceAll('\\.', '(?:\\(\\))?[?!]?\\.\\$?')
    const names = anyOf(this.#attributes)
    this.sinkWords = new RegExp(
      [
        `\\b(?:${names})(?==(?!["'](?:https?:|mailto:|#))|\\})`,
        `(?<=\\s:)(?:${names})\\b`,
        `\\b(?:href|to)(?=: (?!string\\b)|,)`,
        `\\b(?:${calls})(?=\\()`,
        `(?:[fF]etch|[fF]etcher\\.load)(?=[(<])`,
        `\\.(?:href|location)(?= = )`,
      ].join('|'),
      'g',
    )
  }

  /** The framework's function that a call is to, under whichever name it was imported. */
  pathFunctionOf({ node, scope }: Place): PathFunction | undefined {
    if (node.type !== 'CallExpression' || this.#pathFunctions.length === 0) return undefined
    const callee = child(node, 'callee')
    const imported = scope.lookup(nameOf(callee) ?? '')?.imported
    return this.#pathFunctions.find(({ name, from }) =>
      from ? imported?.from === from && imported.name === name : dottedName(callee) === name,
    )
  }

  /** `undefined` if it holds no link, whatever its value looks like. */
  strengthOf({ kind, name, owner, index }: Slot): Strength | undefined {
    if (kind === 'attribute' && this.#attributes.has(name))
      return nameOf(child(owner, 'name')) === 'base' ? undefined : 'sure'
    if (kind === 'key' && this.#attributes.has(name)) return 'likely'
    if (kind === 'assignment' && LOCATION.test(name)) return 'sure'
    if (kind !== 'argument') return NO_LINK_NAME.test(name) ? undefined : 'possible'
    if (this.#functions.test(name)) {
      // SvelteKit's and Express's `redirect` take a status first.
      const hasStatus =
        name.endsWith('redirect') && typeof (owner.arguments as { value?: unknown }[])[0]!.value === 'number'
      return index === Number(hasStatus) ? 'sure' : 'possible'
    }
    if (index === 0 && REQUEST.test(name)) return 'request'
    return NO_LINK.test(name) ? undefined : 'possible'
  }
}
