import { describePlace, externalOf, optionsOf, stringOf, type Value } from '../../source/evaluate/index.ts'
import type { RouterParts } from './dialect.ts'
import { holesIn } from './unknown.ts'

/** A router's base. Without `path` it is Vite's, or else it is not known, and `unread` says so. */
export interface RouterBase {
  path?: string
  unread?: string
}

const isVitesBase = (value: Value): boolean => externalOf(value)?.name === 'import.meta.env.BASE_URL'

/** A route's path without Vite's base, if it starts with that. Its router then adds no base. */
export function belowVitesBase(path: Value): string | undefined {
  const [first, ...parts] = path.kind === 'text' ? path.parts : [path]
  if (first?.kind !== 'hole' || !isVitesBase(first) || parts.some(({ kind }) => kind === 'hole')) return undefined
  return `/${parts.map((part) => (part.kind === 'piece' ? part.text : '')).join('')}`
}

export function baseOf(parts: RouterParts | undefined): RouterBase {
  const { base, history } = parts ?? {}
  const hash = history === 'hash' ? '#' : undefined
  const options = base ? optionsOf(base) : []
  const isVites = base && holesIn(base).some(isVitesBase)
  if (!base || isVites || options.every(({ kind }) => kind === 'primitive')) return hash ? { path: hash } : {}
  const path = stringOf(base)
  if (path !== undefined) return { path: `${hash ?? ''}${path.replace(/^\.?\/?/, '/')}` }
  const unread = `${describePlace(base.at)}: Only running the app would tell the router's base. Write it as a constant, or give the \`base\` option as a path.`
  return hash ? { path: hash, unread } : { unread }
}
