import type { LinkRules } from '../link-rules.ts'

export const links: LinkRules = {
  servesWholeOrigin: () => true,
  ownPrefixes: ['/_astro', '/_image', '/_actions'],
  props: 'Astro.props',
  ownOrigin: /\bAstro\.url$/,
}
