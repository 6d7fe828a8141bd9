import type { FrameworkConfig } from '../frameworks/framework.ts'
import { basePath, normalizeBase } from '../support/grammar.ts'
import type { Options } from './types.ts'

/** The bases of an app. */
export interface Bases {
  /** What stands before each URL's first slash: an origin, a path and a `#`, each if there is one. */
  base: string
  /** The sub-path under which the app is served: empty, or with a leading slash only. */
  hostBase: string
  /** Whether its router takes the path from after the `#`. */
  isHashRouted: boolean
}

/** A base as a browser would spell it. Before a `#`, a last slash is part of the page's address, and stays. */
function spell(base: string): string {
  const [address = '', hash] = base.split('#')
  const { origin, pathname } = new URL(address, 'http://localhost')
  const spelled = address && (/^https?:/i.test(address) ? origin : '') + pathname
  return hash === undefined ? normalizeBase(spelled) : `${spelled}#${normalizeBase(hash)}`
}

/** @param viteBase May be relative, or a full URL. Only its path counts. */
export function resolveBases(
  option: Options['base'],
  config: FrameworkConfig,
  viteBase: string | undefined,
): Bases & { warning: string | undefined } {
  const fromVite = viteBase && /^(?:\/|https?:)/.test(viteBase) ? basePath(spell(viteBase)) : ''
  const own = config.base === undefined ? fromVite : spell(config.base)
  const isUnset = option === undefined && !config.routerAddsBase
  // Under a hash router, a plain anchor without the `#` leaves the app.
  const base = option === true || (isUnset && own.includes('#')) ? own : spell(option || '')
  const owner = config.base === undefined ? "Vite's" : "The app's"
  const warning = `${owner} base is "${own}/", but built URLs do not start with it. Set \`base: true\` to add it, or \`base: false\` if your router does.`
  return {
    base,
    isHashRouted: (base + own).includes('#'),
    hostBase: basePath(own.split('#')[0]!),
    warning: isUnset && own && !base ? warning : undefined,
  }
}
