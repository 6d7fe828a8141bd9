import { describePlace, externalOf, optionsOf, stringOf } from '../../source/evaluate/index.ts'
import type { RouterParts } from './dialect.ts'
import { holesIn } from './unknown.ts'

/** A router's base. Without `path` it is Vite's, or else it is not known, and `unread` says so. */
export interface RouterBase {
  path?: string
  unread?: string
}

export function baseOf(parts: RouterParts | undefined): RouterBase {
  const { base, history } = parts ?? {}
  const hash = history === 'hash' ? '#' : undefined
  const options = base ? optionsOf(base) : []
  const isVites = base && holesIn(base).some((hole) => externalOf(hole)?.name === 'import.meta.env.BASE_URL')
  if (!base || isVites || options.every(({ kind }) => kind === 'primitive')) return hash ? { path: hash } : {}
  const path = stringOf(base)
  if (path !== undefined) return { path: `${hash ?? ''}${path.replace(/^\.?\/?/, '/')}` }
  const unread = `${describePlace(base.at)}: Only running the app would tell the router's base. Write it as a constant, or give the \`base\` option as a path.`
  return hash ? { path: hash, unread } : { unread }
}
