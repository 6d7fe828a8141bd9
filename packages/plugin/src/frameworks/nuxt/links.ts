import type { LinkRules } from '../link-rules.ts'
import { turnsOffSsr } from '../single-page.ts'
import { CONFIG } from './config-file.ts'

export const links: LinkRules = {
  ignoresCase: true,
  servesWholeOrigin: (app) => !turnsOffSsr(app.config(CONFIG.stem, CONFIG)),
  ownPrefixes: ['/_nuxt', '/_ipx'],
  hasNamedRoutes: true,
  pathFunctions: [{ name: 'localePath' }, { name: 'localeRoute' }],
}
