import { findInstalled } from '../../source/installed-version.ts'
import { encodeText } from '../../support/grammar.ts'
import type { FrameworkConfig } from '../framework.ts'

/**
 * Nuxt turns `q&a.vue` into the route `/q%26a`, which `/q&a` does not match. It stopped doing so with version 0.2.3 of
 * `unrouting`, the package that reads its file names.
 */
export function literalEncoder(root: string): FrameworkConfig['encodeLiteral'] {
  const nuxt = findInstalled(root, 'nuxt')
  const unrouting = nuxt?.dependencies.includes('unrouting') ? findInstalled(nuxt.folder, 'unrouting') : undefined
  if (unrouting && !unrouting.isOlderThan('0.2.3')) return undefined
  return (text) => encodeText(text).replace(/[&+]/g, encodeURIComponent)
}
