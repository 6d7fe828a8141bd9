import { children } from '../../source/syntax.ts'
import type { Answer } from '../answers/answer.ts'
import { isHandler, keyOfSegment } from '../answers/destinations.ts'
import { keyOf } from '../find/slots.ts'
import type { Link } from '../link.ts'
import type { Evidence, OwnFacts } from '../rules/rule.ts'
import type { Candidate } from './candidate.ts'

type Groups = Candidate['groups']

const LOCAL_VARIABLE = /^(?:this\.)?[a-z]\w*$/
/** An API's own pattern, as in `/tasks/{id}`, fits a page's param only by chance. */
const PLACEHOLDER = /\/\{\w/

const lastWord = (name: string): string => /(?:[A-Z]?[a-z]+|[A-Z]+)(?=[^a-zA-Z]*$)/.exec(name)?.[0].toLowerCase() ?? ''

function groupsOfName({ owner }: Link, { kind, name, start }: OwnFacts, file: string): Groups {
  // What follows the app's origin says nothing about a path without it.
  const holder = start === 'origin' ? 'origin' : name.split('.').slice(-2).join('.')
  const groups: Groups = { kindInFile: `${kind} in ${file}` }
  if (!holder) return groups
  groups.nameInFile = `${holder} in ${file}`
  groups.name = `${kind === 'argument' ? '()' : ''}${holder}`
  groups.lastWord = `${kind === 'argument' || kind === 'attribute' ? kind : ''} ${lastWord(name)}`
  const keys = kind === 'key' ? children(owner, 'properties').map(keyOf) : []
  if (keys.length > 1) groups.shape = `${name} of ${keys.sort().join()}`
  return groups
}

/** The keys of a candidate's groups, such as "the same prop in this file". Living links in a group vouch for it. */
export function groupsOf(link: Link, facts: OwnFacts, { segments, isAnchored }: Answer, file: string): Groups {
  const { start, prefix, strength, path } = facts
  if (PLACEHOLDER.test(path) || link.kind === 'comparison') return {}
  const requests = strength === 'request' || strength === 'client' || /api/i.test(prefix) ? { requests: '' } : undefined
  if (start === 'prefix') return { ...requests, prefix: LOCAL_VARIABLE.test(prefix) ? `${prefix} in ${file}` : prefix }
  const section = isAnchored && segments[0] ? { section: keyOfSegment(segments[0]) } : undefined
  if (facts.file === 'notes' || facts.file === 'content')
    return { ...section, folder: file.split('/').slice(0, -1).slice(0, 2).join('/') }
  if (requests) return { ...requests, requestsInSection: `${section?.section} by ${facts.name || file}` }
  return strength === 'possible' ? { ...section, ...groupsOfName(link, facts, file) } : { ...section }
}

/** Counts the routes that each group of living links leads to. */
export class EvidenceTable {
  readonly #routes = new Map<string, Set<string>>()

  constructor(candidates: readonly Candidate[]) {
    for (const { answer, groups } of candidates) {
      // A link that spells out none of a route's text, such as `/${id}`, would fit nearly any app.
      if (!answer?.route || !answer.isSpelledOut || answer.by === 'nothing') continue
      // That `api.get('/users')` fits the page `/users` is chance. A request counts only if a handler takes it.
      if (groups.requests !== undefined && !isHandler(answer.route)) continue
      for (const kind in groups) {
        const key = `${kind} ${groups[kind as keyof Groups]}`
        const routes = this.#routes.get(key)
        if (routes) routes.add(answer.route.pattern)
        else this.#routes.set(key, new Set([answer.route.pattern]))
      }
    }
  }

  for({ groups }: Candidate): Evidence {
    const count = (kind: keyof Evidence): number =>
      groups[kind] === undefined ? 0 : (this.#routes.get(`${kind} ${groups[kind]}`)?.size ?? 0)
    return {
      nameInFile: count('nameInFile'),
      name: count('name'),
      shape: count('shape'),
      kindInFile: count('kindInFile'),
      lastWord: count('lastWord'),
      section: count('section'),
      prefix: count('prefix'),
      folder: count('folder'),
      requestsInSection: count('requestsInSection'),
      requests: count('requests'),
    }
  }
}
