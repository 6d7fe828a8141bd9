import type { LinkRules, PathFunction, RootedKey } from '../../frameworks/link-rules.ts'
import type { Settings } from '../../options/settings.ts'
import type { Place } from '../../source/evaluate/index.ts'
import { child, children, nameOf } from '../../source/syntax.ts'
import { camelCase } from '../../support/casing.ts'
import { escapeRegExp } from '../../support/escape-regexp.ts'
import type { Strength } from '../link.ts'
import { PATH_START } from './candidates.ts'
import { originalName } from './original-name.ts'
import { dottedName, keyOf, type Slot } from './slots.ts'
import { OWN_ROOT, type Part } from './urls.ts'

/** Whether a slot is not known to hold links, so that it takes evidence from the app's other links. */
export const isWeak = (strength: Strength): boolean => strength === 'client' || strength === 'possible'

const ATTRIBUTES = ['href', 'to', 'action', 'formAction', 'formaction']

// Each also matches as a method, as in `res.redirect`. `this.$router.push` counts as `router.push`.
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

const LOCATION_KEY = /^(?:name|params|query|hash|replace|force|state)$/
const LOCATION_DETAIL = /^(?:params|query)$/
const NAME_OF_LOCATION = /\bname(?=: *['"][^'"\n]*['"],\s*(?:params|query)\b)/g
const HASH_PATH_START = /["'`}]\/?#!?\//g

/** Functions that compare, cut or name text, or declare a route. */
const NO_LINK =
  /(?:^|\.)(?:startsWith|endsWith|includes|indexOf|replace|replaceAll|split|match|test|has|join|require|log|create\w*Route|getRouteApi)$/

/** What holds the id of a route, or the start of some URLs. */
const NO_LINK_NAME = /^(?:from|id|key|source|routeId|fullPath)$|(?:prefix|pattern|matcher|dir|folder|scope)$/i

/** Names such as `backTo` or `helpLink`. Their values are followed, and need less evidence to count as links. */
export const LINK_NAME: RegExp =
  /(?:^to|[a-z]To|_TO|href|Href|HREF|link|Link|LINK)$|redirect|Redirect|REDIRECT|[nN]avigat|^Location$/

const anyOf = (names: Iterable<string>): string => [...names].map(escapeRegExp).join('|')

/** The places where a string is a link. */
export class LinkSlots {
  readonly frameworks: readonly LinkRules[]
  /** Finds the names of slots that surely hold links, such as `href=` and `navigate(`, in a file's text. */
  readonly sureWords: RegExp
  /** Finds those, and also keys such as `href:` and requests such as `fetch(`. */
  readonly sinkWords: RegExp
  readonly #attributes: ReadonlySet<string>
  readonly #functions: RegExp
  readonly #pathFunctions: readonly PathFunction[]
  readonly #isHashRouted: boolean
  readonly #hasNamedRoutes: boolean
  readonly #rootedKeys: readonly RootedKey[]

  constructor({ links: { attributes = [], functions = [] }, frameworks, isHashRouted }: Settings) {
    this.frameworks = frameworks.map(({ links }) => links)
    this.#isHashRouted = isHashRouted
    this.#hasNamedRoutes = this.frameworks.some(({ hasNamedRoutes }) => hasNamedRoutes)
    this.#rootedKeys = this.frameworks.flatMap(({ rootedKey }) => rootedKey ?? [])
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
      `${sure}|\\b(?:href|to)(?=[:,]| \\})|\\blink(?==\\{)|athname\\.startsWith(?=\\()|(?:etch(?:er\\.load)?|useSWR|EventSource)(?=[(<])`,
      'g',
    )
  }

  /** What finds the places in a file where a path or a route's name may be written. */
  pathStartsIn(text: string): RegExp[] {
    return [
      PATH_START,
      ...(this.#isHashRouted ? [HASH_PATH_START] : []),
      ...(this.#hasNamedRoutes ? [NAME_OF_LOCATION] : []),
      ...this.#rootedKeys.filter(({ from }) => text.includes(from)).map(({ key }) => new RegExp(`\\b${key}(?=:)`, 'g')),
    ]
  }

  /** Marks a text that starts at the app's root though it has no first slash, as `#/cart` does under a hash router. */
  rooted(parts: readonly Part[], slot: Slot): readonly Part[] {
    const at = this.#isHashRouted && parts[0]?.kind === 'hole' ? 1 : 0
    const first = parts[at]
    if (first?.kind !== 'piece') return parts
    const hash = this.#isHashRouted ? /^\/?#!?(?=\/)/.exec(first.text)?.[0] : undefined
    const isBare = hash === undefined && at === 0 && this.#isRootedKey(slot) && /^[\w-]+(?:\/|$)/.test(first.text)
    if (hash === undefined && !isBare) return parts
    const text = isBare ? `/${first.text}` : first.text.slice(hash!.length)
    return [{ ...first, text: OWN_ROOT }, { ...first, text }, ...parts.slice(at + 1)]
  }

  /** Whether a slot is the `name` of an object such as `{ name: 'cart', params }`, wherever that stands. */
  isRouteLocation({ kind, name, owner }: Slot): boolean {
    if (!this.#hasNamedRoutes || kind !== 'key' || name !== 'name') return false
    const keys = children(owner, 'properties').map(keyOf)
    return keys.some((key) => LOCATION_DETAIL.test(key)) && keys.every((key) => LOCATION_KEY.test(key))
  }

  #isRootedKey({ kind, name, scope }: Slot): boolean {
    return (
      kind === 'key' &&
      this.#rootedKeys.some(({ key, from }) => key === name && scope.module.source.text.includes(from))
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
  strengthOf(slot: Slot): Strength | undefined {
    const { kind, name, owner, index, scope } = slot
    if (kind === 'comparison' || kind === 'html') return 'possible'
    if (kind === 'attribute' && this.#attributes.has(name))
      return nameOf(child(owner, 'name')) === 'base' ? undefined : 'sure'
    if (kind === 'key') {
      const keys = children(owner, 'properties').map(keyOf)
      if (this.#attributes.has(name) || this.frameworks.some(({ isLinkKey }) => isLinkKey?.(name, keys)))
        return 'likely'
      const isLocation =
        this.#hasNamedRoutes &&
        name === 'path' &&
        keys.includes('query') &&
        keys.every((key) => key === 'path' || LOCATION_KEY.test(key))
      if (isLocation || this.#isRootedKey(slot)) return 'likely'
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
