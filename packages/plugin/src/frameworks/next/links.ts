import type { LinkRules } from '../link-rules.ts'

export const links: LinkRules = {
  servesFoldersOf: ['next-app'],
  ownPrefixes: ['/_next'],
  middleware: ['middleware', 'src/middleware', 'proxy', 'src/proxy'],
}
