import type { LinkRules, PathFunction } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import type { Place } from '../../source/evaluate/index.ts'
import { child, children, nameOf } from '../../source/syntax.ts'
import { camelCase } from '../../support/casing.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import type { Strength } from '../link.ts'
import { originalName } from './original-name.ts'
import { dottedName, keyOf, type Slot } from './slots.ts'

/** Whether only the app's other values can tell. */
export const isWeak = (strength: Strength): boolean => strength === 'client' || strength === 'possible'

const ATTRIBUTES = ['href', 'to', 'action', 'formAction', 'formaction']

// A name also counts as a method, as in `res.redirect`. A `$` and calls along the way are passed over.
const FUNCTIONS = [
  'navigate',
  'useNavigate',
  'navigateTo',
  'goto',
  'redirect',
  'permanentRedirect',
  'redirectDocument',
  ...['router', 'Router', 'useRouter', 'history', 'useHistory'].flatMap((owner) => [
    `${owner}.push`,
    `${owner}.replace`,
  ]),
  'router.prefetch',
  'useRouter.prefetch',
  'location.assign',
  'location.replace',
  'window.open',
]

const REQUEST =
  /^(?:(?:window|globalThis|event)\.)?(?:fetch|ofetch|useFetch|useLazyFetch|useSWR|EventSource|navigator\.sendBeacon|(?:axios|ky)(?:\.(?:get|post|put|patch|delete))?)$|[fF]etcher\.load$/
const CLIENT_NAME =
  /(?:^|\.)(?:get|post|put|patch|del|delete|head|request|http)$|(?:\bapi|Api|API)(?![a-z])|[eE]ndpoint|ENDPOINT|[fF]etch|use\w*(?:Query|Mutation)/
const REQUEST_KEY = /^(?:method|headers|body)$/
const LOCATION = /\.href$|^(?:window|document)\.location$|location\.pathname$/

/** Functions that compare, cut or name text, or declare a route. */
const NO_LINK =
  /(?:^|\.)(?:startsWith|endsWith|includes|indexOf|replace|replaceAll|split|match|test|has|join|require|log|create\w*Route|getRouteApi)$/

/** What holds the id of a route, or the start of some URLs. */
const NO_LINK_NAME = /^(?:from|id|key|source|routeId|fullPath)$|(?:prefix|pattern|matcher|dir|folder|scope)$/i

/** Names that say that they hold a link. That lowers the bar for learning, and makes a value worth following. */
export const LINK_NAME: RegExp =
  /(?:^to|[a-z]To|_TO|href|Href|HREF|link|Link|LINK)$|redirect|Redirect|REDIRECT|[nN]avigat|^Location$/

const anyOf = (names: Iterable<string>): string => [...names].map(escapeRegExp).join('|')

/** The places where a string is a link. */
export class LinkSlots {
  readonly frameworks: readonly LinkRules[]
  /** Finds the names of the sure places in a text; and those of keys and requests too. */
  readonly sureWords: RegExp
  readonly sinkWords: RegExp
  readonly #attributes: ReadonlySet<string>
  readonly #functions: RegExp
  readonly #pathFunctions: readonly PathFunction[]

  constructor({ links: { attributes = [], functions = [] }, frameworks }: Settings) {
    this.frameworks = frameworks.map(({ links }) => links)
    this.#pathFunctions = this.frameworks.flatMap(({ pathFunctions = [] }) => pathFunctions)
    // A Vue template may spell `backTo` as `back-to`.
    this.#attributes = new Set([...ATTRIBUTES, ...attributes, ...attributes.map(camelCase)])
    const callees = [...FUNCTIONS, ...functions.map((name) => name.replace(/(^|\.)\$/g, '$1'))]
    this.#functions = new RegExp(`(?:^|\\.)(?:${anyOf(callees)})$`)
    const calls = anyOf(callees).replaceAll('\\.', '(?:\\(\\))?[?!]?\\.\\$?')
    const names = anyOf(this.#attributes)
    const sure = [
      `\\b(?:(?:${names})(?==(?!["'](?:https?:|mailto:|#))|: (?:\\{\\s*name|["']/))|(?:${calls})(?=\\())`,
      `\\{(?:${names})(?=\\})| :(?:${names})\\b|\\.(?:href|location)(?= = )`,
    ].join('|')
    this.sureWords = new RegExp(sure, 'g')
    this.sinkWords = new RegExp(
      `${sure}|\\b(?:href|to)(?=[:,]| \\})|(?:etch(?:er\\.load)?|useSWR|EventSource)(?=[(<])`,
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
  strengthOf({ kind, name, owner, index, scope }: Slot): Strength | undefined {
    if (kind === 'attribute' && this.#attributes.has(name))
      return nameOf(child(owner, 'name')) === 'base' ? undefined : 'sure'
    if (kind === 'key') {
      const keys = children(owner, 'properties').map(keyOf)
      if (this.#attributes.has(name) || this.frameworks.some(({ isLinkKey }) => isLinkKey?.(name, keys)))
        return 'likely'
      // In a JSON Patch, it points into a document.
      if (name === 'path' && keys.includes('op')) return undefined
      if (keys.some((key) => REQUEST_KEY.test(key))) return NO_LINK_NAME.test(name) ? undefined : 'client'
    }
    if (kind === 'assignment' && LOCATION.test(name)) return 'sure'
    const weak = CLIENT_NAME.test(name) ? 'client' : 'possible'
    if (kind !== 'argument') return NO_LINK_NAME.test(name) ? undefined : weak
    const callee = this.#functions.test(name) ? name : originalName(name, scope)
    if (this.#functions.test(callee)) {
      // SvelteKit's and Express's `redirect` take a status first.
      const hasStatus =
        callee.endsWith('redirect') && typeof (owner.arguments as { value?: unknown }[])[0]!.value === 'number'
      return index === Number(hasStatus) ? 'sure' : 'possible'
    }
    if (index === 0 && REQUEST.test(name)) return 'request'
    return NO_LINK.test(name) ? undefined : weak
  }
}
