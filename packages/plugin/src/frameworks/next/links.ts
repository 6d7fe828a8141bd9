import type { LinkRules } from '../link-rules.ts'

export const links: LinkRules = {
  servesFoldersOf: ['next-app'],
  servesWholeOrigin: () => true,
  ownPrefixes: ['/_next'],
  ownOrigin: /\b(?:nextUrl\.(?:origin|host)|(?:req|request)\.nextUrl)$/,
  // The `redirect` that a page returns. In the config, one has a `source`, and its destination is a pattern.
  isLinkKey: (key, keys) => key === 'destination' && keys.includes('permanent') && !keys.includes('source'),
  middleware: ['middleware', 'src/middleware', 'proxy', 'src/proxy'],
}
