import type { LinkRules } from '../link-rules.ts'

export const links: LinkRules = {
  ignoresCase: true,
  ownPrefixes: ['/_nuxt', '/_ipx'],
  hasNamedRoutes: true,
  pathFunctions: [{ name: 'localePath' }, { name: 'localeRoute' }],
}
