import { isWeak, LINK_NAME } from '../find/link-slots.ts'
import { isHandler, keyOfSegment } from '../answers/destinations.ts'
import type { Answer } from '../answers/answer.ts'
import type { Link, LinkUrl } from '../link.ts'

/** The values that share a name, a file or a first segment. */
interface Group {
  routes: Set<string>
  links: number
  /** What the dead ones have up to where they fail, so that all links to one removed route count once. */
  stems: Set<string>
}

/** A group that a value belongs to, and what that group must show before the value counts as a link. */
interface Test {
  key: string
  /** Distinct routes. */
  routes: number
  /** Living links for each dead missing. */
  ratio: number
}

const ORIGIN_NAME = /origin$|(?:app|site|base|server|web|public|frontend|nextauth)_?(?:url|host|domain)(?:\(\))?$/i
/** Names that hardly ever hold anything but a link. */
const PLAIN_LINK_NAME = /(?:href|redirect(?:_?(?:to|url|path))?|(?:back|return|link|cancel|navigate)_?(?:to|url))$/i
const CONTENT_FOLDER = /(?:^|\/)(?:src|app|content|_?posts|blog|pages|routes|data)\//
/** Many links to the same few routes may be chance, so they count only so far. */
const LINKS_PER_ROUTE = 4
const FEW_ROUTES = 3

const lastWord = (name: string): string => /(?:[A-Z]?[a-z]+|[A-Z]+)(?=[^a-zA-Z]*$)/.exec(name)?.[0].toLowerCase() ?? ''

/** From the narrowest to the widest. With no `routes` needed, a value is a link unless its group speaks against that. */
function testsFor(
  { kind, name, strength, source }: Link,
  file: string,
  { start, prefix = '', mayBeBare }: LinkUrl,
  answer: Answer,
): Test[] {
  const { isAnchored, mayBeHandled, segments } = answer
  const first = segments[0] ? keyOfSegment(segments[0]) : ''
  if (start === 'prefix') {
    const key = `after ${prefix}`
    if (mayBeBare) return [{ key, routes: 1, ratio: 2 }]
    const isOwn = ORIGIN_NAME.test(prefix) && !/api/i.test(prefix) && (isAnchored || strength !== 'client')
    return isOwn ? [{ key, routes: 3, ratio: isAnchored ? 4 : 8 }] : []
  }
  if (/\.mdx?$/.test(file))
    return [
      {
        key: `markdown ${file.split('/').slice(0, -1).slice(0, 2).join('/')}`,
        routes: CONTENT_FOLDER.test(file) ? 0 : 2,
        ratio: 2,
      },
    ]
  if (strength === 'request' && start === 'base') return [{ key: 'request after base', routes: 0, ratio: 1 }]
  if (strength === 'request') return mayBeHandled ? [{ key: `request ${first}`, routes: 0, ratio: 1 }] : []
  if (strength === 'client') return mayBeHandled ? [{ key: `client ${first}`, routes: 2, ratio: 3 }] : []
  if (strength !== 'possible') return []
  const isLinkName = LINK_NAME.test(name) || start === 'origin'
  // What follows the app's base says nothing about a path without it.
  const holder =
    start === 'origin' ? 'origin' : name.split('.').slice(-2).join('.') + (start === 'base' ? ' after base' : '')
  const routes = isLinkName ? 1 : 2
  const tests = [
    { key: `name ${holder} in ${source.path}`, routes, ratio: 2 },
    { key: `name ${holder}`, routes, ratio: isLinkName || isAnchored ? 2 : 3 },
    { key: `${kind} in ${source.path}`, routes: isAnchored ? 2 : 3, ratio: 3 },
    {
      key: `word ${kind === 'argument' ? '()' : ''}${lastWord(name)}`,
      routes: isLinkName || isAnchored ? 2 : Infinity,
      ratio: 3,
    },
    // A component is seldom given a path of another server, as an object or a function often is.
    ...(kind === 'attribute' ? [{ key: `prop ${lastWord(name)}`, routes: 2, ratio: 3 }] : []),
  ]
  if ((kind === 'argument' ? /redirect/i : PLAIN_LINK_NAME).test(name))
    return [{ key: `name ${holder}`, routes: 0, ratio: 1 }, ...tests.slice(2)]
  return holder ? tests : tests.slice(2, 3)
}

/** What one value has to do with learning. */
export interface Lesson {
  /** The groups that it is evidence for. */
  keys: readonly string[]
  /** Those that decide whether it is a link. */
  tests: readonly Test[]
}

const stopsShort = ({ depth, segments }: Answer): boolean => depth >= segments.length

export function lessonOf(use: Link, file: string, reading: LinkUrl, answer: Answer): Lesson {
  // A placeholder, as in `/tasks/{id}`, marks the pattern of an API, which speaks only against its name.
  if (isWeak(use.strength) && answer.by !== 'nothing' && /\/\{\w/.test(reading.url)) return { keys: [], tests: [] }
  const tests = testsFor(use, file, reading, answer)
  const keys = tests.map(({ key }) => key)
  if (answer.isAnchored && reading.start !== 'prefix') {
    const first = keyOfSegment(answer.segments[0]!)
    keys.push(`below ${first}`)
    if (use.strength === 'request') keys.push(`client ${first}`)
    if (use.strength === 'possible' && !stopsShort(answer) && !/\.mdx?$/.test(file))
      tests.push({ key: `below ${first}`, routes: 2, ratio: 4 })
  }
  return { keys, tests }
}

/** Learns from an app which names hold its links: those whose other values are its routes. */
export class Learner {
  readonly #groups = new Map<string, Group>()

  add({ keys }: Lesson, answer: Answer): void {
    const { by, route } = answer
    for (const key of keys) {
      let group = this.#groups.get(key)
      if (!group) this.#groups.set(key, (group = { routes: new Set(), links: 0, stems: new Set() }))
      if (by === 'nothing' && !stopsShort(answer)) group.stems.add(answer.missing!)
      // An API's paths often mirror the pages, which shows nothing about where its client sends them.
      if (!route || !answer.isSpelledOut || (key.startsWith('client ') && !isHandler(route))) continue
      group.routes.add(route.pattern)
      group.links++
    }
  }

  /** The narrowest group with enough to say decides. A value is never evidence against itself. */
  isLink({ tests }: Lesson, { missing = '' }: Answer): boolean {
    for (const test of tests) {
      const { routes, links, stems } = this.#groups.get(test.key)!
      const support = routes.size > FEW_ROUTES ? links : Math.min(links, routes.size * LINKS_PER_ROUTE)
      const against = stems.size - Number(stems.has(missing))
      if (test.routes === 0) return against < 4 || support >= against * test.ratio
      if (routes.size >= test.routes && support >= against * test.ratio) return true
      if (against >= 2 && against > support) return false
    }
    return false
  }
}
