import type { LinkRules } from '../link-rules.ts'

export const links: LinkRules = {
  ignoresCase: true,
  publicFolders: ['public', '../public'],
  serverFolders: ['server', '../server'],
  ownPrefixes: ['/_nuxt', '/_ipx'],
  hasNamedRoutes: true,
  pathFunctions: [{ name: 'localePath' }, { name: 'localeRoute' }],
}
