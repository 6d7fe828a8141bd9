import type { LinkRules } from '../link-rules.ts'
import { turnsOffSsr } from '../single-page.ts'
import { CONFIG } from './config-file.ts'
import { writeRedirect } from './redirect.ts'

export const links: LinkRules = {
  writeRedirect,
  ignoresCase: true,
  servesWholeOrigin: (app) => !turnsOffSsr(app.config(CONFIG.stem, CONFIG)),
  ownPrefixes: ['/_nuxt', '/_ipx'],
  hasNamedRoutes: true,
  pathFunctions: [{ name: 'localePath' }, { name: 'localeRoute' }],
}
